import type { Observable } from 'relay-runtime';
import type { Index, KeyOf } from '../definitions.js';
import { isBatching } from '../relay-internals.js';
import { Relay } from '../relay.js';
import type { IndexedStore } from '../store/IndexedStore.js';
import { findIDs, resolveOwner, type StoreOwner } from './ids.js';

/** Emits the matches at once, and then after each store notification that changes which they are. */
export function observeIDs<I extends Index<unknown>>(
  from: StoreOwner,
  index: I,
  key: KeyOf<I>,
): Observable<readonly string[]> {
  const { store } = resolveOwner('observeIDs', from);
  return Relay.Observable.create<readonly string[]>((sink) => {
    let latest: ReadonlySet<string> | undefined;
    const observer = (): void => {
      const ids = findIDs(store, index, key);
      if (latest?.size === ids.length && ids.every((id) => latest?.has(id))) return;
      latest = new Set(ids);
      sink.next(ids);
    };
    const observers = observersOf(store);
    observers.add(observer);
    observer();
    return () => observers.delete(observer);
  });
}

const observersByStore = new WeakMap<IndexedStore, Set<() => void>>();

/** Relay's subscriptions follow known records, so they cannot tell of a record that gains a key. */
function observersOf(store: IndexedStore): Set<() => void> {
  const known = observersByStore.get(store);
  if (known) return known;
  const observers = new Set<() => void>();
  observersByStore.set(store, observers);
  const notify = store.notify.bind(store);
  store.notify = (...args) => {
    const updatedOwners = notify(...args);
    if (!isBatching(store)) for (const observer of observers) observer();
    return updatedOwners;
  };
  return observers;
}
