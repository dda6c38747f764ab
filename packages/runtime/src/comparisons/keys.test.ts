/** Keys that are spelt differently in an argument and in a field, and the other ways to declare one. */
import { findIDs, findRecord } from 'relay-lookup-runtime';
import { buildApp } from '../../../../testing/app';
import { Client } from '../../../../testing/client';

const app = buildApp({
  schema: `
    scalar PostID
    enum Mood { CALM GLAD }
    enum IdType { SLUG ROW }
    interface Node { id: ID! }
    interface Dated { year: Int }
    type Post implements Node & Dated {
      id: ID! row: Int! slug: String! code: String! mood: String tags: [String!] locale: String year: Int
    }
    type Pamphlet { slug: String! }
    union Work = Post | Pamphlet
    type PostPage { items: [Post] total: Int }
    type Query {
      posts: [Post]
      pamphlets: [Pamphlet]
      ignoringCase(slug: String! @lookupCompare(by: "ignoreCase")): Post @lookup
      byTags(tags: [String!]! @lookupCompare(by: "ignoreCase")): Post @lookup
      byCode(row: Int! @is(field: "code") @lookupCompare(by: "./src/keys.js#rowOf")): Post @lookup
      byRow(id: ID! @is(field: "row")): Post @lookup
      byNumber(number: Int! @is(field: "id")): Post @lookup
      byScalar(id: PostID!): Post @lookup
      byMood(mood: Mood!): Post @lookup
      story(id: ID! @is(field: "slug"), idType: IdType @lookupWhen(equals: "SLUG")): Post @lookup
      page(id: ID! @is(field: "slug"), idType: IdType = SLUG @lookupWhen(equals: "SLUG")): Post @lookup
      wrapped(slug: String, limit: Int): PostPage @lookupFilter(items: "items", count: "total")
      leaflet(slug: String!, locale: String): Post
      work(slug: String!): Work @lookup
    }`,
  lookups: 'extend type Query { leaflet(slug: String!, locale: String!): Post @lookup }',
  files: {
    'src/keys.js': `exports.rowOf = (value) => {
      if (value === 'broken' || value === 13) throw new Error('Not a code');
      return typeof value === 'number' ? value || null : Number(value.split(':')[1]) || null;
    };`,
  },
  operations: `
    query PostsQuery { posts { id row slug code mood tags locale } }
    query PamphletsQuery { pamphlets { slug } }
    query CaseQuery($key: String!) { found: ignoringCase(slug: $key) { id } }
    query TagsQuery($key: [String!]!) { found: byTags(tags: $key) { id } }
    query CodeQuery($key: Int!) { found: byCode(row: $key) { id } }
    query RowQuery($key: ID!) { found: byRow(id: $key) { id } }
    query NumberQuery($key: Int!) { found: byNumber(number: $key) { id } }
    query ScalarQuery($key: PostID!) { found: byScalar(id: $key) { id } }
    query MoodQuery($key: Mood!) { found: byMood(mood: $key) { id } }
    query StoryQuery($key: ID!, $idType: IdType) { found: story(id: $key, idType: $idType) { id } }
    query PageQuery($key: ID!) { found: page(id: $key) { id } }
    query WrappedQuery($key: String) { wrapped(slug: $key, limit: 1) { items { id } total } }
    query LeafletQuery($key: String!, $locale: String) { found: leaflet(slug: $key, locale: $locale) { id } }
    query WorkQuery($key: String!) { found: work(slug: $key) { ... on Post { slug } ... on Pamphlet { slug } } }
    query DatedQuery($key: String!) { found: work(slug: $key) { ... on Dated { __typename } } }`,
});

const FIRST = { id: '11', row: 1, slug: 'éa', code: 'Post:1', mood: 'CALM', tags: ['a', 'B'] };
const SECOND = { id: '12', row: 2, slug: 'b', code: 'Post:2', mood: 'GLAD', tags: ['b'] };

let client;
beforeEach(() => {
  // It finds nothing by key, so any record that a visit shows came from the cache.
  const posts = [FIRST, SECOND].map((post) => ({ ...post, locale: 'fr' }));
  client = new Client(app, { posts, pamphlets: [{ slug: 'p' }] });
  client.fetch('PostsQuery');
});

function open(query, variables) {
  const { status, data } = client.visit(query, variables);
  return status === 'available' ? (data.found ?? data.wrapped?.items[0])?.id : status;
}

