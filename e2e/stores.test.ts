/**
 * Other packages' stores, with the code of docs/recipes.md as it is printed there.
 *
 * @jest-environment jsdom
 */
import fs from 'node:fs';
import path from 'node:path';
import * as wora from '@wora/relay-store';
import { findIDs, observeIDs, withIndexes } from 'relay-lookup-runtime';
import { createOperationDescriptor, fetchQuery } from 'relay-runtime';
import { codeBlocks, readDoc, snippet } from '../testing/docs';
import { app as lists, ListsClient } from '../testing/lists';
import { Project, REPOSITORY } from '../testing/project';
import { app, hit, listed, missed, refetched, TasksClient } from '../testing/tasks';

const recipe = (heading, generated = app) =>
  snippet('docs/recipes.md', heading, 'ts', { './__lookups__': generated });

/** A "class" for a client that is to use a store which exists already. */
const given = (store) =>
  function () {
    return store;
  };

/** What a start of the app makes, over the same localStorage. */
const STARTS = {
  'its own Store'(generated) {
    const { store, restore } = recipe('An offline store', generated);
    return { options: { source: store.getSource(), Store: given(store) }, restore };
  },
  'its source in an IndexedStore'() {
    const source = new wora.RecordSource();
    async function restore({ store }) {
      await source.restore();
      store.reindex();
      store.notify();
    }
    return { options: { source }, restore };
  },
};

const save = ({ source, store }) => Promise.all([source._cache.flush(), store._cache?.flush()]);

beforeEach(() => localStorage.clear());

describe.each(Object.entries(STARTS))('@wora/relay-store with %s', (_, start) => {
  /** The library saves nothing until it has restored once. */
  async function startAndRestore(generated) {
    const { options } = start(generated);
    await options.source.restore();
    await options.Store?.().hydrate();
    return options;
  }

  async function restartAfter(action) {
    const first = listed(['a', 'b'], await startAndRestore(app));
    action(first);
    await save(first);
    const { options, restore } = start(app);
    const client = new TasksClient(app, first.root, options);
    return { client, restore: () => restore(client) };
  }

  test('a lookup finds what a list fetched, and follows a rename', async () => {
    const client = listed(['a', 'b'], await startAndRestore(app));
    expect(client.open('a')).toEqual(hit('t1'));
    client.rename('t1', 'z');
    expect([client.open('z'), client.open('a')]).toEqual([hit('t1'), refetched(null)]);
    await save(client);
  });

  test('restored records are found, although the index was used before they came', async () => {
    const { client, restore } = await restartAfter(() => {});
    const emitted = [];
    observeIDs(client.store, app.TaskByName, { name: 'a' }).subscribe({
      next: (ids) => emitted.push(ids),
    });
    expect(client.check('TaskQuery', { name: 'a' })).toBe('missing');
    await restore();
    expect([client.open('a'), emitted]).toEqual([hit('t1'), [[], ['t1']]]);
    await save(client);
  });

  test('a restored link from before a rename is not trusted', async () => {
    const { client, restore } = await restartAfter((first) => {
      first.open('a');
      first.rename('t1', 'z');
    });
    await restore();
    expect(client.open('a')).toEqual(refetched(null));
    await save(client);
  });

  test('an open list gets the restored records, and follows them', async () => {
    const first = new ListsClient(lists, undefined, await startAndRestore(lists));
    first.fetch('TasksQuery');
    await save(first);
    const { options, restore } = start(lists);
    const client = new ListsClient(lists, undefined, options);
    const { shown } = client.show('CachedQuery', { done: false });
    await restore(client);
    client.toggle('t1', true).fail();
    expect(shown).toEqual(['', 't2,t1', 't2', 't2,t1']);
    await save(client);
  });
});

test('nothing is found after a purge', async () => {
  const { store, purge } = recipe('An offline store');
  const client = listed(['a'], { source: store.getSource(), Store: given(store) });
  client.open('a');
  await purge();
  expect(findIDs(store, app.TaskByName, { name: 'a' })).toEqual([]);
  expect(client.open('a')).toEqual(missed('t1'));
  await save(client);
});

test.each([
  ['its ten minutes', {}, 'stale'],
  ['no expiry', { queryCacheExpirationTime: null }, 'available'],
])('lookups in an offline store keep to %s', async (_, options, status) => {
  const source = new wora.RecordSource();
  const store = new (withIndexes(wora.Store))(source, {}, { indexes: app.indexes, ...options });
  const client = listed(['a'], { source, Store: given(store) });
  const now = jest.spyOn(Date, 'now').mockReturnValue(Date.now() + 11 * 60_000);
  expect(client.check('TaskQuery', { name: 'a' })).toBe(status);
  now.mockRestore();
  await save(client);
});

