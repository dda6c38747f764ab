import type {
  OperationAvailability,
  OperationDescriptor,
  RecordSourceProxy,
  Variables,
} from 'relay-runtime';
import { Relay } from '../relay.js';
import { isClientOnly, type Node } from '../store/operations.js';
import { isPreview } from '../store/previews.js';
import type { Extension, StoreState } from '../store/state.js';
import { requireUpdater } from '../updaters/context.js';
import { marksOf } from './marks.js';
import { SentLists } from './SentLists.js';

/**
 * Makes each query that selects a list of a type, plain or in a connection, stale until that query
 * is fetched again. Open pages keep their data.
 */
export function invalidateLists(store: RecordSourceProxy, typeName: string): void {
  const { state } = requireUpdater('invalidateLists', store);
  if (typeof typeName !== 'string' || !/^\w+$/.test(typeName)) {
    throw new TypeError("invalidateLists: Expected the name of a type, such as 'Task'.");
  }
  marksOf(state).addLists(typeName);
  state.extension(InvalidatedLists);
}

class InvalidatedLists implements Extension {
  private readonly sentLists: SentLists;

  constructor(private readonly state: StoreState) {
    this.sentLists = state.extension(SentLists);
  }

  afterCheck(operation: OperationDescriptor): OperationAvailability | undefined {
    if (isClientOnly(operation)) return undefined;
    const marks = marksOf(this.state);
    const { node, variables } = operation.root;
    const isStale = marks.listedTypes.some((type) => {
      const epoch = marks.epochOfLists(type);
      const lists = this.state.responses.isNewTo(operation, epoch)
        ? listsIn(node, type, variables)
        : [];
      if (!lists.length) return false;
      // A preview is never fetched, so the responses of other queries have to renew it.
      return !isPreview(operation.request) || !this.sentLists.areRenewed(operation, lists, epoch);
    });
    return isStale ? { status: 'stale' } : undefined;
  }
}

/** The fields under a node that may be lists of a type. */
function listsIn(node: Node, type: string, variables: Variables): Node[] {
  const { kind, condition, passingValue, selections = [], fragment, backingField } = node;
  // Its selections are loaded later, and may be any.
  if (kind === 'ModuleImport') return [node];
  if (condition && condition in variables && !!variables[condition] !== passingValue) return [];
  const isList = node.plural && [node, ...nodesOfEdge(node)].some((field) => mayHold(field, type));
  // No request renews a client's field, but a resolver may read the server's.
  const children =
    kind === 'ClientExtension'
      ? selections.filter(({ plural }) => plural === undefined)
      : selections;
  const below = [fragment, backingField, ...children].flatMap((child) =>
    child ? listsIn(child, type, variables) : [],
  );
  return isList ? [node, ...below] : below;
}

/** An AST does not say which types an interface or a union has, so it may have any. */
function mayHold({ concreteType }: Node, type: string): boolean {
  return !concreteType || concreteType === type;
}

/** The `node` fields that a list's items select, whatever conditions they stand under. */
function nodesOfEdge({ selections = [], fragment }: Node): Node[] {
  const { NODE } = Relay.ConnectionInterface.get();
  return [...selections, ...(fragment ? [fragment] : [])].flatMap((child) =>
    child.kind !== 'LinkedField' ? nodesOfEdge(child) : child.name === NODE ? [child] : [],
  );
}
