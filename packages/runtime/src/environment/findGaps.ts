import type { OperationDescriptor, SingularReaderSelector } from 'relay-runtime';
import { idOf } from '../lookups/links.js';
import {
  beneathOptimisticSource,
  isBookkeeping,
  isSuspendedByResolver,
  linkedIDs,
  type StoredRecord,
} from '../relay-internals.js';
import type { StoreState } from '../store/state.js';
import { lacksData, linkFinderFor, View } from '../store/View.js';

export interface Gaps {
  /** Relay's own verdict, which forgives what is absent from a client extension. */
  readonly isMissing: boolean;
  /** The records and the fields that are not in the store. */
  readonly absent: ReadonlySet<string>;
  /** The fields that came with an error. */
  readonly failed: ReadonlySet<string>;
}

/** Finds what a query lacks of the server's data, without following the `skipped` lookup links. */
export function findGaps(
  state: StoreState,
  operation: OperationDescriptor,
  skipped?: ReadonlySet<string>,
): Gaps {
  const { base, visible } = state.layers;
  const find = linkFinderFor(state, operation);
  const [absent, failed] = [new Set<string>(), new Set<string>()];
  const read = (parent: StoredRecord, storageKey: string, value: unknown): unknown => {
    const link = find(parent, storageKey);
    if (link && skipped?.has(idOf(link))) return null;
    const field = `${parent.__id}.${storageKey}`;
    if (value === undefined && !isBookkeeping(storageKey)) absent.add(field);
    if (parent.__errors?.[storageKey]) failed.add(field);
    // No request can fill a row that an optimistic update added, so the server's rows are followed.
    const committed = !link && linkedIDs(value).length ? base.get(parent.__id) : undefined;
    return committed ? (committed[storageKey] ?? null) : value;
  };
  const get: typeof visible.get = (id) => {
    if (visible.get(id) === undefined) absent.add(id);
    return visible.get(id);
  };
  const isMissing = lacksData(state, operation, new View(get, { watches: () => true, read }));
  return { isMissing, absent, failed };
}

/** Whether a fragment lacks data that a request could bring. A hole in optimistic data does not count. */
export function lacksServerData(
  { layers: { base, visible }, store }: StoreState,
  selector: SingularReaderSelector,
): boolean {
  if (visible.get(selector.dataID) && !base.get(selector.dataID)) return false;
  const snapshot = beneathOptimisticSource(store, () => store.lookup(selector));
  return snapshot.isMissingData && !isSuspendedByResolver(snapshot);
}
