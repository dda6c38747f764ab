import { sortBy, unique } from '../collections.js';
import { fail } from '../diagnostics/diagnostic.js';
import { locateNode } from '../diagnostics/locate.js';
import { argumentsOf, findNamed, nameOf } from '../schema/typeNodes.js';
import { valueOf, type Value } from '../schema/values.js';
import { abstractTypesOf } from './abstractTypes.js';
import { conditionsOf } from './conditions.js';
import type { Context } from './context.js';
import { coordinateOf, type Assignment, type LookupDeclaration } from './declarations.js';
import { buildKeys } from './keys.js';
import { shapeOf } from './kinds.js';
import type { LookupModel } from './model.js';
import { resolveParents } from './parents.js';
import { defaultOf, withRequiredArguments } from './restatements.js';
import { checkScope } from './scopes.js';

/**
 * Spreads a declaration on an interface over the types that implement it. A type keeps its own
 * declaration, and gets a lookup of its own where it narrows the result or changes a default.
 */
export function assignParents(
  { schema, declared }: Context,
  declaration: LookupDeclaration,
): Assignment[] {
  const { owner, field } = declaration;
  if (owner.kind === 'object') return [{ ...declaration, types: [owner.name] }];

  const alike: string[] = [];
  const assignments: Assignment[] = [];
  for (const name of schema.possibleTypes(owner)) {
    const type = schema.type(name);
    const own = type.fields.get(field.name.value);
    if (!own || declared.has(coordinateOf({ owner: type, field }))) continue;
    const isAlike =
      nameOf(own.type) === nameOf(field.type) &&
      argumentsOf(own).every((arg) => {
        const inherited = findNamed(field.arguments, arg.name.value);
        return defaultOf(arg) === (inherited && defaultOf(inherited));
      });
    if (isAlike) alike.push(name);
    else assignments.push({ ...declaration, owner: type, field: own, types: [name] });
  }
  return alike.length ? [{ ...declaration, types: alike }, ...assignments] : assignments;
}

export function buildLookup(context: Context, assignment: Assignment): LookupModel | undefined {
  const { field, written } = assignment;
  const declaration = { ...assignment, field: withRequiredArguments(field, written) };
  checkScope(context.schema, declaration);
  const when = conditionsOf(context.schema, declaration);
  const shape = shapeOf(context, declaration);
  const keys = buildKeys(context, declaration, shape);
  if (!keys) return undefined;
  const defaults = sortBy(
    Object.entries({ ...shape.defaults, ...defaultsOf(declaration) }),
    ([name]) => name,
  ).filter(([name]) => !shape.filter?.orders?.includes(name));
  const answers = shape.all?.types ?? unique(keys.flatMap(({ index }) => index.types)).sort();
  return {
    name: coordinateOf(declaration),
    field: field.name.value,
    ...resolveParents(context, declaration, shape, keys),
    keys,
    defaults: defaults.length ? Object.fromEntries(defaults) : undefined,
    when,
    abstractTypes: abstractTypesOf(context.schema, shape.record, answers),
    all: shape.all,
    batch: shape.batch,
    filter: shape.filter,
  };
}

function defaultsOf({ field }: LookupDeclaration): Record<string, Value> {
  const defaults: Record<string, Value> = {};
  for (const { name, defaultValue } of argumentsOf(field)) {
    if (!defaultValue) continue;
    const value = valueOf(defaultValue);
    if (JSON.stringify(value).includes('\uFFFD')) {
      fail('FILE_ENCODING', {
        message: 'This default holds bytes that are not valid UTF-8.',
        fix: 'Save the file as UTF-8.',
        location: locateNode(defaultValue),
      });
    }
    if (value !== null) defaults[name.value] = value;
  }
  return defaults;
}
