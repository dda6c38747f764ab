/** Finds the lookup links among the fields of a record. */
import type { Arguments, ConnectionList } from '../definitions.js';
import type { GetRecord } from '../indexes/keys.js';
import {
  argumentsOf,
  asLink,
  fieldNameOf,
  linkedIDs,
  type Source,
  type StoredLink,
  type StoredRecord,
} from '../relay-internals.js';
import type { ActiveLookup } from './ActiveLookup.js';
import { callsOf, type Call } from './Call.js';

/** A lookup field of one record, with one set of arguments. */
export interface Link {
  readonly lookup: ActiveLookup;
  readonly parentID: string;
  readonly storageKey: string;
  /** Absent when the arguments cannot be read. */
  readonly calls: readonly Call[] | undefined;
  /** Calls that give no key have none. */
  readonly results: readonly Result[];
}

/** Where the result of one call is stored: a whole link, an item of a batch, or a connection's list. */
export interface Result {
  readonly storageKey: string;
  readonly call: Call;
  /** The place of its call in a batch. */
  readonly position: number;
  readonly list: ConnectionList | undefined;
}

/** Gives the link under a storage key, if the field is a lookup. */
export type FindLink = (parent: StoredRecord, storageKey: string) => Link | undefined;

export function storedValueOf({ parentID, storageKey }: Link, get: GetRecord): unknown {
  return get(parentID)?.[storageKey];
}

/** The records that a stored link gives as a result, or `undefined` if that was never fetched. */
export function targetsOf(result: Result, value: unknown, get: GetRecord): string[] | undefined {
  const { call, position, list } = result;
  const { batch, connection } = call.lookup;
  const ids = linkedIDs(value);
  const reached = list ? connection?.nodesOf(ids, list, get) : batch ? [ids[position]] : ids;
  return reached?.filter((id) => id != null);
}

/** The stored list of a connection that a result stands in, if it does. */
export function storedListOf({ list }: Result, value: unknown, get: GetRecord): StoredLink {
  return asLink(list && get(asLink(value).__ref ?? '')?.[list.field]);
}

/** Unique within a store. */
export function idOf({ parentID, storageKey }: Link): string {
  return `${storageKey} on ${parentID}`;
}

/** How many parsed links to keep. More than any page reads, and too few to weigh on the heap. */
const MAX_PARSED = 1024;

/** One store's lookups, and the links that they make. */
export class Links {
  readonly lookups: ActiveLookup[] = [];
  /** The arguments of storage keys that relay-compiler wrote, which are not always JSON. */
  readonly literalArguments = new Map<string, Arguments>();
  /** By parent type, then by field name. */
  private readonly fields = new Map<string, Map<string, ActiveLookup>>();
  /** By storage key. */
  private readonly parsed = new Map<string, Link>();

  add(lookup: ActiveLookup): void {
    this.lookups.push(lookup);
    for (const type of lookup.parentTypes) {
      const fields = this.fields.get(type) ?? new Map<string, ActiveLookup>();
      this.fields.set(type, fields.set(lookup.field, lookup));
    }
  }

  lookupOf(parentType: string, field: string): ActiveLookup | undefined {
    return this.fields.get(parentType)?.get(field);
  }

  readonly find: FindLink = ({ __id: parentID, __typename }, storageKey) => {
    const known = this.parsed.get(storageKey);
    if (known?.parentID === parentID) return known;
    const lookup = this.lookupOf(__typename, fieldNameOf(storageKey));
    if (!lookup) return undefined;

    const args = this.literalArguments.get(storageKey) ?? argumentsOf(storageKey);
    const calls = args && callsOf(lookup, parentID, args);
    const lists = lookup.connection?.lists ?? [undefined];
    const results: Result[] = [];
    calls?.forEach((call, position) => {
      if (call.keys.length) {
        for (const list of lists) results.push({ storageKey, call, position, list });
      }
    });
    const link = { lookup, parentID, storageKey, calls, results };
    if (this.parsed.size >= MAX_PARSED) this.forgetParsed();
    this.parsed.set(storageKey, link);
    return link;
  };

  /** Visits each field of a source's records that is a lookup. */
  forEachIn(
    source: Source,
    visit: (parent: StoredRecord, storageKey: string, lookup: ActiveLookup) => void,
  ): void {
    for (const id of source.getRecordIDs()) {
      const parent = source.get(id);
      const fields = parent && this.fields.get(parent.__typename);
      if (!fields) continue;
      for (const storageKey in parent) {
        const lookup = fields.get(fieldNameOf(storageKey));
        if (lookup && parent[storageKey] !== undefined) visit(parent, storageKey, lookup);
      }
    }
  }

  forgetParsed(): void {
    if (this.parsed.size) this.parsed.clear();
  }
}
