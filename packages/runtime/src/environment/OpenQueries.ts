import type {
  Disposable,
  IEnvironment,
  OperationDescriptor,
  RequestDescriptor,
  SingularReaderSelector,
  Snapshot,
} from 'relay-runtime';
import { isClientOnly, isQuery } from '../store/operations.js';
import { isPreview } from '../store/previews.js';
import type { Connected, Extension, RequestEnd, StoreState } from '../store/state.js';
import { CurrentRequests } from './CurrentRequests.js';
import { LateLinks } from './LateLinks.js';
import { Page } from './Page.js';
import { operationOf, send } from './requests.js';
import { survey, type Survey } from './survey.js';

/** A query that is retained, or that some page is active on. */
interface OpenQuery {
  retentions: number;
  readonly pages: Set<Page>;
  /** Its links when it opened or was last answered. A page that mounts later is not checked. */
  known?: Survey;
  /** From a response's first payload, until its last has come. */
  late?: LateLinks | undefined;
  /** A hidden `<Activity>` releases its query. It reads again when it is shown, and asks then. */
  isReleased?: boolean;
}

/** Keeps a store's open queries, and passes on to their pages what concerns them. */
export class OpenQueries implements Extension, Connected {
  readonly environments = new WeakSet<IEnvironment>();
  environment: IEnvironment | undefined;
  /** By request identifier. */
  private readonly open = new Map<string, OpenQuery>();
  /** A page outlives its subscriptions, which strict mode and `<Activity>` end and begin again. */
  private readonly pages = new WeakMap<RequestDescriptor, Page>();
  /** Each with its request identifier. */
  private readonly waiting = new Map<Page, string>();
  private isNotifying = false;

  constructor(private readonly state: StoreState) {}

  retain(operation: OperationDescriptor): Disposable | undefined {
    const { request } = operation;
    if (!isSendable(request)) return undefined;
    const query = this.obtain(request.identifier);
    if (this.hasLookups(operation)) query.known ??= survey(this.state, operation);
    query.retentions++;
    query.isReleased = false;
    const dispose = (): void => {
      query.isReleased = --query.retentions === 0;
      this.closeIfUnused(request.identifier);
    };
    return { dispose };
  }

  subscribe(snapshot: Snapshot, callback: (snapshot: Snapshot) => void): Disposable {
    return (this.pageOf(snapshot.selector.owner) ?? this.state.relay).subscribe(snapshot, callback);
  }

  lookup(selector: SingularReaderSelector): Snapshot {
    const { owner } = selector;
    // On a server, the hooks retain nothing.
    const isPage =
      this.pages.has(owner) || this.open.has(owner.identifier) || this.environment?.isServer();
    return ((isPage && this.pageOf(owner)) || this.state.relay).lookup(selector);
  }

  onRequest(operation: OperationDescriptor): (end?: RequestEnd) => void {
    const forget = this.state.extension(CurrentRequests).add(operation);
    return (end) => {
      forget();
      const query = this.open.get(operation.request.identifier);
      // Its deferred payloads may have brought more links.
      if (query?.known?.isMissing && end?.hadPayload) {
        query.known = survey(this.state, operation);
      }
      if (query && !end?.error) query.late = undefined;
      for (const page of [...(query?.pages ?? [])]) page.onEnd(end);
    };
  }

  beforeNotify(operation: OperationDescriptor | undefined): void {
    this.isNotifying = true;
    const query = operation && this.open.get(operation.request.identifier);
    if (!query) return;
    if (this.hasLookups(operation)) {
      query.known = survey(this.state, operation);
      query.late = new LateLinks(this.state, operation, query.known.links);
    }
    for (const page of query.pages) page.onResponse(query.known);
  }

  afterNotify(): void {
    this.isNotifying = false;
    if (!this.waiting.size) return;
    for (const [page, identifier] of [...this.waiting]) {
      page.review(!this.open.get(identifier)?.isReleased);
    }
  }

  private pageOf(owner: RequestDescriptor): Page | undefined {
    let page = this.pages.get(owner);
    if (!page && isSendable(owner)) this.pages.set(owner, (page = this.createPage(owner)));
    return page;
  }

  private createPage(owner: RequestDescriptor): Page {
    const { identifier } = owner;
    const operation = operationOf(owner);
    const query = {
      operation,
      hasLookups: this.hasLookups(operation),
      isInFlight: () => !!this.environment?.isRequestActive(identifier),
      lateLinks: () => this.open.get(identifier)?.late,
      send: () => this.send(operation),
      update: (page: Page) => this.update(page, identifier),
    };
    return new Page(this.state, query, this.open.get(identifier)?.known);
  }

  private update(page: Page, identifier: string): void {
    const { pages } = this.obtain(identifier);
    if (page.isActive) pages.add(page);
    else pages.delete(page);
    if (page.isWaiting) this.waiting.set(page, identifier);
    else this.waiting.delete(page);
    this.closeIfUnused(identifier);
  }

  /** A response that came at once would be published in the middle of a notification. */
  private send(operation: OperationDescriptor): boolean {
    if (!this.environment || this.isNotifying) return false;
    // Its end, good or bad, comes through `onRequest`.
    send(this.environment, operation).catch(() => undefined);
    return true;
  }

  private hasLookups(operation: OperationDescriptor): boolean {
    return this.state.usages.of(operation.root.node).lookups.length > 0 && !isClientOnly(operation);
  }

  private obtain(identifier: string): OpenQuery {
    const query = this.open.get(identifier) ?? { retentions: 0, pages: new Set() };
    this.open.set(identifier, query);
    return query;
  }

  private closeIfUnused(identifier: string): void {
    const query = this.open.get(identifier);
    if (!query?.retentions && !query?.pages.size) this.open.delete(identifier);
  }
}

function isSendable(request: RequestDescriptor): boolean {
  return isQuery(request) && !isPreview(request);
}
