/** Turns a lookup's arguments into the keys that it can be answered by. */
import type { InputValueDefinitionNode } from 'graphql/language/index.js';
import { intersect } from '../collections.js';
import { fail } from '../diagnostics/diagnostic.js';
import { locateNode } from '../diagnostics/locate.js';
import type { Schema } from '../schema/Schema.js';
import {
  findNamed,
  isID,
  isNonNull,
  isRequired,
  itemType,
  listDepth,
  nameOf,
} from '../schema/typeNodes.js';
import { SelectionError } from '../selection/ast.js';
import {
  bind,
  combine,
  MAX_ALTERNATIVES,
  type Alternatives,
  type Input,
} from '../selection/bind.js';
import { inString } from '../selection/inString.js';
import { parseSelectionMap } from '../selection/parse.js';
import { leavesOf, startAt, type Position, type Scope } from '../selection/walk.js';
import { applyComparison, readComparison, type KeyPart } from './comparisons.js';
import type { Context } from './context.js';
import { coordinateOf, type LookupDeclaration } from './declarations.js';
import { stringArgument } from './directives.js';
import { refuseInexactOperators } from './filters.js';
import { toComparedField, toParentField } from './keyFields.js';
import { PARENT, type KeyModel } from './model.js';
import { linkToParent } from './scopes.js';
import type { Shape } from './shape.js';

export function buildKeys(
  context: Context,
  declaration: LookupDeclaration,
  shape: Shape,
): KeyModel[] | undefined {
  const { schema, reporter } = context;
  const start = startAt(schema, shape.record);
  const link = stringArgument(declaration.scope, 'field');
  const scope =
    link && reporter.attempt(() => linkToParent(schema, declaration.owner, link, start));
  const bound = reporter.attemptAll(shape.keyArguments, (arg) => ({
    // An argument with a default is always given, as far as the server is concerned.
    isOptional:
      !shape.filter && !isNonNull(arg.type) && !arg.defaultValue && arg.name.value !== shape.batch,
    alternatives: partsOf(context, declaration, arg, shape, start),
  }));
  if (!bound || (link && !scope)) return undefined;
  if (!bound.length && !shape.all) return undefined;

  // One key for each optional argument, and one for none of them. A call that gives several
  // optional arguments must match the key of each.
  const required = bound.filter(({ isOptional }) => !isOptional);
  const groups = bound
    .filter(({ isOptional }) => isOptional)
    .map((optional) => bound.filter((each) => each === optional || !each.isOptional));
  if (required.length || (scope && shape.all)) groups.unshift(required);
  const keys = groups
    .flatMap((group) =>
      group.reduce<KeyPart[][]>(
        (sofar, { alternatives }) => limited(declaration, combine(sofar, alternatives)),
        [[]],
      ),
    )
    .flatMap((bindings) => toKey(context, declaration, start.root, bindings, scope) ?? []);
  if (groups.length && !keys.length) {
    fail('IS_INVALID_FIELDS', {
      message: `The type conditions of \`${coordinateOf(declaration)}\` exclude each other, so no record can match.`,
      fix: 'Use the same type in all parts of one key.',
      location: locateNode(declaration.written.name),
    });
  }
  return keys;
}

function partsOf(
  context: Context,
  declaration: LookupDeclaration,
  arg: InputValueDefinitionNode,
  shape: Shape,
  start: Position,
): readonly (readonly KeyPart[])[] {
  const name = arg.name.value;
  const by = declaration.args.get(name)?.compare;
  const compare = by && readComparison(by);
  const input = {
    path: name,
    type: (name === shape.batch && itemType(arg.type)) || arg.type,
    isConverted: typeof compare === 'object',
  };
  const alternatives = bindArgument(context, declaration, arg, input, start);
  return compare ? applyComparison(alternatives, compare, by) : alternatives;
}

function bindArgument(
  { schema }: Context,
  { kind, args, written }: LookupDeclaration,
  arg: InputValueDefinitionNode,
  input: Input,
  start: Position,
): Alternatives {
  const name = arg.name.value;
  const map = args.get(name)?.map;
  if (map) {
    const value = inString(map, 'IS_INVALID_SYNTAX', parseSelectionMap);
    const alternatives = inString(map, 'IS_INVALID_FIELDS', () =>
      bind(schema, value, input, start),
    );
    if (kind === 'lookupFilter') refuseInexactOperators(alternatives, map);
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
      fix: `${error.fix}${exampleMap(schema, input, start)}${leaveOut}`,
      location: locateNode(findNamed(written.arguments, name)?.name ?? written),
    });
  }
}

/** One of the result's own fields that has the argument's type, if there is one. */
function exampleMap(schema: Schema, input: Input, { scope }: Position): string {
  const alike = leavesOf(schema, schema.type(scope.name)).find(
    ({ type }) => !listDepth(input.type) && nameOf(type) === nameOf(input.type),
  );
  return ` Give the path with @is(field: "${alike ? alike.name.value : '…'}")${alike ? ', say' : ''}.`;
}

function limited(declaration: LookupDeclaration, alternatives: KeyPart[][]): KeyPart[][] {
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
  bindings: readonly KeyPart[],
  scope: Position | undefined,
): KeyModel | undefined {
  let root = record;
  const ends = bindings.map(({ output }) => output);
  for (const { root: other } of scope ? [scope, ...ends] : ends) {
    const types = intersect(root.types, other.types);
    if (types.length < root.types.length) root = { name: other.name, types };
  }
  if (!root.types.length && record.types.length) return undefined;

  const parts = bindings.map((binding) => ({
    field: toComparedField(schema, binding),
    source: binding.input.path,
    isID: isID(binding.input.type),
  }));
  if (scope) parts.unshift({ field: toParentField(scope), source: PARENT, isID: false });
  return {
    index: indexes.obtain(
      root,
      parts.map(({ field }) => field),
      locateNode(declaration.written.name),
    ),
    args: Object.fromEntries(parts.map(({ field, source }) => [field.name, source])),
    ids: parts.some((part) => part.isID && !part.field.isID)
      ? parts.filter((part) => part.isID).map(({ field }) => field.name)
      : undefined,
  };
}
