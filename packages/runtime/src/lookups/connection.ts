/** All that filtered connections need. Only the modules of such lookups import it. */
import type { RecordProxy, RecordSourceProxy } from 'relay-runtime';
import type { ConnectionList, ConnectionShape } from '../definitions.js';
import type { GetRecord } from '../indexes/keys.js';
import { formatStorageKey, linkedIDs, type LinkedIDs } from '../relay-internals.js';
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
 * checker reads the copy straight after the field, so it is judged as that field.
 */
function adapt(findLink: FindLink, operation: Node): FindLink {
  /** By parent, the link that was read last, if it was a connection. */
  const latest = new Map<string, Link>();
  return (parent, storageKey) => {
    const previous = latest.get(parent.__id);
    latest.delete(parent.__id);
    if (previous && storageKey.startsWith('__')) return previous;
    const link = findLink(parent, storageKey);
    if (!link?.lookup.filter?.connection) return link;
    const narrowed = onlySelected(link, operation);
    latest.set(parent.__id, narrowed);
    return narrowed;
  };
}

/** By operation, each `field.child` that it selects. */
const selections = new WeakMap<Node, Set<string>>();

/** A refetch renews only the lists that the operation selects, so only those can count against it. */
function onlySelected({ lookup, slots }: Link, operation: Node): Link {
  const selected = selections.get(operation) ?? new Set();
  if (!selected.size) {
    visitNodes(operation, ({ kind, name }, field) => selected.add(`${field}.${name ?? kind}`));
    selections.set(operation, selected);
  }
  const used = slots?.filter(({ list }) => selected.has(`${lookup.field}.${list?.field}`));
  // A `@module` may select any list.
  const isKnown = used?.length && !selected.has(`${lookup.field}.ModuleImport`);
  return { lookup, slots: isKnown ? used : slots };
}
