/** Maps keys to sets of data IDs. Most keys have one ID, which is stored without a set. */
export class IDMultiMap<Key> {
  private readonly entries = new Map<Key, string | Set<string>>();

  /** A copy, so that callers may change the map while they loop. */
  get(key: Key): string[] {
    const ids = this.entries.get(key);
    return ids === undefined ? [] : typeof ids === 'string' ? [ids] : [...ids];
  }

  add(key: Key, id: string): void {
    const ids = this.entries.get(key);
    if (ids === undefined) this.entries.set(key, id);
    else if (typeof ids !== 'string') ids.add(id);
    else if (ids !== id) this.entries.set(key, new Set([ids, id]));
  }

  delete(key: Key, id: string): void {
    const ids = this.entries.get(key);
    if (ids === id || (typeof ids === 'object' && ids.delete(id) && !ids.size)) {
      this.entries.delete(key);
    }
  }
}
