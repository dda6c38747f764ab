import type { SingularReaderSelector, Snapshot } from 'relay-runtime';
import { seenRecordsOf } from '../relay-internals.js';
import type { StoreState } from '../store/state.js';
import { lacksServerData } from './findGaps.js';
import type { Inspection } from './Inspection.js';
import type { Query } from './Query.js';

/** In milliseconds. It is for a parent that renders late, as one does with `useDeferredValue`. */
const PATIENCE = 1000;

const keyOf = ({ node, dataID }: SingularReaderSelector): string => `${node.name} ${dataID}`;

/**
 * The records that a page showed before one of its links moved. A fragment on one of them will never
 * get the rest of its data, so it suspends until its parent has rendered without it. A parent that
 * is hidden, or that React has yet to commit, does so only when it has subscribed.
 */
export class FormerRecords {
  /** By data ID, when a fragment first suspended on it. */
  private readonly records = new Map<string, number | undefined>();
  /** The fragment and record of each component that has read a link, and has no subscription now. */
  private readonly absentReaders = new Set<string>();
  private readonly wakers: (() => void)[] = [];

  constructor(private readonly state: StoreState) {}

  afterMove(before: Inspection): void {
    for (const id of before.reached) this.records.set(id, undefined);
  }

  /** Call for a component that has yet to subscribe, or has unsubscribed. */
  addIfReadsLink(snapshot: Snapshot, { links }: Inspection): void {
    const seen = seenRecordsOf(snapshot);
    const readsLink = links.some(
      ({ link, targets }) =>
        seen.has(link.parentID) && targets.flat().some((id) => id && seen.has(id)),
    );
    if (readsLink) this.absentReaders.add(keyOf(snapshot.selector));
  }

  afterSubscribe({ selector }: Snapshot): void {
    if (!this.absentReaders.delete(keyOf(selector)) || !this.wakers.length) return;
    for (const id of this.records.keys()) this.records.set(id, undefined);
    for (const wake of this.wakers.splice(0)) wake();
  }

  /** Gives what a new component is to throw, if it lacks data that the query no longer asks for. */
  interrupt(
    { selector, isMissingData }: Snapshot,
    query: Query,
  ): Promise<void> | Error | undefined {
    const { dataID, node, owner } = selector;
    if (!isMissingData || !this.records.has(dataID)) return undefined;
    const now = query.inspect();
    const isStillWanted = now.reached.has(dataID) && now.lacksServerData;
    if (isStillWanted || !lacksServerData(this.state, selector)) return undefined;

    const since = this.records.get(dataID);
    if (since === undefined) {
      this.records.set(dataID, Date.now());
      // This makes React render again a root that it has not committed.
      return Promise.resolve();
    }
    if (this.absentReaders.size) return new Promise((wake) => this.wakers.push(wake));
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
