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
  Store,
} from 'relay-runtime';
import { createScheduler } from '../client';
import { app, keyOf, linkOf, variablesOf } from './app';
import { underAct, underScheduler } from './drivers';
import { isListed, MUTATIONS } from './mutations';
import { Referee, Unavailable } from './Referee';
import { Screen } from './Screen';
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
  warnings = [];
  /** By place on the screen, the visit that is there. */
  #places = new Map();
  #closed = [];
  #preloads = new Map();
  #retentions = [];
  /** Relay holds the query of a render that it could not commit, for five minutes. */
  #abandoned = [];
  #collections = [];
  #source;
  #drive;
  #tours = 0;
  #hasSerializedInvalidation = false;
  #isInBackground = false;
  /** Whether a step has given the store a reason of its own to ask again. */
  #mayHaveForgotten = false;
  #container = document.createElement('div');
  #root = createRoot(this.#container, { onCaughtError() {} });

  /** `client` is stock Relay or ours, and `modes` is a set of the words that start a history. */
  constructor(client, modes) {
    this.client = client;
    this.modes = modes;
    this.scheduler = modes.has('scheduled') ? createScheduler() : undefined;
    this.#drive = modes.has('real') ? underScheduler : underAct;
    this.#start();
  }

  #start(records) {
    const { client, modes } = this;
    this.#source = new RecordSource(records);
    this.environment = client.connect(
      new Environment({
        store: new client.Store(this.#source, {
          indexes: app.indexes,
          shouldAnswer: modes.has('refusing') ? () => false : undefined,
          queryCacheExpirationTime: modes.has('expiring') ? 60_000 : undefined,
          ...(modes.has('forgetful') && {
            // Strict mode releases each page's query for a moment, and Relay needs room for them all.
            gcReleaseBufferSize: 3,
            gcScheduler: (step) => this.#collections.push(step),
          }),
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
      this.referee.fault('throws outside a page', undefined, error.stack);
    }
    await this.#drive(() => this.#root.unmount());
    jest.clearAllTimers();
  }

  /** Actions that are joined by `&` happen before React renders. */
  async #perform(step) {
    if (step === 'drain') return this.#drain();
    if (step === 'outage') return this.#drain((request) => this.#fail(request));
    if (step === 'restart') return this.#restart();
    const sent = this.sent.length;
    const pending = [...this.mutations];
    this.#mayHaveForgotten ||= /tour|collect|invalidate|touch|assignee|task$/.test(step);
    if (/touch|invalidate/.test(step)) {
      for (const request of this.requests) request.isInvalidated = true;
    }
    const mustNotAsk = this.#hasStandingAnswer(step);
    await this.#act(() => {
      for (const [action, ...args] of step.split(' & ').map((text) => text.split(' '))) {
        if (action in MUTATIONS) this.#mutate(action, ...args);
        else this[action](...args);
      }
    });
    if (mustNotAsk && this.sent.length > sent) {
      this.referee.fault('asks what the server has answered', this.#places.get(step.split(' ')[1]));
    }
    // A new row moves no link, and a field that it lacks is the app's own affair.
    const isOnlyRows = [...pending, ...this.mutations].every(({ gap }) => gap === 'text');
    if (/^(comment|confirm|refuse)[^&]*$/.test(step) && isOnlyRows && this.sent.length > sent) {
      this.referee.fault('sends for an optimistic row', undefined, this.sent[sent]);
    }
  }

  /** Whether a step opens a page whose data is stored, behind an answer that nothing contests. */
  #hasStandingAnswer(step) {
    const [, page, key] = /^open \d (\w+) ([a-z])$/.exec(step) ?? [];
    if (!page || linkOf(`${page}Query`) !== 'shared') return false;
    if (this.#mayHaveForgotten || this.modes.has('expiring') || this.mutations.length) return false;
    const { query, variables } = targetOf(page, key);
    const copy = new Store(new RecordSource(this.#source.toJSON()));
    const { status } = copy.check(createOperationDescriptor(query, variables));
    return status === 'available' && this.referee.isUncontested(key);
  }

  /** The app ends, and starts again from its serialized records. */
  async #restart() {
    await this.#act(() => [...this.#places.keys()].forEach((place) => this.close(place)));
    const records = JSON.parse(JSON.stringify(this.#source.toJSON()));
    for (const list of [this.requests, this.mutations, this.#abandoned]) list.length = 0;
    this.#preloads.clear();
    // Its epoch is one of the earlier store's, and in Relay outlasts the first responses of this one.
    this.#hasSerializedInvalidation = Object.values(records).some((each) => each?.__invalidated_at);
    this.#start(records);
  }

  /** Ends the requests one by one, so that nothing new comes between a response and its page. */
  async #drain(end = (request) => this.#respond(request, Infinity)) {
    for (let round = 0; this.requests.length; round++) {
      if (round === MAX_ROUNDS) {
        return this.referee.fault('keeps sending', undefined, this.requests[0].label);
      }
      for (const request of [...this.requests]) {
        const { label } = request;
        const before = this.sent.length;
        await this.#act(() => end(request));
        // A request from before a change on the server, or before an invalidation, cannot satisfy.
        const isOld =
          (request.result && !this.server.hasSameRows(request.server)) || request.isInvalidated;
        if (this.sent.includes(label, before) && !isOld && !this.#isAlwaysSent(label)) {
          this.referee.fault('asks again at once', undefined, label);
        }
      }
    }
  }

  /** Strict mode checks a page twice, and Relay sends it each time that a row lacks a field. */
  #isSentForHole(label) {
    const hasHole = this.mutations.some(({ gap }) => gap === 'text');
    return this.modes.has('strict') && hasHole && label.startsWith('Thread');
  }

  #isAlwaysSent(label) {
    return (
      this.#isSentForHole(label) ||
      [...this.#places.values()].some((visit) => visit.label === label && visit.fetchPolicy)
    );
  }

  async #act(action) {
    await this.#drive(action);
    if (this.scheduler) await this.#drive(() => this.scheduler.flush());
    this.referee.allow();
    for (const visit of [...this.#closed, ...this.#places.values()]) this.#judge(visit);
    for (const visit of this.#closed.splice(0)) this.referee.close(visit);
    const holders = [...this.#places.values(), ...this.#preloads.values(), ...this.#abandoned];
    this.referee.keepOnly(holders.map(({ label }) => label));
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
    request.isSentForHole = this.#isSentForHole(label) && !this.#isInBackground;
    request.isInvalidated = this.#hasSerializedInvalidation;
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
    const target = targetOf(page, key);
    const { reference, hasFailed } = this.#preloads.get(target.label) ?? {};
    this.#preloads.delete(target.label);
    this.#show(place, { ...target, reference, hasFailed, fetchPolicy });
  }

  /** Shows a preview, where stock Relay has nothing to show. */
  peek(place, page, key) {
    if (this.client.hasPreviews) {
      const target = targetOf(page, key);
      this.#show(place, { ...target, label: `Preview of ${target.label}`, isPreview: true });
    } else this.close(place);
  }

  /** Shows what `usePreview` gives for a page's query. */
  glance(place, page, key) {
    this.peek(place, page, key);
    if (this.client.hasPreviews) this.#places.get(place).isGlance = true;
  }

  #show(place, page) {
    const id = `page${place}-${this.referee.step}`;
    // Two steps that are joined may open one place twice.
    const isTaken = this.#places.get(place)?.id === id;
    this.close(place);
    const visit = {
      ...page,
      id: isTaken ? `${id}b` : id,
      attempts: 0,
      renders: [],
      rows: new Map(),
    };
    this.#places.set(place, visit);
    this.referee.open(visit);
    this.#join(visit);
    this.#render();
  }

  /** A query that joins a request in flight has asked the server too. */
  #join(target) {
    if (this.requests.some(({ label }) => label === target.label)) this.referee.sent(target);
  }

  /** Disposes of the reference of a page that is on the screen, which cancels its request. */
  dispose(place) {
    const visit = this.#places.get(place);
    if (visit?.hasMounted) visit.reference?.dispose();
  }

  close(place) {
    const visit = this.#places.get(place);
    if (!visit) return;
    this.#places.delete(place);
    this.#closed.push(visit);
    const { hasMounted, isSuspended, error, wasHidden } = visit;
    if (!hasMounted || isSuspended || error || wasHidden) this.#abandoned.push(visit);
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
    this.#join(target);
    const reference = loadQuery(this.environment, target.query, target.variables);
    this.#preloads.set(target.label, { ...target, reference });
  }

  /** Fetches and retains a query that no component shows. */
  fetch(page, key) {
    const { query, variables } = targetOf(page, key);
    this.#retentions.push(this.environment.retain(createOperationDescriptor(query, variables)));
    this.prefetch(page, key);
  }

  /** Fetches a query in the background, and does not retain it. */
  prefetch(page, key) {
    this.#fetchInBackground(targetOf(page, key));
  }

  refresh(place) {
    const visit = this.#places.get(place);
    if (visit && !visit.isPreview) this.#fetchInBackground(visit);
  }

  #fetchInBackground({ query, variables, label }) {
    let hasData = false;
    this.#isInBackground = true;
    fetchQuery(this.environment, query, variables).subscribe({
      next: () => (hasData = true),
      complete: () => hasData || this.referee.fault('ends a fetch with nothing', undefined, label),
      error() {},
    });
    this.#isInBackground = false;
  }

  /** A query's fresh records arrive with no request, as they do from server rendering. */
  publish(page, key) {
    // Relay would write them to the optimistic source, and drop them at the next commit.
    if (this.mutations.length) return;
    const { query, variables } = targetOf(page, key);
    const { name, text } = query.params;
    const result = this.server.execute(text, variables);
    const source = new RecordSource();
    new Environment({
      store: new Store(source),
      network: Network.create(() =>
        Observable.create((sink) => payloadsOf(name, result).forEach(sink.next)),
      ),
    })
      .execute({ operation: createOperationDescriptor(query, variables) })
      .subscribe({});
    this.referee.answered({ name, variables, server: this.server }, result);
    this.environment.getStore().publish(source);
    this.environment.getStore().notify();
  }

  /**
   * The user visits eleven other pages, which is one more than the release buffer holds. Pages of
   * tasks keep the viewer in the store, and so its links to records that have been collected.
   */
  tour(page = 'Cards') {
    for (let i = 0; i < 11; i++) {
      const other = `Other ${this.#tours++}`;
      const variables = page === 'Cards' ? { board: other } : { name: other };
      this.environment
        .retain(createOperationDescriptor(app.artifact(`${page}Query`), variables))
        .dispose();
    }
  }

  /** The page's first row calls `refetch({})`, unless the server has yet to create it. */
  refetch(place) {
    const visit = this.#places.get(place);
    const [[id, refetch] = []] = visit?.rows ?? [];
    if (!id || id.startsWith('draft')) return;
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

  /** Time passes. No request takes minutes, so only a short wait can have one in flight. */
  wait(seconds) {
    if (seconds > 60 && this.requests.length) return;
    jest.advanceTimersByTime(seconds * 1000);
    if (seconds > 300) this.#abandoned = [];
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
    const count = which === 'all' ? Infinity : 1;
    for (const request of this.#take(which)) this.#respond(request, count, broken);
  }

  #respond(request, count, broken) {
    if (request.sink.closed) return;
    if (!request.payloads) {
      request.server = request.server.copy();
      request.result = request.server.execute(request.text, request.variables, broken);
      request.payloads = payloadsOf(request.name, request.result);
    }
    // The records of a deferred list come with its last payload.
    if (request.payloads.length <= count) {
      this.#whenProcessed(() => this.referee.answered(request, request.result));
    }
    for (const payload of request.payloads.splice(0, count)) request.sink.next(payload);
    if (!request.payloads.length) request.sink.complete();
  }

  /** With a scheduler, the store hears of a response later than the network does. */
  #whenProcessed(task) {
    if (this.scheduler) this.scheduler.schedule(task);
    else task();
  }

  fail(which) {
    for (const request of this.#take(which)) this.#fail(request);
  }

  #fail(request) {
    if (request.sink.closed) return;
    this.referee.failed(request);
    const preload = this.#preloads.get(request.label);
    if (preload?.reference.source) preload.hasFailed = true;
    request.sink.error(new Unavailable(request.label));
  }

  #take(which = 'all') {
    return which === 'all' ? [...this.requests] : pick(this.requests, which);
  }

  /** A mutation is made `elsewhere`, or here and confirmed `now`, or here and left `pending`. */
  #mutate(action, when, id, argument) {
    const mutation = MUTATIONS[action](id, argument, this.client, this.#source);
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
    for (const mutation of this.#pending(which)) {
      const result = this.#execute(mutation);
      if (!result) return this.refuse(which);
      const { id, name, deletes, unlists, sink } = mutation;
      this.#whenProcessed(() => {
        remove(this.mutations, mutation);
        if (deletes) this.referee.deleted(id);
        if (unlists && isListed(this.#source, id)) this.referee.knowledge.doubt(id);
        this.referee.answered({ name, variables: {}, server: this.server }, result);
      });
      sink.next(result);
      sink.complete();
    }
  }

  refuse(which) {
    for (const mutation of this.#pending(which)) {
      this.#whenProcessed(() => remove(this.mutations, mutation));
      mutation.sink.error(new Error('Refused'));
    }
  }

  #pending(which) {
    const unanswered = this.mutations.filter(({ sink }) => !sink.closed);
    return pick(unanswered, which);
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
