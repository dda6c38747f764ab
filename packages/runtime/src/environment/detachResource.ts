import type { IEnvironment, OperationDescriptor } from 'relay-runtime';
import { requestInFlight, type RequestObserver } from '../relay-internals.js';
import { isEndless } from '../store/operations.js';
import { send } from './requests.js';

/**
 * Stops react-relay from listening to the request of a page whose root has begun to render. It would
 * keep the response or the error with no time limit, even if the page had left or had recovered,
 * and give it to the next render with no check.
 */
export function detachResource(
  environment: IEnvironment,
  operation: OperationDescriptor,
  observers: readonly RequestObserver[],
): void {
  if (!observers.length || isEndless(operation) || !requestInFlight(environment, operation)) return;
  // Relay would cancel a request that has no observer.
  void send(environment, operation).catch(() => undefined);
  for (const observer of observers) observer.complete();
}
