import type {
  Disposable,
  IEnvironment,
  OperationDescriptor,
  SingularReaderSelector,
  Snapshot,
} from 'relay-runtime';
import { seenRecordsOf, throwingSnapshot } from '../relay-internals.js';
import type { StoreState } from '../store/state.js';
import { lacksServerData } from './findGaps.js';
import { FormerRecords } from './FormerRecords.js';
import { Inspection, type ReadLink } from './Inspection.js';
import { Subscriber, type Reading } from './Subscriber.js';

/** What a page needs of its query, in its own environment. */
export interface Query extends Reading {
  readonly environment: IEnvironment;
  readonly operation: OperationDescriptor;
  /** Our request for a query that polls. Relay's hooks cannot see it, and so would not wait. */
  unseenRequest?: Promise<void>;
  isInFlight(): boolean;
  /** Says whether it may be sent now, and counts a new request against the limit. */
  maySend(): boolean;
  /** Joins the query's request if one is in flight, and otherwise sends it. */
  send(): void;
}

/**
 * | Stage                | Begins when                         | Meanwhile                           |
 * | -------------------- | ----------------------------------- | ----------------------------------- |
 * | `settled`            | the page has its data, or a         | The page is left to Relay.          |
 * |                      | response of its own                 |                                     |
 * | `unconfirmed`        | a settled page opens on a link that | A new component that lacks data     |
 * |                      | its own response did not give       | waits, and the query is sent.       |
 * | `moved`              | a link comes to lead to a record    | All updates are held back.          |
 * |                      | that lacks the page's fields        |                                     |
 * | `catching up`        | the query of a moved page is sent   | All updates are held back.          |
 * | `failed to open`     | an unconfirmed page's request fails | The root gets the error.            |
 * | `failed to catch up` | the request of a moved page fails   | Every component gets the error.     |
 *
 * A retry takes a failed page back to the stage that it came from. A page that loses its last
 * subscriber has nothing more to hold back, so it becomes `unconfirmed` unless it is settled.
 */
type Stage = { readonly name: 'settled' | 'unconfirmed' | 'moved' | 'catching up' } | Failure;

interface Failure {
  readonly name: 'failed to open' | 'failed to catch up';
  readonly error: Error;
  readonly until: number;
}

/** In milliseconds. React renders a failing component several times, and a later read is a retry. */
const ERROR_LIFETIME = 1000;

/** The components that read one query with a lookup, through one owner. */
export class Page {
  readonly subscribers = new Set<Subscriber>();
  private stage: Stage = { name: 'settled' };
  /** The query as the page's components have been shown it. */
  private known: Inspection;
  private latest: Inspection;
  /** The query as the last response of its own left it. What that lacked, no request will bring. */
  private answer: Inspection | undefined;
  /** The links that no new component may read through, until a response has replaced them. */
  private outdated: readonly ReadLink[] = [];
  /** By selector. A hook reads its own again, for the updates that it may have missed. */
  private readonly shown = new WeakMap<object, Snapshot>();
  private readonly formerRecords = new FormerRecords();

  constructor(
    private readonly state: StoreState,
    readonly query: Query,
  ) {
    this.known = this.latest = new Inspection(state, query.operation);
    this.accept();
  }

  get hasLinkFromCache(): boolean {
    return this.inspect().hasLinkFromCache;
  }

  /** Whether a root has rendered before, or joins components that show the page now. */
  isOpen(root: SingularReaderSelector): boolean {
    return this.shown.has(root) || this.subscribers.size > 0;
  }

  /** Call when the page's root mounts, which react-relay may do with no check, or despite one. */
  open(): void {
    const { environment, operation } = this.query;
    if (this.inspect().outdatedLinks().length) environment.check(operation);
    const now = this.inspect();
    this.outdated = now.outdatedLinks();
    // Stock Relay too renders in part through the server's link, while its request is in flight.
    const isUnanswered = now.links.length + this.known.links.length > 0 && !this.query.isInFlight();
    const isOwnGap = this.isAnswered && this.answer?.lacksServerData;
    const isInDoubt = now.lacksServerData && !isOwnGap && (now.hasLinkFromCache || isUnanswered);
    if (this.is('settled') && (isInDoubt || this.outdated.length)) this.enter('unconfirmed');
  }

