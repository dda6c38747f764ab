import assert from 'node:assert/strict';
import { answers, scan, valueAt } from './world';

/**
 * Says what a lookup may show, from full scans of serialized records and a log of what the server
 * said. A place is one result of one query.
 */
export class Oracle {
  /** By place: the server's answer while it still counts, and the records that it passed over. */
  words = new Map();
  /** The places that the server has ever answered. Any other must hit whenever it can. */
  answered = new Set();

  serverSaid(place, asked, id, base) {
    this.answered.add(place);
    this.words.set(place, {
      asked,
      isNull: id === null,
      target:
        id !== null && !answers(base, id, asked)
          ? { id, values: valuesOf(base, id, asked) }
          : undefined,
      rivals: new Set([...(this.words.get(place)?.rivals ?? []), ...scan(base, asked)]),
    });
  }

  /** A word ends for good when the key that it is about changes in the base records. */
  age(base) {
    for (const word of this.words.values()) {
      if (word.target && !isUnchanged(word, base)) word.target = undefined;
      for (const id of word.rivals) if (!answers(base, id, word.asked)) word.rivals.delete(id);
    }
  }

  /** All that a snapshot can vouch for is a target that shows no other key. */
  hydrate(place, asked, id, base, hasSibling) {
    const values = id && base[id] && valuesOf(base, id, asked);
    const isSilent =
      values &&
      wanted(asked).every(([, value], i) => values[i] === undefined || values[i] === value);
    this.words.set(place, {
      asked,
      // The server's empty list outlives its link, and an answer to a sibling links to it again.
      isNull: id === null || (hasSibling && this.words.get(place)?.isNull),
      target: isSilent ? { id, values } : undefined,
      rivals: new Set(),
    });
  }

  /** `shown` is an ID, or `null` for no record. */
  assertMayShow(place, asked, shown, records) {
    const word = this.words.get(place);
    const newcomers = scan(records, asked).filter((id) => id !== shown && !word?.rivals.has(id));
    assert.deepEqual(newcomers, [], `${place} shows ${shown}, though another record has the key`);
    if (shown === null) {
      assert.ok(word?.isNull, `${place} shows null, which the server never said`);
    } else if (!answers(records, shown, asked)) {
      assert.ok(
        word?.target?.id === shown && isUnchanged(word, records),
        `${place} shows the wrong record ${shown}`,
      );
    }
  }
}

const wanted = ({ ways }) => ways.flatMap((way) => Object.entries(way));
const valuesOf = (records, id, asked) => wanted(asked).map(([path]) => valueAt(records, id, path));

/** A value may go unknown, or turn out to be the one that was asked for. */
function isUnchanged({ asked, target }, records) {
  const now = valuesOf(records, target.id, asked);
  return (
    !!records[target.id] &&
    wanted(asked).every(([, value], i) => [target.values[i], value, undefined].includes(now[i]))
  );
}
