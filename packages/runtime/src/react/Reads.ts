import { isSame } from '../indexes/keys.js';
import type { Layer } from '../indexes/layers.js';
import type { Bucket, Filing } from '../indexes/table.js';
import { idOf, storedValueOf, targetsOf, type Link } from '../lookups/links.js';
import type { MaybeRecord, StoredRecord } from '../relay-internals.js';

/** What a hook has read from the cache. */
export interface Reading {
  readonly data: unknown;
  /** What would have to change for the data to. */
  readonly reads: Reads;
}

/** A layer that notes each field and bucket that is read through it. */
export class Reads implements Layer {
  readonly links: Link[] = [];
  /** The IDs of the lookup links, and of the records that they might give. */
  readonly subjects: string[] = [];
  /** The storage keys that were read, by data ID. */
  private readonly fields = new Map<string, Set<string>>();
  /** The records of which any field counts, including one that they have yet to get. */
  private readonly whole = new Set<string>();
  private readonly buckets: [Filing, Bucket][] = [];

  constructor(private readonly layer: Layer) {}

  readonly get = (id: string): MaybeRecord => {
    const keys = this.fields.get(id) ?? new Set<string>();
    this.fields.set(id, keys);
    const record = this.layer.get(id);
    if (!record) return record;
    const traps: ProxyHandler<StoredRecord> = {
      get(_, key: string) {
        keys.add(key);
        return record[key];
      },
      ownKeys: () => {
        this.whole.add(id);
        return Object.keys(record);
      },
      getOwnPropertyDescriptor: (_, key: string) =>
        key in record ? { value: record[key], enumerable: true, configurable: true } : undefined,
    };
    // The record is not the target: Relay freezes it in development, which binds the traps.
    return new Proxy({ __id: id, __typename: record.__typename }, traps);
  };

  entries(filing: Filing, bucket: Bucket): string[] {
    this.buckets.push([filing, bucket]);
    return this.layer.entries(filing, bucket);
  }

  addLink(link: Link): void {
    this.links.push(link);
    this.subjects.push(idOf(link));
    const holders = link.calls?.flatMap((call) => call.holders(this)) ?? [];
    // The server may have given a record without its key, and that key may come later.
    const value = storedValueOf(link, this.get);
    const targets = link.results.flatMap((result) => {
      const ids = targetsOf(result, value, this.get) ?? [];
      for (const id of ids) result.call.walk(id, this.get);
      return ids;
    });
    for (const id of [...holders, ...targets]) {
      this.subjects.push(id);
      // The rules may doubt a record for any of its fields.
      this.whole.add(id);
    }
  }

  /** For a record that was read past this layer, such as a resolver's result. */
  include(id: string): void {
    if (this.fields.has(id)) return;
    this.get(id);
    this.whole.add(id);
  }

  /** Asks another layer for the same records and buckets. */
  repeatIn(layer: Layer): void {
    for (const id of this.fields.keys()) layer.get(id);
    for (const [filing, bucket] of this.buckets) layer.entries(filing, bucket);
  }

  differ(before: StoredRecord, after: StoredRecord): boolean {
    if (this.whole.has(after.__id)) return true;
    for (const key of this.fields.get(after.__id) ?? []) {
      if (!isSame(before[key], after[key])) return true;
    }
    return false;
  }
}
