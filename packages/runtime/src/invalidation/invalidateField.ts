import type { RecordProxy, RecordSourceProxy, Variables } from 'relay-runtime';
import { ConnectionCopies, isPageOf } from '../connections/ConnectionCopies.js';
import type { GetRecord } from '../indexes/keys.js';
import { asLink, isClientID, linkedIDs, type StoredRecord } from '../relay-internals.js';
import { requireUpdater } from '../updaters/context.js';
import { getFieldVariants } from '../updaters/variants.js';
import { InvalidatedFields } from './InvalidatedFields.js';
import { marksOf, type Mark } from './marks.js';

/**
 * Makes each query that reads a cached variant of a field stale, until the server has sent again
 * what it reads there. Open pages keep their data. `where` picks variants by their arguments.
 */
export function invalidateField(
  store: RecordSourceProxy,
  record: RecordProxy,
  fieldName: string,
  where: (args: Variables) => boolean = () => true,
): void {
  const { state, layer } = requireUpdater('invalidateField', store);
  if (!record || typeof record !== 'object' || typeof fieldName !== 'string') {
    throw new TypeError("invalidateField: Expected a record and a field's name.");
  }
  if (typeof where !== 'function') {
    throw new TypeError(
      "invalidateField: Expected `where` to be a function of a field's arguments.",
    );
  }
  const { get } = layer;
  const parent = get(record.getDataID());
  if (!parent) return;
  const copies = state
    .extension(ConnectionCopies)
    .on(parent, get)
    .filter(({ origins }) => origins.includes(fieldName));

  for (const { args, storageKey } of getFieldVariants(store, record, fieldName)) {
    if (args && !where(args)) continue;
    const fed = copies.filter((copy) => isPageOf(copy, parent, storageKey, get));
    const outdated = fieldsBelow(parent, storageKey, get);
    outdated.set(parent.__id, new Set([storageKey, ...fed.map((copy) => copy.storageKey)]));
    marksOf(state).add(parent.__id, storageKey, outdated);
    state.extension(InvalidatedFields).names.add(fieldName);
  }
}

/**
 * The cached fields that are part of a variant's value: those of the one record that it links to,
 * such as a connection, and of the records without an ID that lie below, such as its edges.
 */
function fieldsBelow(parent: StoredRecord, variant: string, get: GetRecord): Mark['outdated'] {
  const fields: Mark['outdated'] = new Map();
  const partsOf = (value: unknown): string[] =>
    linkedIDs(value).filter((id): id is string => !!id && isClientID(id));
  const { __ref } = asLink(parent[variant]);
  const ids = new Set(__ref ? [__ref] : partsOf(parent[variant]));
  for (const id of ids) {
    // Of the keys that are not the schema's, only a `@connection`'s copy has a link.
    const entries = Object.entries(get(id) ?? {}).filter(([key, value]) =>
      key.startsWith('__') ? asLink(value).__ref : value !== undefined,
    );
    fields.set(id, new Set(entries.map(([key]) => key)));
    for (const [key, value] of entries) {
      for (const part of key.startsWith('__') ? [] : partsOf(value)) ids.add(part);
    }
  }
  return fields;
}
