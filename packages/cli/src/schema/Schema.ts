import {
  isTypeDefinitionNode,
  isTypeExtensionNode,
  Kind,
  type ConstDirectiveNode,
  type DefinitionNode,
  type DirectiveDefinitionNode,
  type FieldDefinitionNode,
  type InputValueDefinitionNode,
  type OperationTypeNode,
  type TypeDefinitionNode,
  type TypeExtensionNode,
  type TypeNode,
} from 'graphql/language/index.js';
import { append, unique } from '../collections.js';
import type { IsResolver } from '../inputs/resolvers.js';
import { nameOf } from './typeNodes.js';

export type TypeKind = 'object' | 'interface' | 'union' | 'enum' | 'input' | 'scalar';

/** A type's definition, merged with its extensions. */
export interface NamedType {
  readonly name: string;
  readonly kind: TypeKind;
  readonly nodes: (TypeDefinitionNode | TypeExtensionNode)[];
  readonly fields: Map<string, FieldDefinitionNode>;
  readonly inputFields: Map<string, InputValueDefinitionNode>;
  readonly enumValues: string[];
  readonly directives: ConstDirectiveNode[];
}

export interface FieldOnType {
  readonly owner: NamedType;
  readonly field: FieldDefinitionNode;
}

/**
 * The types of a schema, by name, straight from their syntax. Nothing is validated: that is
 * relay-compiler's job, and a fault that touches no lookup must not stop this tool.
 */
export class Schema {
  readonly types = new Map<string, NamedType>();
  readonly directives = new Map<string, DirectiveDefinitionNode>();
  readonly roots: Record<`${OperationTypeNode}`, string> = {
    query: 'Query',
    mutation: 'Mutation',
    subscription: 'Subscription',
  };
  private readonly members = new Map<string, string[]>();
  private readonly memberships = new Map<string, string[]>();
  private returners: Map<string, FieldOnType[]> | undefined;

  constructor(
    definitions: readonly DefinitionNode[],
    private readonly isResolver: IsResolver = () => false,
  ) {
    for (const node of definitions) {
      if (isTypeDefinitionNode(node) || isTypeExtensionNode(node)) this.addType(node);
      else if (node.kind === Kind.DIRECTIVE_DEFINITION) this.directives.set(node.name.value, node);
      else if (node.kind === Kind.SCHEMA_DEFINITION || node.kind === Kind.SCHEMA_EXTENSION) {
        for (const { operation, type } of node.operationTypes ?? []) {
          this.roots[operation] = type.name.value;
        }
      }
    }
    for (const [name, members] of this.members) {
      const sorted = unique(members).sort();
      this.members.set(name, sorted);
      for (const member of sorted) append(this.memberships, member, name);
    }
  }

  /** A name that the schema does not define is a scalar, as the built-in ones are. */
  type(reference: string | TypeNode): NamedType {
    const name = typeof reference === 'string' ? reference : nameOf(reference);
    return this.types.get(name) ?? emptyType(name, 'scalar');
  }

  /** The names of the object types that a value of this type can have, sorted. */
  possibleTypes({ name, kind }: NamedType): readonly string[] {
    return kind === 'object' ? [name] : (this.members.get(name) ?? []);
  }

  /** Whether a value of this type can have the named object type. */
  isPossibleType(type: NamedType, name: string): boolean {
    return type.name === name || this.abstractTypesOf(name).includes(type.name);
  }

  /** Whether one record can be of both types. */
  overlap(a: NamedType, b: NamedType): boolean {
    const [few, many] =
      this.possibleTypes(a).length < this.possibleTypes(b).length ? [a, b] : [b, a];
    return this.possibleTypes(few).some((name) => this.isPossibleType(many, name));
  }

  /** The names of the interfaces and unions that an object type belongs to. */
  abstractTypesOf(name: string): readonly string[] {
    return this.memberships.get(name) ?? [];
  }

  /** Whether a field that the type lacks is a Relay resolver, its own or an interface's. */
  hasResolver(type: string, field: string): boolean {
    return [type, ...this.abstractTypesOf(type)].some((each) => this.isResolver(each, field));
  }

  /** The fields of object types whose result is the named type, or a list of it. */
  fieldsReturning(name: string): readonly FieldOnType[] {
    if (!this.returners) {
      this.returners = new Map();
      for (const each of this.objectFields()) append(this.returners, nameOf(each.field.type), each);
    }
    return this.returners.get(name) ?? [];
  }

  *objectFields(): Generator<FieldOnType> {
    for (const owner of this.types.values()) {
      if (owner.kind === 'object') {
        for (const field of owner.fields.values()) yield { owner, field };
      }
    }
  }

  /** Whether the type is the root of mutations or of subscriptions. */
  isWriteRoot(name: string): boolean {
    return name === this.roots.mutation || name === this.roots.subscription;
  }

  private addType(node: TypeDefinitionNode | TypeExtensionNode): void {
    const name = node.name.value;
    const type = this.types.get(name) ?? emptyType(name, kindOf(node));
    this.types.set(name, type);
    type.nodes.push(node);
    type.directives.push(...(node.directives ?? []));
    if ('values' in node) {
      for (const value of node.values ?? []) type.enumValues.push(value.name.value);
    }
    if ('types' in node) {
      for (const member of node.types ?? []) append(this.members, name, nameOf(member));
    }
    if ('interfaces' in node && type.kind === 'object') {
      for (const parent of node.interfaces ?? []) append(this.members, nameOf(parent), name);
    }
    for (const field of ('fields' in node && node.fields) || []) {
      if (field.kind === Kind.INPUT_VALUE_DEFINITION) type.inputFields.set(field.name.value, field);
      else if (!type.fields.has(field.name.value)) type.fields.set(field.name.value, field);
    }
  }
}

export function kindOf({ kind }: TypeDefinitionNode | TypeExtensionNode): TypeKind {
  const kinds = ['object', 'interface', 'union', 'enum', 'input'] as const;
  return kinds.find((each) => kind.toLowerCase().startsWith(each)) ?? 'scalar';
}

export function isComposite({ kind }: NamedType): boolean {
  return kind === 'object' || kind === 'interface' || kind === 'union';
}

function emptyType(name: string, kind: TypeKind): NamedType {
  return {
    name,
    kind,
    nodes: [],
    fields: new Map(),
    inputFields: new Map(),
    enumValues: [],
    directives: [],
  };
}
