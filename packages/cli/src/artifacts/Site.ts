import { append, unique } from '../collections.js';
import type { NamedType, Schema } from '../schema/Schema.js';
import { nameOf } from '../schema/typeNodes.js';
import { bindVariables, isExcluded } from './arguments.js';
import { childrenOf, isField, type Argument, type Selection } from './ast.js';
import type { Artifacts, Operation } from './read.js';
import { Seen } from './Seen.js';

/** One field of a record, with all of an operation's selections of it merged. */
export interface Field {
  /** As in the store, where the copy of a `@connection` has a name of its own. */
  readonly name: string;
  /** With the variables that the source writes out filled in. */
  readonly args: readonly Argument[];
  /** The same for two fields with the same name and arguments. */
  readonly signature: string;
  /** Absent when an argument is a variable. */
  readonly storageKey: string | undefined;
  /** Whether only the client has it, so that no request is sent for it or for anything below it. */
  readonly isClient: boolean;
  /** Whether `@include` or `@skip` can leave it out. */
  readonly isOptional: boolean;
  /** For the copy that a handle such as `@connection` keeps, the name of the original field. */
  readonly copyOf: string | undefined;
  /** Absent for a scalar. */
  readonly site: Site | undefined;
}

/** What a record of one concrete type gets at a site. */
interface Shape {
  readonly fields: readonly Field[];
  /** The abstract keys, such as `__isNode`, that the response settles for the type. */
  readonly memberships: readonly string[];
}

interface Origin {
  readonly schema: Schema;
  readonly splits: Artifacts['splits'];
  readonly operation: Operation;
  /** A number for each list of selections, which an artifact shares among all that are equal. */
  readonly ids: Map<unknown, number>;
  /** By field and selections, the sites that have them. */
  readonly copies: Map<string, Site[]>;
}

/**
 * Fragments that share fragments can put one selection at millions of places in an operation. After
 * so many, the last site stands for all the rest.
 */
const MAX_COPIES = 16;

/** What surrounds a selection. */
interface Context {
  /** The aliases or names that lead to it in a response. */
  readonly responsePath: readonly string[];
  /** The type conditions since the last field, from the outermost. */
  readonly conditions: readonly NamedType[];
  readonly isClient: boolean;
  readonly isOptional: boolean;
}

const PLAIN = { conditions: [], isClient: false, isOptional: false };

/** A selection that is a field or a type check, with the fragments around it taken away. */
interface Leaf {
  readonly node: Selection;
  readonly context: Context;
  readonly copyOf?: string;
}

/** The first of the selections that lead to a site. The others differ only in their aliases. */
interface Source {
  readonly parent: Site;
  readonly node: Selection;
  readonly responsePath: readonly string[];
}

/** A place in an operation where records are fetched. */
export class Site {
  private readonly leaves: Leaf[] = [];
  private readonly conditions = new Set<NamedType>();
  private knownTypes: readonly string[] | undefined;
  /** Types that pass the same conditions share a shape, so `Node` costs no more than its fragments. */
  private readonly shapes = new Map<string, Shape>();
  /** Shapes share the fields that have the same leaves. */
  private readonly knownFields = new Map<string, Field>();

  static root(schema: Schema, { splits }: Artifacts, operation: Operation): Site {
    const origin = { schema, splits, operation, ids: new Map(), copies: new Map() };
    const site = new Site(origin, undefined, [], schema.type(schema.roots[operation.kind]));
    site.collect(operation.selections, { ...PLAIN, responsePath: [] }, new Seen());
    return site;
  }

  private constructor(
    private readonly origin: Origin,
    /** Absent at the root. */
    readonly source: Source | undefined,
    /** Field names, from the root of the operation. */
    readonly path: readonly string[],
    readonly type: NamedType,
  ) {}

  get operation(): Operation {
    return this.origin.operation;
  }

  /** The concrete types that can be fetched here. At a `Node`, those that it asks for, if any. */
  get types(): readonly string[] {
    return (this.knownTypes ??= this.findTypes());
  }

  /** Whether its records come in a list, or below one. */
  get isInList(): boolean {
    return !!this.source && (!!this.source.node.plural || this.source.parent.isInList);
  }

  /** The fields of any of its types. */
  get fields(): Field[] {
    return unique(this.types.flatMap((type) => this.fieldsOn(type)));
  }

  fieldsOn(type: string): readonly Field[] {
    return this.shapeOf(type).fields;
  }

  membershipsOf(type: string): readonly string[] {
    return this.shapeOf(type).memberships;
  }

  /** Whether the operation asks for this type in particular, rather than merely allowing it. */
  isAbout(type: string): boolean {
    if (this.type.kind === 'object') return this.type.name === type;
    const { fields } = this.origin.schema.type(type);
    return this.leaves.some(({ node, context: { conditions } }) => {
      const definition = fields.get(node.name ?? '');
      // relay-compiler adds the ID for every possible type.
      const isAdded = !definition || (nameOf(definition.type) === 'ID' && node.name === 'id');
      return conditions.length > 0 && !isAdded && this.passes(type, conditions);
    });
  }

  private findTypes(): readonly string[] {
    const { schema } = this.origin;
    const conditions = this.type.name === 'Node' ? [...this.conditions] : [];
    const named = unique(conditions.flatMap((condition) => schema.possibleTypes(condition)));
    const asked = named.filter((type) => this.isAbout(type));
    return asked.length ? asked : schema.possibleTypes(this.type);
  }

