/** Drives a real environment through a history, and compares it with the oracles after each step. */
import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { RelayEnvironmentProvider } from 'react-relay';
import { RecordSource } from 'relay-runtime';
import { bookkeepingOf, Client, createScheduler } from '../client';
import { Ages, EXPIRATION_TIME } from './Ages';
import { compareInStore, compareInUpdater, Observers } from './indexes';
import { Listings } from './Listings';
import { OpenList, OpenPage } from './OpenPage';
import { Oracle } from './Oracle';
import { histories } from './steps';
import { app, OWNERS, toCall } from './world';
import { applyWrite, toFeed, typed } from './writes';

/** Runs seeded histories until they add up to `steps`, and counts what happened. */
export async function runHistories(runtime, { steps, seed, shrink = true }) {
  const counts = { steps: 0, hits: 0, stale: 0, missing: 0, previews: 0, pageChanges: 0 };
  const property = fc.asyncProperty(histories, (history) =>
    new Run(runtime, history, counts).play(),
  );
  const [{ now }, { warn }] = [Date, console];
  // The server answers at random, which looks like a wrong declaration, and only when told to.
  console.warn = (message) => /KEY_MISMATCH|UNCONNECTED/.test(message) || warn(message);
  try {
    for (let batch = 0; counts.steps < steps; batch++) {
      await fc.assert(property, {
        seed: seed + batch,
        numRuns: 20,
        endOnFailure: !shrink,
      });
    }
  } finally {
    Date.now = now;
    console.warn = warn;
  }
  return counts;
}

/** The ID of the call by which another reaches its parent. */
const nodeCallOf = ({ via, variables }) => `node(${JSON.stringify({ id: via(variables) })})`;

class Run {
  oracle = new Oracle();
  listings = new Listings();
  /** The `node` calls that the server has answered on the way to another lookup. */
  answeredOnTheWay = new Set();

  constructor(runtime, history, counts) {
    Object.assign(this, { runtime, history, counts });
    this.scheduler = history.isScheduled ? createScheduler() : undefined;
    this.calls = history.calls.map(toCall);
    this.listings.pending = () => this.pending.flatMap(({ writes }) => writes);
    this.start(new RecordSource());
  }

  start(source) {
    const ages = new Ages(this.history.expires);
    Date.now = () => ages.now;
    const client = new Client(
      app,
      {},
      {
        source,
        scheduler: this.scheduler,
        isConnected: false,
        Store: this.runtime.IndexedStore,
        storeOptions: { queryCacheExpirationTime: ages.expires ? EXPIRATION_TIME : undefined },
        missingFieldHandlers: this.runtime.createHandlers(app.indexes.filter((each) => each.keys)),
      },
    );
    Object.assign(this, { ages, client, observers: undefined, replays: 0 });
    /** The mutations in flight. */
    this.pending = [];
    this.retained = [];
    this.pages = [];
    /** The calls that the server has answered since the newest optimistic update. */
    this.answeredSince = new Set();
  }

  async play() {
    for (const [i, step] of this.history.steps.entries()) {
      this.counts.steps++;
      this.isProbing = i >= this.history.firstProbe;
      const [source, told] = [this.client.store.getSource(), this.told];
      this[step.kind](step);
      const world = this.flush();
      this.compareAtOnce(world);
      // Those whose link a check has changed hear straight after it.
      await Promise.resolve();
      const isRebased = source !== this.client.source && source !== this.client.store.getSource();
      // A parent that is deleted loses its fields, as in stock Relay.
      this.closePages(({ call }) => call?.via && !call.parentOf(world.base, call.variables));
      for (const page of this.pages) page.compare({ ...world, isRebased });
      if (this.told > told) this.counts.pageChanges++;
    }
    await this.assertNothingIsLeft();
  }

  compareAtOnce(world) {
    for (const page of this.pages) if (page instanceof OpenList) page.compare(world);
    if (!this.isProbing) return;
    const { environment } = this.client;
    compareInStore(this.runtime, environment, world.visible);
    (this.observers ??= new Observers(this.runtime, environment)).compare(world.visible);
  }

