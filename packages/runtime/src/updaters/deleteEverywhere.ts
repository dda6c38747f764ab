import type { RecordSourceProxy } from 'relay-runtime';
import { LinkFiling } from '../indexes/LinkFiling.js';
import {
  asLink,
  fieldNameOf,
  linkedIDs,
  patchOf,
  writeRecord,
  type StoredRecord,
} from '../relay-internals.js';
import { Relay } from '../relay.js';
import { requireUpdater } from './context.js';

const allLinks = /* @__PURE__ */ new LinkFiling((record, visit) => {
  for (const storageKey in record) visit(record[storageKey], storageKey);
});

/**
 * Deletes a record, takes it out of every list and its edge out of every connection, and nulls
 * every singular link to it.
 */
export function deleteEverywhere(store: RecordSourceProxy, dataID: string): void {
  const { state, layer } = requireUpdater('deleteEverywhere', store);
  if (typeof dataID !== 'string') throw new TypeError('deleteEverywhere: Expected a data ID.');
  const { links } = state;
  const { EDGES, NODE } = Relay.ConnectionInterface.get();

  /** A filter's answer that lost its match must not pass for the server's "not found". */
  const isAnswer = (parent: StoredRecord, storageKey: string): boolean =>
    !!links.lookupOf(parent.__typename, fieldNameOf(storageKey))?.filter &&
    !!links.find(parent, storageKey)?.results.length;

  function removeFromList(id: string, owner: StoredRecord, storageKey: string): void {
    const __refs = linkedIDs(owner[storageKey]).filter((each) => each !== id);
    const rest = isAnswer(owner, storageKey) ? { __refs, __assumed: true } : { __refs };
    writeRecord(store, patchOf(owner, storageKey, rest));
    // Where the list is a connection's, the answer is the link to that connection.
    if (!links.lookups.some(({ connection }) => connection?.type === owner.__typename)) return;
    for (const [parent, key] of allLinks.linksTo(owner.__id, layer)) {
      if (!isAnswer(parent, key)) continue;
      writeRecord(store, patchOf(parent, key, { ...asLink(parent[key]), __assumed: true }));
    }
  }

  store.delete(dataID);
  for (const [parent, storageKey] of allLinks.linksTo(dataID, layer)) {
    const lookup = links.lookupOf(parent.__typename, fieldNameOf(storageKey));
    // A link to a deleted record reads as null already. A real null would pass for the server's
    // answer to the key, and a batch must keep one place for each key.
    if (lookup && !lookup.filter) continue;
    if (asLink(parent[storageKey]).__refs) removeFromList(dataID, parent, storageKey);
    else writeRecord(store, patchOf(parent, storageKey, null));

    for (const [connection, edges] of storageKey === NODE
      ? allLinks.linksTo(parent.__id, layer)
      : []) {
      if (fieldNameOf(edges) === EDGES && asLink(connection[edges]).__refs) {
        removeFromList(parent.__id, connection, edges);
      }
    }
  }
}
