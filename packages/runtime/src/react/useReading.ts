import { useCallback, useMemo, useState, useSyncExternalStore } from 'react';
// It is CommonJS, and Node cannot see its named exports from an ES module.
import ReactRelay from 'react-relay';
import type {
  ConcreteRequest,
  GraphQLTaggedNode,
  IEnvironment,
  OperationDescriptor,
  Variables,
} from 'relay-runtime';
import { warnStockStore } from '../development.js';
import { Relay } from '../relay.js';
import { contextOf } from '../store/context.js';
import { PREVIEW } from '../store/previews.js';
import type { StoreState } from '../store/state.js';
import { Preview, type Reader } from './Preview.js';

/** What sets `usePreview` and `useCachedQuery` apart. */
export interface Hook {
  readonly name: string;
  /** What it gives on a store that has no indexes. */
  readonly nothing: unknown;
  open(state: StoreState, environment: IEnvironment, operation: OperationDescriptor): Reader;
}

type ExternalStore = Pick<Preview, 'subscribe' | 'getSnapshot' | 'getServerSnapshot'>;

/** Reads a query from the cache, and renders again when what it read changes. */
export function useReading(hook: Hook, query: GraphQLTaggedNode, variables: Variables): unknown {
  const environment: IEnvironment = ReactRelay.useRelayEnvironment();
  const request = requestOf(hook.name, query);

  // The identifier stands for the variables, which are a new object at each render.
  const { identifier } = Relay.createOperationDescriptor(request, variables).request;
  const preview = useMemo((): ExternalStore => {
    const context = contextOf(environment.getStore().getSource());
    if (!context) {
      warnStockStore();
      const get = (): unknown => hook.nothing;
      return { subscribe: () => () => undefined, getSnapshot: get, getServerSnapshot: get };
    }
    const operation = Relay.createOperationDescriptor(request, variables, PREVIEW);
    return new Preview(context.state, hook.open(context.state, environment, operation));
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

function requestOf(caller: string, query: GraphQLTaggedNode): ConcreteRequest {
  let request: ConcreteRequest;
  try {
    request = Relay.getRequest(query);
  } catch {
    // Relay's own message prints the whole argument, which may be a query reference.
    throw new TypeError(`${caller}: Expected a query, as the graphql tag gives it.`);
  }
  const { name, operationKind } = request.params;
  if (operationKind === 'query') return request;
  throw new TypeError(`${caller}: Expected a query, but ${name} is a ${operationKind}.`);
}
