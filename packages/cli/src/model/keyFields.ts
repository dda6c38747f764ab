import type { TypeNode } from 'graphql/language/index.js';
import { uniqueByValue } from '../collections.js';
import type { Schema } from '../schema/Schema.js';
import { isID, listDepth } from '../schema/typeNodes.js';
import type { Position } from '../selection/walk.js';
import type { KeyPart } from './comparisons.js';
import type { KeyFieldModel, ValueType } from './model.js';
import { keyFieldName } from './names.js';

/** The key field for a path that has reached a scalar or an enum. */
export function toKeyField(schema: Schema, end: Position): KeyFieldModel {
  return {
    name: keyFieldName(end.words),
    path: end.steps,
    isID: end.fieldTypes.some(isID),
    valueTypes: uniqueByValue(end.fieldTypes.map((type) => toValueType(schema, type, end.lists))),
  };
}

/** A comparison sees both the argument and the field, so the key field takes the types of both. */
export function toComparedField(schema: Schema, part: KeyPart): KeyFieldModel {
  const { input, output, compare } = part;
  if (!compare) return toKeyField(schema, output);
  const fieldTypes = [...output.fieldTypes, input.type];
  return { ...toKeyField(schema, { ...output, fieldTypes }), compare };
}

/** The key field for a path that leads back to a lookup's parent. */
export function toParentField({ words, steps }: Position): KeyFieldModel {
  return { name: keyFieldName(words), path: steps, isID: false, valueTypes: [{ kind: 'parent' }] };
}

function toValueType(schema: Schema, leaf: TypeNode, lists: number): ValueType {
  const { kind, name, enumValues } = schema.type(leaf);
  let type: ValueType =
    kind === 'enum' ? { kind, values: enumValues.toSorted() } : { kind: 'scalar', name };
  for (let depth = lists + listDepth(leaf); depth > 0; depth--) type = { kind: 'list', item: type };
  return type;
}
