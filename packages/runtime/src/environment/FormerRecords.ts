import type { SingularReaderSelector } from 'relay-runtime';
import type { Inspection } from './Inspection.js';

/** In milliseconds. It is for a parent that renders late, as one does with `useDeferredValue`. */
const PATIENCE = 1000;

/**
 * The records that a page showed before one of its links moved. A fragment on one of them will never
 * get the rest of its data, so it suspends until its parent has rendered without it. A root that is
 * hidden, or that React has yet to commit, does so only when it has subscribed.
 */
export class FormerRecords {
  /** By data ID, when a fragment first suspended on it. */
  private readonly records = new Map<string, number | undefined>();
  private readonly wakers: (() => void)[] = [];
  /** The selectors of the roots that have unsubscribed. */
  private readonly absentRoots = new Set<object>();

  afterMove(before: Inspection): void {
    for (const id of before.reached) this.records.set(id, undefined);
  }

  has(id: string): boolean {
    return this.records.has(id);
  }

  /** Gives the function to call when the root unsubscribes. */
  addRoot(selector: object): () => void {
    this.absentRoots.delete(selector);
    for (const id of this.records.keys()) this.records.set(id, undefined);
    for (const wake of this.wakers.splice(0)) wake();
    return () => this.absentRoots.add(selector);
  }

  /** Gives what the fragment's component is to throw. */
  interrupt({ dataID, node, owner }: SingularReaderSelector): Promise<void> | Error {
    const since = this.records.get(dataID);
    if (since === undefined) {
      this.records.set(dataID, Date.now());
      // This makes React render again a root that it has not committed.
      return Promise.resolve();
    }
    if (this.absentRoots.size) return new Promise((wake) => this.wakers.push(wake));
    const timeLeft = since + PATIENCE - Date.now();
    if (timeLeft > 0) {
      return new Promise((wake) => (this.wakers.push(wake), setTimeout(wake, timeLeft)));
    }
    return new Error(
      `relay-lookup: ${node.name} lacks its data, because the record ${dataID} is no longer ` +
        `the one that ${owner.node.params.name} finds.`,
    );
  }
}
