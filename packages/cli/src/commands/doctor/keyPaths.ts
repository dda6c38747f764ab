/** The path of a key field, and how to write it as GraphQL. */
import type { TypeNode } from 'graphql/language/index.js';
import { unique } from '../../collections.js';
import { isObject } from '../../config/Settings.js';
import type { KeyFieldModel, PathStep } from '../../model/model.js';
import type { NamedType, Schema } from '../../schema/Schema.js';
import { argumentsOf, findNamed, isID } from '../../schema/typeNodes.js';

/** What to select on a record for a key field. A link needs something below it. */
export function selectionPathOf({ path, valueTypes }: KeyFieldModel): PathStep[] {
  const steps = typeof path[0] === 'string' ? path : path.slice(1);
  return valueTypes[0]?.kind === 'parent' ? [...steps, '__typename'] : [...steps];
}

export function fieldNameOf(step: PathStep | undefined): string {
  return typeof step === 'string' ? step.replace(/\(.*/s, '') : '';
}

export function printPath(schema: Schema, owner: NamedType, path: readonly PathStep[]): string {
  const [step, ...rest] = path;
  if (!step) return '';
  if (typeof step !== 'string') {
    return step
      .map((type) => `... on ${type} { ${printPath(schema, schema.type(type), rest)} }`)
      .join(' ');
  }
  const name = fieldNameOf(step);
  const field = owner.fields.get(name);
  if (!field) return step;
  const args = Object.entries(parseArguments(step.slice(name.length))).map(
    ([key, value]) =>
      `${key}: ${printValue(schema, value, findNamed(argumentsOf(field), key)?.type)}`,
  );
  const head = args.length ? `${name}(${args.join(', ')})` : name;
  if (!rest.length) return head;
  const result = schema.type(field.type);
  const inner = unique([...printIDs(schema, result), printPath(schema, result, rest)]);
  const needed = inner.length > 1 ? inner.filter((each) => each !== '__typename') : inner;
  return `${head} { ${needed.join(' ')} }`;
}

/** relay-compiler adds `id` only if its type is `ID`. A link without it replaces the real one. */
export function needsExplicitID({ fields }: NamedType): boolean {
  const id = fields.get('id');
  return !!id && !isID(id.type);
}

function printIDs(schema: Schema, type: NamedType): string[] {
  if (type.fields.has('id')) return needsExplicitID(type) ? ['id'] : [];
  return schema
    .possibleTypes(type)
    .filter((name) => needsExplicitID(schema.type(name)))
    .map((name) => `... on ${name} { id }`);
}

/** A storage key has its arguments as `(name:JSON,…)`. */
function parseArguments(text: string): object {
  const members = text
    .slice(1, -1)
    .replace(/"(?:\\.|[^"\\])*"|(\w+):/g, (token, name?: string) => (name ? `"${name}":` : token));
  // The braces make it an object.
  return JSON.parse(`{${members}}`) as object;
}

/** JSON does not tell an enum from a string, so the type has to. */
export function printValue(
  schema: Schema,
  value: unknown,
  reference: TypeNode | undefined,
): string {
  const type = reference && schema.type(reference);
  if (Array.isArray(value)) {
    return `[${value.map((item) => printValue(schema, item, reference)).join(', ')}]`;
  }
  if (isObject(value)) {
    const members = Object.entries(value).map(
      ([key, member]) => `${key}: ${printValue(schema, member, type?.inputFields.get(key)?.type)}`,
    );
    return `{${members.join(', ')}}`;
  }
  return type?.kind === 'enum' ? String(value) : escapeTemplate(JSON.stringify(value));
}

/** GraphQL goes into a template literal, where its strings have to stay text. */
export function escapeTemplate(text: string): string {
  return text.replaceAll('`', '\\u0060').replaceAll('${', '\\u0024{');
}
