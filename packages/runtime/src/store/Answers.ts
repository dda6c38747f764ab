import { createSource, merge, patchOf, type StoredRecord } from '../relay-internals.js';

/** A field of one record. */
export interface Place {
  readonly parent: StoredRecord;
  readonly storageKey: string;
}

/** What the handlers write during one check. Nothing of it is in the store yet. */
export class Answers {
  readonly source = createSource();

  /** True also for a link that is to be removed, whose answer is `undefined`. */
  has({ parent, storageKey }: Place): boolean {
    return storageKey in (this.source.get(parent.__id) ?? {});
  }

  get({ parent, storageKey }: Place): unknown {
    return this.source.get(parent.__id)?.[storageKey];
  }

  set({ parent, storageKey }: Place, value: unknown): void {
    merge(this.source, patchOf(parent, storageKey, value));
  }

  /** Each link that was answered. */
  links(): object[] {
    const links: object[] = [];
    for (const id of this.source.getRecordIDs()) {
      const record = this.source.get(id);
      for (const storageKey in record) {
        const value = record[storageKey];
        if (value && typeof value === 'object') links.push(value);
      }
    }
    return links;
  }

  /** Gives the answer that it takes out. */
  delete(place: Place): unknown {
    if (!this.has(place)) return undefined;
    const { parent, storageKey } = place;
    const { __id, __typename } = parent;
    const { [storageKey]: value, ...others } = this.source.get(__id) ?? parent;
    // Only its ID and its type are left.
    if (Object.keys(others).length <= 2) this.source.remove(__id);
    else this.source.set(__id, { ...others, __id, __typename });
    return value;
  }
}