describe('createMockEnvironment', () => {
  let environment;
  beforeEach(() => {
    environment = recipe('Tests with a mock environment').createTestEnvironment();
  });

  function list(id) {
    fetchQuery(environment, app.artifact('ListQuery'), {}).subscribe({});
    const tasks = [{ id, name: 'a', title: 'A', completed: false }];
    environment.mock.resolveMostRecentOperation({ data: { viewer: { tasks } } });
  }

  function open() {
    const operation = createOperationDescriptor(app.artifact('TaskQuery'), { name: 'a' });
    const { status } = environment.check(operation);
    return status === 'available'
      ? environment.lookup(operation.fragment).data.viewer.task.id
      : status;
  }

  test('a lookup finds what a mocked response gave, until mockClear', () => {
    list('t1');
    expect(open()).toBe('t1');
    environment.mockClear();
    expect(open()).toBe('missing');
    list('t2');
    expect(open()).toBe('t2');
  });

  test('an observer follows the store through mockClear', () => {
    const emitted = [];
    observeIDs(environment, app.TaskByName, { name: 'a' }).subscribe({
      next: (ids) => emitted.push(ids),
    });
    list('t1');
    environment.mockClear();
    environment.getStore().notify();
    list('t2');
    expect(emitted).toEqual([[], ['t1'], [], ['t2']]);
  });
});

const USAGE = `
  import * as wora from '@wora/relay-store';
  import { findIDs, withIndexes } from 'relay-lookup-runtime';
  import { Environment, Network, RecordSource, Store } from 'relay-runtime';
  import { indexes, TaskByName } from './__lookups__';

  class Counting extends Store { count = 0 }
  export class Indexed extends withIndexes(Counting) {}
  const store = new Indexed(new RecordSource(), { indexes, gcReleaseBufferSize: 1 });
  store.reindex();
  export const count: number = store.count + findIDs(store, TaskByName, { name: 'a' }).length;
  new Environment({ store, network: Network.create(() => ({ data: {} })) });

  const Offline = withIndexes(wora.Store);
  const offline = new Offline(new wora.RecordSource(), {}, { indexes, queryCacheExpirationTime: null });
  findIDs(offline, TaskByName, { name: 'a' });

  // @ts-expect-error The store needs its indexes.
  new Indexed(new RecordSource(), {});
  // @ts-expect-error The class has no such option.
  new Indexed(new RecordSource(), { indexes, gcBufferSize: 1 });
  // @ts-expect-error They belong in the last argument.
  new Offline(new wora.RecordSource(), { indexes });
`;

test.each(["Relay's own types", '@types/relay-runtime'])(
  'withIndexes and the code of both pages compile with %s',
  (typings) => {
    const blocks = ['docs/recipes.md', 'docs/updaters.md']
      .flatMap((page) => codeBlocks(readDoc(page), 'ts'))
      // That package has no types of its own.
      .filter((text) => !text.includes('relay-test-utils'));
    const project = new Project({
      'schema.graphql': `${snippet('docs/updaters.md', 'Updaters and observers', 'graphql')}
        type TaskConnection { total: Int } type Query { viewer: Viewer }`,
      'tsconfig.json': {
        compilerOptions: {
          module: 'preserve',
          strict: true,
          declaration: true,
          noEmit: true,
          skipLibCheck: true,
          types: [],
        },
        include: ['src'],
      },
      'src/usage.ts': USAGE,
      ...Object.fromEntries(blocks.map((text, i) => [`src/block${i}.ts`, text])),
    });
    // Copies, so that their types resolve relay-runtime from this project.
    const copy = (from, to) =>
      fs.cpSync(fs.realpathSync(from), project.path(`node_modules/${to}`), { recursive: true });
    for (const entry of ['package.json', 'dist']) {
      copy(path.join(REPOSITORY, 'packages/runtime', entry), `relay-lookup-runtime/${entry}`);
    }
    const scope = path.dirname(
      fs.realpathSync(path.join(REPOSITORY, 'node_modules/@wora/relay-store')),
    );
    for (const name of ['relay-store', 'cache-persist']) {
      copy(path.join(scope, name), `@wora/${name}`);
    }
    if (typings.startsWith('@types')) {
      project.link('relay-runtime', 'node_modules/relay-runtime-20').link(typings);
    } else project.link('relay-runtime');
    project.link('@types/react');
    project.generate();

    const tsc = path.join(REPOSITORY, 'node_modules/typescript-7/bin/tsc');
    const { stdout, stderr } = project.spawn(process.execPath, [tsc, '--pretty', 'false']);
    expect(stdout + stderr).toBe('');
  },
);
