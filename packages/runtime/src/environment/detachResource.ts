import type { IEnvironment } from 'relay-runtime';
import {
  observersOf,
  sendQuery,
  type QueryFetchEvent,
  type RequestObserver,
} from '../relay-internals.js';
import { isEndless } from '../store/operations.js';

/**
 * Stops react-relay from listening to the request of a page that has begun to render. It would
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
  const added = observersOf(environment, operation).filter((each) => !earlier.includes(each));
  if (!added.length || isEndless(operation)) return;
  const detach = (): void => {
    for (const observer of added.splice(0)) observer.complete();
  };
  // Relay would cancel a request that has no observer. The page hears of an error as it always does.
  sendQuery(environment, operation).subscribe({ next: detach, error: () => undefined });
  // A page that may not render yet needs its observer, until the first payload has woken it.
  const mayRender = status === 'available' || (status === 'missing' && renderPolicy === 'partial');
  if (mayRender && fetchPolicy !== 'network-only') detach();
}
