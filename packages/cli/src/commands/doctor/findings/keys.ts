/** The places that fetch a lookup's records without their key. */
import type { Operation } from '../../../artifacts/read.js';
import type { Site } from '../../../artifacts/Site.js';
import { append, unique } from '../../../collections.js';
import type { IndexModel } from '../../../model/model.js';
import { placeIn, type Definitions } from '../Definitions.js';
import { planAdditions, type Addition, type Plan } from '../fix/plan.js';
import { fieldNameOf, printPath, selectionPathOf } from '../fix/printKey.js';
import type { App } from '../prediction/App.js';
import { findMissing, type Demand, type SitesByType, type Supply } from '../prediction/demands.js';
import type { Prediction } from '../prediction/predict.js';
import { MAX_PLACES, type Finding } from '../report.js';
import { createSelector, findHelpful } from './advisable.js';

/** A place whose key would put cached data on a screen, and what `--fix` adds for it. */
export interface Shortfall {
  readonly finding: Finding;
  readonly additions: readonly Addition[];
}

export interface MissingKeys {
  /** Those of the shortfalls, and those of the places whose key no one would notice yet. */
  readonly findings: readonly Finding[];
  readonly shortfalls: readonly Shortfall[];
  readonly plan: Plan;
  /** The queries that the plan's keys help. */
  readonly helped: ReadonlySet<Operation>;
}

/** `predictions` take the places in `lacking` to fetch their key. */
export function findMissingKeys(
  app: App,
  definitions: Definitions,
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
  const plan = planAdditions(app, definitions, wanted);
  const helped = gains.filter(({ places }) => places.some((supply) => plan.mends.has(supply)));

  const shortfalls: Shortfall[] = [];
  const findings = needs.flatMap(({ demand: { lookup }, supplies }) =>
    bySite(supplies).map(([site, own]) => {
      const plain = describe(app, definitions, lookup.name, site, own);
      if (!own.some((supply) => helpful.has(supply))) {
        return {
          ...plain,
          fix: `${plain.fix} No page would gain by it yet, so \`--fix\` leaves it.`,
        };
      }
      const additions = unique(own.flatMap((supply) => plan.mends.get(supply) ?? []));
      const places = additions
        .slice(0, MAX_PLACES)
        .map(({ set }) => placeIn(set.definition, set.node.loc?.start ?? 0));
      const fix = `${plain.fix} \`relay-lookup doctor --fix\` does it.`;
      const finding = additions.length ? { ...plain, fix, places } : plain;
      shortfalls.push({ finding, additions });
      return finding;
    }),
  );
  return { findings, shortfalls, plan, helped: new Set(helped.map(({ query }) => query)) };
}

/** Whether nothing in the source says that a query is meant to pass the cache by. */
function mayAsk({ bypasses }: Prediction): boolean {
  return !bypasses || bypasses.some(({ defaultOf }) => defaultOf);
}

/** For an index that only updaters use. Whether they need these records is not for `--fix` to say. */
export function findMissingIndexKeys(
  app: App,
  definitions: Definitions,
  sites: SitesByType,
): Finding[] {
  const select = createSelector(app);
  const used = new Set(app.model.lookups.flatMap(({ keys }) => keys.map(({ index }) => index)));
  const suppliesOf = (index: IndexModel): Supply[] =>
    index.types.flatMap((type) =>
      (sites.get(type) ?? []).map((site) => {
        const missing = findMissing(site, type, [{ index, args: {} }]) ?? [];
        return { site, type, missing };
      }),
    );
  return app.model.indexes
    .filter((index) => !used.has(index))
    .flatMap((index) =>
      bySite(select(suppliesOf(index), index.typeName)).map(([site, own]) =>
        describe(app, definitions, index.name, site, own),
      ),
    );
}

function bySite(supplies: readonly Supply[]): [Site, Supply[]][] {
  const groups = new Map<Site, Supply[]>();
  for (const supply of supplies) append(groups, supply.site, supply);
  return [...groups];
}

function describe(
  { schema }: App,
  definitions: Definitions,
  lookup: string,
  site: Site,
  supplies: readonly Supply[],
): Finding {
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
    places: definitions.placesOf([operation]),
    lookup,
    operation,
    path,
    selection,
  };
}
