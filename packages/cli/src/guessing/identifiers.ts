/** Which of a record's fields identify it, by their names or by the schema's own word. */
import { Kind, type FieldDefinitionNode } from 'graphql/language/index.js';
import { append, memoizeWeakly } from '../collections.js';
import { areNodes, haveGlobalIDs } from '../model/node.js';
import type { NamedType, Schema } from '../schema/Schema.js';
import {
  argumentsOf,
  findNamed,
  isID,
  isRequired,
  listDepth,
  nameOf,
  namesOf,
} from '../schema/typeNodes.js';
import type { Candidate } from './evidence.js';
import { descriptionOf, fieldOf, isForeignKey, leafAt, withoutHolder } from './fields.js';
import { meansType, phrase, stemOfID } from './names.js';

/**
 * How far a value identifies a record. An `id` or a `unique` value does so everywhere. A `handle`
 * does unless the schema shows that it belongs to an owner, and a `label` only where a field has
 * nothing else to go by.
 */
export type Strength = 'id' | 'unique' | 'handle' | 'label';

/** Names for the ID of a record's row, beside a global ID. */
const ROW_IDS = ['internalID', 'internalId', 'databaseId', 'rowId', 'dbId', '_id', 'objectId'];

const PEOPLE = /\b(user|person|people|account|customer|member|author|employee|profile|actor)s?$/;
const PERSONAL_FIELDS = ['username', 'login', 'password'];
const ABOUT_PEOPLE = /\b(session|event|attempt|log|entry|invit\w+)s?$/;
const ACCOUNTS = /\b(user|account|owner|organization|namespace)s?$/;
const GOODS = /\b(product|variant|variation)s?$/;
const QUALIFIED =
  /\b(not|non|never|usually|mostly|within|per|each|among|scoped?|together|combin\w+)\b|n't|\bunique (only|in|for|to|by|under|inside|with|across (an?|its|the))\b/;

export function strengthOf(
  { schema, conventions, record }: Candidate,
  path: string,
): Strength | undefined {
  const name = withoutHolder(path);
  const stem = stemOfID(name);
  if (name.includes('.') || !leafAt(schema, record, path)) return undefined;
  if (
    ['id', conventions.idField, rowIDOf(schema, record)].includes(name) ||
    (name === 'nodeId' && areNodes(schema, schema.possibleTypes(record))) ||
    (stem && isOwnID(schema, record, name, stem))
  ) {
    return 'id';
  }
  if (isStatedKey(schema, record, [name])) return 'unique';

  // A `…WhereUniqueInput` has every unique field, so there is nothing left to guess.
  if (uniqueInputKeys(schema, record).length) return undefined;

  const kind = phrase(record.name).replace(/ (core|node|type)$/, '');
  if (/^(uuid|uri|fullPath)$/.test(name)) return 'unique';
  const isPerson = PEOPLE.test(kind) || PERSONAL_FIELDS.some((each) => record.fields.has(each));
  if (name === 'email') return isPerson && !ABOUT_PEOPLE.test(kind) ? 'handle' : undefined;
  if (/^(login|user_?name)$/i.test(name)) {
    if (ACCOUNTS.test(kind)) return 'unique';
    return PEOPLE.test(kind) ? 'handle' : undefined;
  }
  if (name === 'sku') return GOODS.test(kind) ? 'handle' : undefined;
  if (/^(slug|handle|key|code)$/.test(name)) return 'handle';
  // A description may call a value unique and mean within its owner.
  if (isDescribedAsUnique(schema, record, name)) return 'handle';
  if (name === 'name') return isPerson ? undefined : 'label';
  return /^(number|iid)$/.test(name) ? 'label' : undefined;
}

/** Whether the value is enough to tell one record, as a label is not. */
export function identifies(candidate: Candidate, path: string): boolean {
  const strength = strengthOf(candidate, path);
  return strength !== undefined && strength !== 'label';
}

/** As `orderId` is on Order, and `poolId` on a WorkerPool that has no `id`. */
function isOwnID(schema: Schema, record: NamedType, name: string, stem: string): boolean {
  if (isForeignKey(schema, record, name) || !meansType(schema, stem, record)) return false;
  return (
    !phrase(record.name).includes(' ') || stem === phrase(record.name) || !record.fields.has('id')
  );
}

