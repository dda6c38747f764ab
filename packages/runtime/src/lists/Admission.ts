import type { OperationDescriptor } from 'relay-runtime';
import { warnOnce } from '../development.js';
import { isSame, type GetRecord } from '../indexes/keys.js';
import type { ActiveLookup } from '../lookups/ActiveLookup.js';
import { fieldNameOf, linkedIDs, typeRecordOf, type StoredRecord } from '../relay-internals.js';
import type { Node } from '../store/operations.js';
import type { StoreState } from '../store/state.js';
import { traverse, View, withNode } from '../store/View.js';

/** Keeps out of a list each record that lacks a field which is read of it, as no request would come. */
export class Admission {
  /** The storage keys that its verdicts have gone by. */
  private readonly storageKeys = new Set<string>();
  /** For a list of one type, where Relay keeps that type's interfaces. */
  private readonly onlyType: StoredRecord | undefined;

  constructor(
    private readonly state: StoreState,
    private readonly lookup: ActiveLookup,
  ) {
    const [type, ...others] = lookup.all?.types ?? [];
    this.onlyType = type && !others.length ? typeRecordOf(type) : undefined;
  }

  /** `selection` is what the operation reads of each member. */
  filter(ids: string[], operation: OperationDescriptor, selection: Node, get: GetRecord): string[] {
    const { state, onlyType } = this;
    const clientFields = this.lookup.all?.clientFields;
    if (!clientFields) return ids;
    const missing = new Set<string>();
    const read = ({ __id, __typename }: StoredRecord, key: string, value: unknown): unknown => {
      // In a list of one type, an interface that is asked about is that type's own.
      if (__id === onlyType?.__id && key.startsWith('__is')) return value ?? true;
      const field = fieldNameOf(key);
      if (clientFields[__typename]?.includes(field)) return null;
      if (!this.isNeeded(__typename, field)) return value;
      this.storageKeys.add(key);
      const isMissing =
        value === undefined || linkedIDs(value).some((id) => id && get(id) === undefined);
      if (isMissing) missing.add(`${__typename}.${key}`);
      return value;
    };
    const view = new View((id) => (id === onlyType?.__id ? (get(id) ?? onlyType) : get(id)), {
      watches: () => true,
      read,
    });

    const { root } = withNode(operation, selection);
    return ids.filter((dataID) => {
      missing.clear();
      traverse(state, { ...operation, root: { ...root, dataID } }, view);
      if (missing.size) this.warn(operation, missing);
      return !missing.size;
    });
  }

  /** Whether a change could alter a verdict: a field came or went, or a link leads elsewhere. */
  isAffectedBy(before: StoredRecord, after: StoredRecord): boolean {
    return [...this.storageKeys].some((key) => {
      const [was, is] = [before[key], after[key]];
      if (was === is) return false;
      return was === undefined || is === undefined || !isSame(linkedIDs(was), linkedIDs(is));
    });
  }

  private isNeeded(typeName: string, field: string): boolean {
    // Of Relay's own keys, only a `@connection`'s copy is data.
    if (field.startsWith('__')) return field.endsWith('_connection');
    // The compiler adds `id` to every selection, and a check answers lookups for members alone.
    return field !== 'id' && !this.state.links.lookupOf(typeName, field);
  }

  private warn({ request }: OperationDescriptor, missing: ReadonlySet<string>): void {
    if (process.env.NODE_ENV !== 'production') {
      warnOnce(
        'INCOMPLETE_MEMBER',
        `${this.lookup.name} leaves out a record that lacks ${[...missing].join(', ')}, which ` +
          `${request.node.params.name} reads. Select that wherever such records are fetched.`,
      );
    }
  }
}
