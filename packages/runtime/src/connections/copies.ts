/** Readers of a `@connection` see a copy of the field, under a key that does not name it. */
import { Relay } from '../relay.js';
import { visitNodes, type Node } from '../store/operations.js';

export interface Summary {
  /** By the name of each copy, the field that it is a copy of. */
  readonly copies: ReadonlyMap<string, string>;
  /** The name of each field that it selects, and the kind of each other node. */
  readonly names: ReadonlySet<string>;
  /** Each `field.child` that the operation selects. */
  readonly selected: ReadonlySet<string>;
}

const summaries = new WeakMap<Node, Summary>();

export function summarize(operation: Node): Summary {
  const known = summaries.get(operation);
  if (known) return known;
  const summary = {
    copies: new Map<string, string>(),
    names: new Set<string>(),
    selected: new Set<string>(),
  };
  visitNodes(operation, ({ kind, name = kind, key, handle }, field) => {
    summary.names.add(name);
    if (handle) summary.copies.set(Relay.getRelayHandleKey(handle, key, name), name);
    else summary.selected.add(`${field}.${name}`);
  });
  summaries.set(operation, summary);
  return summary;
}
