import { auditLookups } from 'relay-lookup-runtime';
import { buildApp } from '../../../../testing/app';
import { BoardsClient } from '../../../../testing/boards';
import { Client } from '../../../../testing/client';
import { listed } from '../../../../testing/tasks';

const NO_HANDLERS = { missingFieldHandlers: [] };

let client, events, warn;
beforeEach(() => (warn = jest.spyOn(console, 'warn').mockImplementation(() => {})));
afterEach(() => warn.mockRestore());

function audit(audited) {
  client = audited;
  events = [];
  return auditLookups(client.environment, (event) => events.push(event));
}
const verdicts = () => events.map(({ verdict }) => verdict);
const byTitle = (task, name) => task.title === name;

// First, since the warning is given once.
test('in development, the first answer by another field names the @is to write', () => {
  client = listed();
  client.root.matches = (task, name) => task.name === name.toLowerCase();
  client.open('A');
  expect(warn).not.toHaveBeenCalled();

  client.root.matches = byTitle;
  for (const name of ['Title of t1', 'Title of t2']) client.open(name);
  const message = /KEY_MISMATCH.* Viewer\.task .*Write @is\(field: "title"\) on `name`/;
  expect(warn.mock.calls).toEqual(
    process.env.NODE_ENV === 'production' ? [] : [[expect.stringMatching(message)]],
  );
});

describe('with no handlers', () => {
  let subscription;
  beforeEach(() => (subscription = audit(listed(['a', 'b'], NO_HANDLERS))));

  test('confirmed: the server gave the one match', () => {
    expect(client.open('a').requests).toBe(1);
    expect(events).toEqual([
      {
        lookup: 'Viewer.task',
        args: { name: 'a' },
        verdict: 'confirmed',
        cachedID: 't1',
        serverIDs: ['t1'],
        differing: [],
      },
    ]);
  });

  test('confirmed: `differing` names the cached fields that changed, and no new one', () => {
    Object.assign(client.root.rows[0], { title: 'Titre', completed: true });
    client.visit('NotesQuery', { name: 'a' });
    expect(events).toMatchObject([{ verdict: 'confirmed', differing: ['title'] }]);
  });

  test.each([
    ['another record', (task) => task.id === 't2', ['t2']],
    ['null', () => false, []],
  ])('contradicted: the server gave %s', (_, matches, serverIDs) => {
    client.root.matches = matches;
    client.open('a');
    expect(events).toMatchObject([{ verdict: 'contradicted', cachedID: 't1', serverIDs }]);
  });

  test.each([
    ['Title of t1', byTitle, ['title']],
    ['A', (task) => task.id === 't1', []],
  ])('unmatched: the record for %j shows another key', (name, matches, fields) => {
    client.root.matches = matches;
    client.open(name);
    expect(events).toMatchObject([{ verdict: 'unmatched', argument: 'name', fields }]);
  });

  test('not-cached: no match, and the server gave a new record or null', () => {
    client.root.createTask({ id: 't3', name: 'c' });
    for (const name of ['c', 'nothing']) client.open(name);
    expect(verdicts()).toEqual(['not-cached', 'not-cached']);
  });

  test.each(['t1', 't3'])('not-cached: several matches, and the server gave %s', (id) => {
    audit(listed(['a', 'a', 'c'], NO_HANDLERS));
    client.root.matches = (task) => task.id === id;
    client.open('a');
    expect(verdicts()).toEqual(['not-cached']);
  });

  test('node(id:) is audited too', () => {
    client.visit('NodeQuery', { id: 't1' });
    expect(events).toMatchObject([{ lookup: 'Query.node', verdict: 'confirmed' }]);
  });

  test('optimistic data is not held against the server', () => {
    client.environment.applyUpdate({
      storeUpdater: (store) => store.get('t2').setValue('nothing', 'name'),
    });
    client.open('nothing');
    expect(verdicts()).toEqual(['not-cached']);
  });

  test('a link that an updater writes, and a field that is no lookup, are no events', () => {
    client.update((store) =>
      store.get('client:root:viewer').setLinkedRecord(store.get('t2'), 'task', { name: 'a' }),
    );
    client.fetch('ListQuery');
    expect(events).toEqual([]);
  });

  test('there are no events after dispose', () => {
    subscription.dispose();
    client.open('a');
    expect(events).toEqual([]);
  });

  test('a listener that throws is reported, and stops neither the page nor other listeners', () => {
    const error = jest.spyOn(console, 'error').mockImplementation(() => {});
    const failure = new Error('Broken listener');
    auditLookups(client.store, () => {
      throw failure;
    });
    audit(client);
    expect([client.open('a').id, error.mock.calls]).toEqual(['t1', [[failure]]]);
    expect(verdicts()).toEqual(['confirmed', 'confirmed']);
    error.mockRestore();
  });
});

