const assert = require('node:assert');
const path = require('node:path');
const Relay = require('relay-runtime');
const { connectEnvironment, IndexedStore } = require('relay-lookup-runtime');
const { time } = require('../common.js');
const { createStockHandlers } = require('./handlers.js');
const { countTasks, createSource, idOf, nameOf, parsed, range } = require('./records.js');

const VIEWER = 'client:root:viewer';

/** One contender's environment, and the steps that measures are made of. Times are in nanoseconds. */
class App {
  /** The sink of each request that waits for its response. */
  requests = [];
  #artifacts = {};
  #cursor;

  /** `contender` is `ours`, or one of the stock handlers. */
  constructor(directory, contender, size) {
    this.directory = directory;
    this.contender = contender;
    this.isOurs = contender === 'ours';
    this.size = size;
    this.tasks = countTasks(size);
    // Apart, or the contender that came second would find V8's caches ready for each storage key.
    this.#cursor = contender === 'limit' ? this.tasks >> 1 : 0;
    this.generated = require(path.join(directory, 'src/__lookups__/index.js'));
  }

  /** Starts an environment on a source. */
  open(source) {
    const options = { gcScheduler() {}, indexes: this.generated.indexes };
    this.source = source;
    this.store = new (this.isOurs ? IndexedStore : Relay.Store)(source, options);
    this.environment = new Relay.Environment({
      store: this.store,
      network: Relay.Network.create(() =>
        Relay.Observable.create((sink) => void this.requests.push(sink)),
      ),
      missingFieldHandlers: this.isOurs
        ? this.generated.missingFieldHandlers
        : createStockHandlers(this.contender, source),
    });
    if (this.isOurs) connectEnvironment(this.environment);
  }

  /** Starts an environment on a full store, whose viewer lists 15 tasks. */
  fill(options) {
    this.open(createSource(this.size, options));
    this.list = this.operation('ListQuery');
    this.commit(parsed(range(15, (i) => rowOf(nameOf(i)))));
  }

  artifact(name) {
    const file = `src/__generated__/${name}.graphql.js`;
    return (this.#artifacts[name] ??= require(path.join(this.directory, file)));
  }

  operation(name, variables = {}) {
    return Relay.createOperationDescriptor(this.artifact(name), parsed(variables));
  }

  respond(data) {
    const sink = this.requests.pop();
    sink.next({ data });
    sink.complete();
  }

  /** The names of the next tasks of a walk that strides over the whole store. */
  pick(count) {
    return range(count, () => nameOf((this.#cursor = (this.#cursor + 7919) % this.tasks)));
  }

  /** Operations that look up the next tasks by name. */
  lookups(count) {
    return this.pick(count).map((name) => this.operation('TaskQuery', { name }));
  }

  /** Commits a response with the viewer's tasks. */
  commit(tasks) {
    this.environment.commitPayload(this.list, { viewer: { tasks } });
  }

  set(id, field, value) {
    this.environment.commitUpdate((store) => store.get(id).setValue(value, field));
  }

  check(operation) {
    assert.ok(this.environment.check(operation).status === 'available');
  }

  /** Checks a lookup that has no link yet. Relay notifies within the check, and we do just after. */
  lookUp(operation) {
    this.check(operation);
    if (this.isOurs) this.store.notify();
  }

  /** Gives a function that puts a record back as it is now. */
  save(id = VIEWER) {
    const record = this.source.get(id);
    return () => this.source.set(id, record);
  }

  /**
   * The mean time of new lookups on one parent. Relay copies the parent for each new link, so links
   * that piled up would drown any difference, and each is taken off again.
   */
  timeLookups(operations, parentID) {
    const restore = this.save(parentID);
    let total = 0;
    for (const operation of operations) {
      total += time(() => this.lookUp(operation));
      restore();
    }
    return total / operations.length;
  }
}

/** A task as the viewer's list gives it. */
function rowOf(firstName, name = firstName) {
  return { id: idOf(firstName), name, title: 'Title' };
}

module.exports = { App, rowOf };
