import type { IEnvironment } from 'relay-runtime';
import { contextOf } from './context.js';
import type { StoreState } from './state.js';
import type { Reindexable } from './withIndexes.js';

/** An indexed store, or an environment that has one. */
export type StoreOwner = Pick<IEnvironment, 'getStore'> | (Reindexable & { getSource(): object });

/** @internal */
export function stateOf(caller: string, from: StoreOwner): StoreState {
  // JavaScript callers can pass anything, and any value can be asked for a member.
  const owner = from as Partial<IEnvironment & { getSource(): object }> | undefined;
  const context = contextOf((owner?.getStore?.() ?? owner)?.getSource?.());
  if (context) return context.state;
  throw new TypeError(`${caller}: Expected an IndexedStore, or an environment that has one.`);
}
