import type { OperationDescriptor } from 'relay-runtime';
import { seenRecordsOf, wouldThrow } from '../relay-internals.js';
import { mayRead, prepare, type Node } from '../store/operations.js';
import type { StoreState } from '../store/state.js';
import { lacksData, View, withNode } from '../store/View.js';
import type { Bystander } from './Bystander.js';
import { Reads } from './Reads.js';

export interface Reading {
  /** Null unless all of it is cached and fresh. */
  readonly data: unknown;
  /** What would have to change for the data to. */
  readonly reads: Reads;
  /** Whether it rests on an answer of the server's that lasts only until the next optimistic update. */
  readonly isFleeting: boolean;
}

/** Gives a function that reads a query from the cache as it is then. */
export function cacheReader(
  state: StoreState,
  operation: OperationDescriptor,
  bystander: Bystander,
): () => Reading {
  const strict = withNode(operation, requireLookups(prepare(operation.root.node), state));
  return () => {
    const isAvailable = bystander.check();
    const reads = new Reads(state.layers.visible);
    const view = new View(reads.get, { watches: () => false, read: () => undefined });
    const isWhole = !lacksData(state, strict, view);
    for (const link of bystander.links) reads.addLink(link);
    const { base, optimistic } = state.layers;
    const isFleeting =
      !!optimistic && bystander.links.some((link) => state.judge.serverWins(link, base));
    if (!isAvailable || !isWhole) return { data: null, reads, isFleeting };

    const snapshot = state.store.lookup(operation.fragment);
    for (const id of seenRecordsOf(snapshot)) reads.include(id);
    const isUsable = !snapshot.isMissingData && !wouldThrow(snapshot);
    return { data: (isUsable && snapshot.data) || null, reads, isFleeting };
  };
}

/**
 * Relay's checker forgives whatever is missing in a client extension. This copy of an AST has each
 * lookup outside its extension too, so that the server's fields below it count.
 */
function requireLookups(node: Node, state: StoreState): Node {
  const isLookup = (field: Node): boolean =>
    state.declared.some((lookup) => mayRead(field, lookup));
  const selections = node.selections
    ?.map((child) => requireLookups(child, state))
    .flatMap((child) =>
      child.kind === 'ClientExtension'
        ? [child, ...(child.selections ?? []).filter(isLookup)]
        : child,
    );
  return { ...node, selections };
}
