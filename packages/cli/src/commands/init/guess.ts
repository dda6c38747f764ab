/** Guesses, from names and types alone, which fields of a schema are lookups. */
import {
  print,
  type FieldDefinitionNode,
  type InputValueDefinitionNode,
} from 'graphql/language/index.js';
import type { Conventions } from '../../config/project.js';
import { collectionOf, isPagingArgument } from '../../model/filters.js';
import { isComposite, type FieldOnType, type NamedType, type Schema } from '../../schema/Schema.js';
import { argumentsOf, isRequired, listDepth, nameOf } from '../../schema/typeNodes.js';

export interface Guess extends FieldOnType {
  /** The type of the records that it finds. */
  readonly record: NamedType;
  readonly directive: 'lookup' | 'lookupBatch' | 'lookupFilter';
  readonly args: readonly GuessedArgument[];
  readonly scope?: string;
  /** What a person has to check. Absent for a clear case. */
  readonly doubt?: string;
}

export interface GuessedArgument {
  readonly node: InputValueDefinitionNode;
  /** The text of `@is`, where the name alone is not enough. */
  readonly map?: string;
  /** The dotted paths of the values in it that could be a key. */
  readonly inputs?: readonly string[];
}

/** Field names that usually identify a record, the likeliest first. */
const IDENTIFIERS = [
  'login',
  'slug',
  'username',
  'handle',
  'email',
  'uuid',
  'sku',
  'key',
  'code',
  'rowId',
  'objectId',
  'databaseId',
  'id',
  'nodeId',
];

export function guessLookups(schema: Schema, conventions: Conventions): Guess[] {
  const guesses: Guess[] = [];
  for (const target of schema.objectFields()) {
    if (!target.field.arguments?.length || schema.isWriteRoot(target.owner.name)) continue;
    const collection = collectionOf(schema, conventions, target.field);
    const guess = collection
      ? ((collection.connection
          ? undefined
          : guessBatch(schema, conventions, target, collection.record)) ??
        guessFilter(schema, target, collection.record))
      : guessSingle(schema, conventions, target);
    if (guess) guesses.push(withScope(schema, conventions, guess));
  }
  return guesses;
}

/** As one line of lookups.graphql. */
export function printGuess({ field, args, directive, scope }: Guess): string {
  const printed = args.map(
    ({ node, map }) =>
      `${node.name.value}: ${print(node.type)}${map ? ` @is(field: "${map}")` : ''}`,
  );
  const scoped = scope ? ` @lookupScope(field: "${scope}")` : '';
  return `${field.name.value}(${printed.join(', ')}): ${print(field.type)} @${directive}${scoped}`;
}

function guessSingle(
  schema: Schema,
  { idField }: Conventions,
  target: FieldOnType,
): Guess | undefined {
  const record = schema.type(target.field.type);
  if (!isComposite(record) || listDepth(target.field.type)) return undefined;

  const required = argumentsOf(target.field).filter(isRequired);
  const args: GuessedArgument[] = [];
  for (const node of argumentsOf(target.field)) {
    const guessed = guessArgument(schema, record, node);
    if (isRequired(node) && !guessed) return undefined;
    if (
      guessed &&
      (isRequired(node) || !guessed.map) &&
      (required.length || !isCategory(schema, node))
    )
      args.push(guessed);
  }
  if (!args.length) return undefined;

  const names = args.map(({ node }) => node.name.value);
  const mapped = args.find(({ map }) => map && map !== idField);
  const isUnique =
    (args.length === 1 &&
      (args[0]?.map ?? names[0]) === idField &&
      args.every(({ node }) => nameOf(node.type) === 'ID')) ||
    (isNamedAfter(target.field, record) &&
      (required.length
        ? !required.every((node) => isCategory(schema, node))
        : names.length === 1 || names.every((name) => IDENTIFIERS.includes(name))));
  let doubt: string | undefined;
  if (mapped) doubt = `Check that \`${mapped.node.name.value}\` means \`${mapped.map}\`.`;
  else if (!isUnique)
    doubt = `Check that no two records of ${record.name} can have the same ${names.join(required.length ? ' and ' : ' or ')}.`;
  return { ...target, record, directive: 'lookup', args, doubt };
}

function guessArgument(
  schema: Schema,
  record: NamedType,
  node: InputValueDefinitionNode,
): GuessedArgument | undefined {
  const name = node.name.value;
  const input = schema.type(node.type);
  if (input.kind === 'input') {
    const members = [...input.inputFields].filter(([member]) =>
      isLeaf(schema, fieldOf(schema, record, member)),
    );
    const together = members.filter(([, member]) => isRequired(member)).map(([member]) => member);
    const apart = members
      .map(([member]) => member)
      .filter((member) => IDENTIFIERS.includes(member));
    const map = together.length
      ? `{ ${together.join(', ')} }`
      : apart.map((member) => `{ ${member} }`).join(' | ');
    return map ? { node, map } : undefined;
  }
  if (isLeaf(schema, fieldOf(schema, record, name))) return { node };

  // `owner` for owner.login, `ownerId` for owner.id, and `taskId` for the task's own id.
  const [, head = name, tail] = /^([a-z][a-zA-Z]*?)_?([A-Z][a-z]+|id)$/.exec(name) ?? [];
  const leaf = tail?.toLowerCase();
  if (
    leaf &&
    head.toLowerCase() === record.name.toLowerCase() &&
    isLeaf(schema, fieldOf(schema, record, leaf))
  ) {
    return { node, map: leaf };
  }
  const ownIdentifiers =
    input.name === 'ID' ? ['id'] : [...IDENTIFIERS.filter((each) => !/id$/i.test(each)), 'name'];
  for (const [link, leaves] of [
    [name, ownIdentifiers],
    [head, leaf ? [leaf] : []],
  ] as const) {
    const linked = fieldOf(schema, record, link);
    const found =
      linked &&
      leaves.find((each) => isLeaf(schema, fieldOf(schema, schema.type(linked.type), each)));
    if (found) return { node, map: `${link}.${found}` };
  }
  return undefined;
}