  async assertNothingIsLeft() {
    while (this.pending.length) this.settle({ which: 0, isConfirmed: false });
    this.flush();
    this.observers?.close();
    this.closePages(() => true);
    this.client.collect();
    // A collection runs only when something is released.
    this.client.retain('node', { id: 'none' });
    this.client.release();
    // A live list that was only read stays open until the next commit.
    this.client.update(() => {});
    this.flush();
    const left = bookkeepingOf(this.client.source).filter((text) => /^[io]\d$|client:/.test(text));
    assert.deepEqual(left, [], 'bookkeeping outlives its records');
  }

  /** Lets the scheduler run, and gives the records as they then are. */
  flush() {
    this.scheduler?.flush();
    if (this.failure) throw this.failure;
    const { source, store } = this.client;
    const isOptimistic = store.getSource() !== source;
    const base = source.toJSON();
    this.oracle.age(base);
    this.ages.follow(base);
    this.listings.follow(base);
    const isFresh = (id) => this.ages.areFresh({}, [id]);
    return {
      base,
      isFresh,
      listings: this.listings,
      isOptimistic,
      visible: isOptimistic ? store.getSource().toJSON() : base,
    };
  }

  get told() {
    return this.pages.reduce((sum, page) => sum + page.told.length, 0);
  }

  commit(name, variables, data, sent) {
    this.retain(name, variables);
    this.client.environment.commitPayload(this.client.operation(name, variables), data);
    this.ages.serverSent(sent);
    return this.flush();
  }

  retain(name, variables) {
    this.client.retain(name, variables);
    this.retained.push([name, variables]);
  }

  closePages(isClosing) {
    for (const page of this.pages.filter(isClosing)) page.close();
    this.pages = this.pages.filter((page) => !isClosing(page));
  }

  payload({ records, variables }) {
    const { feed, sent } = toFeed(records, variables);
    const data = { viewer: { __typename: 'Viewer' }, feed };
    const { base } = this.commit('FeedQuery', variables, data, sent);
    const owners = records
      .map(({ id }) => id)
      .filter((id) => variables.links && OWNERS.includes(id));
    this.listings.serverSent(sent, owners, base);
    this.oracle.serverSent(sent);
  }

  update({ writes }) {
    this.committing(writes, () => this.client.update(this.updater(writes)));
  }

  committing(writes, commit) {
    const before = this.client.source.toJSON();
    commit();
    this.listings.updated(writes, before, this.flush().base);
  }

  optimistic({ writes }) {
    this.answeredSince.clear();
    const updater = this.updater(writes);
    const config = { optimisticUpdater: updater, updater };
    const emptiesLists = writes.some(({ remove }) => remove === 'everywhere');
    this.pending.push({
      ...this.client.mutate('ChangeMutation', {}, config),
      writes,
      emptiesLists,
    });
  }

  settle({ which, isConfirmed }) {
    const [mutation] = this.pending.splice(which % this.pending.length, 1);
    if (mutation && isConfirmed) this.committing(mutation.writes, mutation.respond);
    else mutation?.fail();
  }

  release({ which }) {
    const [released] = this.retained.splice(which % this.retained.length, 1);
    if (!released) return;
    this.closePages(({ name, variables }) => isDeepStrictEqual([name, variables], released));
    this.client.letGo(...released);
  }

  collect({ steps }) {
    const { source, store } = this.client;
    const size = source.size();
    this.client.collect(steps);
    // A sweep notifies nobody, and observers hear of it at the next notification.
    if (source.size() < size) store.notify();
  }

  age({ how, which, id }) {
    const { client, ages } = this;
    const call = this.calls[which];
    const { base } = this.flush();
    if (how === 'wait') ages.now += 0.6 * EXPIRATION_TIME;
    if (how === 'store') {
      client.update((store) => store.invalidateStore());
      ages.invalidate('store');
    }
    if (how === 'record' && base[id]) {
      client.update((store) => store.get(id).invalidateRecord());
      ages.invalidate(id);
    }
    const parent = how === 'field' && call.parentOf(base, call.variables);
    if (!parent) return;
    const isShown = !this.pending.length && call.read(client.read(call.name, call.variables))[0];
    client.update((store) =>
      this.runtime.invalidateField(store, store.get(parent.__id), call.field),
    );
    // Other calls of the field are marked too, and owed no hit.
    ages.mark({ linkID: 'any' }, (records) => records[parent.__id]);
    if (isShown) ages.mark(call, (records) => records[parent.__id]);
  }

