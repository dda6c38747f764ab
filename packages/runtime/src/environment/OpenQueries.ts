import type {
  Disposable,
  IEnvironment,
  OperationDescriptor,
  RequestDescriptor,
  SingularReaderSelector,
  Snapshot,
} from 'relay-runtime';
import { sendQuery } from '../relay-internals.js';
import { isQuery } from '../store/operations.js';
import { isPreview } from '../store/previews.js';
import type { Connected, Extension, RequestEnd, StoreState } from '../store/state.js';
import { OpenQuery, type Keeper } from './OpenQuery.js';
import { operationOf } from './requests.js';

/** Keeps a store's open queries, and passes on to each what concerns it. */
export class OpenQueries implements Extension, Connected, Keeper {
  readonly environments = new WeakSet<IEnvironment>();
  environment: IEnvironment | undefined;
  revision = 0;
  readonly waiting = new Set<OpenQuery>();
  /** By request identifier. */
  private readonly open = new Map<string, OpenQuery>();
  /** The requests in flight that no mutation, subscription or updater has overtaken, by identifier. */
  private readonly current = new Set<string>();
  private hasCommitted = false;
  private isNotifying = false;

  constructor(private readonly state: StoreState) {}

  retain(operation: OperationDescriptor): Disposable | undefined {
    return this.obtain(operation.request)?.retain();
  }

  subscribe(snapshot: Snapshot, callback: (snapshot: Snapshot) => void): Disposable {
    return (this.obtain(snapshot.selector.owner) ?? this.state.relay).subscribe(snapshot, callback);
  }

  lookup(selector: SingularReaderSelector): Snapshot {
    return (this.find(selector.owner) ?? this.state.relay).lookup(selector);
  }

  /** A response that came at once would be published in the middle of a notification. */
  send(operation: OperationDescriptor): Disposable | undefined {
    if (!this.environment || this.isNotifying) return undefined;
    // Its end, good or bad, comes through `onRequest`.
    const subscription = sendQuery(this.environment, operation).subscribe({ error() {} });
    return { dispose: () => subscription.unsubscribe() };
  }

  onRequest({ request }: OperationDescriptor): (end?: RequestEnd) => void {
    this.find(request)?.onRequest();
    this.current.add(request.identifier);
    return (end) => {
      this.current.delete(request.identifier);
      if (end) this.find(request)?.onEnd(end);
    };
  }

  wasSentBeforeChange({ request }: OperationDescriptor): boolean {
    return !this.current.has(request.identifier);
  }

  afterCommit(): void {
    this.hasCommitted = true;
  }

  beforeChange(): void {
    this.revision++;
  }

  reset(): void {
    this.revision++;
  }

  beforeNotify(operation: OperationDescriptor | undefined): void {
    if (this.hasCommitted && !(operation && isQuery(operation.request))) this.current.clear();
    this.hasCommitted = false;
    this.isNotifying = true;
    if (operation) this.find(operation.request)?.onResponse();
  }

  afterNotify(): void {
    this.isNotifying = false;
    if (this.waiting.size) for (const query of [...this.waiting]) query.review();
  }

  private find(request: RequestDescriptor): OpenQuery | undefined {
    return isPreview(request) ? undefined : this.open.get(request.identifier);
  }

  private obtain(request: RequestDescriptor): OpenQuery | undefined {
    const { identifier } = request;
    if (!isQuery(request) || isPreview(request)) return undefined;
    let query = this.find(request);
    if (!query) {
      const operation = operationOf(request);
      query = new OpenQuery(this.state, this, operation, () => this.open.delete(identifier));
      this.open.set(identifier, query);
    }
    return query;
  }
}
