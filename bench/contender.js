/** One store of one size, and the things to measure on it. */
const assert = require('node:assert');
const path = require('node:path');
const {
  createOperationDescriptor,
  Environment,
  Network,
  RecordSource,
  Store,
} = require('relay-runtime');
const { findIDs, IndexedStore } = require('relay-lookup-runtime');
const { time } = require('./common.js');

module.exports = function createContender(directory, contender, size) {
  const generated = require(path.join(directory, 'src/__lookups__/index.js'));
  const artifact = (name) => require(path.join(directory, `src/__generated__/${name}.graphql.js`));

  const VIEWER = 'client:root:viewer';
  const OWNERS = size / 100;
  const nameOf = (i) => `name-${i}`;
  const idOf = (name) => `task:${name}`;
  /** Strings as a response gives them: flat, and not shared with the store. */
  const parsed = (value) => JSON.parse(JSON.stringify(value));

  /** One record in a hundred is an owner, and the rest are tasks. */
  const TASKS = size - OWNERS;
  const source = new RecordSource();
  for (let i = 0; i < OWNERS; i++) {
    source.set(`user:${i}`, parsed({ __id: `user:${i}`, __typename: 'User', login: `user-${i}` }));
  }
  const taskIDs = new Set();
  for (let i = 0; i < TASKS; i++) {
    const id = idOf(nameOf(i));
    const owner = { __ref: `user:${i % OWNERS}` };
    const task = parsed({
      __id: id,
      __typename: 'Task',
      id,
      name: nameOf(i),
      title: 'Title',
      number: i,
      done: i % 2 === 0,
      owner,
    });
    source.set(task.id, task);
    if (contender === 'typeScan') taskIDs.add(task.id);
  }

  function scan(ids, name) {
    const found = [];
    for (const id of ids) {
      const record = source.get(id);
      if (record?.__typename === 'Task' && record.name === name) found.push(id);
    }
    return found.length === 1 ? found[0] : undefined;
  }

  const handler = (find) => [
    {
      kind: 'linked',
      handle: (field, parent, args) => (field.name === 'task' ? find(args.name) : undefined),
    },
  ];
  const HANDLERS = {
    ours: generated.missingFieldHandlers,
    limit: handler(idOf),
    storeScan: handler((name) => scan(source.getRecordIDs(), name)),
    typeScan: handler((name) => scan(taskIDs, name)),
  };

  const heap = () => (global.gc(), global.gc(), process.memoryUsage().heapUsed);
  const options = { gcScheduler() {}, indexes: generated.indexes };
  const heapWithoutStore = heap();
  const store =
    contender === 'ours' ? new IndexedStore(source, options) : new Store(source, options);
  const heapOfStore = heap() - heapWithoutStore;
  const environment = new Environment({
    store,
    network: Network.create(() => {}),
    missingFieldHandlers: HANDLERS[contender],
  });

  const operation = (name, variables = {}) => createOperationDescriptor(artifact(name), variables);
  const row = (key, name = key) => ({ id: idOf(key), name, title: 'Title' });
  const list = operation('ListQuery');
  const commit = (tasks) => environment.commitPayload(list, { viewer: { tasks } });
  const firstPage = parsed(Array.from({ length: 15 }, (_, i) => row(nameOf(i))));
  commit(firstPage);
  const bareViewer = source.get(VIEWER);

  let cursor = 0;
  /** The next tasks of a walk that strides over the whole store. */
  const pick = (count) =>
    Array.from({ length: count }, () => nameOf((cursor = (cursor + 7919) % TASKS)));
  const lookupsOf = (names) => parsed(names).map((name) => operation('TaskQuery', { name }));
  const check = (each) => assert.ok(environment.check(each).status === 'available');
  const perItem = (items, work, repeats = 1) =>
    time(() => {
      for (let i = 0; i < repeats; i++) items.forEach(work);
    }) /
    (items.length * repeats);

  /** Relay copies the parent for each new link, so links that piled up would drown any difference. */
  function checkEachOn(viewer, operations) {
    let total = 0;
    for (const each of operations) {
      source.set(VIEWER, viewer);
      total += time(() => check(each));
    }
    return total / operations.length;
  }

  const checkUnlinked = (count) => checkEachOn(bareViewer, lookupsOf(pick(count)));

  let serial = 0;
  let manyLinks;

  /** Measures with a thousand links on the parent, of which one is broken. */
  function withManyLinks(measure) {
    if (!manyLinks) {
      source.set(VIEWER, bareViewer);
      const [broken, ...names] = pick(Math.min(1000, TASKS - 20));
      const linked = lookupsOf(names);
      [...lookupsOf([broken]), ...linked].forEach(check);
      manyLinks = { broken, linked, unlinked: lookupsOf(pick(20)), viewer: source.get(VIEWER) };
    }
    const { broken, viewer } = manyLinks;
    const rename = (name) =>
      environment.commitUpdate((proxy) => proxy.get(idOf(broken)).setValue(name, 'name'));
    source.set(VIEWER, viewer);
    rename('renamed');
    const result = measure(manyLinks);
    rename(broken);
    return result;
  }

  /** Each gives nanoseconds for one operation. */
  return {
    lookup: () => checkUnlinked(contender.endsWith('Scan') ? Math.ceil(1e5 / size) : 300),

    optimistic() {
      const update = environment.applyUpdate({
        storeUpdater: (proxy) => proxy.create('draft', 'Task').setValue('draft', 'name'),
      });
      const result = checkUnlinked(200);
      update.dispose();
      return result;
    },

    /** A new lookup on a parent that has a thousand links. */
    manyLinks: () => withManyLinks(({ viewer, unlinked }) => checkEachOn(viewer, unlinked)),

    /** The sound ones of those links again, with no write since they were last checked. */
    recheck: () =>
      withManyLinks(({ linked }) => {
        linked.forEach(check);
        return perItem(linked, check);
      }),

    /** Likewise, but each time after a write, so that each link has to be judged. */
    rejudge: () =>
      withManyLinks(({ linked }) => {
        environment.commitUpdate((proxy) => proxy.getRoot().setValue(serial++, 'counter'));
        return perItem(linked, check);
      }),

    noLookups() {
      source.set(VIEWER, bareViewer);
      return perItem([list], check, 1000);
    },

    insert() {
      // Puts the index in use.
      checkUnlinked(1);
      const pages = parsed(
        Array.from({ length: 10 }, () => Array.from({ length: 100 }, () => row(`new-${serial++}`))),
      );
      const result = perItem(pages, commit);
      for (const { id } of pages.flat()) source.remove(id);
      return result;
    },

    rename() {
      checkUnlinked(1);
      const pages = Array.from({ length: 10 }, () => pick(100));
      const renamed = parsed(
        pages.map((names) => names.map((name) => row(name, `renamed-${serial++}`))),
      );
      const result = perItem(renamed, commit);
      for (const names of pages) commit(parsed(names.map((name) => row(name))));
      return result;
    },

    /** Ours builds an index that it has not seen. The others scan the store once. */
    firstLookup() {
      const [name] = pick(1);
      if (contender !== 'ours') return time(() => assert.ok(scan(source.getRecordIDs(), name)));
      return time(() =>
        assert.equal(findIDs(store, { ...generated.TaskByName }, { name }).length, 1),
      );
    },

    /** Bytes for each record. */
    heap() {
      const grownBy = (index, key) => {
        const before = heap();
        assert.ok(findIDs(store, index, key).length);
        return (heap() - before) / TASKS;
      };
      return {
        unused: heapOfStore / TASKS,
        single: grownBy(generated.TaskByName, { name: nameOf(1) }),
        composite: grownBy(generated.TaskByTitleAndNumber, { title: 'Title', number: 1 }),
        nonUnique: grownBy(generated.TaskByDone, { done: true }),
        path: grownBy(generated.TaskByOwnerLoginAndNumber, { ownerLogin: 'user-1', number: 1 }),
      };
    },
  };
};
