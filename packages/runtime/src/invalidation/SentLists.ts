import type { OperationDescriptor } from 'relay-runtime';
import { targetsOf } from '../lookups/links.js';
import { asLink, fieldNameOf, type Source } from '../relay-internals.js';
import { isQuery, type Node } from '../store/operations.js';
import type { Extension, StoreState } from '../store/state.js';
import { fieldsReadBy, type Field } from '../store/View.js';
import { announceInvalidation } from './announce.js';

/** Knows when queries last sent each list, from the first `invalidateLists` on. */
export class SentLists implements Extension {
  /** By data ID and storage key, the epoch of the response. The key `id` stands for the record. */
  private readonly epochs = new Map<string, Map<string, number>>();
  /** Whether a preview has been found stale since the last response. */
  private isAwaited = false;

  constructor(private readonly state: StoreState) {}

  /** Whether responses since an epoch have sent all that an operation reads of these list fields. */
  areRenewed(operation: OperationDescriptor, lists: readonly Node[], epoch: number): boolean {
    const isSent = ([id, key]: Field): boolean => (this.epochs.get(id)?.get(key) ?? 0) > epoch;
    const isRenewed = this.fieldsToSend(operation, lists).every(isSent);
    this.isAwaited ||= !isRenewed;
    return isRenewed;
  }

  /** A mutation does not count, since its updater writes to the same source as its payload. */
  beforeNotify(operation: OperationDescriptor | undefined, commits: readonly Source[]): void {
    if (!operation || !isQuery(operation.request)) return;
    const { now } = this.state.responses;
    for (const source of commits) {
      for (const id of source.getRecordIDs()) {
        for (const [key, value] of Object.entries(source.get(id) ?? {})) {
          if (key !== 'id' && value !== null && !asLink(value).__refs) continue;
          this.epochs.set(id, (this.epochs.get(id) ?? new Map<string, number>()).set(key, now));
        }
      }
    }
    // The response may have changed no record.
    if (this.isAwaited) announceInvalidation(this.state);
    this.isAwaited = false;
  }

  beforeRemove(id: string): void {
    this.epochs.delete(id);
  }

  private fieldsToSend(operation: OperationDescriptor, lists: readonly Node[]): Field[] {
    const { links, layers } = this.state;
    const { get } = layers.visible;
    const names = new Set(lists.map(({ name }) => name));
    /** The connections that the cache has built. No response will send their lists. */
    const built = new Set<string | undefined>();
    return fieldsReadBy(this.state, operation, get).flatMap(([id, key]): Field[] => {
      const parent = get(id);
      const value = asLink(parent?.[key]);
      const link = parent && value.__cached && links.find(parent, key);
      if (link && (link.lookup.filter ?? link.lookup.batch)) {
        built.add(value.__ref);
        const targets = link.results.flatMap((result) => targetsOf(result, value, get) ?? []);
        return targets.map((target) => [target, 'id']);
      }
      // A `@module` has no name, and any list that it reads may hold the type.
      const isList = names.has(fieldNameOf(key)) || (names.has(undefined) && !!value.__refs);
      return isList && !built.has(id) ? [[id, key]] : [];
    });
  }
}
