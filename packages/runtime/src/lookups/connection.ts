/** All that filtered connections need. Only the modules of such lookups import it. */
import type { RecordProxy, RecordSourceProxy } from 'relay-runtime';
import type { ConnectionList, ConnectionShape } from '../definitions.js';
import type { GetRecord } from '../indexes/keys.js';
import { fieldNameOf, formatStorageKey, linkedIDs, type LinkedIDs } from '../relay-internals.js';
import { Relay } from '../relay.js';
import { visitNodes, type Node } from '../store/operations.js';
import type { Arguments } from './Call.js';
import type { FindLink, Link } from './Link.js';

export interface Connection extends ConnectionShape {
  /**
   * Writes a connection of one node, with no cursors, and returns its data ID.
   * @internal
   */
  write(
    store: RecordSourceProxy,
    parentID: string,
    field: string,
    args: Arguments,
    nodeID: string,
  ): string;
  /**
   * The nodes in one list of a linked connection, or `undefined` if the list was never fetched.
   * @internal
   */
  nodesOf(link: LinkedIDs, list: ConnectionList, get: GetRecord): LinkedIDs | undefined;
  /**
   * Adapts the finding of links to how one `check` of an operation reads connections.
   * @internal
   */
  adapt(findLink: FindLink, operation: Node): FindLink;
}

export function defineConnection(shape: ConnectionShape): Connection {
  return { ...shape, write: (...args) => write(shape, ...args), nodesOf, adapt };
}

function write(
  shape: ConnectionShape,
  store: RecordSourceProxy,
  parentID: string,
  fieldName: string,
  args: Arguments,
  nodeID: string,
): string {
  const obtain = (id: string, type: string): RecordProxy => store.get(id) ?? store.create(id, type);

  // With the ID that Relay would choose, a later response merges in. But a record that already
  // has that ID may hold the cursors of another node.
  let id = Relay.generateClientID(parentID, formatStorageKey(fieldName, args));
  if (store.get(id)) id += `:${nodeID}`;
  const connection = obtain(id, shape.type);

  const node = store.get(nodeID) ?? null;
  for (const { field, edge } of shape.lists) {
    const item =
      edge && node
        ? obtain(Relay.generateClientID(id, field, 0), edge.type).setLinkedRecord(node, edge.node)
        : node;
    connection.setLinkedRecords([item], field);
  }
  if (shape.count) connection.setValue(1, shape.count);
  if (shape.pageInfo) {
    const { field, type, flags } = shape.pageInfo;
    const pageInfo = connection.getOrCreateLinkedRecord(field, type);
    for (const flag of flags) pageInfo.setValue(false, flag);
  }
  return id;
}

function nodesOf(
  link: LinkedIDs,
  { field, edge }: ConnectionList,
  get: GetRecord,
): LinkedIDs | undefined {
  const connection = link[0] && get(link[0]);
  // A connection that is gone stands for itself, as a target that does not have the key.
  if (!connection) return link;
  if (connection[field] === undefined) return undefined;
  const items = linkedIDs(connection[field]);
  return edge ? items.flatMap((id) => linkedIDs(id && get(id)?.[edge.node])) : items;
}

/**
 * Readers of a `@connection` see a copy of the field, under a key that does not name it. The
 * checker reads the copy after the field, so it is judged as the latest call of that field.
 */
function adapt(findLink: FindLink, operation: Node): FindLink {
  const { copies, selected } = summarize(operation);
  /** By parent ID and field name. */
  const latest = new Map<string, Link>();
  return (parent, storageKey) => {
    const copied = copies.get(fieldNameOf(storageKey));
    if (copied) return latest.get(`${parent.__id}.${copied}`);
    const link = findLink(parent, storageKey);
    if (!link?.lookup.filter?.connection) return link;

    // A refetch renews only the lists that the operation selects, so only those count against it.
    const { lookup, slots } = link;
    const selects = (child: string | undefined): boolean =>
      selected.has(`${lookup.field}.${child}`);
    const narrowed = {
      lookup,
      slots: slots?.filter(({ list }) => selects(list?.field) || selects('ModuleImport')),
    };
    latest.set(`${parent.__id}.${lookup.field}`, narrowed);
    return narrowed;
  };
}

interface Summary {
  /** By the name of each copy, the field that it is a copy of. */
  readonly copies: Map<string, string>;
  /** Each `field.child` that the operation selects. */
  readonly selected: Set<string>;
}

const summaries = new WeakMap<Node, Summary>();

function summarize(operation: Node): Summary {
  const known = summaries.get(operation);
  if (known) return known;
  const summary: Summary = { copies: new Map(), selected: new Set() };
  visitNodes(operation, ({ kind, name = kind, key, handle }, field) => {
    if (handle) summary.copies.set(Relay.getRelayHandleKey(handle, key, name), name);
    else summary.selected.add(`${field}.${name}`);
  });
  summaries.set(operation, summary);
  return summary;
}