  lookup(selector: SingularReaderSelector): Snapshot {
    const { query, state } = this;
    const { revision } = state;
    const shown = this.shown.get(selector);
    const snapshot = query.lookup(selector);
    this.notice(snapshot, shown);
    const mustWait = !shown && this.mustWait(snapshot);
    if (this.is('moved') || (mustWait && !query.isInFlight())) this.send();
    // A network can answer at once.
    if (state.revision !== revision) return this.lookup(selector);

    if (shown && this.isHolding) return shown;
    if (mustWait && query.unseenRequest) return throwingSnapshot(snapshot, query.unseenRequest);
    // A hook suspends by itself on missing data, while its query is in flight.
    if (mustWait && query.isInFlight()) return { ...snapshot, isMissingData: true };
    if (!shown && this.isLeftBehind(snapshot)) {
      return throwingSnapshot(snapshot, this.formerRecords.interrupt(selector));
    }
    if (mustWait && 'error' in this.stage) return throwingSnapshot(snapshot, this.stage.error);
    this.shown.set(selector, snapshot);
    return snapshot;
  }

  subscribe(snapshot: Snapshot, callback: (snapshot: Snapshot) => void): Disposable {
    const holdsBack = (next: Snapshot, shown: Snapshot): boolean => {
      this.notice(next, shown);
      return this.isHolding;
    };
    const subscriber = new Subscriber(this.query, snapshot, holdsBack, (next) => {
      this.shown.set(next.selector, next);
      callback(next);
    });
    this.shown.set(snapshot.selector, snapshot);
    this.subscribers.add(subscriber);
    const removeRoot = subscriber.isRoot
      ? this.formerRecords.addRoot(snapshot.selector)
      : undefined;
    const dispose = (): void => {
      subscriber.dispose();
      removeRoot?.();
      this.subscribers.delete(subscriber);
      if (!this.subscribers.size && !this.is('settled')) this.enter('unconfirmed');
    };
    return { dispose };
  }

  /** Call when a payload of the page's own query has been published, before anyone hears of it. */
  beforeResponse(): void {
    const answer = this.inspect();
    this.answer = answer;
    // A first payload leaves the links of a deferred fragment as they were.
    this.outdated = answer.links.filter((link) => answer.givesWrongRecord(link));
    if (this.isHolding) this.enter('catching up');
    else this.settle();
  }

  /** A page that holds updates back goes on if its data has come, and otherwise asks for it. */
  afterNotify(): void {
    if (!this.isHolding) return;
    if (!this.hasGap() || (this.isAnswered && !this.inspect().lacksServerData)) this.resume();
    else if (this.is('moved')) this.send();
  }

  afterSuccess(): void {
    if (this.is('catching up', 'failed to catch up') && this.isAnswered) this.resume();
    else if (this.is('catching up')) {
      // The request was cancelled, or a link has moved again since its response.
      this.enter('moved');
      this.send();
    } else if (!this.isHolding && this.known.lacksServerData && !this.known.movedLinks().length) {
      // Deferred payloads may have brought more links.
      this.accept();
    }
  }

  afterFailure(error: Error): void {
    const until = Date.now() + ERROR_LIFETIME;
    if (this.is('catching up', 'failed to catch up')) {
      this.stage = { name: 'failed to catch up', error, until };
      for (const subscriber of [...this.subscribers]) subscriber.fail(error);
    } else if (this.is('unconfirmed', 'failed to open')) {
      this.stage = { name: 'failed to open', error, until };
      // In stock Relay the root would still be waiting, and the query's boundary would get the error.
      if (!this.inspect().lacksServerData || this.isAnswered) return;
      for (const each of [...this.subscribers]) if (each.isRoot) each.fail(error);
    }
  }

  private is(...names: Stage['name'][]): boolean {
    return names.includes(this.stage.name);
  }

  private enter(name: 'settled' | 'unconfirmed' | 'moved' | 'catching up'): void {
    this.stage = { name };
  }

