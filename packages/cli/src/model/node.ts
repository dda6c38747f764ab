/** `Query.node`, which is a lookup without being declared. */
import { locateNode } from '../diagnostics/locate.js';
import { isComposite, type Schema } from '../schema/Schema.js';
import { argumentsOf, findNamed, isID, listDepth } from '../schema/typeNodes.js';
import { scopeOf } from '../selection/walk.js';
import { abstractTypesOf } from './abstractTypes.js';
import type { Context } from './context.js';
import { ROOT_TYPE, type LookupModel } from './model.js';

/** Gives `undefined`, and no diagnostic, where the schema's `node` is not the one that Relay means. */
export function buildNodeLookup({
  schema,
  conventions,
  indexes,
}: Context): LookupModel | undefined {
  const { query } = schema.roots;
  const field = schema.type(query).fields.get('node');
  if (!field || listDepth(field.type) || !isComposite(schema.type(field.type))) return undefined;

  const [only, ...others] = argumentsOf(field);
  const argument =
    findNamed(field.arguments, conventions.idArgument) ?? (others.length ? undefined : only);
  if (!argument || !isID(argument.type) || listDepth(argument.type)) return undefined;

  const node = schema.type(field.type);
  const name = [conventions.idField, argument.name.value].find((each) => {
    const idField = node.fields.get(each);
    return idField && isID(idField.type);
  });
  if (!name) return undefined;

  const index = indexes.obtain(
    scopeOf(schema, node),
    [{ name, path: [name], isID: true, valueTypes: [{ kind: 'scalar', name: 'ID' }] }],
    locateNode(field.name),
  );
  return {
    name: `${query}.node`,
    field: 'node',
    parentTypes: [ROOT_TYPE, query],
    keys: [{ index, args: { [name]: argument.name.value } }],
    abstractTypes: abstractTypesOf(schema, node, index.types),
  };
}

/** Whether the ID field of these object types is unique across the whole schema. */
export function haveGlobalIDs(schema: Schema, types: readonly string[]): boolean {
  return schema.type('Node').kind !== 'interface' || areNodes(schema, types);
}

export function areNodes(schema: Schema, types: readonly string[]): boolean {
  return types.every((name) => schema.abstractTypesOf(name).includes('Node'));
}
