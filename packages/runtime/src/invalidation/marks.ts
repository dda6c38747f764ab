import type { MaybeRecord, StoredRecord } from '../relay-internals.js';
import type { Extension } from '../store/state.js';

const PREFIX = '__invalidated:';

/**
 * The storage key that says that a variant of a field is invalidated. It stands on the same record,
 * so it is rolled back and collected with it.
 */
export function markOf(storageKey: string): string {
  return PREFIX + storageKey;
}

export function hasAnyMark(record: MaybeRecord): boolean {
  return Object.keys(record ?? {}).some((key) => key.startsWith(PREFIX) && record?.[key]);
}

/** A mark that came with a snapshot does not count, since nothing may be there to take it off. */
export class Marks implements Extension {
  /** The records that were marked in this store. While there are none, a check costs nothing more. */
  readonly ids = new Set<string>();

  isInvalidated(record: StoredRecord, storageKey: string): boolean {
    return this.ids.has(record.__id) && !!record[markOf(storageKey)];
  }

  reset(): void {
    this.ids.clear();
  }
}
