/** Follows paths through the output types of a schema. */
import { print, type FieldDefinitionNode, type TypeNode } from 'graphql/language/index.js';
import type { PathStep } from '../../../runtime/src/definitions.js';
import { intersect, sortBy, unique } from '../collections.js';
import { suggest } from '../diagnostics/suggest.js';
import { isComposite, type NamedType, type Schema } from '../schema/Schema.js';
import { argumentsOf, findNamed, isRequired, listDepth, namesOf } from '../schema/typeNodes.js';
import { isCoercible, valueOf } from '../schema/values.js';
import {
  SelectionError,
  type Entry,
  type Name,
  type Path,
  type Segment,
  type Span,
} from './ast.js';

/** A type, narrowed to the concrete types that are still possible. */
export interface Scope {
  readonly name: string;
  readonly types: readonly string[];
}

/** Where a walk has got to. */
export interface Position {
  /** The records that the walk applies to. */
  readonly root: Scope;
  /** The records that it has reached. */
  readonly scope: Scope;
  readonly steps: readonly PathStep[];
  /** What the key field is named after. */
  readonly words: readonly string[];
  /** The type of the latest field, on each concrete type that has it. */
  readonly fieldTypes: readonly TypeNode[];
  /** How many lists the walk has gone into. */
  readonly lists: number;
  /** Whether the walk stands for a list of values, so that `field[…]` could go into one. */
  readonly isForList?: boolean;
}

export function scopeOf(schema: Schema, type: NamedType): Scope {
  return { name: type.name, types: schema.possibleTypes(type) };
}

export function startAt(schema: Schema, type: NamedType): Position {
  const root = scopeOf(schema, type);
  return { root, scope: root, steps: [], words: [], fieldTypes: [], lists: 0 };
}

export function walk(schema: Schema, from: Position, path: Path): Position {
  return path.reduce((position, segment, i) => {
    requireRecord(schema, position, segment.condition ?? segment.field);
    const { condition } = segment;
    const narrowed = condition ? narrow(schema, position, condition) : position;
    return select(schema, narrowed, segment, path[i - 1]);
  }, from);
}

/** Follows a path to a single scalar or enum. `ifList` says why a list will not do. */
export function walkToValue(
  schema: Schema,
  from: Position,
  entry: Entry,
  ifList: { readonly message: string; readonly fix: string },
): Position {
  const end = walk(schema, from, entry.path);
  requireLeaf(schema, end, entry);
  if (end.fieldTypes.some(listDepth)) throw new SelectionError(ifList.message, entry, ifList.fix);
  return end;
}

/** Only a single record has fields to go on to. */
export function requireRecord(schema: Schema, position: Position, span: Span): void {
  const field = String(position.steps.at(-1));
  for (const type of position.fieldTypes) {
    if (!isComposite(schema.type(type))) {
      throw new SelectionError(
        `\`${field}\` is a \`${print(type)}\`, which has no fields.`,
        span,
        `End the path at \`${field}\`.`,
      );
    }
    if (listDepth(type)) {
      throw new SelectionError(
        `\`${field}\` is a list, so a path cannot go through it.`,
        span,
        wayOn(schema, position, type),
      );
    }
  }
}

export function requireLeaf(schema: Schema, position: Position, span: Span): void {
  const composite = position.fieldTypes.find((type) => isComposite(schema.type(type)));
  if (composite) {
    throw new SelectionError(
      `\`${String(position.steps.at(-1))}\` is a \`${print(composite)}\`, not a scalar or an enum.`,
      span,
      wayOn(schema, position, composite),
    );
  }
}

/** How to get from a record, or from a list of them, to a value. */
function wayOn(schema: Schema, { steps, isForList }: Position, type: TypeNode): string {
  const field = String(steps.at(-1));
  const [leaf = '…'] = namesOf(leavesOf(schema, schema.type(type)));
  if (!listDepth(type)) return `Go on to one of its fields, as in \`${field}.${leaf}\`.`;
  return isForList && listDepth(type) === 1
    ? `Select a field of each item, as in \`${field}[${leaf}]\`.`
    : 'Use a field that is not a list.';
}

/** The fields at which a path can end, with no arguments. */
export function leavesOf(schema: Schema, { fields }: NamedType): FieldDefinitionNode[] {
  return [...fields.values()].filter(
    ({ type, arguments: args }) =>
      !listDepth(type) && !isComposite(schema.type(type)) && !args?.some(isRequired),
  );
}

