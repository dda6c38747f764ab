/** Remembers each query with a lookup as its last response left it. */
import type { OperationDescriptor } from 'relay-runtime';
import { rootOf } from '../relay-internals.js';
import type { StoreState } from '../store/state.js';
import { Inspection } from './Inspection.js';

interface OpenQuery {
  readonly operation: OperationDescriptor;
  inspect(): Inspection;
}

/** An answer lasts while the store keeps the query. If nothing retains it, each page has its own. */
const answers = new WeakMap<object, Inspection>();

/** Call when a response has been published. `open` are the pages' queries that it belongs to. */
export function rememberAnswer(
  state: StoreState,
  operation: OperationDescriptor,
  open: readonly OpenQuery[],
): void {
  const root = rootOf(state.store, operation.request);
  if (root) answers.set(root, open[0]?.inspect() ?? new Inspection(state, operation));
  else for (const query of open) answers.set(query, query.inspect());
}

export function answerTo({ store }: StoreState, query: OpenQuery): Inspection | undefined {
  return answers.get(rootOf(store, query.operation.request) ?? query);
}