test("with handlers, the cache's own answers are no events, and a refetch is one", () => {
  audit(listed());
  client.open('a');
  expect(events).toEqual([]);
  client.fetch('TaskQuery', { name: 'a' });
  expect(verdicts()).toEqual(['confirmed']);
});

describe('other shapes', () => {
  beforeEach(() => {
    audit(new BoardsClient(undefined, undefined, NO_HANDLERS));
    client.fetch('ListQuery', { board: 'a' });
  });

  test('a batch has one event for each key', () => {
    client.visit('BatchQuery', { ids: ['a2', 'b1', 'nothing'] });
    expect(events.map(({ args, verdict }) => [args, verdict])).toEqual([
      [{ ids: 'a2' }, 'confirmed'],
      [{ ids: 'b1' }, 'not-cached'],
      [{ ids: 'nothing' }, 'not-cached'],
    ]);
  });

  test.each(['SearchEdgesQuery', 'SearchNodesQuery'])('the connection of %s has one', (query) => {
    client.root.rows.shift();
    for (const id of ['a1', 'a2']) client.visit(query, { id });
    expect(verdicts()).toEqual(['contradicted', 'confirmed']);
  });

  test('edges that come without their nodes have none', () => {
    client.visit('SearchCursorsQuery', { id: 'a1' });
    expect(events).toEqual([]);
  });

  test('a scope is held against the server', () => {
    client.root.card('a2').boardID = 'b';
    for (const [board, number] of ['a1', 'a2', 'b2']) client.open(board, Number(number));
    expect(verdicts()).toEqual(['confirmed', 'contradicted', 'not-cached']);
  });
});

test.each([
  [{}, []],
  [{ tags: ['b'] }, ['tags']],
  [{ lead: 'Salut' }, ['lead']],
  [{ author: null }, ['author']],
  [{ author: { id: 'bo', name: 'Ann' } }, ['author']],
  [{ author: { id: 'ann', name: 'Anne' } }, []],
  [{ body: { blocks: [{ text: 'Bonjour' }] } }, ['body']],
])('after the change %j, `differing` is %j', (change, differing) => {
  const app = buildApp({
    schema: `type Author { id: ID! name: String } type Block { text: String } type Body { blocks: [Block] }
      type Post { id: ID! slug: String tags: [String] lead(words: Int): String author: Author body: Body }
      type Query { posts: [Post] post(slug: String!): Post @lookup }`,
    operations: `
      fragment operations_post on Post { slug tags lead(words: 1) author { name } body { blocks { text } } }
      query ListQuery { posts { ...operations_post } }
      query PostQuery { post(slug: "a") { ...operations_post } }`,
  });
  const post = {
    id: 'p',
    slug: 'a',
    tags: ['a'],
    lead: 'Hi',
    author: { id: 'ann', name: 'Ann' },
    body: { blocks: [{ text: 'Hello' }] },
  };
  audit(new Client(app, { posts: [post], post: { ...post, ...change } }, NO_HANDLERS));
  client.fetch('ListQuery');
  client.fetch('PostQuery');
  expect(events).toMatchObject([{ verdict: 'confirmed', differing }]);
});

test('a missing listener is named', () => {
  expect(() => auditLookups(listed().store)).toThrow('auditLookups: Expected a listener.');
});
