/** @jest-environment jsdom */
import { Suspense } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { useLazyLoadQuery } from 'react-relay';
import { invalidateField, invalidateLists } from 'relay-lookup-runtime';
import { Store } from 'relay-runtime';
import { buildApp } from '../../../../testing/app';
import { App, Screen } from '../../../../testing/previews';
import { TasksClient, TasksServer } from '../../../../testing/tasks';
import { usePreview } from './index';

const app = buildApp({
  schema: `
    directive @defer(label: String, if: Boolean = true) on FRAGMENT_SPREAD
    interface Node { id: ID! }
    type Query { node(id: ID!): Node viewer: Viewer! board(slug: String!): Board @lookup }
    type Viewer {
      tasks: [Task!]!
      boards: [Board!]!
      task(name: String!): Task @lookup
      batch(name: [String!]!): [Task] @lookupBatch
      search(name: String): [Task] @lookupFilter
    }
    type Board implements Node {
      id: ID!
      slug: String!
      cards: [Task!]!
      card(name: String!): Task @lookup @lookupScope(in: "cards")
    }
    type Task implements Node {
      id: ID!
      name: String!
      title(format: String): String!
      notes: String!
      completed: Boolean!
      size: Int
      due: String
      tags: [String!]
      board: Board
    }
    type Mutation { renameTask(id: ID!, name: String!): Task! }`,
  extensions: 'extend type Query { cachedTask(name: String!): Task @lookup }',
  operations: `
    query ListQuery { viewer { tasks { name } } }
    query WideQuery { viewer { tasks { name completed size due tags title(format: "short") board { id } } } }
    query BoardsQuery { viewer { boards { slug cards { name } } } }
    query PageQuery($name: String!, $tab: String) { viewer { task(name: $name) { notes title(format: $tab) } } }
    query NodeQuery($id: ID!) { node(id: $id) { ... on Board { card(name: "a") { notes } } } }
    query CardQuery { viewer { mine: task(name: "b") { notes } } board(slug: "x") { card(name: "a") { notes } } }
    query TwinsQuery($slug: String!) { viewer { it: task(name: "a") { notes } } it: board(slug: $slug) { slug } }
    query SkipQuery($skip: Boolean!) { viewer { task(name: "a") @skip(if: $skip) { notes } } }
    query SearchQuery($name: String) { viewer { search(name: $name) { notes } } }
    query ListedQuery { viewer { batch(name: ["a"]) { notes } boards { card(name: "a") { notes } } } }
    query ClientQuery { viewer { __typename } cachedTask(name: "a") { name } }
    query SpreadQuery($key: String!) { viewer { ...operations_viewer @arguments(name: $key) @defer } }
    fragment operations_viewer on Viewer @argumentDefinitions(name: { type: "String!" }) @no_inline {
      task(name: $name) { notes }
    }
    mutation RenameMutation($id: ID!, $name: String!) { renameTask(id: $id, name: $name) { name } }`,
  config: { featureFlags: { no_inline: { kind: 'enabled' } } },
});

const a = { name: 'a' };
const t1 = { __typename: 'Task', id: 't1', name: 'a' };
const t2 = { __typename: 'Task', id: 't2', name: 'b' };
const board = { __typename: 'Board', id: 'b1', slug: 'x' };

let client, screen, results;

/** The environment has neither the handlers nor `connectEnvironment`. */
function start(options) {
  screen?.root.unmount();
  const server = new TasksServer(['a', 'b']);
  server.viewer.boards = [{ ...board, cards: server.rows }];
  const plain = { missingFieldHandlers: [], isConnected: false };
  client = new TasksClient(app, server, { ...plain, ...options });
  screen = new Screen(client);
  results = [];
}

beforeEach(() => start());
afterEach(() => jest.restoreAllMocks());

function Preview({ query = 'PageQuery', variables = a }) {
  const records = usePreview(app.artifact(query), variables);
  results.push(records);
  return (
    Object.values(records)
      .map(({ id }) => id)
      .join() || 'nothing'
  );
}

function preview(query, variables) {
  screen.show(<Preview {...{ query, variables }} />);
  return results.at(-1);
}

test("gives the record's plain fields, whether the page selects them or not", () => {
  Object.assign(client.root.rows[0], { size: 3, tags: ['x'], board });
  client.fetch('WideQuery');
  expect(preview()).toStrictEqual({ task: { ...t1, completed: false, size: 3, due: null } });
});

