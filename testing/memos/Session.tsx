import { act } from 'react';
import { createRoot } from 'react-dom/client';
import {
  connectEnvironment,
  deleteEverywhere,
  invalidateField,
  invalidateLists,
  refetchStaleQueries,
} from 'relay-lookup-runtime';
import { Client } from '../client';
import { app, FILTERS, idsOf, PAGES, serverOf } from './app';
import { Screen } from './Screen';

/** How a mutation invalidates, and which pages that must reach. `states` are those it concerns. */
const WAYS = {
  lists: {
    invalidate: (store) => invalidateLists(store, 'Memo'),
    reaches: ({ page }) => !!PAGES[page].field && !PAGES[page].isCount,
  },
  fields: {
    invalidate: (store) => invalidateFields(store),
    reaches: ({ page }) => !!PAGES[page].field,
  },
  where: {
    invalidate: (store, states) => invalidateFields(store, (args) => concerns(args, states)),
    reaches: (visit, states) => !!PAGES[visit.page].field && concerns(visit, states),
  },
};

const concerns = ({ done }, states) => done == null || states.includes(done);

function invalidateFields(store, where) {
  const viewer = store.getRoot().getLinkedRecord('viewer');
  for (const field of viewer ? ['all', 'feed', 'memos', 'count'] : []) {
    invalidateField(store, viewer, field, where);
  }
}

const TARGETS = Object.keys(PAGES).flatMap((page) =>
  Object.values(FILTERS).map((done) => ({ page, done })),
);
const labelOf = ({ page, done }) => `${page} ${done ?? null}`;

/** Pages of memos under React. Its public methods are a history's steps, and it throws at a fault. */
export class Session {
  /** The truth: of each memo, whether it is done. A change replaces the object. */
  #states = { m1: false, m2: false, m3: true, m4: false };
  #places = new Map();
  #mutations = [];
  #requests = [];
  /** Of the requests that the client has sent, and `#requests` has yet to take. */
  #labels = [];
  /** The queries that were invalidated since their last response. No other may be refetched. */
  #stale = new Set();
  /** The counts that have changed with no invalidation that reaches them. */
  #unreached = new Set();
  /** The live lists that were ever opened. */
  #live = new Set();
  #faults = [];
  #serial = 0;
  #root = createRoot(document.createElement('div'), { onCaughtError() {} });

  /**
   * A `fast` network answers before the next step, and a `slow` one when a step says. A `late` one
   * is slow, and gives the rows of the time when the request was sent.
   */
  constructor({ isStrict, isConnected, network }, counts) {
    const [isFast, isLate] = [network === 'fast', network === 'late'];
    Object.assign(this, { isStrict, isFast, isLate, counts });
    this.client = new Client(app, undefined, {
      storeOptions: { gcReleaseBufferSize: 3 },
      log: ({ name, params, variables }) => {
        if (name !== 'network.start' || params.operationKind !== 'query') return;
        this.#labels.push(labelOf({ page: params.name.replace('Query', ''), ...variables }));
      },
    });
    this.client.isSlow = true;
    if (isConnected || isLate) connectEnvironment(this.client.environment);
  }

  async play(steps) {
    try {
      for (const step of [...steps, 'drain']) {
        const [action, ...args] = step.split(' ');
        // Only `refetchStaleQueries` knows of a response that a mutation has overtaken.
        const isRace = this.isLate && this.#requests.every(({ isRefetch }) => isRefetch);
        const mayOvertake = !this.isLate || (isRace && /^(save|remove|confirm)/.test(action));
        if (action === 'drain' || !mayOvertake) await this.#drain();
        if (action !== 'drain') await this.#act(() => this[action](...args));
        if (this.isFast) await this.#drain();
      }
    } finally {
      await act(async () => this.#root.unmount());
      jest.clearAllTimers();
    }
  }

  async #drain() {
    for (let sent = 0; this.#requests.length; sent++) {
      if (sent > 30) throw new Error('Requests are sent without end.');
      await this.#act(() => this.respond());
    }
  }

