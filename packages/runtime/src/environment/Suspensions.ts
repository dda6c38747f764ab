import type {
  IEnvironment,
  RequestDescriptor,
  SingularReaderSelector,
  Snapshot,
} from 'relay-runtime';
import { isRetained, isThrowing, responseEpochOf, throwingSnapshot } from '../relay-internals.js';
import type { StoreState } from '../store/state.js';
import { lacksServerData } from './findGaps.js';
import { wayOutOfRetryLoop } from './retryLoop.js';

/** The components that have suspended on one request. */
interface Waiting {
  /** By fragment and record, how often React has rendered the component meanwhile. */
  readonly attempts: Map<string, number>;
  readonly owners: Set<RequestDescriptor>;
}

/** A failed request's error, which holds until the query has had a newer response. */
interface Failure extends Waiting {
  readonly error: Error;
  readonly responseEpoch: number;
}

/** A plural fragment reads all of its records before it suspends. */
const keyOf = ({ node, dataID }: SingularReaderSelector): string =>
  node.metadata?.plural ? node.name : `${node.name} ${dataID}`;

/**
 * Gives a failed request's error to the fragments that were suspended on it, which Relay would
 * render with missing data. This is all that happens to a query that has no lookup.
 */
export class Suspensions {
  /** By the identifier of each request in flight. */
  private readonly waiting = new Map<string, Waiting>();
  private readonly failures = new WeakMap<RequestDescriptor, Failure>();
  /** Relay logs which fragment suspends, but only that fragment's latest read names its record. */
  private readonly lastIncomplete = new WeakMap<object, string>();

  constructor(
    private readonly state: StoreState,
    private readonly environment: IEnvironment,
  ) {}

  /** Gives the snapshot that a reader is to have. */
  afterRead(snapshot: Snapshot): Snapshot {
    if (isThrowing(snapshot) || !snapshot.isMissingData) return snapshot;
    const { selector } = snapshot;
    this.lastIncomplete.set(selector.node, keyOf(selector));
    const { owner } = selector;
    // A request that has been sent again has not failed.
    if (this.environment.isRequestActive(owner.identifier)) this.failures.delete(owner);
    const thrown = this.errorFor(selector) ?? this.wayOut(owner, keyOf(selector));
    return thrown ? throwingSnapshot(snapshot, thrown) : snapshot;
  }

  beforeFragmentSuspends(owner: RequestDescriptor, fragment: object): void {
    const key = this.lastIncomplete.get(fragment);
    if (key) this.add(owner, key);
  }

  beforeRootSuspends(owner: RequestDescriptor): void {
    const wayOut = this.wayOut(owner, '');
    // eslint-disable-next-line @typescript-eslint/only-throw-error -- This is how a component suspends.
    if (wayOut) throw wayOut;
    this.add(owner, '');
  }

  afterRequest(identifier: string, error: Error | undefined): void {
    const waiting = this.waiting.get(identifier);
    this.waiting.delete(identifier);
    if (!waiting || !error) return;
    for (const owner of waiting.owners) {
      this.failures.set(owner, { ...waiting, error, responseEpoch: this.responseEpochOf(owner) });
    }
  }

  private add(owner: RequestDescriptor, key: string): void {
    const { identifier } = owner;
    // A fragment may be waiting for a mutation instead.
    if (!this.environment.isRequestActive(identifier)) return;
    // A hook retains its query, except on a server. A fragment under no hook is left to Relay.
    if (!isRetained(this.state.store, owner) && !this.environment.isServer()) return;
    const waiting: Waiting = this.waiting.get(identifier) ?? {
      attempts: new Map(),
      owners: new Set(),
    };
    this.waiting.set(identifier, waiting);
    waiting.owners.add(owner);
    waiting.attempts.set(key, (waiting.attempts.get(key) ?? 0) + 1);
  }

  private wayOut(owner: RequestDescriptor, key: string): object | undefined {
    const attempts = this.waiting.get(owner.identifier)?.attempts.get(key);
    return attempts ? wayOutOfRetryLoop(attempts, () => this.add(owner, key)) : undefined;
  }

  private errorFor(selector: SingularReaderSelector): Error | undefined {
    const failure = this.failures.get(selector.owner);
    if (!failure?.attempts.has(keyOf(selector))) return undefined;
    const isCurrent = failure.responseEpoch === this.responseEpochOf(selector.owner);
    return isCurrent && lacksServerData(this.state, selector) ? failure.error : undefined;
  }

  private responseEpochOf(request: RequestDescriptor): number {
    return responseEpochOf(this.state.store, { request });
  }
}
