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
  /**
   * What each list field selects of its members. The checker does not say which field it is at, so
   * in `node` each comes after a marker: a made-up scalar, whose name is the key here.
   */
  readonly selections: ReadonlyMap<string, Node>;
}

/** Gives null for an operation that reads no list. */
export function planLists(operation: Node, lookups: readonly ActiveLookup[]): ListPlan | null {
  const literalArguments = new Map<string, Arguments>();
  const usage = findUsage(operation, { lookups, literalArguments });
  if (!usage.lookups.length) return null;
  const selections = new Map<string, Node>();
  let hasNestedLists = false;

  /** `spreads` are the `@no_inline` fragments around the node, which bind its variables. */
  function prune(node: Node, spreads: readonly Node[]): Node[] {
    const inner = node.kind === 'FragmentSpread' ? [...spreads, node] : spreads;
    const [fragment] = node.fragment ? prune(node.fragment, inner) : [];
    const backingField = node.backingField && prune(node.backingField, inner).pop();
    const kept = node.selections?.flatMap((child) => prune(child, inner)) ?? [];
    const leadsOn = !!(fragment ?? backingField ?? kept.length);
    const isList = usage.lookups.some((lookup) => mayRead(node, lookup));
    if (isList && leadsOn) hasNestedLists = true;
    if (!isList && !leadsOn) return [];
    // The checker reads a `@connection`'s copy with the selections of the field beside it.
    const handles = (node.selections ?? []).filter(
      ({ kind, name, alias }) =>
        kind === 'LinkedHandle' && kept.some((each) => each.name === name && each.alias === alias),
    );
    const pruned = { ...node, fragment, backingField, selections: [...kept, ...handles] };
    if (!isList) return [pruned];
    const name = `__list${selections.size}`;
    selections.set(name, { kind: 'Operation', selections: within(spreads, node.selections ?? []) });
    return [{ kind: 'ScalarField', name }, pruned];
  }

  const [node = operation] = prune(prepare(operation), []);
  return { ...usage, node, hasNestedLists, literalArguments, selections };
}

function within(spreads: readonly Node[], selections: readonly Node[]): readonly Node[] {
  return spreads.reduceRight(
    (inner, spread) => [
      { ...spread, fragment: spread.fragment && { ...spread.fragment, selections: inner } },
    ],
    selections,
  );
}
