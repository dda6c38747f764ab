import { foundIn, keyOf, linkOf, objectsIn } from './app';

/**
 * What one client has been told, and so which records the promise lets it show for a key. It reads
 * only responses and the server's rows, and never a store.
 */
export class Knowledge {
  /**
   * By ID: the name or number last sent, each key that the record had when it was sent, and the keys
   * for which the server has since given another answer.
   */
  #records = new Map();
  /** The server's last answer for each link, until later news contradicts it. */
  #answers = [];
  #answeredKeys = new Set();
  /** The records that were taken out of a list or refused by the server, and not sent since. */
  #doubted = new Set();

  hear(queryName, variables, data, server) {
    for (const { id, name, number } of objectsIn(data)) {
      const row = server.row(id);
      if (row) this.#hearRecord(id, row.key, name ?? number);
    }
    // A row's refetch asks for `node(id:)` under its own name.
    const found = data.node === null ? null : foundIn(data);
    if (found === undefined) return;
    const [key, link] = [keyOf(variables), linkOf(queryName)];
    this.#forget((answer) => answer.key === key && answer.link === link);
    this.#answers.push({ key, link, found, rivals: [] });
    this.#answeredKeys.add(key);
    if (link !== 'shared') return;
    for (const [id, { overruledKeys }] of this.#records) if (id !== found) overruledKeys.add(key);
  }

  doubt(id) {
    this.#doubted.add(id);
  }

  wasAnswered(key) {
    return this.#answeredKeys.has(key);
  }

  /** The task that the server gave for a name, if it never had another, nor any other task that one. */
  uncontestedAnswer(key) {
    const { found } =
      this.#answers.find((each) => each.key === key && each.link === 'shared') ?? {};
    const isAlone = ([id, { keys }]) => (id === found ? keys.size === 1 : !keys.has(key));
    const agrees = (answer) => ![key, found].includes(answer.key) || answer.found === found;
    return [...this.#records].every(isAlone) && this.#answers.every(agrees) ? found : undefined;
  }

  /** The IDs, or null for "not found", that nothing has contradicted. */
  candidates(key) {
    const believed = [...this.#records]
      .filter(([id, { keys, last }]) => id === key || (keys.has(key) && key.endsWith(last)))
      .filter(([, { overruledKeys }]) => !overruledKeys.has(key))
      .map(([id]) => id)
      .filter((id) => !this.#doubted.has(id));
    // A "not found" stands again once the record that had taken its key has another.
    const hasKey = (id) => key.endsWith(this.#records.get(id).last);
    const answered = this.#answers.filter(
      (each) => each.key === key && !each.hasLapsed && !each.rivals.some(hasKey),
    );
    return [...believed, ...answered.map(({ found }) => found)];
  }

  /** `sent` is the record's name or number, if the response has that field. */
  #hearRecord(id, key, sent) {
    const known = this.#records.get(id) ?? { keys: new Set() };
    if (sent !== undefined && sent !== known.last) {
      const isRival = (answer) => answer.key === key && typeof sent === 'string';
      for (const answer of this.#answers) {
        if (answer.found === null && isRival(answer)) answer.rivals.push(id);
        // An answer stands again if its record gets the key back.
        if (answer.found === id) answer.hasLapsed = answer.key !== id && !answer.key.endsWith(sent);
      }
      this.#forget((answer) => answer.found !== id && answer.found !== null && isRival(answer));
    }
    known.keys.add(key);
    known.overruledKeys = new Set();
    known.last = sent ?? known.last;
    this.#records.set(id, known);
    this.#doubted.delete(id);
  }

  #forget(isOutdated) {
    this.#answers = this.#answers.filter((answer) => !isOutdated(answer));
  }
}