function guessBatch(
  schema: Schema,
  { idField }: Conventions,
  target: FieldOnType,
  record: NamedType,
): Guess | undefined {
  const [node, ...others] = argumentsOf(target.field).filter(
    (arg) => isRequired(arg) || listDepth(arg.type),
  );
  const key = node?.name.value.replace(/s$/, '');
  if (!node || others.length || !key || listDepth(node.type) !== 1) return undefined;
  if (!isLeaf(schema, fieldOf(schema, record, key)) || isCategory(schema, node)) return undefined;
  // The specification of global object identification fixes what `nodes(ids:)` returns.
  const isStandard = target.field.name.value === 'nodes' && key === idField;
  return {
    ...target,
    record,
    directive: 'lookupBatch',
    args: [{ node, map: key }],
    doubt: isStandard
      ? undefined
      : `Check that it returns exactly one result for each ${key}, in order.`,
  };
}

function guessFilter(schema: Schema, target: FieldOnType, record: NamedType): Guess | undefined {
  const all = argumentsOf(target.field);
  const node = all.find(({ name }) => ['filter', 'where', 'condition'].includes(name.value));
  if (!node || all.some((arg) => arg !== node && isRequired(arg))) return undefined;

  const alternatives = [...schema.type(node.type).inputFields].flatMap(([name, member]) => {
    if (!IDENTIFIERS.includes(name) || !isLeaf(schema, fieldOf(schema, record, name))) return [];
    const { kind, inputFields } = schema.type(member.type);
    if (kind !== 'input') return { map: `{ ${name} }`, input: name };
    const operator = ['eq', '_eq', 'equalTo', 'equals'].find((each) => inputFields.has(each));
    return operator
      ? { map: `{ ${name}: { ${operator}: ${name} } }`, input: `${name}.${operator}` }
      : [];
  });
  if (!alternatives.length) return undefined;
  const filter = {
    node,
    map: alternatives.map(({ map }) => map).join(' | '),
    inputs: alternatives.map(({ input }) => `${node.name.value}.${input}`),
  };
  // A sort order is ignored only if it is restated.
  const orders = all.filter((arg) => isPagingArgument(arg) && /order|sort/.test(arg.name.value));
  return {
    ...target,
    record,
    directive: 'lookupFilter',
    args: [filter, ...orders.map((order) => ({ node: order }))],
    doubt: `Keep only the alternatives whose field is unique for ${record.name}.`,
  };
}

function withScope(schema: Schema, { idField }: Conventions, guess: Guess): Guess {
  const { owner, record, args, directive } = guess;
  const isByID =
    directive === 'lookup' &&
    args.every(
      ({ node, map }) => (map ?? node.name.value) === idField && nameOf(node.type) === 'ID',
    );
  if (owner.name === schema.roots.query || isByID) return guess;

  const names = [
    ...(record.kind === 'union'
      ? schema.type(schema.possibleTypes(record)[0] ?? '')
      : record
    ).fields.keys(),
  ];
  const links = names.filter((name) => {
    const field = fieldOf(schema, record, name);
    return (
      field &&
      !field.arguments?.length &&
      !listDepth(field.type) &&
      schema.possibleTypes(schema.type(field.type)).includes(owner.name)
    );
  });
  const scope =
    links.find((name) => [owner.name.toLowerCase(), 'owner'].includes(name.toLowerCase())) ??
    links[0];
  if (!scope) return guess;
  const doubt = `Check that \`${scope}\` always leads back to the ${owner.name} that was asked.`;
  return { ...guess, scope, doubt: guess.doubt ? `${guess.doubt} ${doubt}` : doubt };
}

/** A field of a type, or of every member of a union. */
function fieldOf(schema: Schema, type: NamedType, name: string): FieldDefinitionNode | undefined {
  if (type.kind !== 'union') return type.fields.get(name);
  const fields = schema.possibleTypes(type).map((member) => schema.type(member).fields.get(name));
  return fields.includes(undefined) ? undefined : fields[0];
}

function isLeaf(schema: Schema, field: FieldDefinitionNode | undefined): boolean {
  return !!field && !isComposite(schema.type(field.type)) && !listDepth(field.type);
}

/** Booleans and enums sort records into groups, and seldom identify one. */
function isCategory(schema: Schema, { type }: InputValueDefinitionNode): boolean {
  return nameOf(type) === 'Boolean' || schema.type(type).kind === 'enum';
}

/** As `user`, `getUser`, `userByEmail` and `users_by_pk` are, and `latestPost` is not. */
function isNamedAfter(field: FieldDefinitionNode, record: NamedType): boolean {
  const plain = (name: string): string => name.replaceAll('_', '').toLowerCase();
  const subject = plain(
    field.name.value
      .replace(/^(get|find|fetch)(?=[A-Z_])/, '')
      .replace(/(^by|By|_by)[A-Z_].*$/, ''),
  );
  return plain(record.name).endsWith(subject) || plain(record.name).startsWith(subject);
}
