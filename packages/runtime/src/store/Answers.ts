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

  delete({ parent: { __id, __typename }, storageKey }: Place): void {
    const fields = Object.entries(this.source.get(__id) ?? {});
    const others = Object.fromEntries(fields.filter(([key]) => key !== storageKey));
    this.source.set(__id, { ...others, __id, __typename });
  }
}
