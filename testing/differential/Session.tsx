import { act } from 'react';
import { createRoot } from 'react-dom/client';
import { loadQuery } from 'react-relay';
import {
  commitMutation,
  createOperationDescriptor,
  Environment,
  fetchQuery,
  Network,
  Observable,
  RecordSource,
} from 'relay-runtime';
import { createScheduler } from '../client';
import { app, keyOf, variablesOf } from './app';
import { isListed, MUTATIONS } from './mutations';
import { Referee, Unavailable } from './Referee';
import { RenderLoop, Screen } from './Screen';
import { payloadsOf, Server } from './Server';

/** More rounds of responses than any chain of honest requests needs. */
const MAX_ROUNDS = 8;

/** One client under React, with a server of its own. Its public methods are a history's steps. */
export class Session {
  server = new Server();
  /** The mutations and the queries that wait for the server. */
  mutations = [];
  requests = [];
  referee = new Referee(this.server, this.mutations);
  /** A line for each step: what was sent, and what each page rendered. */
  trace = [];
  sent = [];
  wasCutShort = false;
  /** By place on the screen, the visit that is there. */
  #places = new Map();
  #closed = [];
  #preloads = new Map();
  #retentions = [];
  /** Relay holds the query of a page that never mounted, until a timer ends. */
  #abandoned = [];
  #collections = [];
  #source = new RecordSource();
  #container = document.createElement('div');
  #root = createRoot(this.#container, { onCaughtError() {} });

  /** `client` is stock Relay or ours, and `modes` is a set of the words that start a history. */
  constructor(client, modes) {
    this.client = client;
    this.modes = modes;
    this.scheduler = modes.has('scheduled') ? createScheduler() : undefined;
    this.environment = client.connect(
      new Environment({
        store: new client.Store(this.#source, {
          indexes: app.indexes,
          // Strict mode releases each query for a moment, and Relay needs the buffer to remember it.
          gcReleaseBufferSize: modes.has('forgetful') ? 2 : 10,
          gcScheduler: (step) => this.#collections.push(step),
        }),
        network: Network.create((params, variables) =>
          Observable.create((sink) => this.#send(params, variables, sink)),
        ),
        missingFieldHandlers: client.missingFieldHandlers,
        scheduler: this.scheduler,
        relayFieldLogger() {},
      }),
    );
  }

