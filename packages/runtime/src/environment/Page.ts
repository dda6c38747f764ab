import type {
  Disposable,
  OperationDescriptor,
  SingularReaderSelector,
  Snapshot,
} from 'relay-runtime';
import { throwingSnapshot } from '../relay-internals.js';
import type { RequestEnd, StoreState } from '../store/state.js';
import type { LateLinks } from './LateLinks.js';
import { Subscriber, type Gate } from './Subscriber.js';
import { survey, type Survey } from './survey.js';

/** What a page needs of the query that it shows. */
export interface Query {
  readonly operation: OperationDescriptor;
  readonly hasLookups: boolean;
  /** Call when the page's `isActive` or `isWaiting` may have changed. */
  update(page: Page): void;
  /** Sends the query unless it is in flight. Says false if that cannot be done just now. */
  send(): boolean;
  isInFlight(): boolean;
  lateLinks(): LateLinks | undefined;
}

/** The time from a link's move to a record that lacks the page's fields, until it has them. */
interface Wait {
  readonly hasErrors: boolean;
  isSent?: boolean;
  isAnswered?: boolean;
}

/**
 * The components that read one query through one owner. It never lets them render with data that
 * is missing because a lookup link moved, or because the query's request failed.
 */
export class Page implements Gate {
  private readonly subscribers = new Set<Subscriber>();
  /** By selector. Hooks read again for the updates that they may have missed. */
  private readonly shown = new WeakMap<object, Snapshot>();
  /** The store's revisions at the last survey, and at the last look at its links. */
  private surveyedAt = -1;
  private comparedAt = -1;
  private wait: Wait | undefined;
  /** Whether a response of its own has moved a link, and how many fragments that has left behind. */
  private wasRedirected = false;
  private orphans = 0;
  /** Whether it must hear how the request in flight ends, even with no subscriber. */
  private awaitsEnd = false;
  /** The failure of its last request, for the components that have no subscription to hear it by. */
  private error: Error | undefined;

  constructor(
    private readonly state: StoreState,
    private readonly query: Query,
    /** The query's links as its components know them. */
    private known: Survey | undefined,
  ) {}

  /** Whether it is to hear of its query's responses. */
  get isActive(): boolean {
    return this.awaitsEnd || this.subscribers.size > 0;
  }

  /** Whether it is to be reviewed after each notification. */
  get isWaiting(): boolean {
    return this.isActive && !!this.wait;
  }

  subscribe(snapshot: Snapshot, callback: (snapshot: Snapshot) => void): Disposable {
    const subscriber = new Subscriber(this.state.relay, this, snapshot, callback);
    if (this.query.hasLookups) this.known ??= this.survey();
    if (!this.shown.has(snapshot.selector)) this.show(snapshot);
    this.subscribers.add(subscriber);
    this.query.update(this);
    return {
      dispose: () => {
        subscriber.dispose();
        this.subscribers.delete(subscriber);
        this.query.update(this);
      },
    };
  }

  lookup(selector: SingularReaderSelector): Snapshot {
    const { query } = this;
    this.notice(() => !this.shown.has(selector));
    this.review();
    const { wait } = this;
    const kept = wait && this.shown.get(selector);
    if (kept) return kept;
    const snapshot = this.state.relay.lookup(selector);
    const isEarly = !this.shown.has(selector) && query.lateLinks()?.mislead(snapshot);
    if (!wait && !isEarly) this.show(snapshot);
    const isInFlight = query.isInFlight();
    // The request may fail before any of its components has subscribed.
    if (isInFlight) this.awaitEnd(true);
    if (!snapshot.isMissingData && !wait?.hasErrors && !isEarly) return snapshot;
    if (isInFlight) return { ...snapshot, isMissingData: true };
    if (this.wasRedirected && !survey(this.state, query.operation).reached.has(selector.dataID)) {
      return this.suspendOrphan(snapshot);
    }
    // The root of a page gets the error of its own request from react-relay.
    const isRoot = selector.node === query.operation.fragment.node;
    return this.error && (wait || !isRoot) ? throwingSnapshot(snapshot, this.error) : snapshot;
  }