  async #act(action) {
    await act(async () => action());
    this.#takeRequests();
    for (const visit of this.#places.values()) this.#judge(visit);
    if (this.#faults.length) throw new Error(this.#faults.join('\n'));
  }

  #takeRequests(isRefetch = false) {
    const sent = this.client.waiting.splice(0).map((request) => {
      return { ...request, label: this.#labels.shift(), isRefetch, states: this.#states };
    });
    this.#requests = [...this.#requests, ...sent].filter(({ sink }) => !sink.closed);
    return sent;
  }

  #judge(visit) {
    const { page, done, shown, error, isHidden, freshFor } = visit;
    if (error && error.message !== 'Refused') throw error;
    if (error || isHidden) return;
    if (PAGES[page].needs) return this.#judgeLive(visit);
    if (!shown && !this.#requests.length) this.#faults.push(`${labelOf(visit)} waits for nothing.`);
    const mustBeTrue = freshFor === this.#states && !this.#unreached.has(labelOf(visit));
    if (!shown || !mustBeTrue || this.#mutations.length || !PAGES[page].field) return;

    const all = idsOf(this.#states, done);
    const ids = shown.hasNext ? all.slice(0, Math.max(2, shown.ids.length)) : all;
    const expected = {
      ids: PAGES[page].isCount ? undefined : ids,
      count: PAGES[page].isCount || page === 'Edges' ? all.length : undefined,
    };
    const label = labelOf(visit);
    expect({ label, ids: shown.ids, count: shown.count }).toEqual({ label, ...expected });
    this.counts[PAGES[page].isPaged ? 'paged' : 'plain']++;
  }

  /** It shows the cached matches that have its fields, or those of both lists if they share a link. */
  #judgeLive({ page, done, shown }) {
    const records = Object.values(this.client.store.getSource().toJSON());
    const having = (...fields) =>
      records
        .filter((record) => record?.__typename === 'Memo' && (done == null || record.done === done))
        .filter((record) => fields.every((field) => record[field] !== undefined))
        .map((record) => record.id)
        .sort();
    const mayShare = ['Titles', 'Notes'].every((page) => this.#live.has(labelOf({ page, done })));
    const own = having(PAGES[page].needs);
    const both = having('title', 'notes');
    expect(mayShare ? [own, both] : [own]).toContainEqual(shown?.ids);
    this.counts[own.length < having().length ? 'partlyLive' : 'live']++;
  }

  #render() {
    const { isStrict, client } = this;
    const visits = [...this.#places.values()];
    this.#root.render(<Screen environment={client.environment} {...{ visits, isStrict }} />);
  }

  open(place, page, filter) {
    const done = page === 'Pinned' ? null : FILTERS[filter];
    this.#places.set(place, { id: this.#serial++, page, done, freshFor: this.#states });
    this.#live.add(labelOf({ page, done }));
    this.#render();
  }

  close(place) {
    this.#places.delete(place);
    this.#render();
  }

  /** Hides a page in its `<Activity>`, or shows it again, which is a visit. */
  toggle(place) {
    const visit = this.#places.get(place);
    if (!visit?.shown && !visit?.isHidden) return;
    Object.assign(visit, { isHidden: !visit.isHidden, freshFor: this.#states });
    this.#render();
  }

  more(place) {
    this.#places.get(place)?.shown?.loadNext?.(1);
  }

  collect() {
    this.client.collect();
    // A collection notifies nobody.
    this.client.store.notify();
  }

  respond() {
    const request = this.#requests.shift();
    if (!request) return;
    const states = this.isLate ? request.states : this.#states;
    if (states === this.#states) this.#stale.delete(request.label);
    this.client.root = serverOf(states);
    request.respond();
  }

  fail() {
    this.#requests.shift()?.fail();
  }

  refetch() {
    const states = this.#states;
    const visits = [...this.#places.values()].filter(({ isHidden }) => !isHidden);
    refetchStaleQueries(this.client.environment).then(
      () => states === this.#states && visits.forEach((visit) => (visit.freshFor = states)),
      ({ message }) => message === 'Refused' || this.#faults.push(message),
    );
    for (const { label } of this.#takeRequests(true)) {
      this.counts.refetched++;
      const isStale =
        this.#stale.has(label) || this.#mutations.some((each) => each.reached.includes(label));
      if (!isStale) this.#faults.push(`${label} is refetched, and was not invalidated.`);
    }
  }

  /** Adds a memo or changes its state. `when` is `now` or `pending`. */
  save(id, filter, way, when) {
    const done = FILTERS[filter];
    const change = (store) =>
      (store.get(id) ?? store.create(id, 'Memo').setValue(id, 'id')).setValue(done, 'done');
    this.#mutate('SaveMutation', { id, done }, change, way, when);
  }

  remove(id, how, way, when) {
    const change = (store) => (how === 'alone' ? store.delete(id) : deleteEverywhere(store, id));
    this.#mutate('RemoveMutation', { id }, change, way, when);
  }

  #mutate(name, variables, change, way, when) {
    const { id, done } = variables;
    if (this.#mutations.some((each) => each.id === id)) return;
    const states = [this.#states[id], done];
    const updater = (store) => {
      change(store);
      WAYS[way].invalidate(store, states);
    };
    const request = this.client.mutate(name, variables, { optimisticUpdater: updater, updater });
    const reached = TARGETS.filter((each) => WAYS[way].reaches(each, states)).map(labelOf);
    this.#mutations.push({ id, done, states, reached, request });
    if (when === 'now') this.confirm(-1);
  }

  confirm(index = 0) {
    const [{ id, done, states, reached, request } = {}] = this.#mutations.splice(index, 1);
    if (!request) return;
    this.#states = { ...this.#states, [id]: done };
    if (done === undefined) delete this.#states[id];
    for (const target of TARGETS) {
      const label = labelOf(target);
      if (reached.includes(label)) {
        this.#stale.add(label);
        this.#unreached.delete(label);
      } else if (concerns(target, states)) this.#unreached.add(label);
    }
    this.client.root = serverOf(this.#states);
    request.respond();
    if (this.isLate) this.refetch();
  }

  refuse() {
    this.#mutations.shift()?.request.fail();
  }
}
