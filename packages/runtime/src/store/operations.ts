/** What an operation's AST says about its use of lookups. */
import type { OperationDescriptor, ReaderFragment, RequestDescriptor } from 'relay-runtime';
import type { Lookup } from '../definitions.js';
import type { ActiveLookup } from '../lookups/ActiveLookup.js';
import type { Links } from '../lookups/links.js';
import type { StoredRecord } from '../relay-internals.js';
import { Relay } from '../relay.js';

/** The members of a normalization AST node that matter here. */
export interface Node {
  readonly kind: string;
  readonly name?: string;
  readonly alias?: string | null;
  readonly type?: string;
  /** Of a linked field. Its type is null if that is an interface or a union. */
  readonly plural?: boolean;
  readonly concreteType?: string | null;
  /** The variable of an `@include` or a `@skip`, and the value that selects. */
  readonly condition?: string;
  readonly passingValue?: boolean;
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
  /** Of a fragment that was not inlined. */
  readonly argumentDefinitions?: readonly {
    readonly name: string;
    readonly defaultValue?: unknown;
  }[];
  /** Of a resolver. It is false for one that gives the ID of a record. */
  readonly isOutputType?: boolean;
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
  /** Those that it reads outside any client extension, so that a request could answer them. */
  readonly serverLookups: ReadonlySet<ActiveLookup>;
  readonly parentTypes: ReadonlySet<string>;
  /** The interfaces and unions that it asks about. */
  readonly abstractKeys: ReadonlySet<string>;
  /** Whether a lookup may stand in a client extension, where no request renews it. */
  readonly mayReadClient: boolean;
  /** Whether a lookup's result is a connection, of which `@connection` may have made a copy. */
  readonly readsConnections: boolean;
  /** The AST for Relay's checker to follow. */
  readonly node: Node;
}

/** Whether a record may have one of an operation's lookup links, or has a field that failed. */
export function isWatched({ parentTypes }: Usage, record: StoredRecord): boolean {
  return parentTypes.has(record.__typename) || !!record.__errors;
}

/** What one store knows of each AST. */
export class Usages {
  /** The queries that relay-compiler made for the `@refetchable` fragments that were read. */
  readonly refetches = new WeakSet<object>();
  /** By name, the fragments that were read. */
  readonly fragments = new Map<string, ReaderFragment>();
  private readonly known = new WeakMap<Node, Usage>();

  constructor(private readonly links: Links) {}

  /** `isAtRoot` is false for the selections of a `@module`. */
  of(node: Node, isAtRoot = true): Usage {
    let usage = this.known.get(node);
    if (!usage) this.known.set(node, (usage = findUsage(node, this.links, isAtRoot)));
    return usage;
  }
}

/** It also notes the arguments of the fields whose storage key relay-compiler wrote. */
export function findUsage(
  operation: Node,
  links: { readonly lookups: readonly ActiveLookup[] } & Pick<Links, 'literalArguments'>,
  isAtRoot = true,
): Usage {
  const lookups = new Set<ActiveLookup>();
  const abstractKeys = new Set<string>();
  let mayReadClient = false;
  visitNodes(operation, (node, field) => {
    const { kind, abstractKey, fragment, storageKey, args } = node;
    const read = links.lookups.filter((lookup) => mayRead(node, lookup));
    for (const lookup of read) lookups.add(lookup);
    if (read.length && storageKey && args) {
      const literals = Object.fromEntries(args.map(({ name, value }) => [name, value]));
      links.literalArguments.set(storageKey, literals);
    }
    if (abstractKey) abstractKeys.add(abstractKey);
    // A resolver on the query type reads a fragment, and a `@module` may have anything.
    mayReadClient ||=
      kind === 'ClientExtension' || kind === 'ModuleImport' || !!(fragment && !field);
  });
  const used = [...lookups];
  const node = used.length && mayReadClient ? prepare(operation, isAtRoot) : operation;
  const serverLookups = new Set<ActiveLookup>();
  visitNodes(node, (each) => {
    for (const lookup of used) {
      if (!each.isClient && mayRead(each, lookup)) serverLookups.add(lookup);
    }
  });
  return {
    lookups: used,
    serverLookups,
    parentTypes: new Set(used.flatMap(({ parentTypes }) => parentTypes)),
    abstractKeys,
    mayReadClient,
    readsConnections: used.some(({ connection }) => connection),
    node,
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

export function isQuery({ node }: RequestDescriptor): boolean {
  return node.params.operationKind === 'query';
}

/** Whether an operation has only client fields, so that there is nothing to request. */
export function isClientOnly({ request }: Pick<OperationDescriptor, 'request'>): boolean {
  const { text, id } = request.node.params;
  return text == null && id == null;
}

/** Whether a query polls or is live, so that its request never ends. */
export function isEndless({ request }: OperationDescriptor): boolean {
  return request.cacheConfig?.poll != null || request.node.params.metadata.live !== undefined;
}
