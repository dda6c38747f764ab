import type { OperationDescriptor } from 'relay-runtime';
import type { StoredRecord } from '../relay-internals.js';
import type { StoreState } from '../store/state.js';
import { findRecords, isInvalidated } from './findRecords.js';
import { Reads, type Reading } from './Reads.js';

/** A storage key with no arguments. Relay's own members and ours begin with two underscores. */
const PLAIN_FIELD = /^(?!__)\w+$/;

/** Reads what `usePreview` gives from the cache as it is now. */
export function readPreview(state: StoreState, operation: OperationDescriptor): Reading {
  const reads = new Reads(state.layers.visible);
  const fieldsOf = (record: StoredRecord): object => {
    const isShown = ([key, value]: [string, unknown]): boolean =>
      PLAIN_FIELD.test(key) &&
      (value === null || ['string', 'number', 'boolean'].includes(typeof value)) &&
      !record.__errors?.[key] &&
      !isInvalidated(state, operation, record.__id, key);
    const fields = Object.entries(record).filter(isShown);
    return { __typename: record.__typename, ...Object.fromEntries(fields) };
  };
  const members = [...findRecords(state, operation, reads)].flatMap(([name, record]) =>
    record ? [[name, fieldsOf(record)] as const] : [],
  );
  return { data: Object.fromEntries(members), reads };
}
