import type { Disposable, OperationDescriptor } from 'relay-runtime';
import { dropRootIfLast, scheduleCollection } from '../relay-internals.js';
import type { Extension, StoreState } from '../store/state.js';

class RemovalCount implements Extension {
  value = 0;

  beforeRemove(): void {
    this.value++;
  }
}

/**
 * Retains a preview's query, and leaves no trace when it is released. Relay would give it a place in
 * the release buffer, and push out the data of a page that the user may go back to.
 */
export function retainPreview(state: StoreState, operation: OperationDescriptor): Disposable {
  const { request } = operation;
  // It has a root of its own, apart from that of a page with the same query.
  const identifier = `${request.identifier} as a preview`;
  const retentions = [
    state.relay.retain({ ...operation, request: { ...request, identifier } }),
    ...state.extensions.map((each) => each.retain?.(operation)),
  ];
  const removals = state.extension(RemovalCount);
  const before = removals.value;
  const dispose = (): void => {
    dropRootIfLast(state.store, identifier);
    for (const each of retentions) each?.dispose();
    // A collection that Relay had no reason for would take, say, all the records of a hydrated store.
    if (removals.value > before) scheduleCollection(state.store);
  };
  return { dispose };
}
