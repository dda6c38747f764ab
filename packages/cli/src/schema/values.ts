/** Constant values: defaults, and the arguments in a path. */
import { Kind, type ConstValueNode, type TypeNode } from 'graphql/language/index.js';
import { sortBy } from '../collections.js';
import type { Schema } from './Schema.js';
import { findNamed, isNonNull, isRequired, itemType } from './typeNodes.js';

export type Value =
  null | boolean | number | string | readonly Value[] | { readonly [name: string]: Value };

/** The value as Relay holds it: enums as strings, and the members of objects sorted. */
export function valueOf(node: ConstValueNode): Value {
  switch (node.kind) {
    case Kind.NULL:
      return null;
    case Kind.INT:
    case Kind.FLOAT:
      return Number(node.value);
    case Kind.LIST:
      return node.values.map(valueOf);
    case Kind.OBJECT:
      return Object.fromEntries(
        sortBy(node.fields, ({ name }) => name.value).map(({ name, value }) => [
          name.value,
          valueOf(value),
        ]),
      );
    default:
      return node.value;
  }
}

/** The literals that each built-in scalar takes. */
export const BUILT_IN_SCALARS: ReadonlyMap<string, readonly Kind[]> = new Map([
  ['Int', [Kind.INT]],
  ['Float', [Kind.INT, Kind.FLOAT]],
  ['String', [Kind.STRING]],
  ['Boolean', [Kind.BOOLEAN]],
  ['ID', [Kind.STRING, Kind.INT]],
]);

export function isCoercible(schema: Schema, node: ConstValueNode, expected: TypeNode): boolean {
  if (node.kind === Kind.NULL) return !isNonNull(expected);
  const item = itemType(expected);
  if (item) {
    return (node.kind === Kind.LIST ? node.values : [node]).every((each) =>
      isCoercible(schema, each, item),
    );
  }
  const type = schema.type(expected);
  if (type.kind === 'enum') return node.kind === Kind.ENUM && type.enumValues.includes(node.value);
  if (type.kind !== 'input') return BUILT_IN_SCALARS.get(type.name)?.includes(node.kind) ?? true;
  return (
    node.kind === Kind.OBJECT &&
    node.fields.every(({ name, value }) => {
      const field = type.inputFields.get(name.value);
      return field && isCoercible(schema, value, field.type);
    }) &&
    [...type.inputFields].every(
      ([name, field]) => !isRequired(field) || findNamed(node.fields, name),
    )
  );
}
