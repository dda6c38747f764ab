/**
 * Relay stacks record sources: the base, then optimistic updates, then a running updater's sink.
 * Each gets a layer of tables, which are built on first use. Upper layers never change lower ones,
 * so a rollback is only the dropping of a layer.
 */
import type { IndexDefinition } from '../definitions.js';
import type { MaybeRecord, Source } from '../relay-internals.js';
import { addID, deleteID, getIDs } from './idMap.js';
import { affects, covers, hasKey, type GetRecord, type Key } from './keys.js';
import { createTable, file, hash, type Table } from './table.js';

export interface Layer {
  /** A record as this layer shows it. */
  readonly get: GetRecord;
  /** The index's tables in this layer and in all below it, up to date. */
  tablesOf(index: IndexDefinition): Table[];
}

/** The records that have a whole key. */
export function findInLayer(layer: Layer, index: IndexDefinition, key: Key): string[] {
  const bucket = hash(key);
  return layer
    .tablesOf(index)
    .map(({ buckets }) => getIDs(buckets, bucket))
    .reduce(union)
    .filter((id) => hasKey(index, key, id, layer.get));
}

/** Its tables hold exactly the keys of the base source, provided `update` hears of every write. */
export class BaseLayer implements Layer {
  readonly tables = new Map<IndexDefinition, Table>();
  readonly get: GetRecord = (id) => this.source.get(id);

  constructor(private readonly source: Source) {}

  tablesOf(index: IndexDefinition): Table[] {
    let table = this.tables.get(index);
    if (!table) {
      this.tables.set(index, (table = createTable(index)));
      for (const id of this.source.getRecordIDs()) file(table, addID, id, this.get);
    }
    return [table];
  }

  /** Call before the write. `review` is told of each record whose key it may change. */
  update(id: string, after: MaybeRecord, review: (id: string, getAfter: GetRecord) => void): void {
    const { get, tables } = this;
    const before = tables.size ? get(id) : undefined;
    const getAfter: GetRecord = (otherID) => (otherID === id ? after : get(otherID));
    for (const table of tables.values()) {
      const { index } = table;
      const isRelevant = covers(index, after) || covers(index, before) || table.dependents.has(id);
      if (!isRelevant || !affects(index, before, after)) continue;
      for (const changed of [id, ...getIDs(table.dependents, id)]) {
        file(table, deleteID, changed, get);
        file(table, addID, changed, getAfter);
        review(changed, getAfter);
      }
    }
    review(id, getAfter);
  }
}

/**
 * Its tables hold the keys that differ from the layer below. It is short-lived, so it only ever
 * adds entries, and only when it is read.
 */
export class UpperLayer implements Layer {
  /** Each table, with how much of `written` it has seen. Clear it when a lower layer changes. */
  readonly tables = new Map<IndexDefinition, [table: Table, seen: number]>();

  constructor(
    private readonly below: Layer,
    readonly get: GetRecord,
    /** The ID of each write to this layer, in order. The owner appends to it. */
    readonly written: string[],
  ) {}

  tablesOf(index: IndexDefinition): Table[] {
    const { below, get, written } = this;
    const [table, seen] = this.tables.get(index) ?? [createTable(index), 0];
    const tables = [...below.tablesOf(index), table];
    for (const id of new Set(written.slice(seen))) {
      file(table, addID, id, get);
      // A record that is back to what it was below may still be part of a key that is filed here.
      for (const { dependents } of affects(index, below.get(id), get(id)) ? tables : [table]) {
        for (const dependent of getIDs(dependents, id)) file(table, addID, dependent, get);
      }
    }
    this.tables.set(index, [table, written.length]);
    return tables;
  }
}

export function union(a: string[], b: string[]): string[] {
  return !b.length ? a : !a.length ? b : [...new Set([...a, ...b])];
}
