/** What an operation's AST says about its use of lookups. */
import type { Lookup } from '../definitions.js';
import type { Connection } from '../lookups/connection.js';
import { Relay } from '../relay.js';

/** The members of a normalization AST node that matter here. */
export interface Node {
  readonly kind: string;
  readonly name?: string;
  readonly type?: string;
  /** Together they name the copy that a `@connection` makes. */
  readonly key?: string;
  readonly handle?: string;
  readonly selections?: readonly Node[];
  readonly fragment?: Node | null;
  readonly backingField?: Node;
}

/** Visits every node, with the linked field that it is in, and whether only the client has it. */
export function visitNodes(
  node: Node,
  visit: (node: Node, field: string, isClient: boolean) => void,
  field = '',
  isClient = false,
): void {
  const { kind, name } = node;
  visit(node, field, isClient);
  for (const child of [node.fragment, node.backingField, ...(node.selections ?? [])]) {
    if (child) {
      visitNodes(
        child,
        visit,
        (kind === 'LinkedField' && name) || field,
        isClient || kind === 'ClientExtension',
      );
    }
  }
}

export interface Usage {
  /** The types on which it may read a lookup. Empty for most operations. */
  readonly parentTypes: ReadonlySet<string>;
  /** One of the filtered connections that it may read. */
  readonly connection: Connection | undefined;
  /** By name, whether it reads a field only in client extensions, which no request renews. */
  readonly isClientOnly: ReadonlyMap<string, boolean>;
  /** The AST to check in its place, if that differs. */
  readonly node: Node | undefined;
}

/** Errs on the side of use: it goes by field names, and ignores types and conditions. */
export function findUsage(operation: Node, all: readonly Lookup[]): Usage {
  const names = new Map<string, boolean>();
  let hasRootFragment = false;
  visitNodes(operation, ({ kind, name, fragment }, field, isClient) => {
    const key = (kind === 'LinkedField' && name) || kind;
    names.set(key, isClient && (names.get(key) ?? true));
    if (fragment && !field) hasRootFragment = true;
  });
  // A `@module` loads its selections later, so it may read any lookup.
  const lookups = all.filter(({ field }) => names.has(field) || names.has('ModuleImport'));
  return {
    parentTypes: new Set(lookups.flatMap(({ parentTypes }) => parentTypes)),
    connection: lookups.map(({ filter }) => filter?.connection).find(Boolean),
    isClientOnly: names,
    node: hasRootFragment ? onRootType(operation) : undefined,
  };
}

/**
 * A resolver's fragment on the query type never matches the root record's type in Relay's checker,
 * which would leave the links in it unjudged.
 */
function onRootType(node: Node): Node {
  if (node.kind === 'LinkedField') return node;
  const { selections, fragment, backingField } = node;
  return {
    ...node,
    selections: selections?.map(onRootType),
    fragment: fragment && { ...onRootType(fragment), type: Relay.ROOT_TYPE },
    backingField: backingField && onRootType(backingField),
  };
}
