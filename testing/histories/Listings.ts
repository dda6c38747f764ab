import assert from 'node:assert/strict';
import { isScope, ITEMS, OWNERS } from './world';

const LISTS = [...OWNERS.map((id) => [id, 'items']), ...ITEMS.map((id) => [id, 'parts'])];

/** Says what the lists can vouch for, from a log of who wrote them. */
export class Listings {
  /** The records that an updater took out of a list, and that nothing has brought back. */
  #removed = new Set();
  /** By owner, its items as they were when a response listed them. An updater's edit ends it. */
  #listed = new Map();
  /** Whether the store came from one whose lists had optimistic edits, which the log lacks. */
  #hasOptimisticSnapshot = false;
  /** The writes of the pending optimistic updates. */
  pending = () => [];

  /** `base` is as the updater left it. */
  updated(writes, before, base) {
    for (const { id, set } of writes) if (!set || set.items) this.#listed.delete(id);
    const [left, entered] = [[], []];
    const feeds = Object.keys(before['client:root'] ?? {}).filter((key) => key.startsWith('feed'));
    for (const [id, field] of [...LISTS, ...feeds.map((key) => ['client:root', key])]) {
      const [was, is] = [before, base].map((records) => records[id]?.[field]?.__refs);
      if (!was || !base[id]) continue;
      left.push(...was.filter((each) => !is?.includes(each)));
      entered.push(...(is ?? []).filter((each) => !was.includes(each)));
    }
    for (const id of left) if (base[id]) this.#removed.add(id);
    for (const id of entered) this.#removed.delete(id);
  }

  serverSent(ids, owners, base) {
    for (const id of ids) this.#removed.delete(id);
    for (const owner of owners) {
      const items = base[owner].items.__refs;
      this.#listed.set(owner, Object.fromEntries(items.map((id) => [id, base[id]])));
    }
  }

  follow(base) {
    for (const id of this.#removed) if (!base[id]) this.#removed.delete(id);
    for (const id of this.#listed.keys()) if (!base[id]) this.#listed.delete(id);
  }

  hydrate() {
    this.#listed.clear();
    this.#hasOptimisticSnapshot = this.#isEdited();
  }

  /** Whether a record that has a question's key is certain to be an answer. */
  vouchFor(id, asked, records) {
    if (this.#removed.has(id) || this.#isEdited()) return false;
    return this.#wasListedWithKey(id, asked, records) === true;
  }

  /** For a record that the cache gave. */
  assertMayAnswer(place, id, asked, records) {
    if (this.#isEdited()) return;
    assert.ok(!this.#removed.has(id), `${place} shows ${id}, which was taken out of its list`);
    const wasListed = this.#wasListedWithKey(id, asked, records);
    assert.notEqual(wasListed, false, `${place} shows ${id}, which was listed with another key`);
  }

  #isEdited() {
    return (
      this.#hasOptimisticSnapshot ||
      this.pending().some(({ set }) => !set || set.items || set.parts)
    );
  }

  /** Gives `undefined` where the log does not say. */
  #wasListedWithKey(id, { ways: [way] }, records) {
    const [how, owner] = Object.keys(way).find(isScope)?.split(' ') ?? [];
    if (!how || (how === 'of' && records[id]?.owner !== undefined)) return true;
    const listed = this.#listed.get(owner)?.[id];
    return (
      listed &&
      Object.entries(way).every(([path, value]) => isScope(path) || listed[path] === value)
    );
  }
}
