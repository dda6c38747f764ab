import type { Disposable, IEnvironment, OperationDescriptor } from 'relay-runtime';
import { seenRecordsOf, wouldThrow } from '../relay-internals.js';
import { mayRead, prepare, type Node } from '../store/operations.js';
import type { StoreState } from '../store/state.js';
import { lacksData, View, withNode } from '../store/View.js';
import { Bystander } from './Bystander.js';
import { ChildFragments } from './ChildFragments.js';
import type { Reader } from './Preview.js';
import { Previews } from './Previews.js';
import { Reads, type Reading } from './Reads.js';
import { retainPreview } from './retain.js';

/** How `useCachedQuery` reads. Its data is null unless all of it is cached and fresh. */
export class CachedQuery implements Reader {
  private readonly bystander: Bystander;
  private readonly children: ChildFragments;
  private readonly strict: OperationDescriptor;
  private retention: Disposable | undefined;

  constructor(
    private readonly state: StoreState,
    environment: IEnvironment,
    private readonly operation: OperationDescriptor,
  ) {
    this.bystander = new Bystander(state, environment, operation);
    this.children = state.extension(ChildFragments);
    this.strict = withNode(operation, requireLookups(prepare(operation.root.node), state));
  }

  read(): Reading {
    const { state, bystander, operation } = this;
    const isAvailable = bystander.check();
    const reads = new Reads(state.layers.visible);
    const view = new View(reads.get, { watches: () => false, read: () => undefined });
    const isWhole = !lacksData(state, this.strict, view);
    for (const link of bystander.links) reads.addLink(link);
    if (!isAvailable || !isWhole) return { data: null, reads };

    const snapshot = state.store.lookup(operation.fragment);
    for (const id of seenRecordsOf(snapshot)) reads.include(id);
    const isUsable =
      !snapshot.isMissingData &&
      !wouldThrow(snapshot) &&
      !this.children.mayWait(operation, snapshot, reads);
    return { data: (isUsable && snapshot.data) || null, reads };
  }

  answerLinks(): void {
    this.bystander.check();
  }

  retainUntilMounted(): void {
    this.state.extension(Previews).unmounted.add(this.operation);
  }

  setRetained(isRetained: boolean): void {
    const { state, operation } = this;
    if (isRetained) {
      this.retention ??= retainPreview(state, operation);
      state.extension(Previews).unmounted.release(operation);
    } else {
      this.retention?.dispose();
      this.retention = undefined;
    }
  }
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
