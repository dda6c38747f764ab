import { buildSchema } from 'graphql';
import { Client } from '../../../../../../testing/client';
import { build, examine } from '../../../../../../testing/doctor/project';
import { tags } from '../../../../../../testing/project';

const SCHEMA = `
  interface Node { id: ID! }
  enum Order { NEW OLD }
  type Task implements Node {
    id: ID! slug: String title: String due: String notes: String body: String log: String size(unit: String): Int
  }
  type Tag implements Node { id: ID! label: String colour: String notes: String }
  type Edge { node: Task }
  type Tasks { edges: [Edge] }
  input Filter { slug: String }
  type Viewer { tasks(filter: Filter, orderBy: Order, first: Int): Tasks }
  type Query { node(id: ID!): Node viewer: Viewer tags: [Tag] task(slug: String!): Task }`;

const LOOKUPS = `
  extend type Query { task(slug: String!): Task @lookup }
  extend type Viewer {
    tasks(filter: Filter @is(field: "{ slug }"), orderBy: Order, first: Int): Tasks @lookupFilter
  }`;

const LISTS = `
  query ListQuery($unit: String, $hasNotes: Boolean!) {
    viewer { tasks { edges { node { slug plain: size ...Row ...Sized ...Due ...Unit @arguments(unit: "m") due @include(if: $hasNotes) } } } }
  }
  query TagsQuery { tags { colour label } }
  fragment Row on Task { ...Title }
  fragment Title on Task { title }
  fragment Due on Task { slug }
  fragment Sized on Task { title size(unit: $unit) }
  fragment Unit on Task @argumentDefinitions(unit: { type: "String!" }) { title metres: size(unit: $unit) }
  fragment Optional on Task { title due }`;

/** By query, its tag and the variables of a visit. */
const PAGES = {
  FreshQuery: [
    'graphql`query FreshQuery($slug: String!) { task(slug: $slug) { notes } }`',
    { slug: 'a' },
  ],
  NodeQuery: [
    'graphql`query NodeQuery($id: ID!, $on: Boolean!) { node(id: $id) { ... on Task { body @include(if: $on) } } }`',
    { id: 't1' },
  ],
  FilterQuery: [
    'graphql`query FilterQuery($slug: String!, $n: Int = 1) { viewer { found: tasks(filter: { slug: $slug }, orderBy: NEW, first: $n) { edges { node { log } } } } }`',
    { slug: 'a' },
  ],
  TagQuery: [
    'graphql`query TagQuery($id: ID!) { node(id: $id) { ... on Tag { notes } } }`',
    { id: 'g1' },
  ],
};

let project;
let before;
const printed = {};

beforeAll(() => {
  const pages = Object.entries(PAGES).map(([name, [tag]]) => [`src/${name}.js`, tag]);
  project = build(
    {
      'schema.graphql': SCHEMA,
      'lookups.graphql': LOOKUPS,
      'src/lists.js': tags(LISTS),
      'src/lists.test.js': tags('fragment Fixture on Task { title }'),
      ...Object.fromEntries(pages),
    },
    { language: 'javascript', eagerEsModules: false, featureFlags: {} },
  );
  before = examine(project);
  for (const name of Object.keys(PAGES)) {
    [printed[name]] = /const data = [^]*?\n {2}\);/.exec(project.generate('doctor', name).stdout);
  }
  for (const [name, [tag]] of Object.entries(PAGES)) {
    const options = name === 'FreshQuery' ? "{ fetchPolicy: 'network-only' }" : '{}';
    project.write({
      [`src/${name}.js`]: `useLazyLoadQuery(${tag}, variables, ${options});\n${printed[name]}`,
    });
  }
  project.compile();
});

test("a preview is a list's row that needs no variable, or else a few of its fields", () => {
  const row = { fragment: expect.stringMatching(/^(Row|Title)$/), feeder: 'ListQuery' };
  const pages = before.queries.filter(({ name }) => name in PAGES);
  expect(Object.fromEntries(pages.map(({ name, preview }) => [name, preview]))).toEqual({
    FreshQuery: row,
    NodeQuery: row,
    FilterQuery: row,
    TagQuery: undefined,
  });
  expect(printed.TagQuery).toMatch(/\.\.\. on Tag \{\s+label\s+colour\s+\}/);
  expect(before.steps).toMatchObject([{ text: expect.stringContaining('preview'), gain: 4 }]);
});

test.each(Object.keys(PAGES))('the preview of %s has its data after the lists', (page) => {
  const task = { id: 't1', slug: 'a', title: 'Write' };
  const client = new Client(
    {
      ...require(project.path('src/__lookups__/index.js')),
      artifact: (name) => require(project.path(`src/__generated__/${name}.graphql.js`)),
      schema: () => buildSchema(SCHEMA),
    },
    { viewer: { tasks: { edges: [{ node: task }] } }, tags: [{ id: 'g1', label: 'Home' }] },
  );
  const check = () => client.check(/query (\w+)/.exec(printed[page])[1], PAGES[page][1]);
  expect(check()).toBe('missing');
  client.fetch('ListQuery', { hasNotes: false });
  client.fetch('TagsQuery');
  expect(check()).toBe('available');
});

test('a pasted preview makes its page show cached data, and is neither a page nor a feeder', () => {
  const after = examine(project);
  const names = ({ queries }) => queries.map(({ name }) => name);
  expect(names(after)).toEqual(names(before));
  expect(after.lookups.map(({ fedBy }) => fedBy)).toEqual(before.lookups.map(({ fedBy }) => fedBy));
  expect(after.queries.filter((query) => query.showsCachedData)).toHaveLength(4);
  expect(after.steps).toEqual([]);
});
