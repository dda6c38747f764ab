/** `@lookupAll`: client fields that list the cached records, for as long as a query is open. */
import type {
  Disposable,
  OperationAvailability,
  OperationDescriptor,
  RequestDescriptor,
  SingularReaderSelector,
  Snapshot,
} from 'relay-runtime';
import type { ListShape } from '../definitions.js';
import type { ActiveLookup } from '../lookups/ActiveLookup.js';
import { Relay } from '../relay.js';
import type { Form } from '../store/forms.js';
import { isClientOnly } from '../store/operations.js';
import type { Extension, StoreState } from '../store/state.js';
import { planLists, type ListPlan } from './listPlan.js';
import { ListQuery } from './ListQuery.js';
import type { LiveList } from './LiveList.js';

export function defineList(shape: ListShape): ListShape {
  const form: Form<unknown> = {
    open: (state, lookup) => state.extension(Lists).lookups.push(lookup),
  };
  return { ...shape, ...form };
}

interface Entry {
  readonly query: ListQuery;
  /** Its retentions and subscriptions. */
  holds: number;
}

/**
 * Keeps the lists of each open query current. A query is open while it is retained or subscribed
 * to, and from a check or a read until the next commit, since React reads before it retains,
 * also when it shows a hidden `<Activity>` again.
 */
class Lists implements Extension {
  readonly lookups: ActiveLookup[] = [];
  /** By the operation's AST. Null for one that reads no list. */
  private readonly plans = new WeakMap<object, ListPlan | null>();
  /** By request identifier. */
  private readonly open = new Map<string, Entry>();
  private readonly lists = new Map<string, LiveList>();
  private mayBeOutdated = false;

  constructor(private readonly state: StoreState) {}

  beforeCheck({ request }: OperationDescriptor): void {
    this.enter(request);
  }

  afterCheck(operation: OperationDescriptor): OperationAvailability | undefined {
    // A lookup may have been answered with the parent of a list.
    if (!this.enter(operation.request)) return undefined;
    // Relay finds an operation stale after an invalidation, even if it has nothing to request.
    return isClientOnly(operation) ? { status: 'available', fetchTime: null } : undefined;
  }

  beforeLookup({ owner }: SingularReaderSelector): void {
    this.enter(owner);
  }

  retain({ request }: OperationDescriptor): Disposable | undefined {
    return this.hold(request);
  }

  beforeSubscribe({ selector }: Snapshot): Disposable | undefined {
    return this.hold(selector.owner);
  }

  beforeChange(): void {
    this.mayBeOutdated = true;
  }

  reset(): void {
    this.mayBeOutdated = true;
  }

  /** Only at a commit: a closing notifies, and a reader that then read again would never stop. */
  beforeNotify(_: unknown, commits: readonly unknown[]): void {
    if (commits.length) for (const entry of this.open.values()) this.closeIfUnheld(entry);
    this.update();
  }

  private hold(request: RequestDescriptor): Disposable | undefined {
    const entry = this.enter(request);
    if (!entry) return undefined;
    entry.holds++;
    const dispose = (): void => {
      entry.holds--;
      this.closeIfUnheld(entry);
      this.update();
    };
    return { dispose };
  }

  /** Opens a query if it reads a list, and brings the lists up to date. */
  private enter(request: RequestDescriptor): Entry | undefined {
    const plan = this.planOf(request);
    if (!plan) return undefined;
    const entry = this.open.get(request.identifier) ?? this.add(request, plan);
    this.update();
    return entry;
  }

  private add({ identifier, node, variables }: RequestDescriptor, plan: ListPlan): Entry {
    const operation = Relay.createOperationDescriptor(node, variables);
    const entry = { query: new ListQuery(this.state, operation, plan, this.lists), holds: 0 };
    this.open.set(identifier, entry);
    this.mayBeOutdated = true;
    return entry;
  }

  private closeIfUnheld(entry: Entry): void {
    if (entry.holds) return;
    this.open.delete(entry.query.operation.request.identifier);
    entry.query.dispose();
    // A list that it shared may have room for more members now.
    this.mayBeOutdated = true;
  }

  /** One query's turn can change a list that another has had its turn with. */
  private update(): void {
    while (this.mayBeOutdated) {
      let hasWorked = false;
      for (const { query } of this.open.values()) hasWorked = query.update() || hasWorked;
      this.mayBeOutdated = hasWorked;
    }
  }

  private planOf({ node: { operation } }: RequestDescriptor): ListPlan | null {
    let plan = this.plans.get(operation);
    if (plan === undefined) {
      plan = planLists(operation, this.lookups);
      this.plans.set(operation, plan);
    }
    return plan;
  }
}
