/** The updaters from docs/recipes.md, run as they are printed there. */
import { findIDs, observeIDs } from 'relay-lookup-runtime';
import { ConnectionHandler, Network } from 'relay-runtime';
import { buildApp } from '../testing/app';
import { Client } from '../testing/client';
import { snippet } from '../testing/docs';
import * as tasks from '../testing/tasks';

const app = buildApp({
  lookups: snippet('docs/recipes.md', 'Remove by tag', 'graphql'),
  schema: `
    type Record { id: ID! tag: String! }
    type Summary { id: ID! records: [Record] }
    type Customer { id: ID! summary(id: ID!): Summary }
    type Task @lookupIndex(fields: "completed") { id: ID! name: String! completed: Boolean! }
    type TaskEdge { cursor: String! node: Task }
    type PageInfo { hasNextPage: Boolean! hasPreviousPage: Boolean! startCursor: String endCursor: String }
    type TaskConnection { edges: [TaskEdge] pageInfo: PageInfo! }
    type Stats { total: Int }
    type Viewer {
      tasks(first: Int, after: String, search: String): TaskConnection
      stats(days: Int): Stats
      task(name: String!): Task @lookup
    }
    type Query { customer: Customer viewer: Viewer }
    type Mutation { change: Boolean }`,
  operations: `
    query SummaryQuery($id: ID!) { customer { summary(id: $id) { records { tag } } } }
    query TasksQuery($search: String) {
      viewer { tasks(first: 10, search: $search) @connection(key: "List_tasks") { edges { node { name completed } } } }
    }
    query StatsQuery($days: Int) { viewer { stats(days: $days) { total } } }
    query TaskQuery($name: String!) { viewer { task(name: $name) { id } } }
    mutation ChangeMutation { change }`,
});
const recipe = (heading, generated = app) =>
  snippet('docs/recipes.md', heading, 'ts', { './__lookups__': generated });

let client;
beforeEach(() => {
  const rows = ['ab', 'ac', 'bc'].map((name) => ({ id: `task:${name}`, name, completed: false }));
  const summary = ({ id }) => ({
    id,
    records: ['red', 'blue', 'red'].map((tag, i) => ({ id: `${id}:${i}`, tag })),
  });
  const list = ({ search }) => ({
    edges: rows
      .filter(({ name }) => name.includes(search ?? ''))
      .map((node) => ({ node, cursor: node.id })),
    pageInfo: { hasNextPage: false },
  });
  client = new Client(app, {
    customer: { id: 'c', summary },
    viewer: { tasks: list, stats: { total: 3 } },
  });
});
const names = (search) =>
  client.read('TasksQuery', { search }).viewer.tasks.edges.map(({ node }) => node.name);

test('remove by tag: the records leave every summary, and a failure brings them back', () => {
  for (const id of ['s1', 's2']) client.fetch('SummaryQuery', { id });
  const tags = () =>
    ['s1', 's2'].map((id) =>
      client
        .read('SummaryQuery', { id })
        .customer.summary.records.map(({ tag }) => tag)
        .join(),
    );
  const { removeByTag } = recipe('Remove by tag');

  const mutation = client.mutate(
    'ChangeMutation',
    {},
    { optimisticUpdater: (store) => removeByTag(store, 'red') },
  );
  expect([tags(), findIDs(client.store, app.RecordByTag, { tag: 'red' })]).toEqual([
    ['blue', 'blue'],
    [],
  ]);
  mutation.fail();
  expect(tags()).toEqual(['red,blue,red', 'red,blue,red']);
  expect(findIDs(client.store, app.RecordByTag, { tag: 'red' })).toHaveLength(4);
  expect(client.requests).toEqual(['SummaryQuery', 'SummaryQuery', 'ChangeMutation']);
});

test('unknown arguments: a node leaves every variant of a connection, and every variant of a field goes stale', () => {
  const searches = [undefined, 'a', 'c'];
  for (const search of searches) client.fetch('TasksQuery', { search });
  for (const days of [7, 30]) client.fetch('StatsQuery', { days });

  client.update((store) => recipe('Unknown arguments').removeTask(store, 'task:ac'));
  expect(searches.map(names)).toEqual([['ab', 'bc'], ['ab'], ['bc']]);
  expect(searches.map((search) => client.visit('TasksQuery', { search }).requests)).toEqual([
    0, 0, 0,
  ]);
  expect([7, 30].map((days) => client.visit('StatsQuery', { days }).requests)).toEqual([1, 1]);
});

test('reorder: lookups stay right, and observeIDs emits nothing', () => {
  client.fetch('TasksQuery');
  const emitted = [];
  observeIDs(client.environment, app.TaskByCompleted, { completed: false }).subscribe({
    next: (ids) => emitted.push(ids),
  });
  observeIDs(client.environment, app.TaskByName, { name: 'bc' }).subscribe({
    next: (ids) => emitted.push(ids),
  });
  const connectionID = ConnectionHandler.getConnectionID('client:root:viewer', 'List_tasks');
  const updater = (store) => recipe('Reorder').reorder(store, connectionID, ['bc', 'ab']);

  const mutation = client.mutate('ChangeMutation', {}, { optimisticUpdater: updater, updater });
  for (const settle of [() => {}, mutation.respond]) {
    settle();
    expect(names()).toEqual(['bc', 'ab', 'ac']);
    expect(client.visit('TaskQuery', { name: 'ab' })).toMatchObject({
      requests: 0,
      data: { viewer: { task: { id: 'task:ab' } } },
    });
  }
  expect(emitted).toHaveLength(2);
});

test("server rendering: the browser finds by name what the server's request listed", () => {
  const { createEnvironment, serialize } = recipe('Server rendering', tasks.app);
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
