import type { Inspection } from './Inspection.js';

/**
 * The records that a page stopped showing while its root could not be told, because it was hidden
 * or React had yet to commit it. A fragment on one of them will never get the rest of its data, so
 * it suspends until the root has subscribed, and so has read the store again.
 */
export class FormerRecords {
  /** By data ID, whether a fragment has suspended on it. */
  private readonly records = new Map<string, boolean>();
  private readonly wakers: (() => void)[] = [];
  /** The selectors of the roots that have unsubscribed. Absent until a root has subscribed. */
  private absentRoots: Set<object> | undefined;

  afterMove(before: Inspection, after: Inspection): void {
    if (this.absentRoots?.size === 0) return;
    for (const id of before.reached) this.records.set(id, false);
    for (const id of after.reached) this.records.delete(id);
  }

  /** Gives the function to call when the root unsubscribes. */
  addRoot(selector: object): () => void {
    const absentRoots = (this.absentRoots ??= new Set());
    absentRoots.delete(selector);
    if (!absentRoots.size) this.records.clear();
    for (const wake of this.wakers.splice(0)) wake();
    return () => absentRoots.add(selector);
  }

  /** The first promise is resolved, so that React renders again a root that it has not committed. */
  promiseFor(id: string): Promise<void> | undefined {
    const hasSuspended = this.records.get(id);
    if (hasSuspended === undefined) return undefined;
    this.records.set(id, true);
    return hasSuspended ? new Promise((wake) => this.wakers.push(wake)) : Promise.resolve();
  }
}