  list({ number }) {
    const variables = { number };
    assert.equal(this.client.check('ListQuery', variables), 'available');
    this.retain('ListQuery', variables);
    this.pages.push(new OpenList(this.client, number));
  }

  hydrate({ isPublished }) {
    // Relay counts epochs anew in each store, so those of another mean nothing.
    const snapshot = JSON.parse(JSON.stringify(this.client.serialize()), (key, value) =>
      key === '__invalidated_at' ? undefined : value,
    );
    this.listings.hydrate();
    this.start(new RecordSource(isPublished ? undefined : snapshot));
    if (isPublished) this.client.store.publish(new RecordSource(snapshot));
    this.oracle.declined.clear();
    this.isHydrated = true;
    for (const call of this.calls) {
      const shown = this.shown(call);
      call.places.forEach((place, i) =>
        this.oracle.hydrate(place, call.questions[i], shown[i], snapshot, !!call.sibling),
      );
    }
  }

  respond({ which, ids }) {
    const call = this.calls[which];
    const { name, variables, questions, places } = call;
    const answer = questions.map((_, i) => call.truth?.(variables) ?? ids[i]);
    const sent = [...answer, call.via?.(variables)].filter(Boolean);
    // Edges and nodes share one link, so an answer to either can cost the other a request.
    for (const place of call.siblings) this.oracle.siblingAnswered(place);
    this.closePages((page) => page.name === call.sibling);

    const records = answer.map((id) => id && typed(id));
    const { base } = this.commit(name, variables, call.wrap(records, variables), sent);
    places.forEach((place, i) => this.oracle.serverSaid(place, questions[i], answer[i], base));
    this.oracle.serverSent(sent);
    this.listings.serverSent(sent, [], base);
    this.ages.responded(call);
    for (const page of this.pages) if (page.call?.id === call.id) page.mayKeep(answer);
    this.answeredSince.add(call.id);
    if (call.sibling) this.answeredSince.add(call.id.replace(name, call.sibling));
    for (const set of call.via ? [this.answeredSince, this.answeredOnTheWay] : []) {
      set.add(nodeCallOf(call));
    }
    assert.equal(this.client.check(name, variables), 'available', 'a refetch loop');
    if (!this.pending.length) assert.deepEqual(this.shown(call), answer);
  }

  /** Chance alone seldom sets a check in the middle of these. */
  check({ which, staysOpen, during }) {
    const { client } = this;
    const call = this.calls[which];
    const { 'owner.name': name, ...others } = call.questions[0].ways[0];
    if (during === 'invalidation' && name) {
      const set = { ...others, owner: 'o1' };
      this.update({
        writes: [
          { id: 'o1', set: { name } },
          { id: 'i1', set },
        ],
      });
      this.age({ how: 'record', which, id: 'o1' });
    }
    if (during === 'expiry') this.ages.now += EXPIRATION_TIME;
    if (during === 'move' && call.name === 'held') {
      const variables = { page: 0, name: false, number: false, links: true };
      this.payload({ records: [{ id: call.variables.id, parts: [], items: ['i1'] }], variables });
      this.update({ writes: [{ id: 'i1', set: { name: call.variables.name } }] });
    }
    if (during === 'move' && call.name === 'viewer') {
      const listing = (...items) => ({ id: 'o1', set: { items } });
      this.update({ writes: [{ id: 'i1', set: call.variables }, listing('i1')] });
      this.update({ writes: [listing()] });
    }
    if (during !== 'collection' || this.pending.length) return this.visit(call, staysOpen);

    this.retain(call.name, call.variables);
    const feeds = this.retained.filter(([name]) => name === 'FeedQuery');
    for (const feed of feeds) client.letGo(...feed);
    // Every retained query is marked, and only the sweep is left.
    this.collect({ steps: client.store._roots.size });
    this.visit(call, true);
    return this.collect({ steps: 100 });
  }

