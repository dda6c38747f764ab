/**
 * Relay stacks record sources: the base, then optimistic updates, then a running updater's sink.
 * Each gets a layer of tables, which are built on first use. No layer's tables depend on
 * another's, so a rollback is only the dropping of a layer.
 */
import type { MaybeRecord, Source } from '../relay-internals.js';
import type { GetRecord } from './keys.js';
import {
  getEntries,
  union,
  type Bucket,
  type Buckets,
  type Entries,
  type Filing,
  type Table,
} from './table.js';

export interface Layer {
  /** A record as this layer shows it. */
  readonly get: GetRecord;
  /** The entries of a bucket, in this layer and in all below it. */
  entries(filing: Filing, bucket: Bucket): string[];
}

/** How many writes may wait for the next search. Each keeps an old record alive. */
const MAX_BACKLOG = 4096;

interface Write {
  readonly id: string;
  readonly before: MaybeRecord;
  readonly after: MaybeRecord;
}

/** Its tables hold exactly the entries of the base source, provided it hears of every write. */
export class BaseLayer implements Layer {
  private readonly tables = new Map<Filing, Buckets>();
  /** The writes that the tables have not seen. A commit is quicker for leaving them here. */
  private backlog: Write[] = [];

  constructor(readonly source: Source) {}

  readonly get: GetRecord = (id) => this.source.get(id);

  entries(filing: Filing, bucket: Bucket): string[] {
    if (this.backlog.length) this.catchUp();
    return getEntries(this.tables.get(filing) ?? this.build(filing), bucket);
  }

  beforeWrite(id: string, after: MaybeRecord): void {
    if (!this.tables.size) return;
    this.backlog.push({ id, before: this.source.get(id), after });
    // A record that is collected must not live on here.
    if (!after || this.backlog.length >= MAX_BACKLOG) this.catchUp();
  }

  clear(): void {
    this.tables.clear();
    this.backlog = [];
  }

  private build(filing: Filing): Buckets {
    const ids = this.source.getRecordIDs();
    const table: Buckets = filing.createTable?.(ids.length) ?? new Map<Bucket, Entries>();
    for (const id of ids) filing.refile(table, id, undefined, this.source.get(id));
    table.fit?.();
    this.tables.set(filing, table);
    return table;
  }

  private catchUp(): void {
    for (const [filing, table] of this.tables) {
      for (const { id, before, after } of this.backlog) filing.refile(table, id, before, after);
    }
    this.backlog = [];
  }
}

/** It is short-lived, so it only ever adds entries, and only when it is searched. */
export class UpperLayer implements Layer {
  /** Each table, with how much of `written` it has seen. */
  private readonly tables = new Map<Filing, { readonly table: Table; seen: number }>();

  constructor(
    private readonly below: Layer,
    readonly get: GetRecord,
    /** The ID of each write to this layer, in order. The owner appends to it. */
    readonly written: string[],
  ) {}

  entries(filing: Filing, bucket: Bucket): string[] {
    let own = this.tables.get(filing);
    if (!own) this.tables.set(filing, (own = { table: new Map(), seen: 0 }));
    if (own.seen < this.written.length) {
      for (const id of new Set(this.written.slice(own.seen))) {
        filing.refile(own.table, id, undefined, this.get(id));
      }
      own.seen = this.written.length;
    }
    return union(this.below.entries(filing, bucket), getEntries(own.table, bucket));
  }
}
