import type {
  Disposable,
  IEnvironment,
  OperationDescriptor,
  RequestDescriptor,
  SingularReaderSelector,
  Snapshot,
} from 'relay-runtime';
import {
  expiringSnapshot,
  isClientEdgeQuery,
  observersOf,
  requestInFlight,
  type QueryFetchEvent,
  type RequestObserver,
} from '../relay-internals.js';
import { isClientOnly, isEndless, isQuery } from '../store/operations.js';
import { isPreview } from '../store/previews.js';
import type { StoreState } from '../store/state.js';
import { ActivePages } from './ActivePages.js';
import { detachResource } from './detachResource.js';
import { Page, type Query } from './Page.js';
import { RequestLimit } from './RequestLimit.js';
import { operationOf, send } from './requests.js';
import { isRoot, type Reading } from './Subscriber.js';

/** Keeps a page for each query with a lookup that one environment shows, and passes on its events. */
export class Pages implements Reading {
  /** By owner. A page outlives its subscriptions, which strict mode and `<Activity>` end and renew. */
  private readonly pages = new WeakMap<RequestDescriptor, Page>();
  /** The owners whose root is checked each time that it mounts. */
  private readonly checked = new WeakSet<RequestDescriptor>();
  private readonly active: ActivePages;
  private readonly limit: RequestLimit;
  private observersAtCheck: readonly RequestObserver[] = [];

  constructor(
    private readonly state: StoreState,
    private readonly environment: IEnvironment,
    private readonly relay: Reading,
  ) {
    this.active = state.extension(ActivePages);
    this.limit = state.extension(RequestLimit);
  }

  beforeCheck(operation: OperationDescriptor): void {
    if (!this.hasLookups(operation.request)) return;
    this.observersAtCheck = observersOf(this.environment, operation);
  }

  /** Call when react-relay has checked a query for a component, and has sent it if need be. */
  afterQueryFetch(event: QueryFetchEvent): void {
    const { request, root } = event.operation;
    const page = this.pageOf(request);
    if (!page) return;
    // Only a page has a root that mounts, and `store-only` asks never to be sent.
    const isPage = !this.state.usages.refetches.has(root.node) && !isClientEdgeQuery(request);
    if (isPage && event.fetchPolicy !== 'store-only') {
      this.checked.add(request);
      if (page.hasLinkFromCache) detachResource(this.environment, event, this.observersAtCheck);
    } else this.checked.delete(request);
    this.active.update(page);
  }

  lookup(selector: SingularReaderSelector): Snapshot {
    const page = this.pages.get(selector.owner);
    if (!page) return this.relay.lookup(selector);
    const isChecked = isRoot(selector) && this.checked.has(selector.owner);
    if (isChecked && !page.isOpen(selector)) page.open();
    const snapshot = page.lookup(selector);
    this.active.update(page);
    if (!isChecked) return snapshot;
    const { revision } = this.state;
    return expiringSnapshot(
      snapshot,
      () => !page.subscribers.size && this.state.revision !== revision,
    );
  }

  subscribe(snapshot: Snapshot, callback: (snapshot: Snapshot) => void): Disposable {
    const page = this.pageOf(snapshot.selector.owner);
    if (!page) return this.relay.subscribe(snapshot, callback);
    const subscription = page.subscribe(snapshot, callback);
    this.active.add(page);
    const dispose = (): void => {
      subscription.dispose();
      this.active.update(page);
    };
    return { dispose };
  }

  afterRequest(operation: OperationDescriptor, error: Error | undefined): void {
    this.limit.afterRequest(operation.request.identifier, error);
    for (const page of this.active.of(operation)) {
      // Another environment's page does not wait for this request.
      if (page.query.environment !== this.environment) continue;
      if (error) page.afterFailure(error);
      else page.afterSuccess();
      this.active.update(page);
    }
  }

  private hasLookups(owner: RequestDescriptor): boolean {
    const { lookups } = this.state.usages.of(owner.node.operation);
    return (
      lookups.length > 0 && isQuery(owner) && !isPreview(owner) && !isClientOnly({ request: owner })
    );
  }

  private pageOf(owner: RequestDescriptor): Page | undefined {
    const known = this.pages.get(owner);
    if (known || !this.hasLookups(owner)) return known;
    const { environment } = this;
    const operation = operationOf(owner);
    const query: Query = {
      ...this.relay,
      environment,
      operation,
      isInFlight: () => !!(query.unseenRequest ?? requestInFlight(environment, operation)),
      // A response that came at once would be published in the middle of a notification.
      maySend: () =>
        !this.active.isNotifying && (query.isInFlight() || this.limit.allows(owner.identifier)),
      send: () => {
        this.active.add(page);
        // Its end, good or bad, comes through `afterRequest`.
        const request = send(environment, operation).catch(() => undefined);
        if (!isEndless(operation)) return;
        query.unseenRequest = request.then(() => (query.unseenRequest = undefined));
      },
    };
    const page = new Page(this.state, query);
    this.pages.set(owner, page);
    return page;
  }
}
