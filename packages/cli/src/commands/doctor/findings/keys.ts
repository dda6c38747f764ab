/** The places that fetch a lookup's records without their key. */
import type { Operation } from '../../../artifacts/read.js';
import type { Site } from '../../../artifacts/Site.js';
import { unique } from '../../../collections.js';
import type { IndexModel } from '../../../model/model.js';
import { placeOf, planAdditions, type Addition, type Plan } from '../fix/plan.js';
import { fieldNameOf, printPath, selectionPathOf } from '../keyPaths.js';
import type { App } from '../prediction/App.js';
import { findMissing, type Demand } from '../prediction/demands.js';
import type { Prediction } from '../prediction/predict.js';
import type { Supply } from '../prediction/sites.js';
import { MAX_PLACES, type Finding } from '../report.js';
import { createSelector, findHelpful } from './advisable.js';

/** A place that lacks a key, and what `--fix` adds for it. */
interface Shortfall {
  readonly finding: Finding;
  readonly additions: readonly Addition[];
  /** Why there are none, although a page would gain by the key. */
  readonly obstacle?: string;
}

export interface MissingKeys {
  readonly shortfalls: readonly Shortfall[];
  readonly plan: Plan;
  /** The queries that the plan's keys help. */
  readonly helped: ReadonlySet<Operation>;
}

/** `predictions` take the places in `lacking` to fetch their key. */
export function findMissingKeys(
  app: App,
  predictions: readonly Prediction[],
  demands: readonly Demand[],
  lacking: ReadonlySet<Supply>,
): MissingKeys {
  const asking = new Map(predictions.filter(mayAsk).map((each) => [each.query, each]));
  const needs = demands
    .filter(({ calls }) => calls.some(({ site }) => asking.has(site.operation)))
    .map((demand) => ({ demand, supplies: demand.supplies.filter((each) => lacking.has(each)) }));
  const gains = needs.flatMap(({ demand, supplies }) => {
    const isFed = demand.supplies.some(({ missing }) => !missing.length);
    return demand.calls.flatMap((call) => {
      const prediction = asking.get(call.site.operation);
      const places = prediction ? findHelpful(call, prediction, supplies, isFed) : [];
      return { query: call.site.operation, places };
    });
  });
  const helpful = new Set(gains.flatMap(({ places }) => places));
  const wanted = [...lacking].filter((supply) => helpful.has(supply));
  const plan = planAdditions(app, wanted);
  const helped = gains.filter(({ places }) => places.some((supply) => plan.mends.has(supply)));

  const shortfalls = needs.flatMap(({ demand: { lookup }, supplies }) =>
    bySite(supplies).map(([site, own]) =>
      toShortfall(describe(app, lookup.name, site, own), own, plan),
    ),
  );
  return { shortfalls, plan, helped: new Set(helped.map(({ query }) => query)) };
}

/** The plan mends or is blocked at each place that would help, and knows no other. */
function toShortfall(plain: Finding, supplies: readonly Supply[], plan: Plan): Shortfall {
  const additions = unique(supplies.flatMap((supply) => plan.mends.get(supply) ?? []));
  if (additions.length) {
    const fix = `${plain.fix} \`relay-lookup doctor --fix\` does it.`;
    const places = additions.slice(0, MAX_PLACES).map(placeOf);
    return { finding: { ...plain, fix, places }, additions };
  }
  const obstacle = supplies.map((supply) => plan.blocked.get(supply)).find(Boolean);
  const fix = `${plain.fix} No page would gain by it yet, so \`--fix\` leaves it.`;
  return { finding: obstacle ? plain : { ...plain, fix }, additions, obstacle };
}

/** Whether nothing in the source says that a query is meant to pass the cache by. */
function mayAsk({ bypasses }: Prediction): boolean {
  return !bypasses || bypasses.some(({ defaultOf }) => defaultOf);
}

/** For an index that only updaters use. Whether they need these records is not for `--fix` to say. */
export function findMissingIndexKeys(app: App): Finding[] {
  const select = createSelector(app);
  const used = new Set(app.model.lookups.flatMap(({ keys }) => keys.map(({ index }) => index)));
  const suppliesOf = (index: IndexModel): Supply[] =>
    index.types.flatMap((type) =>
      app.sitesOf(type).map((site) => {
        const missing = findMissing(site, type, [{ index, args: {} }]) ?? [];
        return { site, type, missing };
      }),
    );
  return app.model.indexes
    .filter((index) => !used.has(index))
    .flatMap((index) =>
      bySite(select(suppliesOf(index), index.typeName)).map(([site, own]) =>
        describe(app, index.name, site, own),
      ),
    );
}

function bySite(supplies: readonly Supply[]): [Site, Supply[]][] {
  const groups = Map.groupBy(supplies, ({ site }) => site);
  return [...groups];
}

function describe(app: App, lookup: string, site: Site, supplies: readonly Supply[]): Finding {
  const { schema } = app;
  const selections = supplies.map(({ type, missing }) => {
    const paths = missing.map(selectionPathOf);
    const fields = paths.map((path) => printPath(schema, schema.type(type), path)).join(' ');
    const isDirect = paths.every(([step]) => site.type.fields.has(fieldNameOf(step)));
    return isDirect ? fields : `... on ${type} { ${fields} }`;
  });
  const operation = site.operation.name;
  const path = site.path.join('.');
  const selection = unique(selections).join(' ');
  return {
    code: 'KEY_NOT_FETCHED',
    message: `${operation} fetches ${site.type.name} at ${path} without the key of ${lookup}, so those records cannot be found.`,
    fix: `Add \`${selection}\` at ${path}.`,
    places: app.placesOf([operation]),
    lookup,
    operation,
    path,
    selection,
  };
}
