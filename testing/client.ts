import { executeSync, parse } from 'graphql';
import { connectEnvironment, IndexedStore } from 'relay-lookup-runtime';
import {
  createOperationDescriptor,
  commitMutation,
  Environment,
  Network,
  Observable,
  RecordSource,
} from 'relay-runtime';

/** A real Relay environment over a real GraphQL executor, with its requests counted. */
export class Client {
  /** The name of each operation that was sent. */
  requests = [];
  /** What `onLookup` reported. */
  events = [];
  /** The requests that wait for `respond` or `fail`: every mutation, and queries if `isSlow`. */
  waiting = [];
  isSlow = false;
  #retained = new Map();
  #collections = [];

  constructor(
    app,
    root,
    {
      source = new RecordSource(),
      Store = IndexedStore,
      storeOptions,
      getDataID,
      isConnected = Store === IndexedStore,
      ...environment
    } = {},
  ) {
    this.app = app;
    this.root = root;
    this.source = source;
    this.store = new Store(source, {
      indexes: app.indexes,
      onLookup: (event) => this.events.push(event),
      gcReleaseBufferSize: 0,
      gcScheduler: (step) => this.#collections.push(step),
      getDataID,
      ...storeOptions,
    });
    const send = (params, variables) =>
      Observable.create((sink) => this.#send(params, variables, sink));
    this.environment = new Environment({
      store: this.store,
      network: Network.create(send, send),
      missingFieldHandlers: app.missingFieldHandlers,
      getDataID,
      ...environment,
    });
    if (isConnected) connectEnvironment(this.environment);
  }

  #send({ name, text, operationKind }, variableValues, sink) {
    this.requests.push(name);
    const respond = () => {
      const result = executeSync({
        schema: this.app.schema(),
        document: parse(text),
        rootValue: this.root,
        variableValues,
      });
      if (result.errors) throw result.errors[0];
      sink.next(JSON.parse(JSON.stringify(result)));
      sink.complete();
    };
    if (operationKind === 'query' && !this.isSlow) respond();
    else this.waiting.push({ respond, fail: () => sink.error(new Error('Refused')), sink });
  }

  operation(name, variables = {}) {
    return createOperationDescriptor(this.app.artifact(name), variables);
  }

  check(name, variables) {
    return this.environment.check(this.operation(name, variables)).status;
  }

  read(name, variables) {
    return this.environment.lookup(this.operation(name, variables).fragment).data;
  }

  /** Gives a list that grows by what a subscriber is told, and has its `dispose`. */
  subscribe(name, variables, pick = (data) => data) {
    const told = [];
    const snapshot = this.environment.lookup(this.operation(name, variables).fragment);
    const { dispose } = this.environment.subscribe(snapshot, ({ data }) => told.push(pick(data)));
    return Object.defineProperty(told, 'dispose', { value: dispose });
  }

  retain(name, variables) {
    const operation = this.operation(name, variables);
    const { identifier } = operation.request;
    if (!this.#retained.has(identifier)) {
      this.#retained.set(identifier, this.environment.retain(operation));
    }
  }

  /** Fetches and retains a query, whatever the cache holds. */
  fetch(name, variables) {
    this.retain(name, variables);
    let failure;
    this.environment
      .execute({ operation: this.operation(name, variables) })
      .subscribe({ error: (error) => (failure = error) });
    if (failure) throw failure;
    return this.read(name, variables);
  }

  /** What a page does on `store-or-network`. */
  visit(name, variables) {
    const before = this.requests.length;
    const status = this.check(name, variables);
    this.retain(name, variables);
    const data = status === 'available' ? this.read(name, variables) : this.fetch(name, variables);
    return { status, requests: this.requests.length - before, data };
  }

  /** Starts a mutation, which stays pending until `respond` or `fail` is called on the result. */
  mutate(name, variables, config) {
    commitMutation(this.environment, {
      mutation: this.app.artifact(name),
      variables,
      onError() {},
      ...config,
    });
    return this.waiting.pop();
  }

  /** Runs a local updater, and gives what it returns. */
  update(updater) {
    let result;
    this.environment.commitUpdate((store) => {
      result = updater(store);
    });
    return result;
  }

  set(id, field, value) {
    this.update((store) => store.get(id).setValue(value, field));
  }

  /** Releases one query, or all of them, and collects. */
  release(name, variables) {
    this.letGo(name, variables);
    this.collect();
  }

  /** Releases, and leaves the collection waiting for `collect`. */
  letGo(name, variables) {
    for (const [identifier, retention] of this.#retained) {
      if (name && identifier !== this.operation(name, variables).request.identifier) continue;
      retention.dispose();
      this.#retained.delete(identifier);
    }
  }

  /** Each step marks one retained query, and the last one sweeps. */
  collect(steps = Infinity) {
    for (let i = 0; i < steps && this.#collections.length; i++) this.#collections.shift()();
  }

  serialize() {
    return JSON.parse(JSON.stringify(this.store.getSource().toJSON()));
  }

  /** A new client that starts from this one's serialized store. */
  hydrate(options) {
    return new this.constructor(this.app, this.root, {
      source: new RecordSource(this.serialize()),
      ...options,
    });
  }

  get missReason() {
    return this.events.at(-1)?.reason;
  }
}

/** A Relay scheduler that runs nothing until it is flushed. */
export function createScheduler() {
  const tasks = [];
  return {
    schedule: (task) => String(tasks.push(task)),
    cancel() {},
    isPending: () => tasks.length > 0,
    flush() {
      while (tasks.length) tasks.shift()();
    },
  };
}

/** Every string that a store's own bookkeeping holds, found without knowing its layout. */
export function bookkeepingOf(source) {
  const strings = [];
  const seen = new Set([source]);
  const visit = (value) => {
    if (typeof value === 'string') strings.push(value);
    if (typeof value !== 'object' || !value || seen.has(value)) return;
    seen.add(value);
    const isCollection = value instanceof Map || value instanceof Set;
    for (const member of [...(isCollection ? value : []), ...Object.values(value)]) visit(member);
  };
  const { state } = source[Symbol.for('relay-lookup')]();
  seen.add(state.store);
  visit(state);
  return strings;
}
