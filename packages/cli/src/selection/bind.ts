/** Checks a FieldSelectionMap against an argument's type, and pairs the two up value by value. */
import { print, type TypeNode } from 'graphql/language/index.js';
import { suggest } from '../diagnostics/suggest.js';
import type { NamedType, Schema } from '../schema/Schema.js';
import { findNamed, isRequired, itemType, listDepth } from '../schema/typeNodes.js';
import { BUILT_IN_SCALARS } from '../schema/values.js';
import { SelectionError, type Entry, type ObjectField, type SelectedValue } from './ast.js';
import { requireLeaf, requireRecord, walk, type Position } from './walk.js';

export const MAX_ALTERNATIVES = 64;

/** A place in the arguments. */
export interface Input {
  /** Dotted, such as `filter.email.eq`. */
  readonly path: string;
  readonly type: TypeNode;
  /** Whether a function of the user's sees both sides, so that any two scalars can be compared. */
  readonly isConverted?: boolean;
}

/** One scalar in the arguments, and the field of the result that must equal it. */
export interface Binding {
  readonly input: Input;
  readonly output: Position;
}

/** Any one of these lists is enough, and all of its bindings must hold. */
export type Alternatives = readonly (readonly Binding[])[];

export function bind(
  schema: Schema,
  value: SelectedValue,
  input: Input,
  from: Position,
): Alternatives {
  const alternatives: (readonly Binding[])[] = [];
  for (const entry of value) {
    alternatives.push(...bindEntry(schema, entry, input, from));
    limit(alternatives.length, entry);
  }
  return alternatives;
}

/** Every way to take one alternative from each side. */
export function combine<T>(
  left: readonly (readonly T[])[],
  right: readonly (readonly T[])[],
): T[][] {
  return left.flatMap((a) => right.map((b) => [...a, ...b]));
}

function bindEntry(schema: Schema, entry: Entry, input: Input, from: Position): Alternatives {
  const output = walk(schema, { ...from, isForList: listDepth(input.type) > 0 }, entry.path);
  if (entry.object) return bindObject(schema, entry, entry.object, input, output);
  if (entry.list) return bindList(schema, entry, entry.list, input, output);

  const expected = schema.type(input.type);
  if (expected.kind === 'input') {
    throw new SelectionError(
      `\`${input.path}\` is an input object, so each of its fields needs a path.`,
      entry,
      'Select them in braces, as in "{ email }", or "{ email: { eq: email } }" for a filter.',
    );
  }
  requireLeaf(schema, output, entry);
  const other = output.fieldTypes.find(
    (type) =>
      listDepth(type) !== listDepth(input.type) ||
      !(input.isConverted || areComparable(expected, schema.type(type))),
  );
  if (other) {
    throw new SelectionError(
      `\`${input.path}\` is a \`${print(input.type)}\`, but the field is a \`${print(other)}\`.`,
      entry,
      wayToMatch(input.type, other),
    );
  }
  return [[{ input, output }]];
}

function wayToMatch(argument: TypeNode, field: TypeNode): string {
  const choose = 'Choose a field of the same type with @is';
  if (listDepth(argument) > listDepth(field)) {
    return `${choose}. If the lookup gives one result for each item, declare it with @lookupBatch.`;
  }
  // A function converts each value by itself, so it cannot turn a list into one.
  return listDepth(argument) < listDepth(field)
    ? `${choose}.`
    : `${choose}, or convert the two with a function of yours, as in @lookupCompare(by: "./src/keys.ts#rowID").`;
}

function bindObject(
  schema: Schema,
  entry: Entry,
  fields: readonly ObjectField[],
  input: Input,
  output: Position,
): Alternatives {
  requireRecord(schema, output, entry);
  const type = schema.type(input.type);
  if (type.kind !== 'input' || listDepth(input.type)) {
    throw new SelectionError(
      `\`${input.path}\` is a \`${print(input.type)}\`, not an input object.`,
      entry,
      listDepth(input.type)
        ? 'Select a list with `field[…]`, or use @lookupBatch.'
        : 'Remove the braces.',
    );
  }

  const seen = new Set<string>();
  let alternatives: Alternatives = [[]];
  for (const { name, value } of fields) {
    const field = type.inputFields.get(name.value);
    if (!field) {
      throw new SelectionError(
        `\`${type.name}\` has no field \`${name.value}\`.`,
        name,
        suggest(name.value, type.inputFields.keys(), 'Write it as `inputField: path`.'),
      );
    }
    if (seen.has(name.value)) {
      throw new SelectionError(`\`${name.value}\` is selected twice.`, name, 'Remove one.');
    }
    if (seen.size && findNamed(type.directives, 'oneOf')) {
      throw new SelectionError(
        `\`${type.name}\` takes only one field at a time.`,
        name,
        'Write alternatives, as in `{ a } | { b }`.',
      );
    }
    seen.add(name.value);
    const member = { ...input, path: `${input.path}.${name.value}`, type: field.type };
    alternatives = combine(alternatives, bind(schema, value, member, output));
    limit(alternatives.length, entry);
  }

  for (const [name, field] of type.inputFields) {
    if (isRequired(field) && !seen.has(name)) {
      throw new SelectionError(
        `\`${type.name}\` requires \`${name}\`, which is not selected.`,
        entry,
        `Add \`${name}\`.`,
      );
    }
  }
  return alternatives;
}

function bindList(
  schema: Schema,
  entry: Entry,
  { depth, item }: NonNullable<Entry['list']>,
  input: Input,
  output: Position,
): Alternatives {
  const inputItem = itemType(input.type);
  const other = output.fieldTypes.find((type) => listDepth(type) !== depth);
  if (!inputItem || other) {
    throw new SelectionError(
      other
        ? `The brackets do not match the field, which is a \`${print(other)}\`.`
        : `\`${input.path}\` is a \`${print(input.type)}\`, not a list.`,
      entry,
      'Use one pair of brackets for each list, where both the argument and the field have one.',
    );
  }
  if (depth > 1) {
    throw new SelectionError(
      'Relay cannot store a list of lists of records, so no cached record has this key.',
      entry,
      'Use another key.',
    );
  }
  const fieldTypes = output.fieldTypes.flatMap((type) => itemType(type) ?? []);
  return bind(
    schema,
    item,
    { ...input, type: inputItem },
    { ...output, fieldTypes, lists: output.lists + 1 },
  );
}

/** Besides itself, the kinds of value that each built-in scalar can equal in JSON. */
const PAIRINGS = new Map([
  ['String', ['ID', 'custom', 'enum']],
  ['ID', ['Int', 'custom']],
  ['Int', ['Float']],
]);

function areComparable(a: NamedType, b: NamedType): boolean {
  const kindOf = ({ kind, name }: NamedType): string => {
    if (kind === 'enum') return kind;
    return BUILT_IN_SCALARS.has(name) ? name : 'custom';
  };
  const pairs = (one: NamedType, other: NamedType): boolean =>
    PAIRINGS.get(one.name)?.includes(kindOf(other)) ?? false;
  return a.name === b.name || pairs(a, b) || pairs(b, a);
}

function limit(count: number, entry: Entry): void {
  if (count > MAX_ALTERNATIVES) {
    throw new SelectionError(
      `This has more than ${MAX_ALTERNATIVES} alternatives.`,
      entry,
      'Keep those that queries use.',
    );
  }
}
