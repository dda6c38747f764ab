/** `@lookupAll`: client fields that list the cached records, for as long as a query is retained. */
import type { Disposable, OperationAvailability, OperationDescriptor } from 'relay-runtime';
import type { ListShape } from '../definitions.js';
import type { ActiveLookup } from '../lookups/ActiveLookup.js';
import type { Form } from '../store/forms.js';
import { isClientOnly } from '../store/operations.js';
import type { Extension, StoreState } from '../store/state.js';
import { planLists, type ListPlan } from './listPlan.js';
import { ListQuery } from './ListQuery.js';

export function defineList(shape: ListShape): ListShape {
  const form: Form<unknown> = {
    open: (state, lookup) => state.extension(Lists).lookups.push(lookup),
  };
  return { ...shape, ...form };
}

class Lists implements Extension {
  readonly lookups: ActiveLookup[] = [];
  /** By the operation's AST. Null for one that reads no list. */
  private readonly plans = new WeakMap<object, ListPlan | null>();
  /** By request identifier. */
  private readonly retained = new Map<string, { readonly query: ListQuery; count: number }>();
  /** Holds the lists of the operation that is being checked. */
  private checking: Disposable | undefined;

  constructor(private readonly state: StoreState) {}

  beforeCheck(operation: OperationDescriptor): void {
    this.checking?.dispose();
    this.checking = this.retain(operation);
  }

  afterCheck(operation: OperationDescriptor): OperationAvailability | undefined {
    if (!this.checking) return undefined;
    // A lookup may have been answered with the parent of a list.
    this.retain(operation)?.dispose();
    this.checking.dispose();
    this.checking = undefined;
    // Relay finds an operation stale after an invalidation, even if it has nothing to request.
    return isClientOnly(operation) ? { status: 'available', fetchTime: null } : undefined;
  }

  retain(operation: OperationDescriptor): Disposable | undefined {
    const plan = this.planOf(operation);
    if (!plan) return undefined;
    const { identifier } = operation.request;
    const entry = this.retained.get(identifier) ?? {
      query: new ListQuery(this.state, operation, plan),
      count: 0,
    };
    this.retained.set(identifier, entry);
    entry.count++;
    entry.query.update();

    let isDisposed = false;
    const dispose = (): void => {
      if (!isDisposed && --entry.count === 0) {
        this.retained.delete(identifier);
        entry.query.dispose();
      }
      isDisposed = true;
    };
    return { dispose };
  }

  beforeNotify(operation: OperationDescriptor | undefined): void {
    for (const { query } of this.retained.values()) query.update();
    // `fetchQuery` reads a response without checking or retaining it.
    if (operation) this.retain(operation)?.dispose();
  }

  private planOf({ root: { node } }: OperationDescriptor): ListPlan | null {
    let plan = this.plans.get(node);
    if (plan === undefined) {
      plan = planLists(node, this.lookups);
      this.plans.set(node, plan);
    }
    return plan;
  }
}
