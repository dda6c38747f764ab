/** What an operation's AST says about its use of `@lookupAll` fields. */
import type { Arguments } from '../definitions.js';
import type { ActiveLookup } from '../lookups/ActiveLookup.js';
import { findUsage, mayRead, prepare, type Node, type Usage } from '../store/operations.js';

export interface ListPlan extends Usage {
  /** The operation, cut down to the ways that lead to a list. */
  readonly node: Node;
  /** Whether the members of some list may have lists. */
  readonly hasNestedLists: boolean;
  /** By the storage keys that relay-compiler wrote. */
  readonly literalArguments: ReadonlyMap<string, Arguments>;
}

/** Gives null for an operation that reads no list. */
export function planLists(operation: Node, lookups: readonly ActiveLookup[]): ListPlan | null {
  const literalArguments = new Map<string, Arguments>();
  const usage = findUsage(operation, { lookups, literalArguments });
  if (!usage.lookups.length) return null;
  let hasNestedLists = false;

  function prune(node: Node): Node | undefined {
    const fragment = node.fragment && prune(node.fragment);
    const backingField = node.backingField && prune(node.backingField);
    const kept = node.selections?.flatMap((child) => prune(child) ?? []) ?? [];
    const leadsOn = !!(fragment ?? backingField ?? kept.length);
    const isList = usage.lookups.some((lookup) => mayRead(node, lookup));
    if (isList && leadsOn) hasNestedLists = true;
    if (!isList && !leadsOn) return undefined;
    // The checker reads a `@connection`'s copy with the selections of the field beside it.
    const handles = (node.selections ?? []).filter(
      ({ kind, name, alias }) =>
        kind === 'LinkedHandle' && kept.some((each) => each.name === name && each.alias === alias),
    );
    return { ...node, fragment, backingField, selections: [...kept, ...handles] };
  }

  const node = prune(prepare(operation)) ?? operation;
  return { ...usage, node, hasNestedLists, literalArguments };
}