  holdsBack(readsMore: () => boolean): boolean {
    this.notice(readsMore);
    // A page that could not be made to throw asks again at each update that it misses.
    if (this.wait && this.error) this.wait = { hasErrors: this.wait.hasErrors };
    if (this.wait) this.error = undefined;
    return !!this.wait;
  }

  show(snapshot: Snapshot): void {
    if (this.query.hasLookups) this.shown.set(snapshot.selector, snapshot);
  }

  /** For a page that waits: goes on if its data has come, and otherwise asks for it. */
  review(maySend = true): void {
    const { wait, query } = this;
    if (!wait) return;
    if (this.surveyedAt !== this.state.revision || wait.isAnswered) {
      const { isMissing, hasErrors } = this.survey();
      if (!isMissing && (!hasErrors || wait.isAnswered)) return this.resume();
    }
    if (wait.isSent || !maySend) return;
    this.awaitEnd(true);
    // Set first, since a response can arrive before `send` returns.
    wait.isSent = true;
    wait.isSent = query.send();
  }

  /** Where its own response puts its links, it shows what stock Relay would. */
  onResponse(answered: Survey | undefined): void {
    this.error = undefined;
    this.wasRedirected ||= !!this.known?.hasMoved();
    this.orphans = 0;
    if (this.wait) this.wait.isAnswered = true;
    else this.known = answered;
  }

  /** `end` is absent for a request that was cancelled, which is never the page's own. */
  onEnd(end: RequestEnd | undefined): void {
    const { wait } = this;
    if (wait && !end) return;
    const { error, hadPayload } = end ?? {};
    this.awaitEnd(false);
    if (error) this.fail(error, !hadPayload && !wait);
    else if (wait && hadPayload && !wait.isAnswered) {
      // It joined a request whose links had come before the move.
      wait.isSent = false;
      this.review();
    } else if (wait) this.resume();
  }

  /** react-relay keeps the error of a page's own request, if no payload came before it. */
  private fail(error: Error, isKeptByReact: boolean): void {
    // A page that has all of its data stays as it is.
    const { operation } = this.query;
    const isAwaiting = !!this.wait || this.query.lateLinks()?.areAwaited;
    if (!isAwaiting && !survey(this.state, operation).isMissing) return;
    if (this.wait) this.wait.isSent = true;
    this.error = error;
    for (const subscriber of [...this.subscribers]) {
      if (isKeptByReact) subscriber.nudge();
      // A deferred part that fails leaves the rest, in case it has an error boundary of its own.
      else if (this.wait || subscriber.lacksData) subscriber.fail(error);
    }
  }

  /** Begins to wait if a link has moved to a record that lacks the page's fields. */
  private notice(readsMore: () => boolean): void {
    const { query, known } = this;
    const { revision } = this.state;
    if (!query.hasLookups || this.wait || this.surveyedAt === revision) return;
    const hasMoved = this.comparedAt !== revision && known?.hasMoved();
    this.comparedAt = revision;
    // More links can come with a deferred payload, or with a further page of rows.
    if (known && !hasMoved && !known.isMissing && !readsMore()) return;
    const { isMissing, hasErrors } = (this.known = this.survey());
    if (!hasMoved || (!isMissing && !hasErrors)) return;
    this.wait = { hasErrors };
    this.error = undefined;
    query.update(this);
  }

  private resume(): void {
    this.wait = undefined;
    this.error = undefined;
    this.known = this.survey();
    this.query.update(this);
    for (const subscriber of [...this.subscribers]) {
      if (this.subscribers.has(subscriber)) subscriber.catchUp();
    }
  }

  /**
   * A root that is hidden, or that React has yet to commit, cannot be told that the response led
   * elsewhere. The fragments of the record that it shows suspend until it renders again. The first
   * is woken at once, so that React renders a root that it had not committed.
   */
  private suspendOrphan(snapshot: Snapshot): Snapshot {
    const promise = this.orphans++ ? new Promise(() => undefined) : Promise.resolve();
    return throwingSnapshot(snapshot, promise);
  }

  private awaitEnd(awaits: boolean): void {
    if (this.awaitsEnd === awaits) return;
    this.awaitsEnd = awaits;
    this.query.update(this);
  }

  private survey(): Survey {
    this.surveyedAt = this.state.revision;
    return survey(this.state, this.query.operation);
  }
}
