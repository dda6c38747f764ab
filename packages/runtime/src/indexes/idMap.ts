/** Maps keys to sets of data IDs. Most keys have one ID, which is stored without a set. */
export type IDMap<Key> = Map<Key, string | Set<string>>;

/** A copy, so that callers may change the map while they loop. */
export function getIDs<Key>(map: IDMap<Key>, key: Key): string[] {
  const ids = map.get(key) ?? [];
  return typeof ids === 'string' ? [ids] : [...ids];
}

export function addID<Key>(map: IDMap<Key>, key: Key, id: string): void {
  const ids = map.get(key);
  if (typeof ids === 'object') ids.add(id);
  else map.set(key, ids && ids !== id ? new Set([ids, id]) : id);
}

export function deleteID<Key>(map: IDMap<Key>, key: Key, id: string): void {
  const ids = map.get(key);
  if (ids === id || (typeof ids === 'object' && ids.delete(id) && !ids.size)) map.delete(key);
}
