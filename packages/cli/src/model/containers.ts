/** The fields of a parent that hold its records. */
import { print, type FieldDefinitionNode, type StringValueNode } from 'graphql/language/index.js';
import { uniqueByValue } from '../collections.js';
import { suggest } from '../diagnostics/suggest.js';
import { isComposite, type FieldOnType, type NamedType, type Schema } from '../schema/Schema.js';
import { listDepth } from '../schema/typeNodes.js';
import { SelectionError, type Entry } from '../selection/ast.js';
import { inString } from '../selection/inString.js';
import { parsePaths } from '../selection/parse.js';
import { collectionOf } from './connections.js';
import type { Context } from './context.js';
import { coordinateOf, type LookupDeclaration } from './declarations.js';
import { stringArgument } from './directives.js';
import type { ContainerModel } from './model.js';

/** Every field of the parents that holds such records, apart from lookups by key. */
export function findContainers(
  context: Context,
  parents: readonly string[],
  record: NamedType,
): ContainerModel[] {
  const containers = fieldsOf(context.schema, parents).flatMap((each) => {
    const container = asContainer(context, each, record);
    const kind = container && declarationOf(context, each)?.kind;
    return container && (!kind || kind === 'lookupFilter') ? container : [];
  });
  return uniqueByValue(containers);
}

/** The fields that `@lookupScope(in:)` names. */
export function namedContainers(
  context: Context,
  parents: readonly string[],
  record: NamedType,
  names: StringValueNode,
): ContainerModel[] {
  const owners = parents.map((name) => context.schema.type(name));
  const containers = inString(names, 'LOOKUP_SCOPE_INVALID', (text) =>
    parsePaths(text).flatMap((entry) => {
      const name = plainName(entry);
      const named = owners.flatMap((owner) => {
        const field = owner.fields.get(name);
        return field ? { owner, field } : [];
      });
      if (!named.length) {
        const known = findContainers(context, parents, record).map(({ field }) => field);
        throw new SelectionError(
          `\`${parents.join(' | ')}\` has no field \`${name}\`.`,
          entry,
          suggest(name, known, `Name a field of the parent that holds a \`${record.name}\`.`),
        );
      }
      return named.map((each) => requireContainer(context, each, record, entry));
    }),
  );
  return uniqueByValue(containers);
}

function plainName(entry: Entry): string {
  const [segment, next] = entry.path;
  if (!segment || next || segment.condition || segment.args.length) {
    throw new SelectionError(
      '`in` takes the names of fields, without paths or arguments.',
      entry,
      "Give only the field's name. It counts under any arguments, with its edges and nodes.",
    );
  }
  return segment.field.value;
}

function requireContainer(
  context: Context,
  each: FieldOnType,
  record: NamedType,
  entry: Entry,
): ContainerModel {
  if (declarationOf(context, each)?.kind === 'lookupAll') {
    throw new SelectionError(
      `\`${coordinateOf(each)}\` lists what is cached, which does not show whose a record is.`,
      entry,
      'Name a field that the server fills.',
    );
  }
  const container = asContainer(context, each, record) ?? asWrapper(context, each.field, record);
  if (!container) {
    throw new SelectionError(
      `\`${coordinateOf(each)}\` is a \`${print(each.field.type)}\`, which does not hold a \`${record.name}\`.`,
      entry,
      `Name a field that returns a \`${record.name}\`, or a list or a connection of them.`,
    );
  }
  return container;
}

/** A link, a list, a connection, or a wrapper that its `@lookupFilter` describes. */
function asContainer(
  context: Context,
  each: FieldOnType,
  record: NamedType,
): ContainerModel | undefined {
  const { schema } = context;
  const { name, type } = each.field;
  if (!isComposite(schema.type(type))) return undefined;
  if (schema.overlap(schema.type(type), record)) {
    return listDepth(type) > 1 ? undefined : { field: name.value };
  }
  const items = stringArgument(declarationOf(context, each)?.directive, 'items');
  const collection = collectionOf(context, each.field, items?.value);
  return collection?.connection && schema.overlap(collection.record, record)
    ? { field: name.value, lists: collection.connection.lists }
    : undefined;
}

/** An object with no ID of its own and one list of the records, as in `{ items, total }`. */
function asWrapper(
  { schema, conventions }: Context,
  { name, type }: FieldDefinitionNode,
  record: NamedType,
): ContainerModel | undefined {
  const { fields } = schema.type(type);
  const lists = [...fields.values()]
    .filter((list) => listDepth(list.type) === 1 && !list.arguments?.length)
    .filter((list) => schema.overlap(schema.type(list.type), record))
    .map((list) => ({ field: list.name.value }));
  return lists.length === 1 && !listDepth(type) && !fields.has(conventions.idField)
    ? { field: name.value, lists }
    : undefined;
}

function fieldsOf(schema: Schema, parents: readonly string[]): FieldOnType[] {
  return parents
    .map((name) => schema.type(name))
    .flatMap((owner) => Array.from(owner.fields.values(), (field) => ({ owner, field })));
}

/** A field's own declaration, or else that of an interface. */
function declarationOf(
  { schema, declared }: Context,
  { owner, field }: FieldOnType,
): LookupDeclaration | undefined {
  const coordinate = [owner.name, ...schema.abstractTypesOf(owner.name)]
    .map((type) => `${type}.${field.name.value}`)
    .find((each) => declared.has(each));
  return coordinate === undefined ? undefined : declared.get(coordinate);
}
