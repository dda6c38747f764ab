import type { ConnectionList, Lookup } from '../definitions.js';
import { serialize, type GetRecord } from '../indexes/keys.js';
import { hash } from '../indexes/table.js';
import { linkedIDs, type StoredRecord } from '../relay-internals.js';
import { callsOf, type Arguments, type Call } from './Call.js';

/** What answers one call: a whole link, an item of a batch, or one list of a connection. */
export interface Slot {
  /** Unique within the store. */
  readonly id: string;
  readonly call: Call;
  /** The place of its call in a batch. */
  readonly position: number;
  readonly list: ConnectionList | undefined;
  /** The records that a stored link leads to here, or `undefined` if that was never fetched. */
  targets(value: unknown, get: GetRecord): string[] | undefined;
}

/** A lookup field of one record, with one set of arguments. */
export interface Link {
  readonly lookup: Lookup;
  /** Absent when the arguments cannot be read. Calls that give no key have no slot. */
  readonly slots: readonly Slot[] | undefined;
}

/** Gives the link under a storage key, if the field is a lookup. */
export type FindLink = (parent: StoredRecord, storageKey: string) => Link | undefined;

export function slotsOf(
  lookup: Lookup,
  parentID: string,
  storageKey: string,
  args: Arguments,
): Slot[] {
  const connection = lookup.filter?.connection;
  // A batch's storage key holds all its keys, which is too much to repeat for each.
  const digest = hash([storageKey]);
  return callsOf(lookup, parentID, args).flatMap((call, position) =>
    (call.keys.length ? (connection?.lists ?? [undefined]) : []).map((list) => ({
      id: serialize([parentID, digest, position, list?.field, call.keys[0]?.key]),
      call,
      position,
      list,
      targets(value, get) {
        const ids = linkedIDs(value);
        const reached = list
          ? connection?.nodesOf(ids, list, get)
          : lookup.batch
            ? [ids[position]]
            : ids;
        return reached?.filter((id) => id != null);
      },
    })),
  );
}
