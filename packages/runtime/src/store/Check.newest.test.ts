/** What a cached answer may not stand in for, and the answers that must end a query's requests. */
import { invalidateField } from 'relay-lookup-runtime';
import { getSelector } from 'relay-runtime';
import { buildApp } from '../../../../testing/app';
import { Client } from '../../../../testing/client';

const app = buildApp({
  schema: `
    directive @defer(label: String, if: Boolean = true) on FRAGMENT_SPREAD
    directive @stream(label: String, initialCount: Int!, if: Boolean = true) on FIELD
    scalar JSDependency
    interface Node { id: ID! }
    type User implements Node { id: ID! name: String }
    type Task implements Node { id: ID! name: String! title: String assignee: User }
    type Edge { node: Task }
    type Tasks { totalCount: Int edges: [Edge] }
    type Panel { id: ID! js(module: String!, id: String): JSDependency }
    type Query {
      node(id: ID!): Node
      tasks: [Task]
      panel: Panel
      task(name: String!): Task @lookup
      search(name: String): Tasks @lookupFilter
    }`,
  extensions: 'extend type Panel { local(name: String!): Task @lookup @lookupScope(global: true) }',
  operations: `
    query ListQuery { tasks { name assignee { name } ...operations_row } }
    fragment operations_row on Task @refetchable(queryName: "RowQuery") { title }
    query NodeQuery($id: ID!) { node(id: $id) { ... on Task { assignee { name } } } }
    query TitleQuery($name: String!) { task(name: $name) { title } }
    query AssigneeQuery($name: String!) { task(name: $name) { assignee { name } } }
    query DeferredQuery($name: String) { search(name: $name) { totalCount ...operations_edges @defer(label: "it") } }
    fragment operations_edges on Tasks { edges { node { id } } }
    query StreamedQuery($name: String) { search(name: $name) { edges @stream(label: "it", initialCount: 0) { node { id } } } }
    query ModuleQuery { panel { ...operations_panel @module(name: "Panel") } }
    fragment operations_panel on Panel { local(name: "a") { id } }`,
});

const row = { id: 't1', name: 'a', title: 'One', assignee: { id: 'u1', name: 'Ann' } };

let client;
beforeEach(() => {
  const operationLoader = { get: (name) => app.artifact(name.replace('.graphql', '')), load() {} };
  client = new Client(app, {}, { operationLoader, storeOptions: { operationLoader } });
  client.isSlow = true;
  respond('ListQuery', {}, { data: { tasks: [row] } });
});

function respond(name, variables, ...payloads) {
  client.fetch(name, variables);
  const { sink } = client.waiting.pop();
  for (const payload of payloads) sink.next(payload);
  sink.complete();
}

const a = { name: 'a' };
const optimistically = (storeUpdater) => client.environment.applyUpdate({ storeUpdater });

describe('a field that came with an error', () => {
  const failed = (data, ...path) => ({
    data,
    errors: [{ message: 'No', path: [...path, 'assignee'] }],
  });
  const broken = { ...row, assignee: null };
  beforeEach(() => respond('ListQuery', {}, failed({ tasks: [broken] }, 'tasks', 0)));

  test('is not cached for an answer, until the server has given that link', () => {
    expect([1, 2].map(() => client.check('AssigneeQuery', a))).toEqual(['stale', 'stale']);
    respond('AssigneeQuery', a, failed({ task: broken }, 'task'));
    expect(client.check('AssigneeQuery', a)).toBe('available');
  });

  test('nor below a link that a smaller query got from the cache', () => {
    const statuses = ['TitleQuery', 'AssigneeQuery'].map((query) => client.check(query, a));
    expect(statuses).toEqual(['available', 'stale']);
  });

  test('leaves its own query as it is in stock Relay', () => {
    expect(client.check('ListQuery')).toBe('available');
  });
});

test("a refetch asks the server, even if another query has the cache's link", () => {
  const [task] = client.read('ListQuery').tasks;
  client.environment.lookup(getSelector(app.artifact('operations_row'), task));
  const variables = { id: 't1' };
  expect(client.check('RowQuery', variables)).toBe('missing');
  expect(client.check('NodeQuery', variables)).toBe('available');
  expect(client.check('RowQuery', variables)).toBe('missing');
  respond('RowQuery', variables, { data: { node: { ...row, __typename: 'Task' } } });
  expect(client.check('RowQuery', variables)).toBe('available');
});

test('data that an optimistic update lacks is missing, although the query was answered since', () => {
  optimistically((store) =>
    store.get('t1').setLinkedRecord(store.create('u2', 'User').setValue('u2', 'id'), 'assignee'),
  );
  respond('NodeQuery', { id: 't1' }, { data: { node: { ...row, __typename: 'Task' } } });
  expect(client.check('NodeQuery', { id: 't1' })).toBe('missing');
});

describe.each([
  [
    'DeferredQuery',
    (node) => [
      { data: { search: { totalCount: 1 } } },
      { data: { edges: [{ node }] }, label: 'DeferredQuery$defer$it', path: ['search'] },
    ],
  ],
  [
    'StreamedQuery',
    (node) => [
      { data: { search: { edges: [] } } },
      { data: { node }, label: 'StreamedQuery$stream$it', path: ['search', 'edges', 0] },
    ],
  ],
])('the late edges of %s', (query, payloadsOf) => {
  test.each([
    ['z', 't9'],
    ['a', 't1'],
  ])('answer for %s until %s is renamed', (name, id) => {
    respond(query, { name }, ...payloadsOf({ id }));
    expect(client.check(query, { name })).toBe('available');
    client.set(id, 'name', 'renamed');
    expect(client.check(query, { name })).toBe('stale');
  });
});

test('a client lookup in a @module loses its broken link, and asks for nothing', () => {
  const panel = {
    id: 'p1',
    __typename: 'Panel',
    __module_component_ModuleQuery: 'Panel',
    __module_operation_ModuleQuery: 'operations_panel$normalization.graphql',
  };
  respond('ModuleQuery', {}, { data: { panel } });
  const visit = () => [
    client.check('ModuleQuery'),
    client.environment.lookup(
      getSelector(app.artifact('operations_panel'), client.read('ModuleQuery').panel),
    ).data.local,
  ];
  expect(visit()).toEqual(['available', { id: 't1' }]);
  client.set('t1', 'name', 'z');
  expect(visit()).toEqual(['available', undefined]);
});

test('two queries are each answered once under an optimistic invalidation', () => {
  const statuses = () => ['TitleQuery', 'AssigneeQuery'].map((query) => client.check(query, a));
  statuses();
  optimistically((store) => invalidateField(store, store.getRoot(), 'task'));
  expect(statuses()).toEqual(['stale', 'stale']);
  respond('TitleQuery', a, { data: { task: row } });
  respond('AssigneeQuery', a, { data: { task: row } });
  expect(statuses()).toEqual(['available', 'available']);
});