  private get isHolding(): boolean {
    return this.is('moved', 'catching up', 'failed to catch up');
  }

  private get recentFailure(): Failure | undefined {
    return 'until' in this.stage && Date.now() < this.stage.until ? this.stage : undefined;
  }

  /** Whether the links still stand where the page's own response put them. */
  private get isAnswered(): boolean {
    return this.answer?.movedLinks().length === 0;
  }

  /** Begins to hold updates back if a component's next snapshot comes of a link's move to a gap. */
  private notice(next: Snapshot, shown: Snapshot | undefined): void {
    // A component that could not be made to throw asks again at each update that it misses.
    if (shown && this.is('failed to catch up')) this.enter('moved');
    if (this.isHolding) return;
    const hasLostData = !this.is('settled') && next.isMissingData && shown?.isMissingData === false;
    if (hasLostData || this.known.movedLinks().length) {
      if (!this.hasGap()) return this.accept();
      // The request that has just failed would have brought the new record too.
      const failure = this.recentFailure;
      this.stage = failure ? { ...failure, name: 'failed to catch up' } : { name: 'moved' };
      this.answer = undefined;
    } else if (shown ? readsMore(next, shown) : this.known.lacksServerData) this.accept();
  }

  /** Whether a component that is new to the page has to wait for the page's query. */
  private mustWait(snapshot: Snapshot): boolean {
    if (this.is('settled')) return false;
    if (this.isHolding && this.inspect().hasErrors) return true;
    // A server cannot take back the part of a page that it has sent.
    const isOnServer = this.query.environment.isServer() || typeof window === 'undefined';
    if ((snapshot.isMissingData || isOnServer) && this.inspect().lacksServerData) return true;
    return this.outdated.some((link) => this.known.misleads(link, snapshot));
  }

  /** Whether a fragment lacks data that the query, as its links now stand, does not ask for. */
  private isLeftBehind({ selector, isMissingData }: Snapshot): boolean {
    const { dataID } = selector;
    if (!isMissingData || !this.formerRecords.has(dataID)) return false;
    const now = this.inspect();
    const isStillWanted = now.reached.has(dataID) && now.lacksServerData;
    return !isStillWanted && lacksServerData(this.state, selector);
  }

  /** Where no link has moved, a rollback may still have taken away data from behind any of them. */
  private hasGap(): boolean {
    const now = this.inspect();
    const moved = this.known.movedLinks();
    return (
      (now.lacksServerData && now.hasGapBehind(moved.length ? moved : now.links, 'absent')) ||
      (now.hasErrors && now.hasGapBehind(moved, 'failed')) ||
      this.known.hasMovedToOldList()
    );
  }

  private send(): void {
    if (this.recentFailure || !this.query.maySend()) return;
    this.enter(this.isHolding ? 'catching up' : 'unconfirmed');
    this.query.send();
  }

  private resume(): void {
    this.settle();
    for (const subscriber of [...this.subscribers]) {
      if (this.subscribers.has(subscriber)) subscriber.catchUp();
    }
  }

  private settle(): void {
    this.enter('settled');
    this.accept();
  }

  /** Takes the links as they now stand for the ones that the page shows. */
  private accept(): void {
    const now = this.inspect();
    if (this.known.movedLinks().length) this.formerRecords.afterMove(this.known);
    this.known = now;
    this.outdated = this.outdated.filter((link) => now.isOutdated(link));
    const mayLoseData = !now.lacksServerData && now.restsOnOptimism();
    if (this.outdated.length || mayLoseData) {
      if (this.is('settled')) this.enter('unconfirmed');
    } else if (!now.lacksServerData) this.enter('settled');
  }

  private inspect(): Inspection {
    if (this.latest.revision !== this.state.revision) {
      this.latest = new Inspection(this.state, this.query.operation);
    }
    return this.latest;
  }
}

/** More links can come with a further page of rows. */
function readsMore(next: Snapshot, earlier: Snapshot): boolean {
  const seen = seenRecordsOf(earlier);
  return [...seenRecordsOf(next)].some((id) => !seen.has(id));
}
