import type { RequestDescriptor, Snapshot } from 'relay-runtime';
import { storageKeyOf, subscribedSnapshotsOf, subscriptionCountOf } from '../relay-internals.js';
import { mayRead, visitNodes, type Node } from '../store/operations.js';
import { isPreview } from '../store/previews.js';
import type { Extension, StoreState } from '../store/state.js';

/** Stands for every storage key, where an artifact does not say which ones a query reads. */
const ANY = '';

/** Says which of the queries on the screen may read a lookup's link, without a walk of each. */
export class OpenPages implements Extension {
  /** By storage key. It holds until a component subscribes or unsubscribes. */
  private owners: Map<string, Set<RequestDescriptor>> | undefined;
  /** The subscriptions that there should be by now. If there are fewer, some have ended. */
  private count = 0;
  private readonly keys = new WeakMap<RequestDescriptor, string[]>();

  constructor(private readonly state: StoreState) {}

  thatMayRead(storageKey: string): RequestDescriptor[] {
    if (!this.owners || this.count !== subscriptionCountOf(this.state.store)) {
      this.owners = new Map();
      this.count = 0;
      for (const snapshot of subscribedSnapshotsOf(this.state.store)) {
        this.beforeSubscribe(snapshot);
      }
    }
    return [...(this.owners.get(storageKey) ?? []), ...(this.owners.get(ANY) ?? [])];
  }

  beforeSubscribe({ selector: { owner } }: Snapshot): undefined {
    const { owners } = this;
    if (!owners) return;
    this.count++;
    for (const key of this.keysOf(owner)) {
      owners.set(key, (owners.get(key) ?? new Set()).add(owner));
    }
  }

  /** It must not keep the queries of pages that have closed. */
  afterNotify(): void {
    this.owners = undefined;
  }

  private keysOf(owner: RequestDescriptor): string[] {
    const known = this.keys.get(owner);
    if (known) return known;
    const { operation } = owner.node;
    const { lookups } = this.state.usages.of(operation);
    const nodes: Node[] = [];
    if (lookups.length && !isPreview(owner)) visitNodes(operation, (node) => nodes.push(node));
    // A `@module` is loaded later, and a spread that was not inlined has variables of its own.
    const isOpaque = nodes.some(({ kind }) => kind === 'ModuleImport' || kind === 'FragmentSpread');
    const fields = nodes.filter((node) => lookups.some((lookup) => mayRead(node, lookup)));
    const keys = isOpaque ? [ANY] : fields.map((field) => storageKeyOf(field, owner.variables));
    this.keys.set(owner, keys);
    return keys;
  }
}