  /** The ID that `usePreview` gives for a call. */
  preview({ name, variables }) {
    let id;
    const Preview = () => void (id = this.runtime.usePreview(app.artifact(name), variables).it?.id);
    const { environment } = this.client;
    renderToString(
      createElement(RelayEnvironmentProvider, { environment }, createElement(Preview)),
    );
    return id;
  }

  visit(call, staysOpen) {
    const { client, oracle, ages, listings } = this;
    const { name, variables, questions, places } = call;
    const world = this.flush();
    const { visible, base } = world;
    const calm = [this.told, this.replays];
    const previewed = this.preview(call);
    const status = client.check(name, variables);
    assert.deepEqual([this.told, this.replays], calm, 'a check disturbed others');
    this.counts[status === 'available' ? 'hits' : status]++;
    this.retain(name, variables);

    // React renders a missing operation too, and before a scheduler has run.
    const shown = status === 'stale' ? [] : this.shown(call);
    // As in stock Relay, the server's link to a parent that is deleted for now reads as null.
    const hasNoParent =
      call.via && this.answeredSince.has(nodeCallOf(call)) && !visible[call.via(variables)];
    const isLatestAnswer =
      (this.answeredSince.has(call.id) || !!hasNoParent) &&
      shown.every((id, i) => oracle.isServerAnswer(places[i], questions[i], id, world));
    shown.forEach((id, i) => {
      if (id === undefined || isLatestAnswer) return;
      oracle.assertMayShow(places[i], questions[i], id, visible);
      // A snapshot's links count as the server's.
      const wasAnswered = oracle.answered.has(places[i]) || this.answeredOnTheWay.has(call.id);
      const isFromCache = id && !this.isHydrated && !wasAnswered;
      if (isFromCache) listings.assertMayAnswer(places[i], id, questions[i], visible);
    });
    if (previewed) {
      this.counts.previews++;
      assert.equal(
        this.shown(call)[0],
        previewed,
        'a preview gave a record that the visit did not',
      );
      // A stale visit shows nothing, so nothing above has judged the record.
      if (status === 'stale' && !this.answeredSince.has(call.id)) {
        oracle.assertMayShow(places[0], questions[0], previewed, visible);
      }
    } else if (status === 'available' && name !== 'batch') {
      assert.ok(!shown[0], 'a preview missed the record that the visit gave');
    }
    const isAsSaid =
      isLatestAnswer && shown.every((id, i) => id === oracle.words.get(places[i])?.said);
    if (status === 'available') ages.assertFresh(call, shown, isAsSaid ? base : visible);
    // Below such a parent nothing was checked, so a rollback can leave a gap with any store.
    const isUnchecked = hasNoParent && !oracle.answered.has(places[0]);
    if (status === 'available' && staysOpen && !shown.includes(undefined) && !isUnchecked) {
      this.pages.push(new OpenPage(client, call, oracle, { ...world, isLatestAnswer }));
    }

    const holders = questions.map((asked) => oracle.holderOf(asked, visible));
    const firmHolders = questions.map((asked) => oracle.holderOf(asked, base));
    for (const page of this.pages) {
      if (page.call?.linkID === call.linkID) page.mayKeep(firmHolders);
    }
    const via = call.via?.(variables);
    const isOwed =
      holders.every((id, i) => id && listings.vouchFor(id, questions[i], visible)) &&
      (!via || listings.vouchFor(via, { ways: [{}] }, visible)) &&
      places.every((place) => !oracle.answered.has(place)) &&
      !oracle.doubted.has(via) &&
      // A link that an optimistic updater wrote is left to it.
      !this.pending.some(({ emptiesLists }) => emptiesLists) &&
      ages.areFresh(call, [...holders, via]) &&
      [visible, base].every(
        (records) => records['client:root'] && call.parentOf(records, variables),
      );
    if (isOwed) assert.deepEqual([status, ...shown], ['available', ...holders], `${places} missed`);
  }

  shown(call) {
    return call.read(this.client.read(call.name, call.variables));
  }

  /** Reads every index after each write. It is replayed on each rebase. */
  updater(writes) {
    return (store) => {
      this.replays++;
      try {
        for (const write of writes) {
          applyWrite(this.runtime, store, write);
          if (this.isProbing) compareInUpdater(this.runtime, store);
        }
      } catch (error) {
        this.failure ??= error;
      }
    };
  }
}
