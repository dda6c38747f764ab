/** The code of docs/updaters.md and of the recipe for a server, run as it is printed there. */
import { refetchStaleQueries } from 'relay-lookup-runtime';
import { Network } from 'relay-runtime';
import { buildApp } from '../testing/app';
import { Client } from '../testing/client';
import { snippet } from '../testing/docs';
import * as tasks from '../testing/tasks';

const app = buildApp({
  extensions:
    'extend type Query { cachedTasks(completed: Boolean): [Task!] @lookupAll(orderBy: "name") }',
  schema: `
    ${snippet('docs/updaters.md', 'Updaters and observers', 'graphql').replace('type Viewer {', '$& page(number: Int!): [Task] comment: Comment')}
    type Comment { id: ID! task: Task! }
    type TaskEdge { cursor: String! node: Task }
    type PageInfo { hasNextPage: Boolean! hasPreviousPage: Boolean! startCursor: String endCursor: String }
    type TaskConnection { edges: [TaskEdge] pageInfo: PageInfo! totalCount: Int! }
    type Query { viewer: Viewer }
    type Mutation { change: Boolean }`,
  operations: `
    query TasksQuery($search: String, $first: Int = 10, $after: String) {
      viewer {
        tasks(first: $first, after: $after, search: $search) @connection(key: "List_tasks") { edges { node { name completed } } }
      }
    }
    query CountQuery { viewer { tasks { totalCount } } }
    query PageQuery($number: Int!) { viewer { page(number: $number) { name } } }
    query CommentQuery { viewer { comment { task { name } } } }
    query TaskQuery($name: String!) { viewer { task(name: $name) { id } } }
    query TaggedQuery($tag: String) { viewer { tagged(tag: $tag) { name } } }
    query OpenTasksQuery { cachedTasks(completed: false) { name } }
    mutation ChangeMutation { change }`,
});
const example = (heading) => snippet('docs/updaters.md', heading, 'ts', { './__lookups__': app });

const row = (name) => ({ id: `task:${name}`, name, completed: false });
let client, rows;
beforeEach(() => {
  rows = ['ab', 'ac', 'bc'].map(row);
  const list = ({ search, first = Infinity, after }) => {
    const matches = rows.filter(({ name }) => name.includes(search ?? ''));
    const rest = matches.slice(matches.findIndex(({ id }) => id === after) + 1);
    const edges = rest.slice(0, first).map((node) => ({ node, cursor: node.id }));
    const pageInfo = { hasNextPage: rest.length > first, endCursor: edges.at(-1)?.cursor };
    return { edges, pageInfo, totalCount: matches.length };
  };
  client = new Client(app, {
    viewer: {
      tasks: list,
      task: ({ name }) => rows.find((task) => task.name === name),
      page: ({ number }) => rows.slice(number * 2 - 2, number * 2),
      tagged: ({ tag }) => (tag ? [] : rows),
      comment: { id: 'c', task: rows[0] },
    },
  });
});

const namesOf = (list) => list.map((item) => (item.node ?? item).name).join();
const names = (search) => namesOf(client.read('TasksQuery', { search }).viewer.tasks.edges);
const tagged = (tag) => namesOf(client.read('TaggedQuery', { tag }).viewer.tagged);
const count = () => client.visit('CountQuery').data.viewer.tasks.totalCount;

describe('refreshing lists', () => {
  function create(name) {
    rows.push(row(name));
    const config = example('Refreshing lists').refreshingTasks(client.environment);
    client.requests = [];
    client.mutate('ChangeMutation', {}, config).respond();
  }

  test("an open list is sent again, and neither a task's page nor a count", () => {
    client.fetch('TasksQuery', { search: 'd' });
    client.fetch('TaskQuery', { name: 'ab' });
    client.fetch('CountQuery');
    create('ad');
    expect([names('d'), count()]).toEqual(['ad', 3]);
    expect(client.requests).toEqual(['ChangeMutation', 'TasksQuery']);
  });

  test('a connection goes back to its first page', () => {
    client.fetch('TasksQuery', { first: 2 });
    client.fetch('TasksQuery', { first: 2, after: 'task:ac' });
    client.letGo('TasksQuery', { first: 2, after: 'task:ac' });
    expect(names()).toBe('ab,ac,bc');
    create('ad');
    expect(names()).toBe('ab,ac');
  });
});

