export function append<Key, Value>(groups: Map<Key, Value[]>, key: Key, value: Value): void {
  groups.getOrInsert(key, []).push(value);
}

export function unique<T>(values: Iterable<T>): T[] {
  return [...new Set(values)];
}

export function intersect<T>(a: readonly T[], b: readonly T[]): T[] {
  const inB = new Set(b);
  return a.filter((value) => inB.has(value));
}

/** By code unit, so that the order is the same in every locale. */
export function sortBy<T>(values: Iterable<T>, text: (value: T) => string): T[] {
  return [...values].sort((a, b) => Number(text(a) > text(b)) - Number(text(a) < text(b)));
}

/** For plain data, which is equal when its JSON is. */
export function uniqueByValue<T>(values: readonly T[]): T[] {
  return [...new Map(values.map((value) => [JSON.stringify(value), value])).values()];
}

/** An empty list is left out of a module. */
export function orNothing<T>(values: T[]): T[] | undefined {
  return values.length ? values : undefined;
}

/** Computes the value for each key once. */
export function memoize<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => known.getOrInsertComputed(key, compute);
}

/** For the top of a module, where `memoize` would keep every schema that `--watch` has read. */
export function memoizeWeakly<Key extends object, Value>(
  compute: (key: Key) => Value,
): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  return (key) => known.getOrInsertComputed(key, compute);
}
