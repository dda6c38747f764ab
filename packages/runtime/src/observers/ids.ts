import type { Index, KeyOf } from '../definitions.js';
import { assertIndex, RecordsByType, search } from '../indexes/search.js';
import { stateOf, type StoreOwner } from '../store/owner.js';

/** The data ID of every record with the key, in no particular order. */
export function findIDs<I extends Index<unknown>>(
  from: StoreOwner,
  index: I,
  key: KeyOf<I>,
): string[] {
  assertIndex('findIDs', index, 'getIDsByType');
  return search(stateOf('findIDs', from).layers.visible, index, key);
}

/** The data ID of every record of a concrete type, in no particular order. */
export function getIDsByType(from: StoreOwner, typeName: string): string[] {
  return search(stateOf('getIDsByType', from).layers.visible, RecordsByType, { typeName });
}
