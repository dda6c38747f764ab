import { countAsWrite } from '../relay-internals.js';
import type { StoreState } from '../store/state.js';

/** An invalidation begins and ends without a write to any record, so the store must be told. */
export function announceInvalidation({ store, extensions }: StoreState): void {
  countAsWrite(store);
  for (const extension of extensions) extension.afterInvalidation?.();
}
