import type { OperationDescriptor, Snapshot } from 'relay-runtime';
import {
  isSuspendedByResolver,
  seenRecordsOf,
  selectorOf,
  spreadsIn,
  throwingSnapshot,
} from '../relay-internals.js';
import { visitNodes } from '../store/operations.js';
import { isPreview } from '../store/previews.js';
import type { Extension, StoreState } from '../store/state.js';
import { Previews } from './Previews.js';
import type { Reads } from './Reads.js';

/**
 * Keeps the fragments below a `useCachedQuery` from waiting for a live resolver, and from sending
 * the request of a `@waterfall` edge. Relay's checker sees neither, so the fragments are read.
 *
 * A query's artifact only names its fragments. The store knows those that it has read before, as it
 * has a list's rows.
 */
export class ChildFragments implements Extension {
  /** Whether the snapshots are for `mayWait`, and not for a component. */
  private isProbing = false;

  constructor(private readonly state: StoreState) {}

  mayWait(operation: OperationDescriptor, root: Snapshot, reads: Reads): boolean {
    let [hasResolvers, hasServerEdges] = [false, false];
    visitNodes(operation.root.node, ({ kind, isOutputType }) => {
      hasResolvers ||= kind === 'RelayResolver';
      hasServerEdges ||= kind === 'RelayResolver' && isOutputType === false;
    });
    const waitsBelow = ({ data }: Snapshot): boolean =>
      spreadsIn(data).some(([name, reference]) => {
        const fragment = this.state.usages.fragments.get(name);
        if (!fragment) return hasServerEdges;
        const snapshot = this.probe(() => this.state.store.lookup(selectorOf(fragment, reference)));
        for (const id of seenRecordsOf(snapshot)) reads.include(id);
        return isSuspendedByResolver(snapshot) || waitsBelow(snapshot);
      });
    return hasResolvers && waitsBelow(root);
  }

  /** A fragment that was new to the store turns out to wait, so its preview has to read again. */
  afterLookup(snapshot: Snapshot): Snapshot {
    const { owner, node } = snapshot.selector;
    const isChild = isPreview(owner) && node !== owner.node.fragment && !this.isProbing;
    if (!isChild || !isSuspendedByResolver(snapshot)) return snapshot;
    const previews = this.state.extension(Previews);
    this.state.revision++;
    // React is rendering, so no preview may be told until it has finished.
    const hasRead = Promise.resolve().then(() => previews.readAll());
    const withoutRequests = { ...snapshot, missingClientEdges: null };
    return throwingSnapshot(withoutRequests, hasRead);
  }

  private probe(read: () => Snapshot): Snapshot {
    this.isProbing = true;
    try {
      return read();
    } finally {
      this.isProbing = false;
    }
  }
}
