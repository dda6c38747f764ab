import { foundIn, keyOf, objectsIn } from './app';

/**
 * What one client has been told, and so which records the promise lets it show for a key. It reads
 * only responses and the server's rows, and never a store.
 */
export class Knowledge {
  /** By ID: the name or number last sent, and each key that the record had when it was sent. */
  #records = new Map();
  /** By key and then by query, the server's last answer. */
  #answers = new Map();
  /** The records that were taken out of a list, and not sent since. */
  #doubted = new Set();

  hear(queryName, variables, data, server) {
    for (const { id, name, number } of objectsIn(data)) {
      const row = server.row(id);
      if (!row) continue;
      const known = this.#records.get(id) ?? { keys: new Set() };
      known.keys.add(row.key);
      known.last = name ?? number ?? known.last;
      this.#records.set(id, known);
      this.#doubted.delete(id);
    }
    const found = foundIn(data);
    if (found === undefined) return;
    const key = keyOf(variables);
    this.#answers.set(key, { ...this.#answers.get(key), [queryName]: found });
  }

  doubt(id) {
    this.#doubted.add(id);
  }

  wasAnswered(key) {
    return this.#answers.has(key);
  }

  /** The IDs, or null for "not found", that nothing has contradicted. */
  candidates(key) {
    const believed = [...this.#records]
      .filter(([id, { keys, last }]) => id === key || (keys.has(key) && key.endsWith(last)))
      .map(([id]) => id)
      .filter((id) => !this.#doubted.has(id));
    return [...believed, ...Object.values(this.#answers.get(key) ?? {})];
  }
}
