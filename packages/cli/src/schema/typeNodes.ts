/** Small questions about type references and argument lists. */
import {
  Kind,
  type FieldDefinitionNode,
  type InputValueDefinitionNode,
  type NameNode,
  type TypeNode,
} from 'graphql/language/index.js';

export function nameOf(type: TypeNode): string {
  return type.kind === Kind.NAMED_TYPE ? type.name.value : nameOf(type.type);
}

export function isID(type: TypeNode): boolean {
  return nameOf(type) === 'ID';
}

/** The type of a list's items, or `undefined` if the type is not a list. */
export function itemType(type: TypeNode): TypeNode | undefined {
  const nullable = type.kind === Kind.NON_NULL_TYPE ? type.type : type;
  return nullable.kind === Kind.LIST_TYPE ? nullable.type : undefined;
}

export function listDepth(type: TypeNode): number {
  const item = itemType(type);
  return item ? 1 + listDepth(item) : 0;
}

export function isNonNull(type: TypeNode): boolean {
  return type.kind === Kind.NON_NULL_TYPE;
}

export function isRequired({ type, defaultValue }: InputValueDefinitionNode): boolean {
  return isNonNull(type) && !defaultValue;
}

export function argumentsOf(field: FieldDefinitionNode): readonly InputValueDefinitionNode[] {
  return field.arguments ?? [];
}

export function findNamed<Node extends { readonly name: NameNode }>(
  nodes: readonly Node[] | undefined,
  name: string,
): Node | undefined {
  return nodes?.find((node) => node.name.value === name);
}

export function namesOf(nodes: readonly { readonly name: NameNode }[] | undefined): string[] {
  return (nodes ?? []).map(({ name }) => name.value);
}
