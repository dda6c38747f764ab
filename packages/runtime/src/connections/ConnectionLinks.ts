import type { OperationDescriptor } from 'relay-runtime';
import type { ConnectionList } from '../definitions.js';
import type { FindLink, Link } from '../lookups/links.js';
import { asLink, fieldNameOf, linkedIDs, type StoredRecord } from '../relay-internals.js';
import type { Extension, StoreState } from '../store/state.js';
import { fieldsReadBy } from '../store/View.js';
import { summarize } from './copies.js';

/** A refetch renews only the lists that an operation selects, so only those count against it. */
export class ConnectionLinks implements Extension {
  constructor(private readonly state: StoreState) {}

  adaptLinks(find: FindLink, operation: OperationDescriptor): FindLink {
    const { copies, selected } = summarize(operation.root.node);
    const { get } = this.state.layers.visible;
    /** By parent ID and field name. */
    const latest = new Map<string, Link>();
    let fieldsRead: ReadonlySet<string> | undefined;

    /** Names say too much: a selection may be skipped, or stand under another alias. */
    const readsNodes = (connection: StoredRecord, { field, edge }: ConnectionList): boolean => {
      const read = (fieldsRead ??= this.fieldsReadBy(operation));
      // It lies below a link that this check has moved, so nothing is known but names.
      if (!read.has(connection.__id)) return true;
      return (
        read.has(`${connection.__id}.${field}`) &&
        linkedIDs(connection[field]).every(
          (id) => !edge || !id || !get(id) || read.has(`${id}.${edge.node}`),
        )
      );
    };

    return (parent, storageKey) => {
      // The checker reads a copy after its field, so it is judged as the latest call of that field.
      const copied = copies.get(fieldNameOf(storageKey));
      if (copied) return latest.get(`${parent.__id}.${copied}`);
      const link = find(parent, storageKey);
      if (!link?.lookup.connection) return link;

      const { field } = link.lookup;
      const connection = get(asLink(parent[storageKey]).__ref ?? '');
      const results = link.results.filter(
        ({ list }) =>
          selected.has(`${field}.ModuleImport`) ||
          (list &&
            selected.has(`${field}.${list.field}`) &&
            (!connection || readsNodes(connection, list))),
      );
      const narrowed = { ...link, results };
      latest.set(`${parent.__id}.${field}`, narrowed);
      return narrowed;
    };
  }

  /** Each data ID and each `dataID.storageKey` that the checker reads, as the links now stand. */
  private fieldsReadBy(operation: OperationDescriptor): Set<string> {
    const fields = fieldsReadBy(this.state, operation, this.state.layers.visible.get);
    return new Set(fields.flatMap(([id, storageKey]) => [id, `${id}.${storageKey}`]));
  }
}