test("gives none of Relay's members, and none of ours", () => {
  client.fetch('ListQuery');
  client.fetch('PageQuery', a);
  client.update((store) => store.get('t1').invalidateRecord());
  client.fetch('PageQuery', a);
  client.update((store) => store.get('t1').setValue('from-list', '__removed'));
  const keys = Object.keys(preview().task).sort();
  expect(keys).toEqual(['__typename', 'id', 'name', 'notes', 'title']);
});

// Older versions do not store a field's error.
if (RELAY_MAJOR >= 18) {
  test('leaves out a field that came with an error', () => {
    client.isSlow = true;
    client.fetch('WideQuery');
    const task = { id: 't1', name: 'a', completed: true, size: null, due: null };
    client.waiting.pop().sink.next({
      data: { viewer: { tasks: [{ ...task, tags: [], title: '', board: null }] } },
      errors: [{ message: 'Broken', path: ['viewer', 'tasks', 0, 'size'] }],
    });
    expect(preview()).toStrictEqual({ task: { ...t1, completed: true, due: null, board: null } });
  });
}

describe('its members', () => {
  beforeEach(() => client.fetch('BoardsQuery'));

  // prettier-ignore
  test.each([
    ['are empty for a miss', 'PageQuery', { name: 'c' }, {}],
    ['have their aliases, outermost first', 'CardQuery', {}, { board, mine: t2, card: t1 }],
    ['include a lookup below node(id:)', 'NodeQuery', { id: 'b1' }, { node: board, card: t1 }],
    ['follow the type of the record', 'NodeQuery', { id: 't1' }, { node: t1 }],
    ['give a shared name to the first', 'TwinsQuery', { slug: 'x' }, { it: board }],
    ['leave that name to it when it misses', 'TwinsQuery', { slug: 'y' }, {}],
    ['leave out a field that is skipped', 'SkipQuery', { skip: true }, {}],
    ['include one that is not', 'SkipQuery', { skip: false }, { task: t1 }],
    ['include a filter that finds one record', 'SearchQuery', a, { search: t1 }],
    ['leave out a filter with no key', 'SearchQuery', {}, {}],
    ['leave out a batch, and a lookup below a list', 'ListedQuery', {}, {}],
    ['include a lookup in a client extension', 'ClientQuery', {}, { cachedTask: t1 }],
    ['include one in a deferred fragment with arguments', 'SpreadQuery', { key: 'b' }, { task: t2 }],
  ])('%s', (_, query, variables, expected) => {
    expect(Object.entries(preview(query, variables))).toEqual(Object.entries(expected));
  });
});

test('writes nothing, retains nothing and sends nothing', async () => {
  client.fetch('ListQuery');
  const before = client.serialize();
  expect(preview()).toEqual({ task: t1 });
  await screen.after();
  expect([client.serialize(), client.requests]).toEqual([before, ['ListQuery']]);
  client.release();
  expect(client.source.has('t1')).toBe(false);
});

test('stands in for a page, which sends its one request as before', async () => {
  client.fetch('ListQuery');
  client.isSlow = true;
  const Page = () => useLazyLoadQuery(app.artifact('PageQuery'), a).viewer.task.notes;
  const page = <Suspense fallback={<Preview />}>{<Page />}</Suspense>;
  expect(screen.show(page)).toBe('t1');
  await screen.after(client.waiting.pop().respond);
  await screen.until('Notes of t1');
  expect(client.requests).toEqual(['ListQuery', 'PageQuery']);
});

test('follows the store, and gives the same object until something in it changes', async () => {
  expect(preview()).toEqual({});
  expect(await screen.after(() => client.fetch('ListQuery'))).toBe('t1');
  const first = results.at(-1);
  await screen.after(() => client.rename('t2', 'y'));
  await screen.after(() => client.fetch('ListQuery'));
  expect(preview('PageQuery', { ...a })).toBe(first);

  await screen.after(() => client.set('t1', 'due', 'today'));
  expect(results.at(-1)).toEqual({ task: { ...t1, due: 'today' } });
  expect(await screen.after(() => client.rename('t1', 'z'))).toBe('nothing');
  expect(await screen.after(() => client.rename('t2', 'a'))).toBe('t2');
});

test('follows an optimistic rename, and its refusal', async () => {
  client.fetch('ListQuery');
  preview('PageQuery', { name: 'c' });
  const renameTask = { id: 't1', name: 'c' };
  const mutation = client.mutate('RenameMutation', renameTask, {
    optimisticResponse: { renameTask },
  });
  expect([await screen.after(), await screen.after(mutation.fail)]).toEqual(['t1', 'nothing']);
});

