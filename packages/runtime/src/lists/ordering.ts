/** The order of a `@lookupAll` list. */
import type { Ordering } from '../definitions.js';
import { readPath, serialize, type GetRecord } from '../indexes/keys.js';

/** Unknown and null values come last in either direction, and ties go by data ID. */
export function sortRecords(
  ids: readonly string[],
  orderBy: readonly Ordering[],
  get: GetRecord,
): string[] {
  const rows = ids.map((id) => ({
    id,
    values: orderBy.map(({ path }) => readPath(get(id), path, get)),
  }));
  rows.sort((a, b) => {
    for (const [i, { isDescending }] of orderBy.entries()) {
      const [left, right] = [a.values[i], b.values[i]];
      const order =
        left == null || right == null
          ? Number(left == null) - Number(right == null)
          : compare(left, right) * (isDescending ? -1 : 1);
      if (order) return order;
    }
    return compare(a.id, b.id);
  });
  return rows.map(({ id }) => id);
}

/** Text goes by code unit, so that a server and a browser agree whatever their locales. */
function compare(a: unknown, b: unknown): number {
  if (typeof a === 'number' && typeof b === 'number') return a - b;
  const [left, right] = [serialize(a), serialize(b)];
  return Number(left > right) - Number(left < right);
}