export function rowIDOf(schema: Schema, record: NamedType): string | undefined {
  const prefixed = `${record.name.charAt(0).toLowerCase()}${record.name.slice(1)}Id`;
  return [...ROW_IDS, prefixed].find(
    (name) =>
      leafAt(schema, record, name) &&
      !isForeignKey(schema, record, name) &&
      // On a lone type, such as an audit event, it is the ID of some other object.
      (name !== 'objectId' || mostHaveObjectIDs(schema)),
  );
}

const mostHaveObjectIDs = memoizeWeakly((schema: Schema): boolean => {
  const records = [...schema.types.values()].filter(
    ({ kind, fields }) => kind === 'object' && fields.has('id'),
  );
  return records.filter(({ fields }) => fields.has('objectId')).length * 2 > records.length;
});

/** Whether the path leads to the ID that is unique across the whole schema. */
export function isGlobalID({ schema, conventions, record }: Candidate, path: string): boolean {
  const field = path === conventions.idField && leafAt(schema, record, path);
  return !!field && isID(field.type) && haveGlobalIDs(schema, schema.possibleTypes(record));
}

/** Whether the schema itself says that these fields, or some of them, are a unique key. */
export function isStatedKey(schema: Schema, record: NamedType, names: readonly string[]): boolean {
  const keys = [
    ...keyDirectives(record),
    ...uniqueInputKeys(schema, record),
    ...mutationKeys(schema, record),
    // Neo4j and Fauna mark a constraint of the database so.
    ...names
      .filter((name) => findNamed(fieldOf(schema, record, name)?.directives, 'unique'))
      .map((name) => [name]),
  ];
  return keys.some((key) => key.length && key.every((name) => names.includes(name)));
}

/** As by "unique", and not by "unique within a team". */
function isDescribedAsUnique(schema: Schema, record: NamedType, name: string): boolean {
  const field = fieldOf(schema, record, name);
  // "The unique ID of the author" describes the author, not this record.
  const text = field && !stemOfID(name) ? descriptionOf(field) : '';
  return /\bunique(ly)?\b/.test(text) && !QUALIFIED.test(text);
}

/** Federation's `@key(fields: "org { id } slug")` gives `org.id` and `slug`. */
function keyDirectives({ directives }: NamedType): string[][] {
  return directives.flatMap(({ name, arguments: args }) => {
    const fields = name.value === 'key' && findNamed(args, 'fields')?.value;
    if (!fields || fields.kind !== Kind.STRING) return [];
    const flat = fields.value.replace(/(\w+)\s*\{([^{}]*)\}/g, (_, link: string, inner: string) =>
      inner.replace(/\w+/g, `${link}.$&`),
    );
    return [flat.match(/[\w.]+|[{}]/g) ?? []];
  });
}

/** Each member of a `…WhereUniqueInput` is a key, apart from the filters that it may also take. */
function uniqueInputKeys(schema: Schema, record: NamedType): string[][] {
  const members = [...schema.type(`${record.name}WhereUniqueInput`).inputFields.values()];
  const required = members.filter(isRequired).map(({ name }) => name.value);
  if (required.length) return [required];
  return members.map(({ name, type }) => {
    const { kind, inputFields } = schema.type(type);
    if (kind !== 'input') return [name.value];
    return [...inputFields.values()].every(isRequired) ? [...inputFields.keys()] : [];
  });
}

/**
 * `updatePersonByTeamIdAndEmail` gives `teamId` and `email`, if it needs both and changes one
 * record.
 */
function mutationKeys(schema: Schema, record: NamedType): string[][] {
  return (updatesByKey(schema).get(phrase(record.name)) ?? []).flatMap(({ field, key }) => {
    const inputs = argumentsOf(field).flatMap((arg) => [
      arg,
      ...schema.type(arg.type).inputFields.values(),
    ]);
    const required = namesOf(inputs.filter(isRequired));
    const parts = key.split(' and ').map((part) => required.find((name) => phrase(name) === part));
    const givesOne = [field, ...schema.type(field.type).fields.values()].some(
      ({ type }) => nameOf(type) === record.name && !listDepth(type),
    );
    return givesOne && parts.every((part) => part !== undefined) ? [parts] : [];
  });
}

/** The mutations that are named `update…By…`, by the words for what they update. */
const updatesByKey = memoizeWeakly((schema: Schema) => {
  const updates = new Map<string, { field: FieldDefinitionNode; key: string }[]>();
  for (const [name, field] of schema.type(schema.roots.mutation).fields) {
    const [, subject, key] = /^update (.+?) by (.+)$/.exec(phrase(name)) ?? [];
    if (subject && key) append(updates, subject, { field, key });
  }
  return updates;
});
