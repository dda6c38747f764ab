/** What an operation's AST says about its use of lookups. */
import type { OperationDescriptor } from 'relay-runtime';
import type { Lookup } from '../definitions.js';
import type { ActiveLookup } from '../lookups/ActiveLookup.js';
import type { Links } from '../lookups/links.js';
import { Relay } from '../relay.js';

/** The members of a normalization AST node that matter here. */
export interface Node {
  readonly kind: string;
  readonly name?: string;
  readonly alias?: string | null;
  readonly type?: string;
  readonly abstractKey?: string | null;
  readonly args?: readonly { readonly name: string; readonly value?: unknown }[] | null;
  /** Set by relay-compiler when all the arguments are literals. */
  readonly storageKey?: string | null;
  /** Together they name the copy that a `@connection` makes. */
  readonly key?: string;
  readonly handle?: string;
  readonly selections?: readonly Node[];
  readonly fragment?: Node | null;
  readonly backingField?: Node;
  /** Ours: the node is in a client extension, so no request renews it. */
  readonly isClient?: boolean;
}

/** Visits every node, with the name of the linked field that it is in. */
export function visitNodes(
  node: Node,
  visit: (node: Node, field: string) => void,
  field = '',
): void {
  visit(node, field);
  for (const child of [node.fragment, node.backingField, ...(node.selections ?? [])]) {
    if (child) visitNodes(child, visit, (node.kind === 'LinkedField' && node.name) || field);
  }
}

/** Whether a node may read a lookup. It goes by names, and ignores types and conditions. */
export function mayRead({ kind, name, args }: Node, { field, defaults, all }: Lookup): boolean {
  // A `@module` loads its selections later, so it may read any.
  if (kind === 'ModuleImport') return true;
  // The `node` of an edge has no arguments.
  return kind === 'LinkedField' && name === field && !!(args || defaults || all);
}

export interface Usage {
  /** The lookups that it may read. Empty for most operations. */
  readonly lookups: readonly ActiveLookup[];
  readonly parentTypes: ReadonlySet<string>;
  /** The interfaces and unions that it asks about. */
  readonly abstractKeys: ReadonlySet<string>;
  /** The AST for Relay's checker to follow. */
  readonly node: Node;
}

/** It also notes the arguments of the fields whose storage key relay-compiler wrote. */
export function findUsage(
  operation: Node,
  links: { readonly lookups: readonly ActiveLookup[] } & Pick<Links, 'literalArguments'>,
): Usage {
  const lookups = new Set<ActiveLookup>();
  const abstractKeys = new Set<string>();
  let needsPreparing = false;
  visitNodes(operation, (node, field) => {
    const { kind, abstractKey, fragment, storageKey, args } = node;
    const read = links.lookups.filter((lookup) => mayRead(node, lookup));
    for (const lookup of read) lookups.add(lookup);
    if (read.length && storageKey && args) {
      const literals = Object.fromEntries(args.map(({ name, value }) => [name, value]));
      links.literalArguments.set(storageKey, literals);
    }
    if (abstractKey) abstractKeys.add(abstractKey);
    if (kind === 'ClientExtension' || (fragment && !field)) needsPreparing = true;
  });
  return {
    lookups: [...lookups],
    parentTypes: new Set([...lookups].flatMap(({ parentTypes }) => parentTypes)),
    abstractKeys,
    node: lookups.size && needsPreparing ? prepare(operation) : operation,
  };
}

/**
 * A copy that marks client extensions. It also retypes a resolver's fragment on the query type,
 * which never matches the root record in Relay's checker, and would leave its links unjudged.
 */
export function prepare(node: Node, isAtRoot = true, isInClient = false): Node {
  const { kind, selections, fragment, backingField } = node;
  const isClient = isInClient || kind === 'ClientExtension';
  const prepareChild = (child: Node): Node =>
    prepare(child, isAtRoot && kind !== 'LinkedField', isClient);
  return {
    ...node,
    isClient,
    selections: selections?.map(prepareChild),
    fragment: fragment && { ...prepareChild(fragment), ...(isAtRoot && { type: Relay.ROOT_TYPE }) },
    backingField: backingField && prepareChild(backingField),
  };
}

/** Whether an operation has only client fields, so that there is nothing to request. */
export function isClientOnly({ request }: OperationDescriptor): boolean {
  const { text, id } = request.node.params;
  return text == null && id == null;
}
