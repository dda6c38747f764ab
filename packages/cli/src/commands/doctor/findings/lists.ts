/** The places that put records into a `@lookupAll` list without the fields that it shows. */
import { printPath } from '../keyPaths.js';
import type { App } from '../prediction/App.js';
import { fetches, type Demand } from '../prediction/demands.js';
import { gapsBetween, listGaps, printGaps } from '../prediction/gaps.js';
import type { Finding } from '../report.js';
import { listFields, listSome } from '../wording.js';
import { bringsRecords } from './advisable.js';

export function findListGaps(app: App, { lookup, calls, supplies }: Demand): Finding[] {
  if (!lookup.all) return [];
  const orderings = (lookup.all.orderBy ?? []).map(({ path }) => path);
  const users = listSome(calls.map(({ site }) => site.operation.name));
  return supplies.flatMap(({ site, type, missing }) => {
    if (missing.length || !bringsRecords(site, type, calls[0]?.site.type.name)) return [];
    const gaps = calls.flatMap((call) => gapsBetween(call.site, [site], type));
    const unshown = listGaps(gaps);
    const unordered = orderings
      .filter((path) => !fetches(site, type, path) && !unshown.includes(path.join('.')))
      .map((path) => printPath(app.schema, app.schema.type(type), path));
    if (!gaps.length && !unordered.length) return [];

    const fields = [printGaps(gaps), ...unordered].filter(Boolean).join(' ');
    const operation = site.operation.name;
    const path = site.path.join('.');
    const lacking = listFields([...unshown, ...unordered]);
    return {
      code: 'LIST_FIELD_NOT_FETCHED',
      message: `${operation} fetches ${type} at ${path} without ${lacking}, which ${lookup.name} needs in ${users}.`,
      fix: `Add that at ${path}, or spread the list's fragments there.`,
      places: app.placesOf([operation]),
      lookup: lookup.name,
      operation,
      path,
      selection: site.type.name === type ? fields : `... on ${type} { ${fields} }`,
    };
  });
}