describe('adding a record', () => {
  function add() {
    const { addTask } = example('Adding a record');
    client.update((store) => {
      const task = store.get('task:ad') ?? store.create('task:ad', 'Task');
      for (const [name, value] of Object.entries(row('ad'))) task.setValue(value, name);
      addTask(store, store.get('client:root:viewer'), task);
    });
  }

  test('whole lists get it once, and only the filtered ones are sent again', async () => {
    for (const search of [undefined, 'a']) client.fetch('TasksQuery', { search });
    for (const tag of [undefined, 'x']) client.fetch('TaggedQuery', { tag });
    rows.push(row('ad'));
    add();
    add();
    expect([names(), tagged(), names('a')]).toEqual(['ab,ac,bc,ad', 'ab,ac,bc,ad', 'ab,ac']);
    client.requests = [];
    await refetchStaleQueries(client.environment);
    expect([names('a'), client.requests]).toEqual(['ab,ac,ad', ['TasksQuery', 'TaggedQuery']]);
    expect([client.check('TasksQuery'), client.check('TaggedQuery')]).toEqual([
      'available',
      'available',
    ]);
  });

  test('a half-loaded connection is stale, and its next page comes in order', () => {
    client.fetch('TasksQuery', { first: 2 });
    rows.push(row('ad'));
    add();
    expect([names(), client.check('TasksQuery', { first: 2 })]).toEqual(['ab,ac', 'stale']);
    client.fetch('TasksQuery', { first: 2, after: 'task:ac' });
    expect(names()).toBe('ab,ac,bc,ad');
  });
});

describe('deleting a record', () => {
  const page = (number) => namesOf(client.visit('PageQuery', { number }).data.viewer.page);
  let mutation;
  beforeEach(() => {
    for (const search of [undefined, 'a']) client.fetch('TasksQuery', { search });
    client.fetch('CommentQuery');
    expect([page(1), page(2), count()]).toEqual(['ab,ac', 'bc', 3]);
    const updater = (store) => example('Deleting a record').removeTask(store, 'task:ab');
    mutation = client.mutate('ChangeMutation', {}, { optimisticUpdater: updater, updater });
    client.requests = [];
  });

  test('it leaves every list at once, and counts and numbered pages are fetched again', () => {
    expect([names(), names('a')]).toEqual(['ac,bc', 'ac']);
    rows.shift();
    mutation.respond();
    expect([page(1), page(2), count()]).toEqual(['ac,bc', '', 2]);
  });

  test('a non-null link to it is null', () => {
    expect(client.read('CommentQuery').viewer.comment.task).toBeNull();
  });

  test('a rollback undoes it all', () => {
    mutation.fail();
    expect([names(), page(1), count(), client.requests]).toEqual(['ab,ac,bc', 'ab,ac', 3, []]);
  });
});

test('finding records: an updater and an observer agree with a list that has no updater', () => {
  const { clearCompleted, watchOpen } = example('Finding records');
  client.fetch('TasksQuery');
  const counts = [];
  watchOpen(client.environment, (count) => counts.push(count));
  expect(client.visit('OpenTasksQuery').requests).toBe(0);
  client.set('task:ac', 'completed', true);
  expect([namesOf(client.read('OpenTasksQuery').cachedTasks), counts]).toEqual(['ab,bc', [3, 2]]);

  const mutation = client.mutate('ChangeMutation', {}, { optimisticUpdater: clearCompleted });
  expect(names()).toBe('ab,bc');
  mutation.fail();
  expect(names()).toBe('ab,ac,bc');
});

test("server rendering: the browser finds by name what the server's request listed", () => {
  const { createEnvironment, serialize } = snippet('docs/recipes.md', 'Server rendering', 'ts', {
    './__lookups__': tasks.app,
  });
  const { operation } = Client.prototype;
  const query = (name, variables) => operation.call(tasks, name, variables);
  const network = Network.create(() => Promise.reject(new Error('No request is expected.')));

  const [server, otherRequest] = [createEnvironment(network), createEnvironment(network)];
  server.commitPayload(query('ListQuery'), {
    viewer: { tasks: [{ id: 't1', name: 'a', title: 'A', completed: false }] },
  });
  const browser = createEnvironment(network, JSON.parse(JSON.stringify(serialize(server))));
  expect(
    [browser, otherRequest].map((each) => each.check(query('TaskQuery', { name: 'a' })).status),
  ).toEqual(['available', 'missing']);
});
