import type { IEnvironment, OperationDescriptor } from 'relay-runtime';
import { createSource, requestInFlight, retainedOperationsOf } from '../relay-internals.js';
import { isClientOnly, isEndless, isQuery } from '../store/operations.js';
import { stateOf } from '../store/owner.js';
import { isPreview } from '../store/previews.js';
import type { StoreState } from '../store/state.js';
import { isOutdated } from '../store/verdicts.js';
import { CurrentRequests } from './CurrentRequests.js';
import { Inspection } from './Inspection.js';
import { assertEnvironment, endOf, operationOf, send } from './requests.js';

/**
 * Sends each open query that is stale, once. Pages keep their data meanwhile. It settles when all
 * have ended, and rejects with the first error if any failed.
 */
export function refetchStaleQueries(environment: IEnvironment): Promise<void> {
  assertEnvironment('refetchStaleQueries', environment);
  const state = stateOf('refetchStaleQueries', environment);
  const current = state.extension(CurrentRequests);
  const refetch = async (operation: OperationDescriptor): Promise<void> => {
    const mayJoin = current.has(operation) || isEndless(operation);
    const earlier = !mayJoin && requestInFlight(environment, operation);
    // Its response may be from before the change, and must not arrive after ours.
    if (earlier) await endOf(earlier).catch(() => undefined);
    const forget = current.add(operation);
    await send(environment, operation).finally(forget);
  };
  const stale = findOpenQueries(state).filter((each) => isStale(state, each));
  return Promise.allSettled(stale.map(refetch)).then((results) => {
    for (const result of results) if (result.status === 'rejected') throw result.reason;
  });
}

/** Not `environment.check`, which also judges links: an open page keeps a record that was renamed. */
function isStale(state: StoreState, operation: OperationDescriptor): boolean {
  const { layers, relay, extensions, store } = state;
  const { get } = layers.visible;
  const target = createSource();
  const options = { getSourceForActor: () => store.getSource(), getTargetForActor: () => target };
  return (
    relay.check(operation, options).status === 'stale' ||
    extensions.some((extension) => extension.afterCheck?.(operation)?.status === 'stale') ||
    new Inspection(state, operation).links.some(({ link, targets }) =>
      link.results.some(({ call }, i) =>
        targets[i]?.some((id) => isOutdated(state, operation, call, id, get)),
      ),
    )
  );
}

function findOpenQueries({ store }: StoreState): OperationDescriptor[] {
  return retainedOperationsOf(store)
    .filter(({ request }) => isQuery(request) && !isPreview(request) && !isClientOnly({ request }))
    .map(({ request }) => operationOf(request));
}
