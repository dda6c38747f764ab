/** Recognizes the results that hold several records: lists, connections and wrappers. */
import type { FieldDefinitionNode } from 'graphql/language/index.js';
import { isComposite, type NamedType, type Schema } from '../schema/Schema.js';
import { listDepth } from '../schema/typeNodes.js';
import type { Surroundings } from './context.js';
import type { ConnectionList, ConnectionModel } from './model.js';

export interface Collection {
  /** The type of the items. */
  readonly record: NamedType;
  readonly connection?: ConnectionModel;
}

/** `items` names the list of a wrapper that has neither edges nor `nodes`. */
export function collectionOf(
  { schema, conventions }: Surroundings,
  field: FieldDefinitionNode,
  items = 'nodes',
): Collection | undefined {
  const type = schema.type(field.type);
  if (listDepth(field.type)) {
    return listDepth(field.type) === 1 && isComposite(type) ? { record: type } : undefined;
  }
  if (type.kind !== 'object') return undefined;

  const edge = childType(schema, type, conventions.edges, 1);
  const edgeNode =
    edge?.kind === 'object' ? childType(schema, edge, conventions.node, 0) : undefined;
  const listedNode = items === conventions.edges ? undefined : childType(schema, type, items, 1);
  const record = edgeNode ?? listedNode;
  if (!record || !isComposite(record)) return undefined;

  const lists: ConnectionList[] = [];
  if (edge && edgeNode) {
    lists.push({ field: conventions.edges, edge: { type: edge.name, node: conventions.node } });
  }
  if (listedNode === record) lists.push({ field: items });
  const pageInfo = childType(schema, type, conventions.pageInfo, 0);
  return {
    record,
    connection: {
      type: type.name,
      lists,
      count: childType(schema, type, 'totalCount', 0)?.name === 'Int' ? 'totalCount' : undefined,
      pageInfo: pageInfo && {
        field: conventions.pageInfo,
        type: pageInfo.name,
        flags: conventions.pageFlags.filter((flag) => pageInfo.fields.has(flag)),
      },
    },
  };
}

/** The type of a field that takes no arguments and is inside `depth` lists. */
export function childType(
  schema: Schema,
  parent: NamedType,
  name: string,
  depth: number,
): NamedType | undefined {
  const field = parent.fields.get(name);
  return field && !field.arguments?.length && listDepth(field.type) === depth
    ? schema.type(field.type)
    : undefined;
}
