import { isSame } from '../indexes/keys.js';
import { BaseLayer } from '../indexes/layers.js';
import { LinkFiling } from '../indexes/LinkFiling.js';
import { merge, patchOf, type MutableSource, type StoredRecord } from '../relay-internals.js';
import type { Extension, StoreState } from '../store/state.js';
import { watch, WRITES } from '../watch.js';
import { HeldKeys } from './HeldKeys.js';
import type { ScopedFields } from './ScopedFields.js';

/**
 * Flags each record that takes a key after a list may have got it: its key changes, is fetched
 * late, or comes back with it after a collection. The flag is serialized, as `HeldKeys` is not, and
 * a snapshot's lists vouch only for records that have none.
 */
export class Rekeying implements Extension {
  private readonly fields: ScopedFields;
  private readonly holdings: LinkFiling;
  /** Apart from the store's, which would bring every index up to date at each commit. */
  private readonly layer: BaseLayer;

  constructor(private readonly state: StoreState) {
    const { source } = state.layers.base;
    this.fields = state.extension(HeldKeys).fields;
    this.holdings = new LinkFiling((record, visit) => this.fields.forEachHolding(record, visit));
    this.layer = new BaseLayer(source);
    watch(source, WRITES, (id, record) => this.layer.beforeWrite(id, record));
  }

  beforeUpdate(source: MutableSource): void {
    for (const id of source.getRecordIDs()) {
      const written = source.get(id);
      const steps = written && this.fields.steps.get(written.__typename);
      if (steps) this.flag(written, steps, source);
    }
  }

  beforeSnapshot(source: MutableSource): void {
    this.beforeUpdate(source);
  }

  reset(): void {
    this.layer.clear();
  }

  private flag(written: StoredRecord, steps: ReadonlySet<string>, source: MutableSource): void {
    const cached = this.state.layers.visible.get(written.__id);
    const taken = [...(written.__rekeyed ?? [])];
    for (const step of steps) {
      if (written[step] !== undefined && !isSame(cached?.[step], written[step])) taken.push(step);
    }
    if (!taken.length || (!cached && !this.isStillListed(written.__id, source))) return;
    const flagged = new Set([...(cached?.__rekeyed ?? []), ...taken]);
    merge(source, patchOf(written, '__rekeyed', [...flagged]));
  }

  /** Whether a list that an update does not replace holds a record that has left the store. */
  private isStillListed(id: string, update: MutableSource): boolean {
    return this.holdings
      .linksTo(id, this.layer)
      .some(([parent, storageKey]) => update.get(parent.__id)?.[storageKey] === undefined);
  }
}
