import type {
  GraphQLResponse,
  IEnvironment,
  Observable,
  OperationDescriptor,
  RequestDescriptor,
} from 'relay-runtime';
import { intercept } from '../intercept.js';
import { Relay } from '../relay.js';
import { sendQuery } from '../relay-internals.js';
import { isClientOnly, isEndless, isQuery } from '../store/operations.js';
import { isPreview } from '../store/previews.js';
import type { StoreState } from '../store/state.js';

type Responses = Observable<GraphQLResponse>;

/** Hears that a request starts, and gives the function to call when it ends or is cancelled. */
type Listener = (operation: OperationDescriptor) => (error: Error | undefined) => void;

export function assertEnvironment(caller: string, environment: IEnvironment | undefined): void {
  if (typeof environment?.execute === 'function') return;
  throw new TypeError(`${caller}: Expected a Relay environment.`);
}

/** It passes by any cache of responses in the app's network layer, as a refetch does. */
export function operationOf({
  node,
  variables,
  cacheConfig,
}: RequestDescriptor): OperationDescriptor {
  return Relay.createOperationDescriptor(node, variables, { ...cacheConfig, force: true });
}

/** Whether a request is for a query that has a lookup, and that could be sent to the server. */
export function isPageQuery({ usages }: StoreState, request: RequestDescriptor): boolean {
  const hasLookups = usages.of(request.node.operation).lookups.length > 0;
  return hasLookups && isQuery(request) && !isPreview(request) && !isClientOnly({ request });
}

/** Settles when the response has come. It joins a request in flight, unless that one is endless. */
export function send(environment: IEnvironment, operation: OperationDescriptor): Promise<void> {
  if (!isEndless(operation)) return endOf(sendQuery(environment, operation));
  const { request } = operation;
  const cacheConfig = { ...request.cacheConfig, poll: null };
  const once = environment.execute({ operation: operationOf({ ...request, cacheConfig }) });
  if (request.node.params.metadata.live === undefined) return endOf(once);
  // The request of a live query stays open, so we end it at its first response.
  return endOf(
    Relay.Observable.create((sink) =>
      once.subscribe({
        next: () => sink.complete(),
        complete: () => sink.complete(),
        error: (error: Error) => sink.error(error),
      }),
    ),
  );
}

export function endOf(responses: Observable<unknown>): Promise<void> {
  return new Promise((resolve, error) => responses.subscribe({ complete: () => resolve(), error }));
}

/** Every query's request passes through one of two methods, which are replaced on the instance. */
export function watchRequests(environment: IEnvironment, listener: Listener): void {
  const execute = intercept(environment, 'execute', (config): Responses =>
    report(execute(config), config.operation),
  );
  const executeWithSource = intercept(environment, 'executeWithSource', (config): Responses =>
    report(executeWithSource(config), config.operation),
  );
  // `finally` runs after the request's own observers, so Relay has forgotten the request by then.
  const report = (responses: Responses, operation: OperationDescriptor): Responses =>
    Relay.Observable.create((sink) => {
      const onEnd = listener(operation);
      let failure: Error | undefined;
      // A network layer may reject with nothing.
      const error = (error?: Error): Error => (failure = error ?? new Error('A request failed.'));
      const noted = responses.do({ error });
      return noted.finally(() => onEnd(failure)).subscribe(sink);
    });
}
