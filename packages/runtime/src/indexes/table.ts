import type { IndexDefinition } from '../definitions.js';
import type { addID, IDMap } from './idMap.js';
import { covers, isWhole, readKey, serialize, type GetRecord, type Key } from './keys.js';

/**
 * The entries of one index in one layer of the store.
 *
 * A table only names candidates: every record that has a key is among that key's candidates, and
 * the reader checks each one. So a table may hash its keys, and need not remember them by record.
 */
export interface Table {
  readonly index: IndexDefinition;
  /** By the hash of a key. */
  readonly buckets: IDMap<number>;
  /** For each record that some key is read through, the records whose key that is. */
  readonly dependents: IDMap<string>;
}

export function createTable(index: IndexDefinition): Table {
  return { index, buckets: new Map(), dependents: new Map() };
}

/** Adds or deletes a record's entries, for the key that it has in `get`. */
export function file(
  { index, buckets, dependents }: Table,
  change: typeof addID,
  id: string,
  get: GetRecord,
): void {
  const record = get(id);
  if (!covers(index, record)) return;
  const key = readKey(index, record, (linkedID) => {
    change(dependents, linkedID, id);
    return get(linkedID);
  });
  if (isWhole(key)) change(buckets, hash(key), id);
}

/** FNV-1a, cut to a small integer, which takes no memory of its own and compares at once. */
export function hash(key: Key): number {
  let result = 0;
  for (const value of key) {
    const text = serialize(value);
    for (let i = 0; i < text.length; i++) result = Math.imul(result ^ text.charCodeAt(i), 16777619);
    result = ~result;
  }
  return result >> 1;
}
