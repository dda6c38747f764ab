import type { IndexDefinition } from '../definitions.js';
import type { MaybeRecord } from '../relay-internals.js';
import { IDMultiMap } from './IDMultiMap.js';
import { covers, isWhole, readKey, serialize, type GetRecord, type Key } from './keys.js';

/**
 * The entries of one index in one layer of the store.
 *
 * A table only names candidates: every record that has a key is among that key's candidates, and
 * the reader checks each one. So a table may hash its keys, and need not remember them by record.
 */
export class Table {
  /** By the hash of a key. */
  readonly buckets = new IDMultiMap<number>();
  /** For each record that some key is read through, the records whose key that is. */
  readonly dependents = new IDMultiMap<string>();

  constructor(readonly index: IndexDefinition) {}

  /** Adds or deletes a record's entries, for the key that it has in `get`. */
  file(action: 'add' | 'delete', id: string, record: MaybeRecord, get: GetRecord): void {
    if (!covers(this.index, record)) return;
    const key = readKey(this.index, record, (linkedID) => {
      this.dependents[action](linkedID, id);
      return get(linkedID);
    });
    if (isWhole(key)) this.buckets[action](hash(key), id);
  }
}

/** FNV-1a, cut to a small integer, which takes no memory of its own and compares at once. */
export function hash(key: Key): number {
  let result = 0;
  for (const value of key) {
    const text = typeof value === 'string' ? value : serialize(value);
    for (let i = 0; i < text.length; i++) result = Math.imul(result ^ text.charCodeAt(i), 16777619);
    result = ~result;
  }
  return result >> 1;
}
