import type { ReadOnlyRecordProxy, RecordProxy, Variables } from 'relay-runtime';
import { warnOnce } from '../development.js';
import { argumentsOf, fieldNameOf, getMutator, linkedIDs } from '../relay-internals.js';
import { Relay } from '../relay.js';
import { contextOf, readThrough } from '../store/context.js';
import { toProxies, type StoreProxy } from './records.js';

export interface FieldVariant {
  /** The arguments that are not null, or `undefined` if the storage key does not spell them as JSON. */
  readonly args: Variables | undefined;
  /** Works as the field name, without arguments, in every method of a `RecordProxy`. */
  readonly storageKey: string;
  /** The live records that the variant links to. Empty for a scalar field. */
  readonly records: RecordProxy[];
}

export interface ConnectionVariant {
  readonly connection: RecordProxy;
  /** As `ConnectionHandler.getConnection` takes them. See `FieldVariant.args`. */
  readonly filters: Variables | undefined;
}

/** Each cached variant of a record's field, whatever its arguments. */
export function getFieldVariants(
  store: StoreProxy,
  record: ReadOnlyRecordProxy,
  fieldName: string,
): FieldVariant[] {
  const mutator = getMutator(store);
  if (!mutator) {
    throw new TypeError('getFieldVariants: Expected the store that Relay passes to an updater.');
  }
  // Past the view of a `check`, which would judge every link that is listed here.
  const below = contextOf(mutator._base)?.layer ?? mutator._base;
  const fields = readThrough(mutator, (id) => below.get(id))(record.getDataID());
  warnIfNoFieldName(fieldName, Object.keys(fields ?? {}));
  return Object.entries(fields ?? {})
    .filter(([storageKey, value]) => value !== undefined && fieldNameOf(storageKey) === fieldName)
    .map(([storageKey, value]) => ({
      args: argumentsOf(storageKey),
      storageKey,
      records: toProxies(store, linkedIDs(value)),
    }));
}

/** Each cached variant of a record's `@connection`, whatever its filters. */
export function getConnections(
  store: StoreProxy,
  record: ReadOnlyRecordProxy,
  connectionKey: string,
): ConnectionVariant[] {
  const handleKey = Relay.getRelayHandleKey('connection', connectionKey, null);
  return getFieldVariants(store, record, handleKey).flatMap(({ args, records }) =>
    records.map((connection) => ({ connection, filters: args })),
  );
}

function warnIfNoFieldName(name: string, storageKeys: readonly string[]): void {
  if (process.env.NODE_ENV !== 'production') {
    const names = storageKeys.map(fieldNameOf);
    if (names.includes(name)) return;
    if (name !== fieldNameOf(name)) {
      warnOnce(
        'NOT_A_FIELD_NAME',
        `\`${name}\` is a storage key, and matches no field. Give the name \`${fieldNameOf(name)}\`. ` +
          "To invalidate only some arguments, use invalidateField's `where`.",
      );
    } else if (names.includes(Relay.getRelayHandleKey('connection', name, null))) {
      warnOnce(
        'NOT_A_FIELD_NAME',
        `\`${name}\` is the key of a @connection, and matches no field. Give the name that the ` +
          'field has in the schema.',
      );
    }
  }
}
