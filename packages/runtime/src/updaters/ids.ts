import type { IEnvironment } from 'relay-runtime';
import type { Index, KeyOf } from '../definitions.js';
import type { Layer } from '../indexes/layers.js';
import { contextOf } from '../store/context.js';
import type { IndexedStore } from '../store/IndexedStore.js';
import { RecordsByType, search } from './search.js';

/** An `IndexedStore`, or an environment that has one. */
export type StoreOwner = Pick<IEnvironment, 'getStore'> | IndexedStore;

/** @internal */
export function resolveOwner(
  caller: string,
  from: StoreOwner,
): { store: IndexedStore; layer: Layer } {
  const store = 'getStore' in from ? from.getStore() : from;
  const context = 'getSource' in store && contextOf(store.getSource());
  if (!context) {
    throw new TypeError(`${caller}: Expected an IndexedStore, or an environment that has one.`);
  }
  // Only an IndexedStore gives its sources a context.
  return { store: store as IndexedStore, layer: context.layer };
}

/** The data ID of every record with the key, in no particular order. */
export function findIDs<I extends Index<unknown>>(
  from: StoreOwner,
  index: I,
  key: KeyOf<I>,
): string[] {
  return search(resolveOwner('findIDs', from).layer, index, key);
}

/** The data ID of every record of a concrete type, in no particular order. */
export function getIDsByType(from: StoreOwner, typeName: string): string[] {
  return search(resolveOwner('getIDsByType', from).layer, RecordsByType, { typeName });
}
