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
  type QueryFetchEvent,
  type RequestObserver,
} from '../relay-internals.js';
import type { StoreState } from '../store/state.js';
import { ActivePages } from './ActivePages.js';
import { detachResource } from './detachResource.js';
import { Page } from './Page.js';
import { Query } from './Query.js';
import { RequestLimit } from './RequestLimit.js';
import { isPageQuery } from './requests.js';
import { isRoot, type Reading } from './Subscriber.js';

/** Keeps a page for each query with a lookup that one environment shows, and passes on its events. */
export class Pages implements Reading {
  /** By owner. A page outlives its subscriptions, which strict mode and `<Activity>` end and renew. */
  private readonly pages = new WeakMap<RequestDescriptor, Page>();
  private readonly active: ActivePages;
  private observersAtCheck: readonly RequestObserver[] = [];

  constructor(
    private readonly state: StoreState,
    private readonly environment: IEnvironment,
    private readonly relay: Reading,
  ) {
    this.active = state.extension(ActivePages);
  }

  beforeCheck(operation: OperationDescriptor): void {
    if (!isPageQuery(this.state, operation.request)) return;
    this.observersAtCheck = observersOf(this.environment, operation);
  }

  /** Call when react-relay has checked a query for a component, and has sent it if need be. */
  afterQueryFetch(event: QueryFetchEvent): void {
    const { request, root } = event.operation;
    const page = this.pageOf(request);
    if (!page) return;
    // The query of a refetch or a client edge has no root that mounts.
    const hasRoot = !this.state.usages.refetches.has(root.node) && !isClientEdgeQuery(request);
    page.hasRootHook = hasRoot && event.fetchPolicy !== 'store-only';
    page.retry();
    const isInDoubt = event.queryAvailability.status === 'stale' || page.query.foreignLinks.length;
    if (page.hasRootHook && isInDoubt) {
      detachResource(this.environment, event, this.observersAtCheck);
    }
    this.active.update(page);
  }

  lookup(selector: SingularReaderSelector): Snapshot {
    const page = this.pages.get(selector.owner);
    if (!page) return this.relay.lookup(selector);
    // It may send its query, and must hear of a response that comes at once.
    this.active.add(page);
    const snapshot = page.lookup(selector);
    this.active.update(page);
    if (!isRoot(selector) || !page.hasRootHook) return snapshot;
    const { revision } = this.state;
    return expiringSnapshot(snapshot, () => !page.isOnScreen && this.state.revision !== revision);
  }

  subscribe(snapshot: Snapshot, callback: (snapshot: Snapshot) => void): Disposable {
    const page = this.pageOf(snapshot.selector.owner);
    if (!page) return this.relay.subscribe(snapshot, callback);
    const subscription = page.subscribe(snapshot, callback);
    this.active.update(page);
    const dispose = (): void => {
      subscription.dispose();
      this.active.update(page);
    };
    return { dispose };
  }

  afterRequest(operation: OperationDescriptor, error: Error | undefined): void {
    this.state.extension(RequestLimit).afterRequest(operation.request.identifier, error);
    for (const page of this.active.of(operation)) {
      // Another environment's page does not wait for this request.
      if (page.query.environment !== this.environment) continue;
      page.afterRequest(error);
      this.active.update(page);
    }
  }

  private pageOf(owner: RequestDescriptor): Page | undefined {
    const { state, environment, relay, pages } = this;
    if (!pages.has(owner) && isPageQuery(state, owner)) {
      pages.set(owner, new Page(state, relay, new Query(state, environment, owner)));
    }
    return pages.get(owner);
  }
}
