import type { OperationDescriptor } from 'relay-runtime';
import type { GetRecord } from '../indexes/keys.js';
import { wasSentIn } from '../lookups/ServerAnswers.js';
import { asLink, patchOf, type Source, type StoredRecord } from '../relay-internals.js';
import { Relay } from '../relay.js';
import type { Layers } from './Layers.js';
import { isQuery } from './operations.js';
import { sourceOf, type Publisher } from './Publisher.js';

/** A payload or an updater's writes, with the cached records that it is about as they were. */
interface Update {
  readonly source: Source;
  readonly earlier: readonly StoredRecord[];
  readonly isOptimistic: boolean;
}

/**
 * Flags the records that were taken out of a list and put in no other, since that is all that many
 * apps do for a delete. The flag stands on the record, so it is rolled back, collected and
 * serialized with it.
 */
export class Removals {
  /** Since the last notification, which tells whether they were a query's response. */
  private updates: Update[] = [];

  constructor(
    private readonly layers: Layers,
    private readonly publisher: Publisher,
  ) {}

  beforeUpdate(source: Source): void {
    const { visible, optimistic } = this.layers;
    const earlier: StoredRecord[] = [];
    for (const id of source.getRecordIDs()) {
      const record = visible.get(id);
      if (record) earlier.push(record);
    }
    this.updates.push({ source, earlier, isOptimistic: !!optimistic });
  }

  beforeNotify(operation: OperationDescriptor | undefined): void {
    const { base, visible } = this.layers;
    for (const { source, earlier, isOptimistic } of this.updates.splice(0)) {
      const isResponse = !!operation && !isOptimistic;
      const isFetch = isResponse && isQuery(operation.request);
      for (const record of isResponse ? earlier : []) {
        if (!record.__removed || !wasSentIn(source, record)) continue;
        // A subscription that echoes the delete names the record by its ID and its type alone.
        const hasFields = Object.keys(source.get(record.__id) ?? {}).length > 3;
        if (isFetch || hasFields) this.flag(record.__id, undefined, false);
      }
      // A query's list leaves records out for many reasons, such as its page size.
      if (isFetch) continue;
      const { left, entered } = compareLists(earlier, isOptimistic ? visible.get : base.get);
      for (const id of left) if (!entered.has(id)) this.flag(id, 'from-list', isOptimistic);
      for (const id of entered) this.flag(id, undefined, isOptimistic);
    }
  }

  private flag(id: string, value: 'from-list' | undefined, isOptimistic: boolean): void {
    const { layers, publisher } = this;
    const record = (isOptimistic ? layers.optimistic : layers.base)?.get(id);
    if (!record || record.__removed === value) return;
    const patch = sourceOf([patchOf(record, '__removed', value)]);
    if (isOptimistic) publisher.publishOnTop(patch);
    else publisher.publish(patch);
  }
}

/**
 * The records that have left the lists of some records, and those that have entered them. A list
 * that was not cached before holds nothing here: it may be a mutation's own, of what it deleted.
 */
function compareLists(
  earlier: readonly StoredRecord[],
  get: GetRecord,
): { left: Set<string>; entered: Set<string> } {
  const [left, entered] = [new Set<string>(), new Set<string>()];
  const byID = new Map(earlier.map((record) => [record.__id, record]));
  const getEarlier: GetRecord = (id) => byID.get(id) ?? get(id);

  for (const before of earlier) {
    const after = get(before.__id);
    if (!after || after === before) continue;
    for (const storageKey in before) {
      if (typeof before[storageKey] !== 'object' || before[storageKey] === after[storageKey]) {
        continue;
      }
      const was = membersOf(before, storageKey, getEarlier);
      const is = membersOf(after, storageKey, get);
      for (const id of was) if (!is.has(id)) left.add(id);
      for (const id of is) if (!was.has(id)) entered.add(id);
    }
  }
  return { left, entered };
}

/** An edge stands for its node. It is also a list of one, since a response reuses it for another. */
function membersOf(record: StoredRecord, storageKey: string, get: GetRecord): Set<string> {
  const { NODE } = Relay.ConnectionInterface.get();
  const { __ref, __refs = [] } = asLink(record[storageKey]);
  const ids =
    storageKey === NODE ? [__ref] : __refs.map((id) => id && (asLink(get(id)?.[NODE]).__ref ?? id));
  return new Set(ids.filter((id) => id != null));
}
