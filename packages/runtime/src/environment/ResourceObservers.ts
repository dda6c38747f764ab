import type { IEnvironment, OperationDescriptor, RequestDescriptor } from 'relay-runtime';
import { observersOf, type QueryFetchEvent, type RequestObserver } from '../relay-internals.js';
import { isEndless, send } from './requests.js';

/**
 * Stops react-relay from listening to the request of a page that has left. A page that renders in
 * part can be left before its response. react-relay would then keep the response or the error with
 * no time limit, and give it to the next visit with no check.
 */
export class ResourceObservers {
  /** Those that may be detached, each with the owner that react-relay added it for. */
  private readonly owners = new WeakMap<RequestObserver, RequestDescriptor>();
  /** Those that a request had at the last check. react-relay adds its own straight after that. */
  private earlier: readonly RequestObserver[] = [];

  constructor(private readonly environment: IEnvironment) {}

  beforeCheck(operation: OperationDescriptor): void {
    this.earlier = observersOf(this.environment, operation);
  }

  add({ operation, fetchPolicy, renderPolicy, queryAvailability }: QueryFetchEvent): void {
    const { status } = queryAvailability;
    const mayRender =
      status === 'available' || (status === 'missing' && renderPolicy === 'partial');
    // A page that may not render yet needs its observer to wake it.
    if (!mayRender || fetchPolicy === 'network-only' || isEndless(operation)) return;
    for (const observer of observersOf(this.environment, operation)) {
      if (!this.earlier.includes(observer)) this.owners.set(observer, operation.request);
    }
  }

  detach(operation: OperationDescriptor, isShown: (owner: RequestDescriptor) => boolean): void {
    const observers = observersOf(this.environment, operation).filter((each) => {
      const owner = this.owners.get(each);
      return owner && !isShown(owner);
    });
    // Relay would cancel a request that has no observer, and its response is still worth caching.
    if (observers.length) send(this.environment, operation).catch(() => undefined);
    for (const observer of observers) observer.complete();
  }
}
