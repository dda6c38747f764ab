/** Which of the places that fetch a type are worth adding a field to. */
import type { Site } from '../../../artifacts/Site.js';
import { fieldNameOf, selectionPathOf } from '../keyPaths.js';
import { wantedTypes } from '../prediction/answer.js';
import type { App } from '../prediction/App.js';
import type { Call } from '../prediction/calls.js';
import type { Demand } from '../prediction/demands.js';
import { gapsBetween, listGaps } from '../prediction/gaps.js';
import type { Prediction } from '../prediction/predict.js';
import { resultSites, type Supply } from '../prediction/sites.js';

/** Whether a mutation's name, such as `addTask` or `taskCreate`, says that it makes this type. */
function creates(mutation: string, type: string): boolean {
  const name = mutation.toLowerCase();
  return (
    /^(create|add|insert)|(create|add|insert)$/.test(name) && name.includes(type.toLowerCase())
  );
}

/**
 * Whether a place is meant to bring records of a type into the cache. `declaredType` is the
 * interface or union that they are looked up as.
 */
export function bringsRecords(site: Site, type: string, declaredType: string | undefined): boolean {
  // Other mutations change what is cached already, and an optimistic response would need the field.
  if (site.operation.kind === 'mutation' && !creates(site.path[0] ?? '', type)) return false;
  const isOfInterface = site.type.kind === 'interface' && site.type.name === declaredType;
  return isOfInterface || site.isAbout(type);
}

/** Keeps the supplies that lack a key, and at which it is worth adding. */
export function createSelector({
  model,
  conventions,
}: App): (supplies: readonly Supply[], declaredType?: string) => Supply[] {
  const paths = model.indexes.flatMap(({ key }) => key.map(({ path }) => path.map(fieldNameOf)));
  const keyLinks = new Set(paths.flat());
  const linkedKeys = new Set(paths.flatMap((path) => path.slice(1)));
  const automatic = ['__typename', 'id', conventions.idField];
  // No page shows a record that is only pointed at, or that is only there for another's key.
  const isShown = (site: Site, type: string): boolean => {
    const { name = '', plural = false } = site.source?.node ?? {};
    const fields = site.fieldsOn(type).filter((field) => !automatic.includes(field.name));
    if (keyLinks.has(name)) return fields.some((field) => !linkedKeys.has(field.name));
    return fields.length > 0 || plural || name === conventions.node;
  };
  return (supplies, declaredType) =>
    supplies.filter(
      ({ site, type, missing }) =>
        missing.length && bringsRecords(site, type, declaredType) && isShown(site, type),
    );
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

/**
 * The places whose key would put cached data on a query's screen. A page that shows only as a whole
 * needs all its fields from one place, unless it takes several for it to hit at all.
 */
export function findHelpful(
  call: Call,
  { query, isShown, found, outcome }: Prediction,
  supplies: readonly Supply[],
  isFed: boolean,
): Supply[] {
  if (!supplies.length || !isShown || !found.has(call)) return [];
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
