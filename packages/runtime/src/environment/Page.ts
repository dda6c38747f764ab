import type { Disposable, SingularReaderSelector, Snapshot } from 'relay-runtime';
import { seenRecordsOf, throwingSnapshot } from '../relay-internals.js';
import type { StoreState } from '../store/state.js';
import { FormerRecords } from './FormerRecords.js';
import type { Query } from './Query.js';
import { ShownLinks } from './ShownLinks.js';
import { isRoot, Subscriber, type Reading } from './Subscriber.js';

/**
 * | Stage                | Begins when                          | Meanwhile                         |
 * | -------------------- | ------------------------------------ | --------------------------------- |
 * | `settled`            | the page has all of its data, or a   | The page is left to Relay.        |
 * |                      | response of its own                  |                                   |
 * | `unconfirmed`        | it opens on a link that is outdated, | Components that have their data   |
 * |                      | or that has data missing behind it   | render.                           |
 * | `waiting`            | a new component needs that link      | It suspends. The query is sent.   |
 * | `moved`              | a link comes to lead to a record     | All updates are held back. The    |
 * |                      | that lacks the page's fields         | query is sent.                    |
 * | `failed to open`     | its request fails before it has      | A component that needs the link   |
 * |                      | settled on the screen                | gets the error, as does the root. |
 * | `failed to catch up` | a moved page's request fails         | Every component gets the error.   |
 * | `failed and closed`  | a failed page leaves the screen      | Its next opening is a retry.      |
 *
 * A retry takes a failed page back to `waiting` or `moved`. A `moved` page that leaves the screen
 * has no updates to hold back, so it becomes `unconfirmed`.
 */
type Stage =
  | { readonly name: 'settled' | 'unconfirmed' | 'waiting' | 'moved'; readonly error?: undefined }
  | {
      readonly name: 'failed to open' | 'failed to catch up' | 'failed and closed';
      readonly error: Error;
    };

/** The components that read one query with a lookup, through one owner. */
export class Page {
  /** Whether a hook mounts the query's root, with a fetch policy that lets the query be sent. */
  hasRootHook = false;
  private stage: Stage = { name: 'settled' };
  /** By selector. A hook reads its own again, for the updates that it may have missed. */
  private readonly shown = new WeakMap<object, Snapshot>();
  private readonly subscribers = new Set<Subscriber>();
  private readonly links: ShownLinks;
  private readonly formerRecords: FormerRecords;

  constructor(
    private readonly state: StoreState,
    private readonly relay: Reading,
    readonly query: Query,
  ) {
    this.formerRecords = new FormerRecords(state);
    this.links = new ShownLinks(query);
    this.accept();
  }

  /** A container that suspends never unsubscribes, so only the root counts, if the page has one. */
  get isOnScreen(): boolean {
    for (const each of this.subscribers) if (each.isRoot || !this.hasRootHook) return true;
    return false;
  }

  lookup(selector: SingularReaderSelector): Snapshot {
    const { query, state } = this;
    const shown = this.shown.get(selector);
    // react-relay may mount a root with no check, or despite one.
    const opens = !shown && isRoot(selector) && this.hasRootHook && !this.isOnScreen;
    if (opens && this.is('failed and closed')) this.retry();
    if (opens && this.links.open() && this.is('settled')) this.stage = { name: 'unconfirmed' };
    const { revision } = state;
    const snapshot = this.relay.lookup(selector);
    this.notice(snapshot, shown);
    const mustWait = !shown && this.mustWait(snapshot);
    if (mustWait && this.is('unconfirmed')) this.stage = { name: 'waiting' };
    if (this.is('moved') || (mustWait && this.is('waiting'))) this.query.send();
    // A network can answer at once.
    if (state.revision !== revision) return this.lookup(selector);

    if (shown) return this.isHolding ? shown : this.show(snapshot);
    const suspending = mustWait && query.suspend(snapshot);
    if (suspending) return suspending;
    const interruption = this.formerRecords.interrupt(snapshot, query);
    const thrown = interruption ?? (mustWait ? this.stage.error : undefined);
    if (thrown) return throwingSnapshot(snapshot, thrown);
    this.formerRecords.addIfReadsLink(snapshot, this.links.known);
    return this.show(snapshot);
  }

  subscribe(snapshot: Snapshot, callback: (snapshot: Snapshot) => void): Disposable {
    const holdsBack = (next: Snapshot, shown: Snapshot): boolean => {
      if (this.isOnScreen) this.notice(next, shown);
      return this.isHolding;
    };
    const tell = (next: Snapshot): void => callback(this.show(next));
    const subscriber = new Subscriber(this.relay, this.show(snapshot), holdsBack, tell);
    this.subscribers.add(subscriber);
    this.formerRecords.afterSubscribe(snapshot);
    const dispose = (): void => {
      subscriber.dispose();
      this.subscribers.delete(subscriber);
      this.formerRecords.addIfReadsLink(subscriber.shown, this.links.known);
      if (this.isOnScreen) return;
      const { error } = this.stage;
      if (error) this.stage = { name: 'failed and closed', error };
      else if (this.isHolding) this.stage = { name: 'unconfirmed' };
    };
    return { dispose };
  }

