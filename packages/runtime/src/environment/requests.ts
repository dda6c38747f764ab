import type {
  GraphQLResponse,
  IEnvironment,
  Observable,
  OperationDescriptor,
  RequestDescriptor,
} from 'relay-runtime';
import { Relay } from '../relay.js';
import { sendQuery } from '../relay-internals.js';
import type { RequestEnd } from '../store/state.js';

type Execute = (config: { operation: OperationDescriptor }) => Observable<GraphQLResponse>;

/** Hears that a request starts, and gives the function to call when it ends or is cancelled. */
type Listener = (operation: OperationDescriptor) => (end?: RequestEnd) => void;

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

/** Whether a query polls or is live, so that its request never ends. */
export function isEndless({ request }: OperationDescriptor): boolean {
  return request.cacheConfig?.poll != null || request.node.params.metadata.live !== undefined;
}

/** Settles when the response has come. It joins a request in flight, unless that one is endless. */
export function send(environment: IEnvironment, operation: OperationDescriptor): Promise<void> {
  if (!isEndless(operation)) return endOf(sendQuery(environment, operation));
  const { request } = operation;
  const cacheConfig = { ...request.cacheConfig, poll: null };
  const once = environment.execute({ operation: operationOf({ ...request, cacheConfig }) });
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
  // A proxy keeps the members of a method that is a mock function.
  const watched = <Method extends object>(method: Method): Method =>
    new Proxy(method, {
      apply: (target, self, args: Parameters<Execute>) =>
        // Both methods take an operation, and give its responses.
        report(Reflect.apply(target as Execute, self, args), args[0].operation, listener),
    });
  /* eslint-disable @typescript-eslint/unbound-method -- The proxy passes `this` on. */
  environment.execute = watched(environment.execute);
  environment.executeWithSource = watched(environment.executeWithSource);
  /* eslint-enable */
}

/** The listener hears of the end after the request's own observers, so React has the error by then. */
function report(
  responses: Observable<GraphQLResponse>,
  operation: OperationDescriptor,
  listener: Listener,
): Observable<GraphQLResponse> {
  return Relay.Observable.create((sink) => {
    const onEnd = listener(operation);
    let hadPayload = false;
    return responses.subscribe({
      next(response) {
        hadPayload = true;
        sink.next(response);
      },
      error(error: Error) {
        sink.error(error);
        onEnd({ hadPayload, error });
      },
      unsubscribe: () => onEnd(),
      complete() {
        sink.complete();
        onEnd({ hadPayload });
      },
    });
  });
}
