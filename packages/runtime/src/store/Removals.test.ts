import { findIDs } from 'relay-lookup-runtime';
import { ConnectionHandler, createOperationDescriptor } from 'relay-runtime';
import { buildApp } from '../../../../testing/app';
import { Client } from '../../../../testing/client';

const app = buildApp({
  schema: `
    type Task { id: ID! name: String! }
    type Edge { cursor: String node: Task }
    type PageInfo { hasNextPage: Boolean! hasPreviousPage: Boolean startCursor: String endCursor: String }
    type Tasks { edges: [Edge] pageInfo: PageInfo! }
    type Viewer { all: [Task] done: [Task] paged(first: Int, after: String): Tasks task(name: String!): Task @lookup }
    type Query { viewer: Viewer }
    type Removal { id: ID task: Task tasks: [Task] edge: Edge viewer: Viewer }
    type Mutation { remove(id: ID!): Removal }`,
  operations: `
    query ListsQuery { viewer {
      all { name } done { name }
      paged(first: 9) @connection(key: "Lists_paged") { edges { node { name } } }
      window: paged(first: 1) { edges { node { name } } }
    } }
    query TaskQuery($name: String!) { viewer { task(name: $name) { id } } }
    mutation EdgeMutation($id: ID!, $connections: [ID!]!) {
      remove(id: $id) { task { id @deleteEdge(connections: $connections) } tasks { id } edge { node { id } } }
    }
    mutation ListMutation($id: ID!) { remove(id: $id) { viewer { all { id } } } }
    mutation WindowMutation($id: ID!) { remove(id: $id) { viewer { paged(first: 1) { edges { node { id } } } } } }`,
});

const VIEWER = 'client:root:viewer';
const connections = [ConnectionHandler.getConnectionID(VIEWER, 'Lists_paged')];

let client, rows;
beforeEach(() => {
  rows = ['a', 'b'].map((name, i) => ({ id: `t${i + 1}`, name }));
  const viewer = {
    all: () => rows,
    done: [],
    task: ({ name }) => rows.find((row) => row.name === name),
    paged: ({ first }) => ({
      edges: rows.slice(0, first).map((node) => ({ node, cursor: node.id })),
      pageInfo: { hasNextPage: false },
    }),
  };
  const remove = ({ id }) => {
    const task = rows.find((row) => row.id === id);
    rows = rows.filter((row) => row !== task);
    return { task, tasks: [task], edge: { node: task }, viewer };
  };
  client = new Client(app, { viewer, remove });
  client.fetch('ListsQuery');
});

const check = (name, on = client) => on.check('TaskQuery', { name });
const setList =
  (field, ...ids) =>
  (store) =>
    store.get(VIEWER).setLinkedRecords(
      ids.map((id) => store.get(id)),
      field,
    );

describe.each([
  ['@deleteEdge', () => client.mutate('EdgeMutation', { id: 't1', connections }).respond()],
  ["a mutation's list", () => client.mutate('ListMutation', { id: 't1' }).respond()],
  ["a mutation's page", () => client.mutate('WindowMutation', { id: 't1' }).respond()],
  ['an updater', () => client.update(setList('all', 't2'))],
])('a task that %s takes out', (_, takeOut) => {
  test('answers no new lookup, in a hydrated store either', () => {
    takeOut();
    expect([check('a'), client.missReason]).toEqual(['missing', 'stale']);
    expect([check('a', client.hydrate()), check('b')]).toEqual(['missing', 'available']);
  });

  test('stays on an open page, and is not shown at the next visit', () => {
    check('a');
    const told = client.subscribe('TaskQuery', { name: 'a' });
    takeOut();
    expect([told, check('a')]).toEqual([[], 'stale']);
  });

  test("keeps the server's own link, and its place in the index", () => {
    check('a');
    client.fetch('TaskQuery', { name: 'a' });
    takeOut();
    expect(check('a')).toBe('available');
    expect(findIDs(client.store, app.TaskByName, { name: 'a' })).toEqual(['t1']);
  });

  test('answers again once a response has sent it', () => {
    const all = rows;
    takeOut();
    rows = all;
    client.fetch('ListsQuery');
    expect(check('a')).toBe('available');
  });
});

test('a task that goes into another list, at once or later, still answers', () => {
  client.update((store) => [setList('all'), setList('done', 't1')].forEach((edit) => edit(store)));
  expect([check('a'), check('b')]).toEqual(['available', 'missing']);
  client.update(setList('all', 't2'));
  expect(check('b')).toBe('available');
});

test("a task that a query's list leaves out still answers", () => {
  const operation = createOperationDescriptor(app.artifact('ListsQuery'), {});
  const none = { edges: [], pageInfo: { hasNextPage: false, endCursor: null } };
  client.environment.commitPayload(operation, {
    viewer: { all: [], done: [], paged: none, window: none },
  });
  expect(check('a')).toBe('available');
});

test('an optimistic removal lasts through other commits, and a rollback undoes it', () => {
  const before = client.serialize();
  const update = client.environment.applyUpdate({ storeUpdater: setList('all', 't2') });
  client.fetch('ListsQuery');
  expect(check('a')).toBe('missing');
  update.dispose();
  expect(client.serialize().t1).toEqual(before.t1);
  expect(check('a')).toBe('available');
});

test('a second response that only names the task does not bring it back', () => {
  const all = rows;
  for (let i = 0; i < 2; i++) {
    rows = all;
    client.mutate('EdgeMutation', { id: 't1', connections }).respond();
  }
  expect(check('a')).toBe('missing');
});

test("a snapshot's link to a removed task is not trusted, since the cache may have given it", () => {
  check('a');
  client.update(setList('all', 't2'));
  expect(check('a', client.hydrate())).toBe('stale');
});
