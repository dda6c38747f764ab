import { useCallback, useMemo, useState, useSyncExternalStore } from 'react';
// It is CommonJS, and Node cannot see its named exports from an ES module.
import ReactRelay from 'react-relay';
import type { GraphQLTaggedNode, IEnvironment, OperationType } from 'relay-runtime';
import { warnStockStore } from '../development.js';
import { Relay } from '../relay.js';
import { contextOf } from '../store/context.js';
import { PREVIEW } from '../store/previews.js';
import { Preview } from './Preview.js';

type ExternalStore = Pick<Preview, 'subscribe' | 'getSnapshot' | 'getServerSnapshot'>;

const NOTHING: ExternalStore = {
  subscribe: () => () => undefined,
  getSnapshot: () => null,
  getServerSnapshot: () => null,
};

/**
 * A query's data if the cache holds all of it, fresh, fragments included. Otherwise `null`. It
 * follows the store, and never suspends or sends a request.
 */
export function useCachedQuery<Query extends OperationType>(
  query: GraphQLTaggedNode,
  variables: Query['variables'],
): Query['response'] | null {
  const environment: IEnvironment = ReactRelay.useRelayEnvironment();
  const request = Relay.getRequest(query);
  const { name, operationKind } = request.params;
  if (operationKind !== 'query') {
    throw new TypeError(`useCachedQuery: Expected a query, but ${name} is a ${operationKind}.`);
  }

  // The identifier stands for the variables, which are a new object at each render.
  const { identifier } = Relay.createOperationDescriptor(request, variables).request;
  const preview = useMemo((): ExternalStore => {
    const context = contextOf(environment.getStore().getSource());
    if (!context) {
      warnStockStore();
      return NOTHING;
    }
    const operation = Relay.createOperationDescriptor(request, variables, PREVIEW);
    return new Preview(context.state, environment, operation);
  }, [environment, request, identifier]);

  // Only the first data comes from the external store, whose updates are always urgent. Later data
  // must share a render with the updates of the fragments below, or they keep their old record.
  const [update, setUpdate] = useState<{ preview: ExternalStore; data: unknown }>();
  const subscribe = useCallback(
    () => preview.subscribe((data) => setUpdate({ preview, data })),
    [preview],
  );
  const first = useSyncExternalStore(subscribe, preview.getSnapshot, preview.getServerSnapshot);
  return update?.preview === preview ? update.data : first;
}
