import { declare } from '../../../../testing/declare';
import { CONFIG } from '../../../../testing/project';

const SCHEMA = `
  type User { id: ID! login: String tasks: [Task] task(title: String): Task }
  type Task { id: ID! title: String done: Boolean tags: [String] owner: User }
  type Note { id: ID! }
  union Item = Task | Note
  type Query { tasks: [Task] me: User user(id: ID): User }`;

const extend = (extension, lookups) =>
  declare(SCHEMA, lookups, {
    'relay.config.json': { ...CONFIG, schemaExtensions: ['client'] },
    'client/client.graphql': extension,
  });
const argsOf = ({ keys }) => keys.map(({ args }) => args);

test('a list has its types, its order, and a key for each optional argument', async () => {
  const { exported } = await extend(`extend type Query {
    cached(done: Boolean, by: String @is(field: "owner.login")): [Task!] @lookupAll(orderBy: "title -owner.login")
  }`);
  expect(exported('Query_cached').all.defineList).toEqual({
    types: ['Task'],
    orderBy: [{ path: ['title'] }, { path: ['owner', 'login'], isDescending: true }],
    clientFields: {},
  });
  expect(argsOf(exported('Query_cached'))).toEqual([{ done: 'done' }, { ownerLogin: 'by' }]);
});

test('it needs no argument, and can be ordered by a field of one of its types', async () => {
  const { exported, faults } = await extend(
    'extend type User { cached: [Item] @lookupAll(orderBy: "<Task>.title") }',
  );
  expect([faults, exported('User_cached')]).toMatchObject([
    [],
    {
      keys: [],
      all: { defineList: { types: ['Note', 'Task'], orderBy: [{ path: [['Task'], 'title'] }] } },
    },
  ]);
});

test('with a scope, every key has the parent', async () => {
  const { exported } = await extend(
    'extend type User { cached(done: Boolean): [Task] @lookupAll @lookupScope(field: "owner") }',
  );
  expect(argsOf(exported('User_cached'))).toEqual([
    { owner: '__parent' },
    { owner: '__parent', done: 'done' },
  ]);
});

test("it is no container of another lookup's records", async () => {
  const list = 'extend type User { cached: [Task] @lookupAll }';
  const lookup = (scope) => `extend type User { task(title: String): Task @lookup ${scope} }`;
  expect((await extend(list, lookup(''))).exported('User_task').within).toEqual({
    containedIn: [{ field: 'tasks' }],
  });
  expect((await extend(list, lookup('@lookupScope(in: "cached")'))).faults).toEqual([
    ['LOOKUP_SCOPE_INVALID', 'cached'],
  ]);
});

test("it is for the client's fields only, also where the schema is in the folder of extensions", async () => {
  const result = await declare(undefined, undefined, {
    'relay.config.json': { ...CONFIG, schema: 'src/schema.graphql', schemaExtensions: ['src'] },
    'src/schema.graphql': `${SCHEMA} extend type Query { all: [Task] @lookupAll(orderBy: "id") }`,
    'src/client.graphql': 'extend type Query { cached: [Task] @lookupAll }',
  });
  expect(result.faults).toEqual([['LOOKUP_ALL_INVALID', '@lookupAll(orderBy: "id")']]);
});

test.each([
  ['cached', []],
  ['tasks', [['LOOKUP_ALL_INVALID', '@lookupAll']]],
])('restating %s as a list', async (field, faults) => {
  const lookups = `extend type Query { ${field}: [Task] @lookupAll }`;
  expect((await extend('extend type Query { cached: [Task] }', lookups)).faults).toEqual(faults);
});

test.each([
  ['LOOKUP_ALL_INVALID', 'Task', 'a: Task @lookupAll'],
  ['LOOKUP_ALL_INVALID', 'titel', 'a: [Task] @lookupAll(orderBy: "done -titel")'],
  ['LOOKUP_ALL_INVALID', 'tags', 'a: [Task] @lookupAll(orderBy: "tags")'],
  ['LOOKUP_ALL_INVALID', 'owner', 'a: [Task] @lookupAll(orderBy: "owner")'],
  ['LOOKUP_ALL_INVALID', '+', 'a: [Task] @lookupAll(orderBy: "+title")'],
  ['LOOKUP_RETURNS_LEAF', '[Int]', 'a: [Int] @lookupAll'],
  ['LOOKUP_ARGUMENT_UNMATCHED', 'first', 'a(first: Int): [Task] @lookupAll'],
  ['LOOKUP_CONFLICT', '@lookupAll', 'a(done: Boolean): [Task] @lookupFilter @lookupAll'],
  ['LOOKUP_WHEN_INVALID', '"true"', 'a(b: Boolean @lookupWhen(equals: "true")): [Task] @lookupAll'],
  ['LOOKUP_SCOPE_INVALID', '"tasks"', 'a: [Task] @lookupAll @lookupScope(in: "tasks")'],
])('%s at %s in %s', async (code, at, field) => {
  expect((await extend(`extend type User { ${field} }`)).faults).toEqual([[code, at]]);
});
