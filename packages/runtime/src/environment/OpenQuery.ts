import type {
  Disposable,
  OperationDescriptor,
  SingularReaderSelector,
  Snapshot,
} from 'relay-runtime';
import { failingSnapshot } from '../relay-internals.js';
import { isClientOnly } from '../store/operations.js';
import type { RequestEnd, StoreState } from '../store/state.js';
import { Subscriber, type Gate } from './Subscriber.js';
import { survey, type Survey } from './survey.js';

/** What an open query needs of the others' keeper. */
export interface Keeper {
  /** It moves at each write to the store. */
  readonly revision: number;
  /** The queries that are waiting for data. */
  readonly waiting: Set<OpenQuery>;
  /** Gives `undefined` if no request can be sent just now. */
  send(operation: OperationDescriptor): Disposable | undefined;
}

/** The time from a link's move to a record that lacks a query's fields, until it has them. */
interface Wait {
  readonly hasErrors: boolean;
  request?: Disposable;
  isAnswered?: boolean;
}

interface Failure {
  readonly error: Error;
  /** react-relay keeps the error of a page's own request, if no payload came before it. */
  readonly isKeptByReact: boolean;
}

/**
 * A query that is retained or subscribed to. It never lets its components render with data that is
 * missing because a lookup link moved, or because its request failed.
 */
export class OpenQuery implements Gate {
  private readonly subscribers = new Set<Subscriber>();
  private retentions = 0;
  /** A hidden `<Activity>` releases its query and stays subscribed. It asks again when it is shown. */
  private isHidden = false;
  private readonly hasLookups: boolean;
  /** By selector. Hooks read again for the updates that they may have missed. */
  private readonly shown = new WeakMap<object, Snapshot>();
  /** Its links as its components know them. Absent until it is read or answered. */
  private known: Survey | undefined;
  private reviewedAt = -1;
  private wait: Wait | undefined;
  private failure: Failure | undefined;

  constructor(
    private readonly state: StoreState,
    private readonly keeper: Keeper,
    private readonly operation: OperationDescriptor,
    private readonly onClose: () => void,
  ) {
    this.hasLookups =
      state.usages.of(operation.root.node).lookups.length > 0 && !isClientOnly(operation);
  }

  retain(): Disposable {
    this.retentions++;
    this.isHidden = false;
    return this.onDispose(() => (this.isHidden = --this.retentions === 0));
  }

  subscribe(snapshot: Snapshot, callback: (snapshot: Snapshot) => void): Disposable {
    // The request may have failed between the page's render and its effects.
    if (this.failure && !this.subscribers.size) void Promise.resolve().then(() => this.report());
    const subscriber = new Subscriber(this.state.relay, this, snapshot, callback);
    this.subscribers.add(subscriber);
    return this.onDispose(() => {
      subscriber.dispose();
      this.subscribers.delete(subscriber);
    });
  }

  lookup(selector: SingularReaderSelector): Snapshot {
    if (this.isClosed()) this.send();
    const { wait, failure } = this;
    const snapshot = (wait && this.shown.get(selector)) ?? this.state.relay.lookup(selector);
    if (!wait) this.show(snapshot);
    if (!wait || this.shown.has(selector)) return snapshot;
    // A component that is new suspends, since its query is in flight.
    if (!snapshot.isMissingData && !wait.hasErrors) return snapshot;
    return failure
      ? failingSnapshot(snapshot, failure.error)
      : { ...snapshot, isMissingData: true };
  }

  isClosed(): boolean {
    const { state, keeper, operation } = this;
    if (!this.hasLookups || this.wait || this.reviewedAt === keeper.revision) return !!this.wait;
    this.reviewedAt = keeper.revision;
    if (!(this.known ??= survey(state, operation)).hasMoved()) return false;
    const { isMissing, hasErrors } = (this.known = survey(state, operation));
    if (!isMissing && !hasErrors) return false;
    this.wait = { hasErrors };
    keeper.waiting.add(this);
    return true;
  }

  show(snapshot: Snapshot): void {
    if (this.hasLookups) this.shown.set(snapshot.selector, snapshot);
  }

  /** Call for a query that is waiting, when the store has changed. */
  review(): void {
    const { isMissing, hasErrors } = survey(this.state, this.operation);
    if (isMissing || (hasErrors && !this.wait?.isAnswered)) this.send();
    else this.resume();
  }

  onRequest(): void {
    this.failure = undefined;
  }

  /** Where its own response puts its links, it shows what stock Relay would. */
  onResponse(): void {
    if (this.wait) this.wait.isAnswered = true;
    else if (this.hasLookups) this.known = survey(this.state, this.operation);
  }

  onEnd({ error, hadPayload }: RequestEnd): void {
    const { wait } = this;
    if (error) {
      this.failure = { error, isKeptByReact: !hadPayload && !wait };
      this.report();
    } else if (wait && hadPayload && !wait.isAnswered) {
      // It joined a request whose links had come before the move.
      wait.request = undefined;
      this.send();
    } else if (wait) this.resume();
  }

  private send(): void {
    const { wait } = this;
    if (!wait || wait.request || this.isHidden) return;
    // Set first, since a response can arrive before `send` returns.
    wait.request = { dispose() {} };
    wait.request = this.keeper.send(this.operation);
  }

  private resume(): void {
    this.wait = undefined;
    this.keeper.waiting.delete(this);
    this.known = survey(this.state, this.operation);
    for (const subscriber of [...this.subscribers]) {
      if (this.subscribers.has(subscriber)) subscriber.catchUp();
    }
  }

  /** A page that has all of its data stays as it is. */
  private report(): void {
    const { failure, wait, subscribers } = this;
    if (!failure || !subscribers.size) return;
    if (!wait && !survey(this.state, this.operation).isMissing) return;
    for (const subscriber of [...subscribers]) {
      if (failure.isKeptByReact) subscriber.nudge();
      else subscriber.fail(failure.error);
    }
  }

  private onDispose(release: () => void): Disposable {
    let isDisposed = false;
    return {
      dispose: () => {
        if (isDisposed) return;
        isDisposed = true;
        release();
        if (this.retentions || this.subscribers.size) return;
        this.keeper.waiting.delete(this);
        this.wait?.request?.dispose();
        this.onClose();
      },
    };
  }
}
