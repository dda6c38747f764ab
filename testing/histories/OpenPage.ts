import assert from 'node:assert/strict';
import { answers, item, ITEMS, OWNERS, scan } from './world';

/** A subscription to a query, as a mounted component has. */
class Subscriber {
  constructor(client, name, variables) {
    Object.assign(this, { client, name, variables });
    this.subscribe();
  }

  subscribe() {
    const { client, name, variables } = this;
    this.first = client.read(name, variables);
    this.told = client.subscribe(name, variables);
  }

  get data() {
    return this.told.at(-1) ?? this.first;
  }

  renew() {
    this.close();
    this.subscribe();
  }

  close() {
    this.told.dispose();
  }
}

/** A page that stays open on a lookup. */
export class OpenPage extends Subscriber {
  constructor(client, call, oracle, world) {
    super(client, call.name, call.variables);
    Object.assign(this, { call, oracle });
    this.places = call.read(this.data).map((shown) => ({
      shown,
      /** The records that it had a right to without optimistic data, and so may keep. */
      kept: new Set(),
      isProvisional: !world.isLatestAnswer,
    }));
    // An optimistic delete, of the record or of its parent, makes a link show as null.
    const { base, visible } = world;
    const isHidden = (id) => base[id] && !(visible[id] && call.parentOf(visible, call.variables));
    this.places.forEach(({ shown, kept }, i) => {
      if (world.isLatestAnswer) kept.add(oracle.words.get(call.places[i])?.said);
      const isPossible = !shown || oracle.answered.has(call.places[i]);
      for (const id of isPossible ? ITEMS.concat(OWNERS).filter(isHidden) : []) kept.add(id);
    });
    this.compare({ ...world, isRebased: false });
  }

  /** For records that its link was rightly given, whether or not the page has shown them yet. */
  mayKeep(ids) {
    this.places.forEach(({ kept }, i) => kept.add(ids[i]));
  }

  /** `isRebased` says whether Relay has dropped the optimistic source since the last comparison. */
  compare({ base, visible, isRebased, isOptimistic, isFresh, listings }) {
    const { call, oracle, client } = this;
    // When its parent or a list's item comes back, Relay reads what lies below without the other
    // optimistic updates.
    const isBack = ({ last }, i) => last === null && visible[call.read(this.data)[i]] === null;
    if ((this.lostParent || this.places.some(isBack)) && isRebased && isOptimistic) this.renew();
    const all = call.read(this.data);
    assert.deepEqual(
      all,
      call.read(client.read(call.name, call.variables)),
      `${call.id} was not told`,
    );

    this.places.forEach((state, i) => {
      const [place, asked, shown] = [call.places[i], call.questions[i], all[i]];
      state.last = shown;
      // A parent that is deleted and made again has lost its fields, as in stock Relay.
      this.lostParent =
        isOptimistic && (this.lostParent || !call.parentOf(visible, call.variables));
      if (this.lostParent && !shown) return;
      assert.notEqual(shown, undefined, `the open page ${place} went blank`);
      // What it showed has been confirmed, whatever later optimistic updates do to that record.
      if (answers(base, state.shown, asked)) {
        state.kept.add(state.shown);
        state.isProvisional = false;
      }
      // It has gone back to the server's answer, which an optimistic delete shows as null.
      if (!shown && [...state.kept].some((id) => base[id] && !visible[id])) {
        state.isProvisional = false;
      }
      const isFirm = shown
        ? answers(base, shown, asked) || oracle.vouchesFor(place, shown, base)
        : oracle.vouchesForNull(place, base);
      if (shown) {
        const mayStay = shown === state.shown && !isRebased;
        assert.ok(
          mayStay ||
            state.kept.has(shown) ||
            isFirm ||
            answers(visible, shown, asked) ||
            oracle.vouchesFor(place, shown, visible),
          `the open page ${place} shows the wrong record ${shown}`,
        );
        if (isFirm) state.kept.add(shown);
      } else if (state.isProvisional && isRebased && call.parentOf(visible, call.variables)) {
        const holder = oracle.holderOf(asked, visible);
        // The server's answer outranks holders that are not fresh, or fill only part of a batch.
        const isOutranked =
          oracle.answered.has(place) &&
          !call.questions
            .map((each) => [oracle.holderOf(each, visible), each])
            .every(([id, each]) => id && isFresh(id) && listings.vouchFor(id, each, visible));
        assert.ok(
          !holder || isOutranked || !listings.vouchFor(holder, asked, visible),
          `the open page ${place} shows null, though ${holder} has the key`,
        );
      }
      state.shown = shown ?? state.shown;
      if (isFirm || !isOptimistic) state.isProvisional = false;
    });
    // Relay backs a subscription up as it was before this commit, and so can miss the next change
    // to records that the commit wrote. It does so with any store.
    if (isRebased && isOptimistic) this.renew();
  }
}

/** A page that stays open on a `@lookupAll` list. */
export class OpenList extends Subscriber {
  constructor(client, number) {
    super(client, 'ListQuery', { number });
    this.asked = item(number === null ? {} : { number });
  }

  compare({ visible }) {
    const rank = (id) => (visible[id].name == null ? 0 : -visible[id].name.charCodeAt(0));
    const expected = scan(visible, this.asked).sort((a, b) => rank(a) - rank(b));
    const idsOf = (data) => data.cached?.map((record) => record?.id);
    assert.deepEqual(idsOf(this.data), expected, 'an open list differs from a scan');
    const lists = [this.first, ...this.told].map((data) => idsOf(data).join());
    assert.ok(
      lists.length < 2 || lists.at(-1) !== lists.at(-2),
      'an open list was told of nothing',
    );
  }
}
