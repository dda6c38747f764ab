/** Reads and compares keys. A key is an array with one value for each field of its index. */
import type { IndexDefinition, PathStep } from '../definitions.js';
import type { MaybeRecord, StoredLink } from '../relay-internals.js';
import { Relay } from '../relay.js';

export type GetRecord = (id: string) => MaybeRecord;

/** A value is `undefined` where it was never fetched. */
export type Key = readonly unknown[];

/** The same text for equal values. An object counts as its JSON, so that dates differ. */
export function serialize(value: unknown): string {
  return typeof value === 'object'
    ? JSON.stringify(Relay.stableCopy<unknown>(JSON.parse(JSON.stringify(value))))
    : // eslint-disable-next-line @typescript-eslint/no-base-to-string -- It is not an object.
      String(value);
}

export function isSame(a: unknown, b: unknown): boolean {
  return (
    a === b || (typeof a === 'object' && typeof b === 'object' && serialize(a) === serialize(b))
  );
}

export function isWhole(key: Key): boolean {
  return !key.includes(undefined) && !key.includes(null);
}

/** The only coercion there is: an `ID` given as a number stands for its string. */
export function coerce(value: unknown, isID: boolean | undefined): unknown {
  if (!isID) return value;
  if (Array.isArray(value)) return value.map((item) => coerce(item, isID));
  return typeof value === 'number' ? String(value) : value;
}

/** A list of values is a value only when all of them are. */
export function wholeList(values: Key): unknown {
  return isWhole(values) ? values : values.find((value) => value == null);
}

/** The value at the end of a path. Plural links give a list of values. */
export function readPath(
  record: MaybeRecord,
  path: readonly PathStep[],
  get: GetRecord,
  position = 0,
): unknown {
  if (!record) return record;
  const step = path[position];
  const next = position + 1;
  if (typeof step !== 'string') {
    return step?.includes(record.__typename) ? readPath(record, path, get, next) : null;
  }
  const value = record[step];
  if (typeof value !== 'object' || !value) return value;
  const { __ref, __refs }: StoredLink = value;
  if (next === path.length) return __ref ?? value;
  if (__refs) return wholeList(__refs.map((id) => id && readPath(get(id), path, get, next)));
  return __ref && readPath(get(__ref), path, get, next);
}

export function readKey(index: IndexDefinition, record: MaybeRecord, get: GetRecord): Key {
  return index.key.map((field) => coerce(readPath(record, field.path, get), field.isID));
}

/** Whether a record is live and of one of the index's types. */
export function covers(index: IndexDefinition, record: MaybeRecord): boolean {
  return !!record && (index.types?.includes(record.__typename) ?? true);
}

export function hasKey(index: IndexDefinition, key: Key, id: string, get: GetRecord): boolean {
  const record = get(id);
  return (
    covers(index, record) && readKey(index, record, get).every((value, i) => isSame(value, key[i]))
  );
}

/** Whether going from one version of a record to another can change any key of an index. */
export function affects(index: IndexDefinition, before: MaybeRecord, after: MaybeRecord): boolean {
  if (!before || before.__typename !== after?.__typename) return true;
  return index.key.some(({ path }) =>
    path.some((step) => typeof step === 'string' && !isSame(before[step], after[step])),
  );
}
