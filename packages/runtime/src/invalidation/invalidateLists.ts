import type {
  OperationAvailability,
  OperationDescriptor,
  RecordSourceProxy,
  Variables,
} from 'relay-runtime';
import { Relay } from '../relay.js';
import { isClientOnly, type Node } from '../store/operations.js';
import type { Extension, StoreState } from '../store/state.js';
import { requireUpdater } from '../updaters/context.js';
import { marksOf } from './marks.js';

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
  constructor(private readonly state: StoreState) {}

  afterCheck(operation: OperationDescriptor): OperationAvailability | undefined {
    const marks = marksOf(this.state);
    const isNew = (type: string): boolean =>
      this.state.responses.isNewTo(operation, marks.epochOfLists(type));
    const types = new Set(marks.listedTypes.filter(isNew));
    const { node, variables } = operation.root;
    const isStale = types.size && !isClientOnly(operation) && selectsList(node, types, variables);
    return isStale ? { status: 'stale' } : undefined;
  }
}

function selectsList(node: Node, types: ReadonlySet<string>, variables: Variables): boolean {
  const { kind, condition, passingValue, selections = [], fragment, backingField } = node;
  // Its selections are loaded later, and may be any.
  if (kind === 'ModuleImport') return true;
  if (condition && condition in variables && !!variables[condition] !== passingValue) return false;
  if (node.plural && [node, ...nodesOfEdge(node)].some((field) => mayHold(field, types))) {
    return true;
  }
  // No request renews a client's field, but a resolver may read the server's.
  const children =
    kind === 'ClientExtension'
      ? selections.filter(({ plural }) => plural === undefined)
      : selections;
  return [fragment, backingField, ...children].some(
    (child) => child && selectsList(child, types, variables),
  );
}

/** An AST does not say which types an interface or a union has, so it may have any. */
function mayHold({ concreteType }: Node, types: ReadonlySet<string>): boolean {
  return !concreteType || types.has(concreteType);
}

/** The `node` fields that a list's items select, whatever conditions they stand under. */
function nodesOfEdge({ selections = [], fragment }: Node): Node[] {
  const { NODE } = Relay.ConnectionInterface.get();
  return [...selections, ...(fragment ? [fragment] : [])].flatMap((child) =>
    child.kind !== 'LinkedField' ? nodesOfEdge(child) : child.name === NODE ? [child] : [],
  );
}
