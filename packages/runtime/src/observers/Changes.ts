import { isSame } from '../indexes/keys.js';
import type { Layer } from '../indexes/layers.js';
import type { Bucket, Filing, Table } from '../indexes/table.js';
import type { MaybeRecord, StoredRecord } from '../relay-internals.js';
import type { Extension, StoreState } from '../store/state.js';

interface Change {
  readonly id: string;
  readonly before: MaybeRecord;
  readonly after: MaybeRecord;
}

/** Whether two versions of a record differ in something that a watch's result depends on. */
type Differs = (before: StoredRecord, after: StoredRecord) => boolean;

/**
 * Says when a search needs to run again. Relay's subscriptions follow known records, so they
 * cannot tell of a record that gains a key. A watch also follows the buckets that it looked in.
 */
export class Watch {
  isOutdated = true;
  private records = new Set<string>();
  private buckets = new Map<Filing, Set<Bucket>>();

  constructor(
    private readonly state: StoreState,
    private readonly differs: Differs,
    readonly dispose: () => void,
  ) {}

  run<Result>(search: (layer: Layer) => Result): Result {
    const { visible } = this.state.layers;
    this.isOutdated = false;
    this.records = new Set();
    this.buckets = new Map();
    return search({
      get: (id) => {
        this.records.add(id);
        return visible.get(id);
      },
      entries: (filing, bucket) => {
        this.buckets.set(filing, (this.buckets.get(filing) ?? new Set<Bucket>()).add(bucket));
        return visible.entries(filing, bucket);
      },
    });
  }

  /** It costs in proportion to the changes, however large the result is. */
  isAffectedBy(changes: readonly Change[], enteredIn: (filing: Filing) => Table): boolean {
    for (const [filing, buckets] of this.buckets) {
      const entered = enteredIn(filing);
      for (const bucket of buckets) if (entered.has(bucket)) return true;
    }
    return changes.some((change) => this.records.has(change.id) && this.matters(change));
  }

  private matters({ before, after }: Change): boolean {
    if (!before || before.__typename !== after?.__typename) return true;
    return this.differs(before, after);
  }
}

/** Collects the changes to a store's visible records, while anything watches. */
export class Changes implements Extension {
  private readonly watches = new Set<Watch>();
  /** By data ID, the record as it was at the last review. */
  private readonly earlier = new Map<string, MaybeRecord>();

  constructor(private readonly state: StoreState) {}

  /** For a result that depends on some storage keys. The owner may add to them as it searches. */
  watch(storageKeys: ReadonlySet<string>): Watch {
    return this.watchBy((a, b) => [...storageKeys].some((key) => !isSame(a[key], b[key])));
  }

  watchBy(differs: Differs): Watch {
    const watch: Watch = new Watch(this.state, differs, () => {
      this.watches.delete(watch);
      if (!this.watches.size) this.earlier.clear();
    });
    this.watches.add(watch);
    return watch;
  }

  /** Marks the watches that the changes so far have outdated. Call it before a watch runs. */
  review(): void {
    if (!this.earlier.size) return;
    const { get } = this.state.layers.visible;
    const changes = [...this.earlier]
      .map(([id, before]) => ({ id, before, after: get(id) }))
      .filter(({ before, after }) => before !== after);
    this.earlier.clear();

    const tables = new Map<Filing, Table>();
    const enteredIn = (filing: Filing): Table => {
      const table = tables.get(filing) ?? findEntered(filing, changes);
      tables.set(filing, table);
      return table;
    };
    for (const watch of this.watches) watch.isOutdated ||= watch.isAffectedBy(changes, enteredIn);
  }

  beforeChange(id: string): void {
    if (this.watches.size && !this.earlier.has(id)) {
      this.earlier.set(id, this.state.layers.visible.get(id));
    }
  }

  reset(): void {
    for (const watch of this.watches) watch.isOutdated = true;
  }
}

/** The entries that the changes make anew. */
function findEntered(filing: Filing, changes: readonly Change[]): Table {
  const table: Table = new Map();
  for (const { id, before, after } of changes) filing.refile(table, id, before, after);
  return table;
}
