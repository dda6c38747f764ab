/** The places that fetch a lookup's records without their key. */
import type { Operation } from '../../../artifacts/read.js';
import type { Site } from '../../../artifacts/Site.js';
import { append, unique } from '../../../collections.js';
import type { IndexModel } from '../../../model/model.js';
import { placeIn, type Definitions } from '../Definitions.js';
import { planAdditions, type Addition, type Plan } from '../fix/plan.js';
import { fieldNameOf, printPath, selectionPathOf } from '../fix/printKey.js';
import { wantedTypes } from '../prediction/answer.js';
import type { App } from '../prediction/App.js';
import type { Call } from '../prediction/calls.js';
import { findMissing, type Demand, type SitesByType, type Supply } from '../prediction/demands.js';
import { gapsBetween, listGaps } from '../prediction/gaps.js';
import type { Prediction } from '../prediction/predict.js';
import { resultSites } from '../prediction/sites.js';
import { MAX_PLACES, type Finding } from '../report.js';
import { bringsRecords, createIsShown } from './advisable.js';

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

/** The places that lack the key of a lookup in use, and that could feed it. */
export function findLacking(app: App, demands: readonly Demand[]): Set<Supply> {
  const select = createSelector(app);
  // Whoever opens a page for a record mostly has that record from elsewhere already.
  const results = new Set(
    app.outlines.flatMap(({ calls }) => calls.filter(({ form }) => form).flatMap(resultSites)),
  );
  return new Set(
    demands.flatMap(({ calls, supplies }) => {
      const fed = new Set(supplies.flatMap(({ type, missing }) => (missing.length ? [] : type)));
      return select(supplies, calls[0]?.site.type.name).filter(({ site, type }) =>
        // Without an identity, a second feeder makes a second record with the key.
        app.hasIdentity(type) ? !(results.has(site) && fed.has(type)) : supplies.length === 1,
      );
    }),
  );
}

/** `predictions` take the places in `lacking` to fetch their key. */
export function findMissingKeys(
  app: App,
  definitions: Definitions,
  predictions: readonly Prediction[],
  demands: readonly Demand[],
  lacking: ReadonlySet<Supply>,
): MissingKeys {
  const byQuery = new Map(predictions.map((prediction) => [prediction.query, prediction]));
  const needs = demands.flatMap(({ lookup, calls, supplies: all }) => {
    const callers = calls.flatMap((call) => {
      const prediction = byQuery.get(call.site.operation);
      return prediction && mayAsk(prediction) ? { call, prediction } : [];
    });
    const supplies = callers.length ? all.filter((supply) => lacking.has(supply)) : [];
    const isFed = all.some(({ missing }) => !missing.length);
    const gains = callers.map((caller) => ({
      query: caller.prediction.query,
      helpful: findHelpful(caller.call, caller.prediction, supplies, isFed),
    }));
    return { lookup, supplies, gains };
  });
  const gains = needs.flatMap((need) => need.gains);
  const helpful = new Set(gains.flatMap((gain) => gain.helpful));
  const plan = planAdditions(
    app,
    definitions,
    [...lacking].filter((each) => helpful.has(each)),
  );
  const helped = gains.filter((gain) => gain.helpful.some((supply) => plan.mends.has(supply)));

  const shortfalls: Shortfall[] = [];
  const findings = needs.flatMap(({ lookup, supplies }) =>
    bySite(supplies).map(([site, own]) => {
      const plain = describe(app, definitions, lookup.name, site, own);
      if (!own.some((supply) => helpful.has(supply))) {
        return {
          ...plain,
          fix: `${plain.fix} No page would show them yet, so \`--fix\` leaves it.`,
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
  return {
    findings,
    shortfalls,
    plan,
    helped: new Set(helped.map(({ query }) => query)),
  };
}

/** Whether nothing in the source says that a query is meant to pass the cache by. */
function mayAsk({ bypasses }: Prediction): boolean {
  return !bypasses || bypasses.some(({ defaultOf }) => defaultOf);
}

/**
 * The places whose key would put cached data on a query's screen. A page that shows only as a whole
 * needs all its fields from one place, unless it takes several for it to hit at all.
 */
function findHelpful(
  call: Call,
  { query, isShown, reached, outcome }: Prediction,
  supplies: readonly Supply[],
  isFed: boolean,
): Supply[] {
  if (!supplies.length || !isShown || !reached.get(call)) return [];
  const types = new Set(wantedTypes(call));
  const others = supplies.filter(({ site, type }) => site.operation !== query && types.has(type));
  if (outcome !== 'hits') return others;
  const whole = others.filter(({ site, type, missing }) => {
    const keys = missing.map((field) => fieldNameOf(selectionPathOf(field)[0]));
    const gaps = resultSites(call).flatMap((each) => gapsBetween(each, [site], type));
    return listGaps(gaps).every((path) => keys.includes(path.replace(/\..*/, '')));
  });
  return whole.length || isFed ? whole : others;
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

/** Keeps the supplies that lack a key, and at which it is worth adding. */
function createSelector(
  app: App,
): (supplies: readonly Supply[], declaredType?: string) => Supply[] {
  const isShown = createIsShown(app);
  return (supplies, declaredType) =>
    supplies.filter(
      ({ site, type, missing }) =>
        missing.length && bringsRecords(site, type, declaredType) && isShown(site, type),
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
