/** Lets Relay's checker do the walking of an operation, and shows us the fields that it reads. */
import type { OperationAvailability, OperationDescriptor } from 'relay-runtime';
import type { GetRecord } from '../indexes/keys.js';
import type { FindLink } from '../lookups/links.js';
import {
  asIfJustFetched,
  createSource,
  despiteInvalidation,
  withModules,
  type MaybeRecord,
  type StoredRecord,
} from '../relay-internals.js';
import type { Node } from './operations.js';
import type { StoreState } from './state.js';

export interface Reader {
  /** Whether to be asked for this record's fields. */
  watches(record: StoredRecord): boolean;
  /** Gives what the checker is to see in place of a field's value. */
  read(record: StoredRecord, storageKey: string, value: unknown): unknown;
}

interface Watched {
  readonly record: StoredRecord;
  readonly reader: Reader;
}

/** The record is not the target: Relay freezes it in development, and then nothing can be hidden. */
const TRAPS: ProxyHandler<Watched> = {
  // Most of these keys are seen once, and a plain read would spend time on caching each.
  get: ({ record, reader }, key: string) => reader.read(record, key, Reflect.get(record, key)),
  ownKeys: ({ record }) => Object.keys(record),
  getOwnPropertyDescriptor: ({ record }, key: string) =>
    key in record ? { value: record[key], enumerable: true, configurable: true } : undefined,
};

/** A record source for the checker. Fields that the operation does not read cost nothing. */
export class View {
  /** The checker reads a record once for each field, so the latest one is kept. */
  private id: string | undefined;
  private record: MaybeRecord;

  constructor(
    private readonly getRecord: GetRecord,
    private readonly reader: Reader,
  ) {}

  get(id: string): MaybeRecord {
    if (id !== this.id) {
      const { reader } = this;
      const record = this.getRecord(id);
      const isWatched = record && reader.watches(record);
      // The traps make it act as the record.
      this.record = isWatched
        ? (new Proxy({ record, reader }, TRAPS) as object as StoredRecord)
        : record;
      this.id = id;
    }
    return this.record;
  }

  getStatus(id: string): string {
    const record = this.get(id);
    return record ? 'EXISTENT' : record === null ? 'NONEXISTENT' : 'UNKNOWN';
  }
}

/** An operation whose AST is replaced by a copy, which has all the members of the original. */
export function withNode(operation: OperationDescriptor, node: Node): OperationDescriptor {
  const { root } = operation;
  return node === root.node
    ? operation
    : { ...operation, root: { ...root, node: node as typeof root.node } };
}

/** Reads all that is cached of an operation through a view. It asks no handler, and writes nothing. */
export function traverse(
  state: StoreState,
  operation: OperationDescriptor,
  view: View,
): OperationAvailability {
  const target = createSource();
  return despiteInvalidation(state.store, () =>
    withModules(
      state.store,
      (module) => module,
      () =>
        state.relay.check(operation, {
          getSourceForActor: () => view,
          getTargetForActor: () => target,
        }),
    ),
  );
}

/** Reads an operation through a view, and says whether data is missing, however old the rest is. */
export function lacksData(state: StoreState, operation: OperationDescriptor, view: View): boolean {
  const { status } = asIfJustFetched(state.store, operation, () =>
    traverse(state, operation, view),
  );
  return status === 'missing';
}

export type Field = readonly [id: string, storageKey: string];

/** Each field that the checker reads for an operation, as the links now stand. */
export function fieldsReadBy(
  state: StoreState,
  operation: OperationDescriptor,
  get: GetRecord,
): Field[] {
  const fields: Field[] = [];
  const view = new View(get, {
    watches: () => true,
    read({ __id }, storageKey, value) {
      fields.push([__id, storageKey]);
      return value;
    },
  });
  traverse(state, operation, view);
  return fields;
}

/** How to find links during one reading of an operation. */
export function linkFinderFor(
  { links, extensions }: StoreState,
  operation: OperationDescriptor,
): FindLink {
  let { find } = links;
  for (const extension of extensions) find = extension.adaptLinks?.(find, operation) ?? find;
  return find;
}
