import { findIDs, IndexedStore } from 'relay-lookup-runtime';
import { RecordSource, Store } from 'relay-runtime';
import { buildApp } from '../../../../testing/app';
import { Client } from '../../../../testing/client';
import { app, hit, listed, missed, TasksClient, TasksServer } from '../../../../testing/tasks';

const inDevelopment = process.env.NODE_ENV === 'production' ? 0 : 1;

test('finds a listed task by name, with no request', () => {
  const client = listed();
  expect(client.open('b')).toEqual(hit('t2'));
  expect(client.events).toEqual([
    { outcome: 'hit', lookup: 'Viewer.task', args: { name: 'b' }, ids: ['t2'] },
  ]);
});

test('finds a task through node(id:), also by a number', () => {
  const client = listed();
  client.update((store) =>
    store.create('7', 'Task').setValue('7', 'id').setValue('Seven', 'title'),
  );
  expect(client.visit('NodeQuery', { id: 't1' })).toMatchObject({
    requests: 0,
    data: { node: { id: 't1' } },
  });
  expect(client.visit('NodeQuery', { id: 7 })).toMatchObject({
    requests: 0,
    data: { node: { id: '7' } },
  });
});

test('does not answer node(id:) with a record that is no Node', () => {
  const client = listed();
  client.update((store) => store.create('x', 'Setting').setValue('x', 'id'));
  expect(client.check('NodeQuery', { id: 'x' })).toBe('missing');
});

test('coerces nothing but IDs', () => {
  expect(listed(['7']).check('TaskQuery', { name: 7 })).toBe('missing');
});

test('makes the cached part readable when the query wants one field more', () => {
  const client = listed();
  expect(client.check('NotesQuery', { name: 'a' })).toBe('missing');
  expect(client.read('NotesQuery', { name: 'a' }).viewer.task).toEqual({
    id: 't1',
    title: 'Title of t1',
    notes: undefined,
  });
});

test('misses a name that is not cached, and does not answer null', () => {
  const client = listed();
  client.root.createTask({ id: 't3', name: 'c' });
  expect(client.open('c')).toEqual(missed('t3'));
  expect(client.missReason).toBe('not-found');
});

test('misses while two records have the key, and hits once one is left', () => {
  const client = listed(['a', 'a']);
  expect(client.check('TaskQuery', { name: 'a' })).toBe('missing');
  expect(client.missReason).toBe('ambiguous');
  client.rename('t1', 'z');
  expect(client.open('a')).toEqual(hit('t2'));
});

test('finds a record whose key arrives later', () => {
  const client = new TasksClient(app, new TasksServer(['a']));
  client.fetch('TitlesQuery');
  expect(client.check('TaskQuery', { name: 'a' })).toBe('missing');
  client.fetch('ByStateQuery', { completed: false });
  expect(client.open('a')).toEqual(hit('t1'));
});

test('does not index a null key, and misses an unset variable', () => {
  const client = listed();
  client.set('t1', 'name', null);
  expect(client.check('TaskQuery', {})).toBe('missing');
  expect(client.missReason).toBe('no-key');
  expect(findIDs(client.environment, app.TaskByName, { name: null })).toEqual([]);
});

test('keeps awkward keys apart, through a rename too', () => {
  const names = [
    '__proto__',
    'constructor',
    '',
    'a:b',
    'a,b',
    '"',
    '\\',
    'x",name:"y',
    'task(name:"a")',
    '\u0000',
    '🙂',
    'null',
  ];
  const client = listed(names);
  names.forEach((name, i) => expect(client.open(name)).toEqual(hit(`t${i + 1}`)));
  const rotated = [...names.slice(1), names[0]];
  rotated.forEach((name, i) => client.rename(`t${i + 1}`, name));
  rotated.forEach((name, i) => expect(client.open(name)).toEqual(hit(`t${i + 1}`)));
});

test('stays right for a literal that relay-compiler does not escape in the storage key', () => {
  const client = listed(['say "hi"']);
  expect(client.visit('QuotedQuery')).toMatchObject({
    requests: 0,
    data: { viewer: { task: { id: 't1' } } },
  });
  client.rename('t1', 'z');
  expect(client.check('QuotedQuery')).toBe('stale');
});

test('serves two environments from the same generated modules', () => {
  const first = listed(['a', 'b']);
  const second = listed(['b', 'a']);
  expect([first.open('a'), second.open('a')]).toEqual([hit('t1'), hit('t2')]);
  first.rename('t1', 'z');
  expect(second.open('a')).toEqual(hit('t2'));
  expect(second.check('TaskQuery', { name: 'z' })).toBe('missing');
});

test("works beside the user's own handlers", () => {
  const anyCase = {
    kind: 'linked',
    handle: (field, parent, { name }) => (name === 'A' ? 't1' : undefined),
  };
  const client = listed(['a', 'b'], {
    missingFieldHandlers: [...app.missingFieldHandlers, anyCase],
  });
  expect([client.open('A'), client.open('A'), client.open('b')]).toEqual([
    hit('t1'),
    hit('t1'),
    hit('t2'),
  ]);
});

test('works beside a handler that answers a scalar of the same parent', () => {
  const scalar = { kind: 'scalar', handle: ({ name }) => (name === 'count' ? 2 : undefined) };
  const app = buildApp({
    schema: `
      type Query { count: Int tasks: [Task] task(name: String!): Task @lookup }
      type Task { id: ID! name: String! }`,
    operations: `
      query ListQuery { tasks { name } }
      query TaskQuery { count task(name: "a") { id } }`,
  });
  const missingFieldHandlers = [...app.missingFieldHandlers, scalar];
  const client = new Client(app, { tasks: [{ id: 't1', name: 'a' }] }, { missingFieldHandlers });
  client.fetch('ListQuery');
  expect(client.visit('TaskQuery')).toMatchObject({
    requests: 0,
    data: { count: 2, task: { id: 't1' } },
  });
});

describe('a wrong set-up', () => {
  let warn;
  beforeEach(() => (warn = jest.spyOn(console, 'warn').mockImplementation(() => {})));
  afterEach(() => warn.mockRestore());

  test('misses with a stock Store, and warns once in development', () => {
    const client = listed(['a', 'b'], { Store });
    expect([client.open('a'), client.open('b')]).toEqual([missed('t1'), missed('t2')]);
    expect(warn.mock.calls).toEqual(
      Array(inDevelopment).fill([expect.stringContaining('STOCK_STORE')]),
    );
    expect(() => findIDs(client.environment, app.TaskByName, { name: 'a' })).toThrow(
      'findIDs: Expected an IndexedStore',
    );
  });

  test('misses when the store was not given the lookup', () => {
    const client = new TasksClient({ ...app, indexes: [app.TaskByName] }, new TasksServer(['a']));
    client.fetch('ListQuery');
    expect(client.open('a')).toEqual(missed('t1'));
    expect(warn.mock.calls).toEqual(
      Array(inDevelopment).fill([expect.stringContaining('UNKNOWN_LOOKUP')]),
    );
  });

  test('warns of a key that lacks a field', () => {
    expect(findIDs(listed().store, app.TaskByName, { nmae: 'a' })).toEqual([]);
    expect(warn.mock.calls).toEqual(
      Array(inDevelopment).fill([expect.stringContaining('no `name`')]),
    );
  });

  test('refuses to make a store without indexes', () => {
    expect(() => new IndexedStore(new RecordSource())).toThrow(
      inDevelopment ? 'Expected the generated `indexes`' : 'indexes',
    );
  });
});
