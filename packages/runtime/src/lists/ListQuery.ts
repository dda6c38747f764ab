import type { OperationDescriptor } from 'relay-runtime';
import type { ActiveLookup } from '../lookups/ActiveLookup.js';
import { describeTypes } from '../lookups/membership.js';
import { Changes, type Watch } from '../observers/Changes.js';
import { argumentsOf, fieldNameOf, linkedIDs, type StoredRecord } from '../relay-internals.js';
import { Relay } from '../relay.js';
import { sourceOf } from '../store/Publisher.js';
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
  /** By storage key and parent ID. */
  private lists = new Map<string, LiveList>();

  constructor(
    private readonly state: StoreState,
    private readonly operation: OperationDescriptor,
    private readonly plan: ListPlan,
  ) {
    this.changes = state.extension(Changes);
    this.route = this.changes.watch(this.routeKeys);
  }

  update(): void {
    this.changes.review();
    if (!this.isOutdated()) return;
    this.restoreRoot();
    this.walk();
    // From here on, the lists as just written are what a change is held against. Otherwise one that
    // goes with the optimistic source would seem never to have changed.
    this.changes.review();
    this.route.isOutdated = false;
  }

  dispose(): void {
    this.route.dispose();
    for (const { watch } of this.lists.values()) watch.dispose();
  }

  private isOutdated(): boolean {
    return this.route.isOutdated || [...this.lists.values()].some(({ watch }) => watch.isOutdated);
  }

  /** Relay collects even the root when nothing is retained, and no response may come to restore it. */
  private restoreRoot(): void {
    const { layers, publisher } = this.state;
    if (layers.base.get(Relay.ROOT_ID)) return;
    publisher.publish(sourceOf([{ __id: Relay.ROOT_ID, __typename: Relay.ROOT_TYPE }]));
  }

  private walk(): void {
    const { state, operation, plan, routeKeys, lists: previous } = this;
    this.lists = new Map();
    routeKeys.clear();

    const read = (parent: StoredRecord, storageKey: string, stored: unknown): unknown => {
      routeKeys.add(storageKey);
      const lookup = this.lookupOf(parent, storageKey);
      const args = lookup && (plan.literalArguments.get(storageKey) ?? argumentsOf(storageKey));
      if (!args) return stored;
      const id = `${storageKey} on ${parent.__id}`;
      const list =
        this.lists.get(id) ?? previous.get(id) ?? new LiveList(state, lookup, parent.__id, args);
      this.lists.set(id, list);
      const mayHaveNewMembers = list.watch.isOutdated;
      const value = list.update(parent, storageKey, stored);
      if (mayHaveNewMembers) this.describeMembers(lookup, value);
      // The members are worth a walk only if they have lists of their own.
      return plan.hasNestedLists ? value : null;
    };
    this.route.run(({ get }) =>
      traverse(state, withNode(operation, plan.node), new View(get, { watches: () => true, read })),
    );
    for (const [id, list] of previous) if (!this.lists.has(id)) list.watch.dispose();
  }

  private lookupOf({ __typename }: StoredRecord, storageKey: string): ActiveLookup | undefined {
    const field = fieldNameOf(storageKey);
    return this.plan.lookups.find(
      (lookup) => lookup.field === field && lookup.parentTypes.includes(__typename),
    );
  }

  private describeMembers(lookup: ActiveLookup, list: unknown): void {
    const { publisher, layers } = this.state;
    const { abstractKeys } = this.plan;
    const types = describeTypes(lookup, linkedIDs(list), abstractKeys, layers.visible.get);
    if (types.length) publisher.publish(sourceOf(types));
  }
}
