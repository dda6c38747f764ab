/** Warnings and checks that drop out of production builds. */
import type { ReadOnlyRecordProxy } from 'relay-runtime';
import type { Lookup } from './definitions.js';

declare const console: { warn(message: string): void };

const printed = new Set<string>();

/** Call only behind a test of `NODE_ENV`, so that the message drops out too. */
export function warnOnce(code: string, message: string, subject = message): void {
  if (printed.has(code + subject)) return;
  printed.add(code + subject);
  console.warn(`relay-lookup ${code}: ${message}`);
}

export function warnStockStore(): void {
  if (process.env.NODE_ENV !== 'production') {
    warnOnce(
      'STOCK_STORE',
      'Every lookup misses, because the store is not an IndexedStore. Create the environment ' +
        'with `new IndexedStore(new RecordSource(), { indexes })`.',
    );
  }
}

export function warnUnconnected(): void {
  if (process.env.NODE_ENV !== 'production') {
    warnOnce(
      'UNCONNECTED',
      'A page renders in part while its request is in flight, and would not hear if that failed. ' +
        'Create the environment with `connectEnvironment(new Environment(...))`.',
    );
  }
}

/** For a field that the store does not know as a lookup, although the handlers may. */
export function warnIfUnknownLookup(
  lookups: readonly Lookup[],
  parent: ReadOnlyRecordProxy,
  field: string,
): void {
  if (process.env.NODE_ENV !== 'production') {
    const lookup = lookups.find(
      (each) => each.field === field && each.parentTypes.includes(parent.getType()),
    );
    if (!lookup) return;
    warnOnce(
      'UNKNOWN_LOOKUP',
      `${lookup.name} misses, because the store was not given it. Pass IndexedStore the whole ` +
        '`indexes` export of the module that `missingFieldHandlers` comes from.',
    );
  }
}

export function warnMissingKeyField(index: string, field: string): void {
  if (process.env.NODE_ENV !== 'production') {
    warnOnce('MISSING_KEY_FIELD', `A key for ${index} has no \`${field}\`, so it matches nothing.`);
  }
}
