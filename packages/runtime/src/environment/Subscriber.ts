import type { Disposable, IEnvironment, SingularReaderSelector, Snapshot } from 'relay-runtime';
import { throwingSnapshot } from '../relay-internals.js';
import { Relay } from '../relay.js';

/** How components read an environment. */
export type Reading = Pick<IEnvironment, 'lookup' | 'subscribe'>;

/** Whether a selector reads a query, and not a fragment. */
export function isRoot({ node, owner }: SingularReaderSelector): boolean {
  return node === owner.node.fragment;
}

/** One component's subscription to the store, whose updates its page can hold back. */
export class Subscriber {
  private subscription: Disposable;

  constructor(
    private readonly relay: Reading,
    public shown: Snapshot,
    private readonly holdsBack: (next: Snapshot, shown: Snapshot) => boolean,
    private readonly callback: (snapshot: Snapshot) => void,
  ) {
    this.subscription = this.subscribe(shown);
  }

  get isRoot(): boolean {
    return isRoot(this.shown.selector);
  }

  /** Relay's subscription has followed other records while updates were held, so it starts again. */
  catchUp(): void {
    const { selector, data, isMissingData } = this.shown;
    const latest = this.relay.lookup(selector);
    const snapshot = { ...latest, data: Relay.recycleNodesInto(data, latest.data) };
    this.subscription.dispose();
    this.subscription = this.subscribe(snapshot);
    if (snapshot.data !== data || (isMissingData && !latest.isMissingData)) this.tell(snapshot);
  }

  /**
   * Makes a hook throw the error. Any other subscriber keeps what it shows. React may put off the
   * hook's render until the page has been retried, so the error is thrown only while it is current.
   */
  fail(error: Error, isCurrent: () => boolean): void {
    try {
      this.callback(throwingSnapshot(this.shown, error, isCurrent));
    } catch (thrown) {
      if (thrown !== error) throw thrown;
    }
  }

  dispose(): void {
    this.subscription.dispose();
  }

  private subscribe(snapshot: Snapshot): Disposable {
    return this.relay.subscribe(snapshot, (next) => {
      if (!this.holdsBack(next, this.shown)) this.tell(next);
    });
  }

  private tell(snapshot: Snapshot): void {
    this.shown = snapshot;
    this.callback(snapshot);
  }
}
