import type { RecordProxy, RecordSourceProxy } from 'relay-runtime';
import { requireUpdater } from '../updaters/context.js';
import { InvalidatedFields } from './InvalidatedFields.js';
import { markOf } from './marks.js';
import { getFieldVariants } from '../updaters/variants.js';

/**
 * Makes the queries that read any cached variant of a field stale, until the server sends that
 * variant again. Open pages keep their data.
 */
export function invalidateField(
  store: RecordSourceProxy,
  record: RecordProxy,
  fieldName: string,
): void {
  const { state } = requireUpdater('invalidateField', store);
  if (!record || typeof record !== 'object' || typeof fieldName !== 'string') {
    throw new TypeError("invalidateField: Expected a record and a field's name.");
  }
  for (const { storageKey } of getFieldVariants(store, record, fieldName)) {
    record.setValue(true, markOf(storageKey));
    state.extension(InvalidatedFields).add(record.getDataID());
  }
}
