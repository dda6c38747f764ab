import type { OperationDescriptor, Snapshot } from 'relay-runtime';
import {
  isSuspendedByResolver,
  seenRecordsOf,
  selectorOf,
  spreadsIn,
  throwingSnapshot,
} from '../relay-internals.js';
import { visitNodes, type Node } from '../store/operations.js';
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
  /** The fragments that have turned out to wait at their first read, in the render under way. */
  private readonly surprises = new Set<object>();

  constructor(private readonly state: StoreState) {}

  mayWait(operation: OperationDescriptor, root: Snapshot, reads: Reads): boolean {
    const { mayHaveResolvers, hasServerEdges } = findResolvers(operation.root.node);
    const waitsBelow = ({ data }: Snapshot): boolean =>
      spreadsIn(data).some(([name, reference]) => {
        const fragment = this.state.usages.fragments.get(name);
        if (!fragment) return hasServerEdges;
        if (this.surprises.has(fragment)) return true;
        const snapshot = this.state.store.lookup(selectorOf(fragment, reference));
        for (const id of seenRecordsOf(snapshot)) reads.include(id);
        return isSuspendedByResolver(snapshot) || waitsBelow(snapshot);
      });
    return mayHaveResolvers && waitsBelow(root);
  }

  /** A fragment that is new to the store and has to wait suspends only until its preview is null. */
  afterLookup(snapshot: Snapshot): Snapshot {
    const { state, surprises } = this;
    const { owner, node } = snapshot.selector;
    const isChild = isPreview(owner) && node !== owner.node.fragment;
    const isNew = surprises.has(node) || !state.usages.fragments.has(node.name);
    if (!isChild || !isNew || !isSuspendedByResolver(snapshot)) return snapshot;
    surprises.add(node);
    state.revision++;
    // React is rendering, so no preview may be told until it has finished.
    const hasRead = Promise.resolve().then(() => {
      surprises.delete(node);
      state.extension(Previews).readAll();
    });
    const withoutRequests = { ...snapshot, missingClientEdges: null };
    return throwingSnapshot(withoutRequests, hasRead);
  }
}

function findResolvers(operation: Node): { mayHaveResolvers: boolean; hasServerEdges: boolean } {
  const nodes: Node[] = [];
  visitNodes(operation, (node) => nodes.push(node));
  const clientEdges = new Set(nodes.map(({ backingField }) => backingField));
  const isServerEdge = (node: Node): boolean =>
    node.isOutputType === false && !clientEdges.has(node) && !node.name?.startsWith('__');
  return {
    mayHaveResolvers: nodes.some(({ kind }) => kind === 'RelayResolver' || kind === 'ModuleImport'),
    hasServerEdges: nodes.some(isServerEdge),
  };
}
