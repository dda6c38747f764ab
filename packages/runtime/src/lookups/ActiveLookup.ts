/** What the core asks of the forms that only some generated modules import. */
import type { ConnectionList, ConnectionShape, KeyField, Lookup } from '../definitions.js';
import type { GetRecord } from '../indexes/keys.js';
import type { LinkedIDs, StoredRecord } from '../relay-internals.js';

/** A lookup as one store holds it. */
export interface ActiveLookup extends Lookup {
  readonly connection?: Connection | undefined;
  readonly scope?: Scope | undefined;
}

export interface Connection extends ConnectionShape {
  /** The records of a connection of one node or none, with no cursors. Its own comes first. */
  build(
    parentID: string,
    storageKey: string,
    nodeID: string | undefined,
    get: GetRecord,
  ): [StoredRecord, ...StoredRecord[]];
  /** The nodes in one list of a linked connection, or `undefined` if the list was never fetched. */
  nodesOf(link: LinkedIDs, list: ConnectionList, get: GetRecord): LinkedIDs | undefined;
}

/** As much of a call as its scope needs. */
export interface ScopedCall {
  readonly parentID: string;
  readonly keys: readonly {
    readonly conditions: readonly { readonly field: KeyField; readonly path: string }[];
  }[];
}

/** Which records belong to a call's parent. */
export interface Scope {
  /** The records that the parent's own fields hold, and those candidates that link back to it. */
  membersOf(call: ScopedCall, candidates: readonly string[], get: GetRecord): string[];
  /** Gives `undefined` when the cache holds nothing that could say. */
  contains(call: ScopedCall, id: string, get: GetRecord): boolean | undefined;
  /** A member's key may have changed because it left, for a parent whose keys are its own. */
  vouchesFor(call: ScopedCall, id: string, get: GetRecord): boolean;
}