  async play(steps) {
    try {
      for (const step of [...steps, 'drain']) {
        const sent = this.sent.length;
        this.rendered = new Map();
        await this.#perform(step);
        if (this.modes.has('fast')) await this.#drain();
        const pages = [...this.rendered].map(([id, texts]) => `${id} ${[...texts].join(' ')}`);
        this.trace.push([...this.sent.slice(sent).map((label) => `sends ${label}`), ...pages]);
        this.referee.step++;
      }
    } catch (error) {
      this.wasCutShort = error instanceof RenderLoop;
      if (!this.wasCutShort) this.referee.fault('throws outside a page', undefined, error.stack);
    }
    await act(async () => this.#root.unmount());
    jest.clearAllTimers();
  }

  /** Actions that are joined by `&` happen before React renders. */
  async #perform(step) {
    if (step === 'drain') return this.#drain();
    if (step === 'outage') return this.#drain(() => this.fail());
    await this.#act(() => {
      for (const [action, ...args] of step.split(' & ').map((text) => text.split(' '))) {
        if (action in MUTATIONS) this.#mutate(action, ...args);
        else this[action](...args);
      }
    });
  }

  async #drain(end = () => this.respond()) {
    for (let round = 0; this.requests.length; round++) {
      if (round === MAX_ROUNDS) {
        return this.referee.fault('keeps sending', undefined, this.requests[0].label);
      }
      const ended = this.requests.map(({ label }) => label);
      const before = this.sent.length;
      await this.#act(end);
      // Nothing is new between these responses, unless they are of different times.
      if (this.modes.has('late')) continue;
      const isAlwaysSent = (label) =>
        [...this.#places.values()].some((visit) => visit.label === label && visit.fetchPolicy);
      for (const label of this.sent.slice(before)) {
        if (!ended.includes(label) || isAlwaysSent(label)) continue;
        this.referee.fault('asks again at once', undefined, label);
      }
    }
  }

  async #act(action) {
    await act(async () => action());
    const isWaiting = this.requests.length > 0 || this.scheduler?.isPending();
    if (this.scheduler) await act(async () => this.scheduler.flush());
    this.#endAtRetryLoop(isWaiting || this.requests.length > 0);
    this.referee.allow();
    for (const visit of [...this.#closed.splice(0), ...this.#places.values()]) this.#judge(visit);
    const holders = [...this.#places.values(), ...this.#preloads.values(), ...this.#abandoned];
    this.referee.keepOnly(holders.map(({ label }) => label));
  }

  /**
   * Under `act`, React can render pages without end while one beside them is suspended. It does so
   * on stock Relay too, but in other histories, since other pages suspend. The history ends there.
   */
  #endAtRetryLoop(isWaiting) {
    if (!isWaiting || this.#places.size < 2) return;
    for (const { error } of this.#places.values()) if (error instanceof RenderLoop) throw error;
  }

  #judge(visit) {
    visit.attempts = 0;
    const isWaiting = this.#container
      .querySelector(`#${visit.id}`)
      ?.textContent.includes('waiting');
    const texts = [...visit.renders.map(describe), isWaiting && 'waiting', visit.error?.message];
    const known = this.rendered.get(visit.id) ?? [];
    if (texts.some(Boolean)) {
      this.rendered.set(visit.id, new Set([...known, ...texts.filter(Boolean)]));
    }
    this.referee.judge(visit, { isWaiting, isIdle: !this.requests.length });
  }

  #send({ name, text, operationKind }, variables, sink) {
    if (operationKind === 'mutation') {
      Object.assign(this.mutations.at(-1), { sink });
      return;
    }
    const label = labelOf(name.replace('Query', ''), keyOf(variables));
    const server = this.modes.has('late') ? this.server.copy() : this.server;
    const request = { name, text, variables, label, server, sink };
    this.requests.push(request);
    this.sent.push(label);
    this.referee.sent(request);
    return () => remove(this.requests, request);
  }

  #render() {
    const visits = [...this.#places.values()];
    const isStrict = this.modes.has('strict');
    this.#root.render(<Screen {...{ visits, isStrict }} environment={this.environment} />);
  }

  /** Shows a page, through its preloaded reference if it has one. */
  open(place, page, key, fetchPolicy) {
    this.close(place);
    const target = targetOf(page, key);
    const { reference } = this.#preloads.get(target.label) ?? {};
    this.#preloads.delete(target.label);
    const id = `page${place}-${this.referee.step}`;
    this.#places.set(place, {
      ...target,
      id,
      reference,
      fetchPolicy,
      attempts: 0,
      renders: [],
      rows: new Map(),
    });
    this.referee.hold(target);
    this.#render();
  }

  close(place) {
    const visit = this.#places.get(place);
    if (!visit) return;
    this.#places.delete(place);
    this.#closed.push(visit);
    if (!visit.hasMounted || visit.error || visit.wasHidden) this.#abandoned.push(visit);
    // As `useQueryLoader` does, it lets go once the page is off the screen.
    if (visit.reference) void Promise.resolve().then(() => visit.reference.releaseQuery());
    this.#render();
  }

  /** Hides a page in its `<Activity>`, or shows it again. */
  toggle(place) {
    const visit = this.#places.get(place);
    if (!visit) return;
    Object.assign(visit, { isHidden: !visit.isHidden, wasHidden: true });
    this.#render();
  }

  preload(page, key) {
    const target = targetOf(page, key);
    if (this.#preloads.has(target.label)) return;
    this.referee.hold(target);
    const reference = loadQuery(this.environment, target.query, target.variables);
    this.#preloads.set(target.label, { ...target, reference });
  }

  /** Fetches and retains a query that no component shows. */
  fetch(page, key) {
    const { query, variables } = targetOf(page, key);
    this.#retentions.push(this.environment.retain(createOperationDescriptor(query, variables)));
    fetchQuery(this.environment, query, variables).subscribe({ error() {} });
  }

  refresh(place) {
    const visit = this.#places.get(place);
    if (visit) fetchQuery(this.environment, visit.query, visit.variables).subscribe({ error() {} });
  }

  /** The page's first row calls `refetch({})`. */
  refetch(place) {
    const visit = this.#places.get(place);
    const [[id, refetch] = []] = visit?.rows ?? [];
    if (!id) return;
    const before = this.sent.length;
    refetch({});
    const hasSent = this.sent.slice(before).includes(labelOf('Row', id));
    this.referee.refetched(visit, id, hasSent);
  }

  /** Lets go of what `preload` and `fetch` hold. */
  release() {
    for (const { reference } of this.#preloads.values()) reference.dispose();
    this.#preloads.clear();
    for (const retention of this.#retentions.splice(0)) retention.dispose();
  }

  /** With no page open, minutes pass, and Relay lets go of the pages that never mounted. */
  idle() {
    if (this.#places.size || this.#closed.length) return;
    jest.runOnlyPendingTimers();
    this.#abandoned = [];
  }

  collect() {
    while (this.#collections.length) this.#collections.shift()();
  }

  invalidate(id) {
    this.environment.commitUpdate((store) =>
      id === 'store' ? store.invalidateStore() : store.get(id)?.invalidateRecord(),
    );
  }

  /**
   * Answers `all` requests, or sends one payload of the `first` or the `last`. `broken` names a
   * field that fails.
   */
  respond(which = 'all', broken) {
    for (const request of this.#take(which)) {
      if (request.sink.closed) continue;
      if (!request.payloads) {
        request.result = request.server.execute(request.text, request.variables, broken);
        request.payloads = payloadsOf(request.name, request.result);
      }
      this.referee.answered(request, request.result);
      const payloads = request.payloads.splice(0, which === 'all' ? Infinity : 1);
      for (const payload of payloads) request.sink.next(payload);
      if (!request.payloads.length) request.sink.complete();
    }
  }

  fail(which) {
    for (const request of this.#take(which)) {
      this.referee.failed(request);
      request.sink.error(new Unavailable(request.label));
    }
  }

  #take(which = 'all') {
    return which === 'all' ? [...this.requests] : pick(this.requests, which);
  }

  /** A mutation is made `elsewhere`, or here and confirmed `now`, or here and left `pending`. */
  #mutate(action, when, id, argument) {
    const mutation = MUTATIONS[action](id, argument, this.client);
    if (mutation.isNew && [...this.mutations, ...this.server.rows].some((each) => each.id === id)) {
      return;
    }
    if (when === 'elsewhere') return this.#execute(mutation);
    this.mutations.push(mutation);
    this.referee.allow();
    commitMutation(this.environment, {
      ...mutation.config,
      mutation: app.artifact(mutation.name),
      onError() {},
    });
    if (when === 'now') this.confirm('last');
  }

  #execute(mutation) {
    if (!this.server.accepts(mutation)) return undefined;
    return this.server.execute(app.artifact(mutation.name).params.text, mutation.config.variables);
  }

  /** The `first` or `last` pending mutation reaches the server, which may yet refuse it. */
  confirm(which) {
    for (const mutation of pick(this.mutations, which)) {
      const result = this.#execute(mutation);
      if (!result) return this.refuse(which);
      const { id, name, deletes, unlists, sink } = mutation;
      remove(this.mutations, mutation);
      if (deletes) this.referee.deleted(id);
      if (unlists && isListed(this.#source, id)) this.referee.knowledge.doubt(id);
      this.referee.answered({ name, variables: {}, server: this.server }, result);
      sink.next(result);
      sink.complete();
    }
  }

  refuse(which) {
    for (const mutation of pick(this.mutations, which)) {
      remove(this.mutations, mutation);
      mutation.sink.error(new Error('Refused'));
    }
  }
}

const labelOf = (page, key) => (key ? `${page} ${key}` : page);

function targetOf(page, key) {
  const variables = variablesOf(key);
  const isLookup = key && !/^[A-Z]$/.test(key);
  const query = app.artifact(`${page}Query`);
  return { query, variables, label: labelOf(page, key), key: isLookup ? key : undefined };
}

const pick = (list, which) => (which === 'first' ? list.slice(0, 1) : list.slice(-1));

function remove(list, item) {
  if (list.includes(item)) list.splice(list.indexOf(item), 1);
}

function describe(data) {
  const shown = (name, value) =>
    name.startsWith('__') ? undefined : value === undefined ? 'UNDEFINED' : value;
  return JSON.stringify(data.viewer ?? data, shown).replaceAll('"', '');
}