  /** Forgets the error of an earlier request. */
  retry(): void {
    if (this.stage.error) this.stage = { name: this.isHolding ? 'moved' : 'waiting' };
  }

  /** Call when a payload of the page's own query has been published, before anyone hears of it. */
  beforeResponse(): void {
    this.links.beforeResponse();
    if (this.isHolding) this.retry();
    else this.settle();
  }

  /** A page that holds updates back goes on if its data has come, and otherwise asks for it. */
  review(): void {
    if (!this.isHolding) return;
    const { query, links, stage } = this;
    const mayGetMore = !!stage.error || (query.isInFlight && query.inspect().lacksServerData);
    if (!links.leadToGap || (links.areAnswered && !mayGetMore)) this.resume();
    else if (this.is('moved')) this.query.send();
  }

  /** A mutation may have given a record the page's key, and left that key out of its response. */
  afterMutation(): void {
    if (this.isOnScreen && this.links.known.assumesNotFound) this.query.send();
  }

  /** Call when a request for the query has ended, or has been cancelled. */
  afterRequest(error: Error | undefined): void {
    const { links } = this;
    if (error) this.fail(error);
    else if (this.isHolding) this.review();
    // Deferred payloads may have brought more links.
    else if (links.known.lacksServerData && !links.haveMoved) this.accept();
  }

  private is(...names: Stage['name'][]): boolean {
    return names.includes(this.stage.name);
  }

  private get isHolding(): boolean {
    return this.is('moved', 'failed to catch up');
  }

  /** Begins to hold updates back if a component's next snapshot comes of a link's move to a gap. */
  private notice(next: Snapshot, shown: Snapshot | undefined): void {
    // A component that could not be made to throw asks again at each update that it misses.
    if (shown && this.isHolding) this.retry();
    if (this.isHolding) return;
    const { links } = this;
    const hasLostData = !this.is('settled') && next.isMissingData && shown?.isMissingData === false;
    if (hasLostData || links.haveMoved) {
      if (links.areAnswered || !links.leadToGap) return this.accept();
      // The request that failed would have brought the new record too.
      const { error } = this.stage;
      this.stage = error ? { name: 'failed to catch up', error } : { name: 'moved' };
    } else if (shown ? readsMore(next, shown) : links.known.lacksServerData) this.accept();
  }

  /** Whether a component that is new to the page has to wait for the page's query. */
  private mustWait(snapshot: Snapshot): boolean {
    if (this.is('settled')) return false;
    const now = this.query.inspect();
    if (this.isHolding && now.hasErrors) return true;
    // A server cannot take back the part of a page that it has sent.
    const isOnServer = this.query.environment.isServer() || typeof window === 'undefined';
    const needsAll = snapshot.isMissingData || (isOnServer && now.hasLinkFromCache);
    return (needsAll && now.lacksServerData) || this.links.mislead(snapshot);
  }

  private show(snapshot: Snapshot): Snapshot {
    this.shown.set(snapshot.selector, snapshot);
    return snapshot;
  }

  private fail(error: Error): void {
    if (this.is('settled') && this.isOnScreen) return;
    // In stock Relay the root would still be waiting, and the query's boundary would get the error.
    const failsRoot =
      this.is('waiting') && this.query.inspect().lacksServerData && !this.links.areAnswered;
    this.stage = { name: this.isHolding ? 'failed to catch up' : 'failed to open', error };
    for (const subscriber of [...this.subscribers]) {
      if (this.isHolding || (subscriber.isRoot && failsRoot)) {
        subscriber.fail(error, () => this.stage.error === error);
      }
    }
  }

  private resume(): void {
    this.settle();
    for (const subscriber of [...this.subscribers]) {
      if (this.subscribers.has(subscriber)) subscriber.catchUp();
    }
  }

  private settle(): void {
    this.stage = { name: 'settled' };
    this.accept();
  }

  /** Lets the page follow the links as they now stand, and sees whether it is still in doubt. */
  private accept(): void {
    const { links } = this;
    if (links.haveMoved) this.formerRecords.afterMove(links.known);
    links.accept();
    const isWhole = !links.known.lacksServerData;
    if (links.areOutdated || (isWhole && links.known.restsOnOptimism())) {
      if (this.is('settled')) this.stage = { name: 'unconfirmed' };
    } else if (isWhole) this.stage = { name: 'settled' };
  }
}

/** More links can come with a further page of rows. */
function readsMore(next: Snapshot, earlier: Snapshot): boolean {
  const seen = seenRecordsOf(earlier);
  return [...seenRecordsOf(next)].some((id) => !seen.has(id));
}
