import type {
  Disposable,
  IEnvironment,
  OperationDescriptor,
  RequestDescriptor,
  SingularReaderSelector,
  Snapshot,
} from 'relay-runtime';
import { requestInFlight, type QueryFetchEvent } from '../relay-internals.js';
import { isClientOnly, isQuery } from '../store/operations.js';
import { isPreview } from '../store/previews.js';
import type { Extension, StoreState } from '../store/state.js';
import { Page } from './Page.js';
import { RequestLimit } from './RequestLimit.js';
import { operationOf, send } from './requests.js';
import { ResourceObservers } from './ResourceObservers.js';
import type { Reading } from './Subscriber.js';

/** Keeps a page for each query with a lookup that one environment shows, and passes on its events. */
export class Pages implements Extension, Reading {
  /** By owner. A page outlives its subscriptions, which strict mode and `<Activity>` end and renew. */
  private readonly pages = new WeakMap<RequestDescriptor, Page>();
  /** The pages that have a subscriber, or whose query is in flight. */
  private readonly active = new Set<Page>();
  /** The owners whose root is checked each time that it mounts. */
  private readonly checked = new WeakSet<RequestDescriptor>();
  private readonly observers: ResourceObservers;
  private readonly limit: RequestLimit;
  private isNotifying = false;

  constructor(
    private readonly state: StoreState,
    private readonly environment: IEnvironment,
    private readonly relay: Reading,
  ) {
    this.observers = new ResourceObservers(environment);
    this.limit = state.extension(RequestLimit);
  }

  hasLookups(owner: RequestDescriptor): boolean {
    const { lookups } = this.state.usages.of(owner.node.operation);
    return (
      lookups.length > 0 && isQuery(owner) && !isPreview(owner) && !isClientOnly({ request: owner })
    );
  }

  beforeCheck(operation: OperationDescriptor): void {
    if (this.hasLookups(operation.request)) this.observers.beforeCheck(operation);
  }

  /** Call when react-relay has checked a query for a component, and has sent it if need be. */
  afterQueryFetch(event: QueryFetchEvent): void {
    const { request, root } = event.operation;
    const page = this.pageOf(request);
    if (!page) return;
    // A refetch reads its root at every render, and `store-only` asks never to be sent.
    if (event.fetchPolicy === 'store-only' || this.state.usages.refetches.has(root.node)) {
      this.checked.delete(request);
    } else this.checked.add(request);
    this.observers.add(event);
    this.update(page);
  }

  lookup(selector: SingularReaderSelector): Snapshot {
    const page = this.pages.get(selector.owner);
    if (!page) return this.relay.lookup(selector);
    const isRoot = selector.node === selector.owner.node.fragment;
    if (isRoot && this.checked.has(selector.owner) && !page.hasShown(selector)) page.open();
    const snapshot = page.lookup(selector);
    this.update(page);
    return snapshot;
  }

  subscribe(snapshot: Snapshot, callback: (snapshot: Snapshot) => void): Disposable {
    const { owner } = snapshot.selector;
    const page = this.pageOf(owner);
    if (!page) return this.relay.subscribe(snapshot, callback);
    const subscription = page.subscribe(snapshot, callback);
    this.active.add(page);
    const dispose = (): void => {
      subscription.dispose();
      if (page.subscribers.size) return;
      // In strict mode, the owner that react-relay sent the query for may be a twin of this one.
      const isShown = (each: RequestDescriptor): boolean =>
        !!this.pages.get(each)?.subscribers.size;
      this.observers.detach(page.query.operation, isShown);
      this.update(page);
    };
    return { dispose };
  }

  beforeNotify(operation: OperationDescriptor | undefined): void {
    this.isNotifying = true;
    if (operation) for (const page of this.activeOn(operation)) page.beforeResponse();
  }

  afterNotify(): void {
    this.isNotifying = false;
    for (const page of this.active) page.afterNotify();
  }

  afterRequest(operation: OperationDescriptor, error: Error | undefined): void {
    this.limit.inFlight.delete(operation.request.identifier);
    for (const page of this.activeOn(operation)) {
      if (error) page.afterFailure(error);
      else page.afterSuccess();
      this.update(page);
    }
  }

  private activeOn({ request: { identifier } }: OperationDescriptor): Page[] {
    return [...this.active].filter(
      ({ query }) => query.operation.request.identifier === identifier,
    );
  }

  private update(page: Page): void {
    if (page.subscribers.size || page.query.isInFlight()) this.active.add(page);
    else this.active.delete(page);
  }

  private pageOf(owner: RequestDescriptor): Page | undefined {
    const known = this.pages.get(owner);
    if (known || !this.hasLookups(owner)) return known;
    const { environment } = this;
    const operation = operationOf(owner);
    const page: Page = new Page(this.state, {
      ...this.relay,
      operation,
      check: () => environment.check(operation),
      isInFlight: () => !!requestInFlight(environment, operation),
      // A response that came at once would be published in the middle of a notification.
      maySend: () => !this.isNotifying && this.limit.allows(owner.identifier),
      send: () => {
        this.active.add(page);
        // Its end, good or bad, comes through `afterRequest`.
        send(environment, operation).catch(() => undefined);
      },
    });
    this.pages.set(owner, page);
    return page;
  }
}