function narrow(schema: Schema, position: Position, condition: Name): Position {
  const { scope, steps, words } = position;
  const name = condition.value;
  const types = intersect(scope.types, schema.possibleTypes(schema.type(name)));
  if (!types.length) {
    throw new SelectionError(
      `A \`${scope.name}\` can never be a \`${name}\`.`,
      condition,
      suggest(name, scope.types, `Name one of the possible types of \`${scope.name}\`.`),
    );
  }
  if (types.length === scope.types.length) return position;
  const narrowed = { name, types };
  return steps.length
    ? { ...position, scope: narrowed, steps: [...steps, types], words: [...words, name] }
    : { ...position, scope: narrowed, root: narrowed };
}

function select(
  schema: Schema,
  position: Position,
  segment: Segment,
  previous?: Segment,
): Position {
  const { scope, steps, words } = position;
  const name = segment.field.value;
  // An interface that nothing implements still has fields of its own.
  const fields = (scope.types.length ? scope.types : [scope.name]).map((owner) => {
    const known = schema.type(owner).fields;
    const field = known.get(name);
    if (field) return field;
    if (schema.hasResolver(owner, name)) {
      throw new SelectionError(
        `\`${owner}.${name}\` is a Relay resolver. Its value is computed when it is read, and is not in the record.`,
        segment.field,
        'Use a stored field, such as one that the resolver reads.',
      );
    }
    const holder = scope.types.find((type) => schema.type(type).fields.has(name));
    throw new SelectionError(
      `\`${owner}\` has no field \`${name}\`.`,
      segment.field,
      holder
        ? `Every possible type of \`${scope.name}\` needs it. Narrow it with \`${previous?.field.value ?? ''}<${holder}>.${name}\`.`
        : suggest(name, known.keys(), `Name a field of \`${scope.name}\`.`),
    );
  });
  for (const field of fields) checkArguments(schema, field, segment);

  const args = sortBy(segment.args, (arg) => arg.name.value)
    .map((arg) => ({ name: arg.name.value, value: valueOf(arg.value) }))
    .filter(({ value }) => value !== null)
    .map(({ name, value }) => ({ name, json: JSON.stringify(value) }));
  const storageKey = args.length
    ? `${name}(${args.map((arg) => `${arg.name}:${arg.json}`).join()})`
    : name;
  return {
    ...position,
    scope: scopeOfAny(schema, unique(fields.map(({ type }) => schema.type(type)))),
    steps: [...steps, storageKey],
    words: [
      ...words,
      name,
      ...args.flatMap(({ json }) => json.toLowerCase().match(/[a-z\d]+/g) ?? []),
    ],
    fieldTypes: fields.map(({ type }) => type),
  };
}

/** A field can have another type on each member of a union. */
function scopeOfAny(schema: Schema, types: readonly NamedType[]): Scope {
  const [only, second] = types;
  if (only && !second) return scopeOf(schema, only);
  return {
    name: unique(types.map(({ name }) => name)).join(' | '),
    types: unique(types.flatMap((type) => schema.possibleTypes(type))).sort(),
  };
}

function checkArguments(schema: Schema, field: FieldDefinitionNode, segment: Segment): void {
  const { args, argsOffset } = segment;
  const fieldName = field.name.value;
  for (const arg of args) {
    const name = arg.name.value;
    const span = {
      start: argsOffset + (arg.loc?.start ?? 0),
      end: argsOffset + (arg.loc?.end ?? 0),
    };
    const definition = findNamed(field.arguments, name);
    if (!definition) {
      throw new SelectionError(
        `\`${fieldName}\` has no argument \`${name}\`.`,
        span,
        suggest(name, namesOf(field.arguments), 'Remove it.'),
      );
    }
    if (findNamed(args, name) !== arg) {
      throw new SelectionError(`\`${name}\` is given twice.`, span, 'Remove one.');
    }
    if (!isCoercible(schema, arg.value, definition.type)) {
      throw new SelectionError(
        `This is not a \`${print(definition.type)}\`.`,
        span,
        `Give \`${name}\` a value of its type.`,
      );
    }
  }
  const missing = argumentsOf(field).find(
    (arg) => isRequired(arg) && !findNamed(args, arg.name.value),
  );
  if (missing) {
    throw new SelectionError(
      `\`${fieldName}\` needs the argument \`${missing.name.value}\`.`,
      segment.field,
      `Give it a constant value, as in \`${fieldName}(${missing.name.value}: …)\`.`,
    );
  }
}
