/** Turns a lookup's arguments into the keys that it can be answered by. */
import type { InputValueDefinitionNode } from 'graphql/language/index.js';
import { intersect } from '../collections.js';
import { fail } from '../diagnostics/diagnostic.js';
import { locateNode } from '../diagnostics/locate.js';
import { findNamed, isNonNull, isRequired, itemType } from '../schema/typeNodes.js';
import { SelectionError } from '../selection/ast.js';
import {
  bind,
  combine,
  isID,
  MAX_ALTERNATIVES,
  type Alternatives,
  type Binding,
} from '../selection/bind.js';
import { inString } from '../selection/inString.js';
import { parseSelectionMap } from '../selection/parse.js';
import { scopeOf, startAt, type Position, type Scope } from '../selection/walk.js';
import type { Context } from './context.js';
import { coordinateOf, type LookupDeclaration } from './declarations.js';
import { refuseInexactOperators } from './filters.js';
import { toKeyField } from './IndexRegistry.js';
import { PARENT, type KeyModel } from './model.js';
import { keyFieldName } from './names.js';
import { scopePath } from './parents.js';
import type { Shape } from './shapes.js';

export function buildKeys(
  context: Context,
  declaration: LookupDeclaration,
  shape: Shape,
): KeyModel[] | undefined {
  const { schema, reporter } = context;
  const start = startAt(scopeOf(schema, shape.record));
  const scope = declaration.scope && reporter.attempt(() => scopePath(context, declaration, start));
  const bound = reporter.attemptAll(shape.keyArguments, (arg) => ({
    // An argument with a default is always given, as far as the server is concerned.
    isOptional:
      !shape.filter && !isNonNull(arg.type) && !arg.defaultValue && arg.name.value !== shape.batch,
    alternatives: bindArgument(context, declaration, arg, shape, start),
  }));
  if (!bound?.length || (declaration.scope && !scope)) return undefined;

  // One key for each optional argument, and one for none of them. A call that gives several
  // optional arguments must match the key of each.
  const required = bound.filter(({ isOptional }) => !isOptional);
  const groups = bound
    .filter(({ isOptional }) => isOptional)
    .map((optional) => bound.filter((each) => each === optional || !each.isOptional));
  const keys = [...(required.length ? [required] : []), ...groups]
    .flatMap((group) =>
      group.reduce<Alternatives>(
        (sofar, { alternatives }) => limited(declaration, combine(sofar, alternatives)),
        [[]],
      ),
    )
    .flatMap((bindings) => toKey(context, declaration, start.root, bindings, scope) ?? []);
  if (!keys.length) {
    fail('IS_INVALID_FIELDS', {
      message: `The type conditions of \`${coordinateOf(declaration)}\` exclude each other, so no record can match.`,
      fix: 'Use the same type in all parts of one key.',
      location: locateNode(declaration.written.name),
    });
  }
  return keys;
}

function bindArgument(
  { schema }: Context,
  { args, written }: LookupDeclaration,
  arg: InputValueDefinitionNode,
  shape: Shape,
  start: Position,
): Alternatives {
  const name = arg.name.value;
  const input = { path: name, type: (name === shape.batch && itemType(arg.type)) || arg.type };
  const map = args.get(name);
  if (map) {
    const value = inString(map, 'IS_INVALID_SYNTAX', parseSelectionMap);
    const alternatives = inString(map, 'IS_INVALID_FIELDS', () =>
      bind(schema, value, input, start),
    );
    if (shape.filter) refuseInexactOperators(alternatives, map);
    return alternatives;
  }
  try {
    return bind(schema, parseSelectionMap(name), input, start);
  } catch (error) {
    if (!(error instanceof SelectionError)) throw error;
    const leaveOut = isRequired(arg)
      ? ''
      : ' If it is no part of the key, restate the field without it in lookups.graphql.';
    fail('LOOKUP_ARGUMENT_UNMATCHED', {
      message: `The argument \`${name}\` does not match a field of the result. ${error.message}`,
      fix: `${error.fix} Give the path with @is(field: "${schema.type(arg.type).kind === 'input' ? '{ email: { eq: email } }' : 'owner.login'}"), say.${leaveOut}`,
      location: locateNode(findNamed(written.arguments, name)?.name ?? written),
    });
  }
}

function limited(declaration: LookupDeclaration, alternatives: Alternatives): Alternatives {
  if (alternatives.length <= MAX_ALTERNATIVES) return alternatives;
  fail('IS_INVALID_FIELDS', {
    message: `The arguments of \`${coordinateOf(declaration)}\` combine into more than ${MAX_ALTERNATIVES} keys.`,
    fix: 'Keep the alternatives that queries use.',
    location: locateNode(declaration.written.name),
  });
}

/** Gives `undefined` when no type meets the conditions of all the bindings. */
function toKey(
  { schema, indexes }: Context,
  declaration: LookupDeclaration,
  record: Scope,
  bindings: readonly Binding[],
  scope: Position | undefined,
): KeyModel | undefined {
  let root = record;
  for (const { root: other } of [
    ...(scope ? [scope] : []),
    ...bindings.map(({ output }) => output),
  ]) {
    const types = intersect(root.types, other.types);
    if (types.length < root.types.length) root = { name: other.name, types };
  }
  if (!root.types.length && record.types.length) return undefined;

  const parts = bindings.map(({ input, output }) => ({
    field: toKeyField(schema, output),
    source: input.path,
    isID: isID(input.type),
  }));
  if (scope) {
    const name = keyFieldName(scope.words);
    parts.unshift({
      field: { name, path: scope.steps, isID: false, valueTypes: [{ kind: 'parent' }] },
      source: PARENT,
      isID: false,
    });
  }
  return {
    index: indexes.obtain(
      root,
      parts.map(({ field }) => field),
      locateNode(declaration.written.name),
    ),
    args: Object.fromEntries(parts.map(({ field, source }) => [field.name, source])),
    ids: parts.some((part) => part.isID !== part.field.isID)
      ? parts.filter((part) => part.isID).map(({ field }) => field.name)
      : undefined,
  };
}