test('gives what the server said, where the keys say otherwise', () => {
  client.fetch('ListQuery');
  client.root.matches = ({ id }) => id === 't2';
  client.fetch('PageQuery', a);
  expect(preview().task.id).toBe('t2');
});

test("drops the server's answer in one scope when it says elsewhere that the task is gone", async () => {
  client.root.board = client.root.viewer.boards[0];
  client.root.board.card = client.root.viewer.task;
  client.fetch('ListQuery');
  client.fetch('CardQuery');
  expect(preview('CardQuery', {}).card.id).toBe('t1');
  client.root.deleteTask({ id: 't1' });
  await screen.after(() => client.fetch('PageQuery', a));
  expect(results.at(-1).card).toBeUndefined();
});

describe.each(['ListQuery', 'PageQuery'])('after %s has brought the task', (query) => {
  beforeEach(() => {
    client.fetch(query, a);
    expect(preview().task.id).toBe('t1');
  });

  const viewerIn = (store) => store.getRoot().getLinkedRecord('viewer');
  test.each([
    ['the task', 'nothing', (store) => store.get('t1').invalidateRecord()],
    ['the store', 'nothing', (store) => store.invalidateStore()],
    ['the viewer', 'nothing', (store) => viewerIn(store).invalidateRecord()],
    ['the way to it', 'nothing', (store) => invalidateField(store, store.getRoot(), 'viewer')],
    ['the lists of tasks', 't1', (store) => invalidateLists(store, 'Task')],
    ['one list', 't1', (store) => invalidateField(store, viewerIn(store), 'tasks')],
  ])('invalidating %s leaves %s', async (_, text, invalidate) => {
    expect(await screen.after(() => client.update(invalidate))).toBe(text);
  });
});

test("an invalidated lookup field hides the server's answer", async () => {
  client.fetch('PageQuery', a);
  preview();
  const invalidate = (store) => invalidateField(store, store.get('client:root:viewer'), 'task');
  expect(await screen.after(() => client.update(invalidate))).toBe('nothing');
});

test('gives no task that has expired', () => {
  start({ storeOptions: { queryCacheExpirationTime: 1000 } });
  client.fetch('ListQuery');
  jest.spyOn(Date, 'now').mockReturnValue(Date.now() + 1000);
  expect(preview()).toEqual({});
});

test('asks neither shouldAnswer nor onLookup', () => {
  const shouldAnswer = jest.fn(() => false);
  start({ storeOptions: { shouldAnswer } });
  client.fetch('ListQuery');
  expect([preview(), shouldAnswer.mock.calls, client.events]).toEqual([{ task: t1 }, [], []]);
});

test('renders on a server, and hydrates', async () => {
  globalThis.TextEncoder ??= require('node:util').TextEncoder;
  client.fetch('ListQuery');
  const page = (on) => <App client={on}>{<Preview />}</App>;
  const container = document.createElement('div');
  container.innerHTML = require('react-dom/server.node').renderToString(page(client));
  const onRecoverableError = jest.fn();
  const root = hydrateRoot(container, page(client.hydrate()), { onRecoverableError });
  await screen.after();
  expect([container.textContent, onRecoverableError.mock.calls]).toEqual(['t1', []]);
  root.unmount();
});

test('with a stock store it gives an empty object, and says why once', () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  start({ Store });
  client.fetch('ListQuery');
  expect([preview(), preview('SearchQuery')]).toEqual([{}, {}]);
  const isDevelopment = process.env.NODE_ENV !== 'production';
  expect(warn.mock.calls).toEqual(isDevelopment ? [[expect.stringContaining('STOCK_STORE')]] : []);
});

test.each([
  ['a mutation', () => app.artifact('RenameMutation'), 'but RenameMutation is a mutation'],
  ['a fragment', () => app.artifact('operations_viewer'), 'as the graphql tag gives it'],
  ['a query reference', () => ({ kind: 'PreloadedQuery' }), 'as the graphql tag gives it'],
  ['nothing', () => undefined, 'as the graphql tag gives it'],
])('refuses %s', (_, query, message) => {
  globalThis.TextEncoder ??= require('node:util').TextEncoder;
  const Wrong = () => void usePreview(query(), {});
  const { RelayEnvironmentProvider: Provider } = require('react-relay');
  const page = <Provider environment={client.environment}>{<Wrong />}</Provider>;
  expect(() => require('react-dom/server.node').renderToString(page)).toThrow(
    `usePreview: Expected a query, ${message}.`,
  );
});
