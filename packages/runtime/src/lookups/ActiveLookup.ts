/** What the core asks of the forms that only some generated modules import. */
import type { ConnectionList, ConnectionShape, KeyField, Lookup } from '../definitions.js';
import type { GetRecord } from '../indexes/keys.js';
import type { LinkedIDs, StoredRecord } from '../relay-internals.js';

/** A lookup as one store holds it. */
export interface ActiveLookup extends Lookup {
  readonly connection: Connection | undefined;
  readonly scope: Scope | undefined;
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

export interface Scope {
  /** The records that a parent's own fields hold, or `undefined` if none of those was fetched. */
  membersOf(parentID: string, get: GetRecord): readonly string[] | undefined;
  /** Whether one of those fields came to hold a member when it had its present key. */
  vouchesFor(parentID: string, id: string, key: readonly KeyField[], get: GetRecord): boolean;
}
