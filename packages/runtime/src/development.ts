/** Warnings and checks that drop out of production builds. */
import type { ReadOnlyRecordProxy } from 'relay-runtime';
import type { Lookup } from './definitions.js';

// Bundlers replace `process.env.NODE_ENV`, as they must for relay-runtime itself.
declare const process: { env: { NODE_ENV?: string } };
declare const console: { warn(message: string): void };

const printed = new Set<string>();

function warnOnce(code: string, message: string): void {
  const text = `relay-lookup ${code}: ${message}`;
  if (printed.has(text)) return;
  printed.add(text);
  console.warn(text);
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

/** For JavaScript callers, who can leave anything out. */
export function assertIndexes(options: { readonly indexes?: unknown } | undefined): void {
  if (process.env.NODE_ENV !== 'production' && !Array.isArray(options?.indexes)) {
    throw new TypeError('IndexedStore: Expected the generated `indexes` array as an option.');
  }
}
