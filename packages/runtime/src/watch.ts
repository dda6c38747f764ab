import type { StoredRecord } from './relay-internals.js';

/** The methods by which a record source changes one record. */
export const WRITES = ['set', 'delete', 'remove'];

type Write = (this: unknown, id: string, record?: StoredRecord) => unknown;

/**
 * Calls a listener before each call of some methods, all of which take a data ID first if they
 * take anything. They are replaced in place: a wrapper around the object would slow every read,
 * and miss the calls made through its owner's reference.
 */
export function watch(target: object, names: readonly string[], listener: Write): void {
  // Callers name only methods that the object has.
  const methods = target as Record<string, Write>;
  for (const name of names) {
    const method = methods[name];
    // Not assigned directly: V8 would allocate it as long-lived, and keep the target with it.
    const watched: Write = function (id, record) {
      listener(id, record);
      return method?.call(this, id, record);
    };
    methods[name] = watched;
  }
}
