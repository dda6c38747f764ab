import type { OperationDescriptor } from 'relay-runtime';
import { warnOnce } from '../development.js';
import type { GetRecord } from '../indexes/keys.js';
import type { ActiveLookup } from '../lookups/ActiveLookup.js';
import {
  fieldNameOf,
  linkedIDs,
  typeRecordOf,
  type MaybeRecord,
  type StoredRecord,
} from '../relay-internals.js';
import type { Node } from '../store/operations.js';
import type { StoreState } from '../store/state.js';
import { traverse, View, withNode, type Reader } from '../store/View.js';

/** Keeps out of a list each record that lacks a field which is read of it, as no request would come. */
export class Admission implements Reader {
  /** What the record in hand lacks, such as `Task.title`. */
  private readonly missing = new Set<string>();
  /** For a list of one type, where Relay keeps that type's interfaces. */
  private readonly onlyType: StoredRecord | undefined;

  constructor(
    private readonly state: StoreState,
    private readonly lookup: ActiveLookup,
    private readonly getRecord: GetRecord,
    /** It adds the storage keys at which a change could alter its verdicts. */
    private readonly watchedKeys: Set<string>,
  ) {
    const [type, ...others] = lookup.all?.types ?? [];
    this.onlyType = type && !others.length ? typeRecordOf(type) : undefined;
  }

  /** `selection` is what the operation reads of each member. */
  filter(ids: string[], operation: OperationDescriptor, selection: Node): string[] {
    if (!this.lookup.all?.clientFields) return ids;
    const { root } = withNode(operation, selection);
    const view = new View((id) => this.get(id), this);
    return ids.filter((dataID) => {
      this.missing.clear();
      traverse(this.state, { ...operation, root: { ...root, dataID } }, view);
      if (this.missing.size) this.warn(operation);
      return !this.missing.size;
    });
  }

  watches(): boolean {
    return true;
  }

  read({ __id, __typename }: StoredRecord, storageKey: string, value: unknown): unknown {
    const field = fieldNameOf(storageKey);
    // In a list of one type, an interface that is asked about is that type's own.
    if (__id === this.onlyType?.__id) return field.startsWith('__is') ? (value ?? true) : value;
    if (field.startsWith('__')) return value;
    if (this.lookup.all?.clientFields?.[__typename]?.includes(field)) return null;

    // A scalar that the base source has is there for good. Links and nulls can lead elsewhere.
    const isSettled = this.state.layers.base.get(__id)?.[storageKey] !== undefined;
    if (typeof value === 'object' || !isSettled) this.watchedKeys.add(storageKey);
    const isMissing =
      value === undefined
        ? // The compiler adds `id` to every selection, and a check answers lookups for members alone.
          field !== 'id' && !this.state.links.lookupOf(__typename, field)
        : linkedIDs(value).some((id) => id && this.getRecord(id) === undefined);
    if (isMissing) this.missing.add(`${__typename}.${storageKey}`);
    return value;
  }

  private get(id: string): MaybeRecord {
    const record = this.getRecord(id);
    return !record && id === this.onlyType?.__id ? this.onlyType : record;
  }

  private warn({ request }: OperationDescriptor): void {
    if (process.env.NODE_ENV !== 'production') {
      warnOnce(
        'INCOMPLETE_MEMBER',
        `${this.lookup.name} leaves out a record that lacks ${[...this.missing].join(', ')}, which ` +
          `${request.node.params.name} reads. Select that wherever such records are fetched.`,
      );
    }
  }
}