  private collect(selections: readonly Selection[], context: Context, seen: Seen<Selection>): void {
    const { schema, splits, operation } = this.origin;
    const state = [
      context.isClient,
      context.isOptional,
      context.conditions.map(({ name }) => name),
    ].join();
    for (const node of selections) {
      if (!seen.add(node, state) || isExcluded(node, operation.literalVariables)) continue;
      if (isField(node) || node.abstractKey) this.leaves.push({ node, context });
      if (isField(node)) continue;
      if (node.handle) {
        const copy = copyFor(node, selections);
        if (copy) this.leaves.push({ node: copy, context, copyOf: node.name });
        continue;
      }

      const { fragment, fragmentName } = node;
      const split = typeof fragment === 'string' ? fragment : `${fragmentName}$normalization`;
      const condition = node.type && node.type !== this.type.name && schema.type(node.type);
      if (condition) this.conditions.add(condition);
      const isDecided = operation.literalVariables.get(node.condition ?? '')?.kind === 'Literal';
      const inner = {
        responsePath: context.responsePath,
        conditions: condition ? unique([...context.conditions, condition]) : context.conditions,
        isClient: context.isClient || node.kind === 'ClientExtension',
        isOptional: context.isOptional || (!!node.condition && !isDecided),
      };
      this.collect([...childrenOf(node), ...(splits.get(split) ?? [])], inner, seen);
    }
  }

  private passes(type: string, conditions: readonly NamedType[]): boolean {
    return conditions.every((each) => this.origin.schema.isPossibleType(each, type));
  }

  private shapeOf(type: string): Shape {
    let passed = '';
    for (const each of this.conditions) passed += Number(this.passes(type, [each]));
    const known = this.shapes.get(passed);
    if (known) return known;

    const memberships = new Set<string>();
    const groups = new Map<string, number[]>();
    for (const [i, { node, context }] of this.leaves.entries()) {
      if (!this.passes(type, context.conditions)) continue;
      if (isField(node)) append(groups, signatureOf(node), i);
      else if (node.abstractKey && !context.isClient) memberships.add(node.abstractKey);
    }
    const fields = Array.from(groups.values(), (group) => this.fieldFor(group));
    const shape = { fields, memberships: [...memberships] };
    this.shapes.set(passed, shape);
    return shape;
  }

  private fieldFor(positions: readonly number[]): Field {
    const known = this.knownFields.get(positions.join());
    if (known) return known;
    const leaves = positions.flatMap((i) => this.leaves[i] ?? []);
    const { name = '', args: written, storageKey } = leaves[0]?.node ?? {};
    const args = bindVariables(written, this.operation.literalVariables);
    const field = {
      name,
      args,
      signature: signatureOf({ name, args }),
      storageKey: args.length ? (storageKey ?? undefined) : name,
      isClient: leaves.every(({ context }) => context.isClient),
      isOptional: leaves.every(({ context }) => context.isOptional),
      copyOf: leaves[0]?.copyOf,
      site: this.siteBelow(leaves),
    };
    this.knownFields.set(positions.join(), field);
    return field;
  }

  private siteBelow(leaves: readonly Leaf[]): Site | undefined {
    const [first] = leaves;
    const name = first?.copyOf ?? first?.node.name ?? '';
    const type = first?.node.selections && this.resultOf(name, leaves);
    if (!type) return undefined;
    const pathOf = ({ node, context }: Leaf): string[] => [
      ...context.responsePath,
      node.alias ?? name,
    ];
    const { ids, copies } = this.origin;
    const idOf = ({ node }: Leaf): number | undefined =>
      ids.get(node.selections) ?? ids.set(node.selections, ids.size).get(node.selections);
    const key = [this.type.name, signatureOf(first.node), leaves.map(idOf)].join();
    const last = copies.get(key)?.[MAX_COPIES - 1];
    if (last) return last;

    const source = { parent: this, node: first.node, responsePath: pathOf(first) };
    const site = new Site(this.origin, source, [...this.path, name], type);
    append(copies, key, site);
    const seen = new Seen<Selection>();
    for (const leaf of leaves) {
      site.collect(leaf.node.selections ?? [], { ...PLAIN, responsePath: pathOf(leaf) }, seen);
    }
    return site;
  }

  /** An object type may narrow the result that its interface declares. */
  private resultOf(name: string, leaves: readonly Leaf[]): NamedType | undefined {
    const owners = [...leaves.flatMap(({ context }) => context.conditions), this.type];
    const definition = [...owners.filter(({ kind }) => kind === 'object'), ...owners]
      .find(({ fields }) => fields.has(name))
      ?.fields.get(name);
    return definition && this.origin.schema.type(definition.type);
  }
}

function signatureOf({ name = '', args }: Pick<Selection, 'name' | 'args'>): string {
  return args?.length ? name + JSON.stringify(args) : name;
}

/** The field in which a handle keeps its copy of the field beside it. */
function copyFor(handle: Selection, siblings: readonly Selection[]): Selection | undefined {
  const original = siblings.find(
    (each) => isField(each) && each.name === handle.name && each.alias === handle.alias,
  );
  return (
    original && {
      ...original,
      name: `__${handle.key || handle.name}_${handle.handle}`,
      args: handle.args?.filter(({ name }) => handle.filters?.includes(name)),
      storageKey: undefined,
    }
  );
}
