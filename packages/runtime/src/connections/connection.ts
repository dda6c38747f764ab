/** `@lookupFilter` on a connection, or on a wrapper around a list. */
import type { ConnectionList, ConnectionShape } from '../definitions.js';
import type { GetRecord } from '../indexes/keys.js';
import type { Connection } from '../lookups/ActiveLookup.js';
import { linkedIDs, type LinkedIDs, type StoredRecord } from '../relay-internals.js';
import { Relay } from '../relay.js';
import type { Form } from '../store/forms.js';
import { ConnectionLinks } from './ConnectionLinks.js';
import { LateLists } from './LateLists.js';

export function defineConnection(shape: ConnectionShape): ConnectionShape {
  const form: Form<Connection> = {
    open(state) {
      state.extension(ConnectionLinks);
      state.extension(LateLists);
      return { ...shape, build: (...args) => build(shape, ...args), nodesOf };
    },
  };
  return { ...shape, ...form };
}

function build(
  { type, lists, count, pageInfo }: ConnectionShape,
  parentID: string,
  storageKey: string,
  nodeID: string | undefined,
  get: GetRecord,
): [StoredRecord, ...StoredRecord[]] {
  // With the ID that Relay would choose, a later response merges in. But a record that already
  // has that ID may hold the cursors of another node.
  const usualID = Relay.generateClientID(parentID, storageKey);
  const id = nodeID && !get(usualID) ? usualID : `${usualID}:${nodeID ?? ''}`;
  const fields: Record<string, unknown> = {};
  const parts: StoredRecord[] = [];

  for (const { field, edge } of lists) {
    const edgeID = Relay.generateClientID(id, field, 0);
    if (nodeID && edge) {
      parts.push({ __id: edgeID, __typename: edge.type, [edge.node]: { __ref: nodeID } });
    }
    // A response may confirm the link and send only one of the lists, so each has its own mark.
    fields[field] = { __refs: nodeID ? [edge ? edgeID : nodeID] : [], __cached: true };
  }
  if (count) fields[count] = nodeID ? 1 : 0;
  if (pageInfo) {
    const __id = Relay.generateClientID(id, pageInfo.field);
    const flags = Object.fromEntries(pageInfo.flags.map((flag) => [flag, false]));
    parts.push({ __id, __typename: pageInfo.type, ...flags });
    fields[pageInfo.field] = { __ref: __id };
  }
  return [{ __id: id, __typename: type, ...fields }, ...parts];
}

export function nodesOf(
  link: LinkedIDs,
  { field, edge }: ConnectionList,
  get: GetRecord,
): LinkedIDs | undefined {
  const connection = link[0] && get(link[0]);
  // A connection that is gone stands for itself, as a target that does not have the key.
  if (!connection) return link;
  if (connection[field] === undefined) return undefined;
  const items = linkedIDs(connection[field]);
  if (!edge) return items;
  const edges = items.map((id) => (id ? get(id) : null));
  const hasNoNodes = edges.length && edges.every((each) => each && each[edge.node] === undefined);
  if (hasNoNodes) return undefined;
  // So does an edge that was collected, or its list would pass for the server's "not found".
  return edges.flatMap((each, i) =>
    each === undefined ? [items[i]] : linkedIDs(each?.[edge.node]),
  );
}
