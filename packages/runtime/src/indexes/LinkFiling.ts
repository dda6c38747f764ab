import { linkedIDs, type MaybeRecord, type StoredRecord } from '../relay-internals.js';
import type { Layer } from './layers.js';
import { addEntry, deleteEntry, type Buckets, type Filing } from './table.js';

/** Visits the fields of a record whose links are to be filed. */
type ForEachField = (
  record: StoredRecord,
  visit: (value: unknown, storageKey: string) => void,
) => void;

/** Files each link under the data IDs that it leads to, whether or not they are in the store. */
export class LinkFiling implements Filing {
  constructor(private readonly forEachField: ForEachField) {}

  refile(table: Buckets, id: string, before: MaybeRecord, after: MaybeRecord): void {
    this.forEachLink(id, before, after, (target, entry) => deleteEntry(table, target, entry));
    this.forEachLink(id, after, before, (target, entry) => addEntry(table, target, entry));
  }

  linksTo(id: string, layer: Layer): [parent: StoredRecord, storageKey: string][] {
    return layer.entries(this, id).flatMap((entry) => {
      // Only `forEachLink` makes these entries.
      const [parentID, storageKey] = JSON.parse(entry) as [string, string];
      const parent = layer.get(parentID);
      return parent && linkedIDs(parent[storageKey]).includes(id) ? [[parent, storageKey]] : [];
    });
  }

  /** Visits the links of one version of a record, in the fields where the other version differs. */
  private forEachLink(
    id: string,
    record: MaybeRecord,
    other: MaybeRecord,
    visit: (target: string, entry: string) => void,
  ): void {
    if (!record) return;
    this.forEachField(record, (value, storageKey) => {
      if (typeof value !== 'object' || value === other?.[storageKey]) return;
      const entry = JSON.stringify([id, storageKey]);
      for (const target of linkedIDs(value)) if (target) visit(target, entry);
    });
  }
}
