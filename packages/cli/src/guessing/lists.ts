/** The fields that give records: lists, connections, and wrappers such as `{ items, total }`. */
import type { FieldDefinitionNode, InputValueDefinitionNode } from 'graphql/language/index.js';
import { append } from '../collections.js';
import { collectionOf } from '../model/connections.js';
import type { Surroundings } from '../model/context.js';
import { isPagingArgument } from '../model/filters.js';
import { isComposite, type FieldOnType, type NamedType } from '../schema/Schema.js';
import { listDepth, nameOf } from '../schema/typeNodes.js';
import { phrase } from './names.js';

const WRAPPED_LISTS = ['items', 'data', 'results', 'docs'];
const COUNTS = ['total', 'count', 'totalCount', 'totalDocs'];
const FILTERS = ['filter', 'filters', 'where', 'condition'];
const PAGING = /^(page( (size|number|index))?|per page|pagination|paging|cursor|distinct on)$/;

export const EQUALITIES = ['eq', '_eq', 'equalTo', 'equals'];

export function isFilter({ name }: InputValueDefinitionNode): boolean {
  return FILTERS.includes(name.value);
}

/** Whether an argument pages or orders a list. A result may repeat it, but it is never a key. */
export function isPaging(arg: InputValueDefinitionNode): boolean {
  return isPagingArgument(arg) || PAGING.test(phrase(arg.name.value));
}

/** The arguments of `@lookupFilter`. */
export interface Wrapper {
  readonly items?: string;
  readonly count?: string;
}

interface List {
  readonly record: NamedType;
  readonly wrapper?: Wrapper;
}

export function listOf(
  { schema, conventions }: Surroundings,
  field: FieldDefinitionNode,
): List | undefined {
  const type = schema.type(field.type);
  const count = COUNTS.find((name) => {
    const found = type.fields.get(name);
    return found && !found.arguments?.length && nameOf(found.type) === 'Int';
  });
  const collection = collectionOf({ schema, conventions }, field);
  if (collection) {
    const { record, connection } = collection;
    return { record, wrapper: connection && !connection.count ? { count } : undefined };
  }
  // A type with an ID is a record of its own, as an order is with its `items`.
  if (listDepth(field.type) || type.fields.has(conventions.idField)) return undefined;
  const items = WRAPPED_LISTS.flatMap((name) => type.fields.get(name) ?? []).find(
    (each) => listDepth(each.type) === 1 && isComposite(schema.type(each.type)),
  );
  return items && { record: schema.type(items.type), wrapper: { items: items.name.value, count } };
}

export function findLists(surroundings: Surroundings): Map<NamedType, FieldOnType[]> {
  const lists = new Map<NamedType, FieldOnType[]>();
  for (const each of surroundings.schema.objectFields()) {
    const record = listOf(surroundings, each.field)?.record;
    if (record) append(lists, record, each);
  }
  return lists;
}

/** The fields of queries that give a type: alone, in a list, or through an edge or a wrapper. */
export function feedersOf({ schema, conventions }: Surroundings, record: NamedType): FieldOnType[] {
  const found = new Set(schema.fieldsReturning(record.name));
  const feeders: FieldOnType[] = [];
  // A set's iterator visits the members that are added on the way.
  for (const each of found) {
    const { owner, field } = each;
    const isInWrapper =
      owner.name !== schema.roots.query &&
      nameOf(field.type) !== owner.name &&
      (field.name.value === conventions.node ||
        (listDepth(field.type) &&
          [conventions.edges, 'nodes', ...WRAPPED_LISTS].includes(field.name.value) &&
          !owner.fields.has(conventions.idField)));
    if (isInWrapper) for (const outer of schema.fieldsReturning(owner.name)) found.add(outer);
    else if (!schema.isWriteRoot(owner.name)) feeders.push(each);
  }
  return feeders;
}
