import type { IEnvironment } from 'relay-runtime';
import { observersOf, type QueryFetchEvent, type RequestObserver } from '../relay-internals.js';
import { isEndless } from '../store/operations.js';
import { send } from './requests.js';

/**
 * Stops react-relay from listening to the request of a page that a lookup lets render. It would
 * keep the response or the error with no time limit, even if the page had left or had recovered,
 * and give it to the next render with no check.
 *
 * `earlier` are the request's observers at react-relay's check. It adds its own straight after that.
 */
export function detachResource(
  environment: IEnvironment,
  { operation, fetchPolicy, renderPolicy, queryAvailability: { status } }: QueryFetchEvent,
  earlier: readonly RequestObserver[],
): void {
  const mayRender = status === 'available' || (status === 'missing' && renderPolicy === 'partial');
  // A page that may not render yet needs its observer to wake it.
  if (!mayRender || fetchPolicy === 'network-only' || isEndless(operation)) return;
  const added = observersOf(environment, operation).filter((each) => !earlier.includes(each));
  // Relay would cancel a request that has no observer.
  if (added.length) void send(environment, operation).catch(() => undefined);
  for (const observer of added) observer.complete();
}