describe.each([
  ['ignoreCase', 'CaseQuery', { key: 'éA' }, 'slug'],
  ['ignoreCase on a list', 'TagsQuery', { key: ['A', 'b'] }, 'tags'],
  ["the user's function", 'CodeQuery', { key: 1 }, 'code'],
  ['an ID against an Int', 'RowQuery', { key: '1' }, 'row'],
  ['an Int against an ID', 'NumberQuery', { key: 11 }, 'id'],
  ['a custom scalar against an ID', 'ScalarQuery', { key: 11 }, 'id'],
  ['an enum against a String', 'MoodQuery', { key: 'CALM' }, 'mood'],
  ['@lookupWhen', 'StoryQuery', { key: 'éa', idType: 'SLUG' }, 'slug'],
  ['@lookupWhen by default', 'PageQuery', { key: 'éa' }, 'slug'],
  ['a wrapper', 'WrappedQuery', { key: 'éa' }, 'slug'],
  ['a restated argument', 'LeafletQuery', { key: 'éa', locale: 'fr' }, 'slug'],
  ['a union', 'WorkQuery', { key: 'éa' }, 'slug'],
])('%s', (_, query, variables, field) => {
  const linked = () => {
    const status = client.check(query, variables);
    const { seenRecords } = client.environment.lookup(client.operation(query, variables).fragment);
    return status === 'available' ? ['11', '12'].filter((id) => seenRecords.has(id)) : status;
  };
  const swap = (store) => {
    store.get('11').setValue(SECOND[field], field);
    store.get('12').setValue(FIRST[field], field);
  };

  test('finds the record, in a hydrated store too', () => {
    const hydrated = client.hydrate();
    expect(linked()).toEqual(['11']);
    client = hydrated;
    expect(linked()).toEqual(['11']);
  });

  test('misses once the record is collected', () => {
    linked();
    client.release();
    expect(linked()).toBe('missing');
  });

  test('is stale once the record is deleted', () => {
    linked();
    client.update((store) => store.delete('11'));
    expect(linked()).toBe('stale');
  });

  if (field === 'id') return;

  test('follows the key to another record, in a hydrated store too', () => {
    linked();
    client.update(swap);
    const hydrated = client.hydrate();
    expect(linked()).toEqual(['12']);
    client = hydrated;
    expect(linked()).toEqual(['12']);
  });

  test('follows an optimistic update and its rollback', () => {
    const update = client.environment.applyUpdate({ storeUpdater: swap });
    expect(linked()).toEqual(['12']);
    update.dispose();
    expect(linked()).toEqual(['11']);
  });
});

test.each([
  ['another case of a letter outside ASCII', 'CaseQuery', { key: 'Éa' }],
  ['a list in another order', 'TagsQuery', { key: ['b', 'a'] }],
  ['an ID that only looks like the number', 'RowQuery', { key: '01' }],
  ['another value of the condition', 'StoryQuery', { key: 'b', idType: 'ROW' }],
  ['no value for the condition', 'StoryQuery', { key: 'b' }],
  ['no value for a restated argument', 'LeafletQuery', { key: 'b' }],
  ['another value of a restated argument', 'LeafletQuery', { key: 'b', locale: 'en' }],
])('%s is a miss', (_, query, variables) => {
  expect(open(query, variables)).toBe('missing');
});

test('two records that differ only in case are a miss', () => {
  client.set('11', 'slug', 'B');
  expect([open('CaseQuery', { key: 'b' }), client.missReason]).toEqual(['missing', 'ambiguous']);
});

test('a change of case leaves the link as it is', () => {
  open('CaseQuery', { key: 'b' });
  client.set('12', 'slug', 'B');
  expect([open('CaseQuery', { key: 'b' }), client.events.length]).toEqual(['12', 1]);
});

test.each([
  ['throws', 'broken', 13],
  ['gives null', 'Post:0', 0],
])("there is no key where the user's function %s", (_, code, key) => {
  client.set('11', 'code', code);
  expect([open('CodeQuery', { key }), client.missReason]).toEqual(['missing', 'no-key']);
  expect([open('CodeQuery', { key: 1 }), open('CodeQuery', { key: 2 })]).toEqual(['missing', '12']);
});

test('findRecord and findIDs compare in the same way', () => {
  const indexOf = (lookup) => lookup.keys[0].index;
  const [bySlug, byCode] = ['Query.ignoringCase', 'Query.byCode'].map((name) =>
    indexOf(app.indexes.find((each) => each.name === name)),
  );
  expect(client.update((store) => findRecord(store, bySlug, { slug: 'B' }).getDataID())).toBe('12');
  expect([1, 'Other:1'].map((code) => findIDs(client.store, byCode, { code }))).toEqual([
    ['11'],
    ['11'],
  ]);
});

test("the server's answer under another condition is left alone", () => {
  client.root.story = SECOND;
  const variables = { key: 'éa', idType: 'ROW' };
  open('StoryQuery', variables);
  expect(open('StoryQuery', variables)).toBe('12');
});

test('a wrapper has its one item and its count', () => {
  expect(client.visit('WrappedQuery', { key: 'b' })).toMatchObject({
    requests: 0,
    data: { wrapped: { items: [{ id: '12' }], total: 1 } },
  });
});

test('a member of a union needs no request, whether or not it is a Node', () => {
  client.fetch('PamphletsQuery');
  for (const key of ['b', 'p']) {
    expect(client.visit('WorkQuery', { key })).toMatchObject({
      requests: 0,
      data: { found: { slug: key } },
    });
  }
});

test('the server is asked about any other interface', () => {
  expect(client.check('DatedQuery', { key: 'b' })).toBe('missing');
});
