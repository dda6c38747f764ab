import type { Disposable, Snapshot } from 'relay-runtime';
import { throwingSnapshot, seenRecordsOf } from '../relay-internals.js';
import { Relay } from '../relay.js';
import type { Reading } from '../store/state.js';

/** What a subscriber needs of its query. */
export interface Gate {
  /** For an update: whether subscribers are to keep what they show instead. */
  holdsBack(readsMore: () => boolean): boolean;
  /** Notes the snapshot that a selector's component has. */
  show(snapshot: Snapshot): void;
}

/** A subscription to the store, whose updates can be held back. */
export class Subscriber {
  private subscription: Disposable;

  constructor(
    private readonly store: Reading,
    private readonly gate: Gate,
    private shown: Snapshot,
    private readonly callback: (snapshot: Snapshot) => void,
  ) {
    this.subscription = this.subscribe(shown);
  }

  get lacksData(): boolean {
    return this.shown.isMissingData;
  }

  /** Relay's subscription has followed other records meanwhile, so it starts again. */
  catchUp(): void {
    const latest = this.store.lookup(this.shown.selector);
    const snapshot = { ...latest, data: Relay.recycleNodesInto(this.shown.data, latest.data) };
    this.subscription.dispose();
    this.subscription = this.subscribe(snapshot);
    if (snapshot.data !== this.shown.data) this.tell(snapshot);
  }

  /** Has its component render again, and throw any error that react-relay has for its query. */
  nudge(): void {
    this.callback({ ...this.shown });
  }

  /** Has its component throw. A subscriber that is no hook keeps what it shows. */
  fail(error: Error): void {
    try {
      this.callback(throwingSnapshot(this.shown, error));
    } catch (thrown) {
      if (thrown !== error) throw thrown;
    }
  }

  dispose(): void {
    this.subscription.dispose();
  }

  private subscribe(snapshot: Snapshot): Disposable {
    return this.store.subscribe(snapshot, (next) => {
      if (!this.gate.holdsBack(() => readsMore(next, this.shown))) this.tell(next);
    });
  }

  private tell(snapshot: Snapshot): void {
    this.shown = snapshot;
    this.gate.show(snapshot);
    this.callback(snapshot);
  }
}

function readsMore(next: Snapshot, earlier: Snapshot): boolean {
  const seen = seenRecordsOf(earlier);
  return [...seenRecordsOf(next)].some((id) => !seen.has(id));
}
