import type { OperationDescriptor } from 'relay-runtime';
import type { ActiveLookup } from '../lookups/ActiveLookup.js';
import { Changes, type Watch } from '../observers/Changes.js';
import { argumentsOf, fieldNameOf, type StoredRecord } from '../relay-internals.js';
import { Relay } from '../relay.js';
import { sourceOf } from '../store/Publisher.js';
import type { Node } from '../store/operations.js';
import type { StoreState } from '../store/state.js';
import { traverse, View, withNode } from '../store/View.js';
import type { ListPlan } from './listPlan.js';
import { LiveList } from './LiveList.js';

/** The lists that one operation reads. Their parents, too, can come and go. */
export class ListQuery {
  private readonly changes: Changes;
  /** Follows the records on the way to the lists, in the fields that lead there. */
  private readonly route: Watch;
  private readonly routeKeys = new Set<string>();
  private lists = new Set<LiveList>();

  constructor(
    private readonly state: StoreState,
    readonly operation: OperationDescriptor,
    readonly plan: ListPlan,
    /** The store's lists, by storage key and parent ID. Queries share them, as they do the link. */
    private readonly shared: Map<string, LiveList>,
  ) {
    this.changes = state.extension(Changes);
    this.route = this.changes.watch(this.routeKeys);
  }

  /** Says whether there was anything to do. */
  update(): boolean {
    this.changes.review();
    if (!this.isOutdated()) return false;
    this.restoreRoot();
    this.walk();
    // From here on, the lists as just written are what a change is held against. Otherwise one that
    // goes with the optimistic source would seem never to have changed.
    this.changes.review();
    this.route.isOutdated = false;
    return true;
  }

  dispose(): void {
    this.route.dispose();
    for (const list of this.lists) list.removeReader(this);
  }

  private isOutdated(): boolean {
    return this.route.isOutdated || [...this.lists].some(({ watch }) => watch.isOutdated);
  }

  /** Relay collects even the root when nothing is retained, and no response may come to restore it. */
  private restoreRoot(): void {
    const { layers, publisher } = this.state;
    if (layers.base.get(Relay.ROOT_ID)) return;
    publisher.publish(sourceOf([{ __id: Relay.ROOT_ID, __typename: Relay.ROOT_TYPE }]));
  }

  private walk(): void {
    const { state, operation, plan, routeKeys, lists: previous } = this;
    this.lists = new Set();
    routeKeys.clear();
    let selection: Node | undefined;

    const read = (parent: StoredRecord, storageKey: string, stored: unknown): unknown => {
      selection = plan.selections.get(storageKey) ?? selection;
      routeKeys.add(storageKey);
      const list = this.listAt(parent, storageKey);
      if (!list || !selection) return stored;
      this.lists.add(list);
      list.addReader(this, selection);
      const value = list.update(parent, stored);
      // The members are worth a walk only if they have lists of their own.
      return plan.hasNestedLists ? value : null;
    };
    this.route.run(({ get }) =>
      traverse(state, withNode(operation, plan.node), new View(get, { watches: () => true, read })),
    );
    for (const list of previous) if (!this.lists.has(list)) list.removeReader(this);
  }

  private listAt(parent: StoredRecord, storageKey: string): LiveList | undefined {
    const { state, plan, shared } = this;
    const lookup = this.lookupOf(parent, storageKey);
    const args = lookup && (plan.literalArguments.get(storageKey) ?? argumentsOf(storageKey));
    if (!args) return undefined;
    const id = `${storageKey} on ${parent.__id}`;
    const place = { parentID: parent.__id, storageKey, args };
    const list = shared.get(id) ?? new LiveList(state, lookup, place, () => shared.delete(id));
    shared.set(id, list);
    return list;
  }

  private lookupOf({ __typename }: StoredRecord, storageKey: string): ActiveLookup | undefined {
    const field = fieldNameOf(storageKey);
    return this.plan.lookups.find(
      (lookup) => lookup.field === field && lookup.parentTypes.includes(__typename),
    );
  }
}
