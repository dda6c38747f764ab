import { deleteEverywhere } from 'relay-lookup-runtime';
import { buildApp } from '../../../../testing/app';
import { bookkeepingOf, Client } from '../../../../testing/client';

const app = buildApp({
  schema: `
    type User { id: ID! email: String! team: Team }
    type Team { id: ID! members(email: String, first: Int): Users @lookupFilter @lookupScope(field: "team") }
    input Text { eq: String neq: String }
    input Filter { email: Text name: Text or: [Filter!] }
    type Edge { cursor: String! node: User }
    type PageInfo { hasNextPage: Boolean! hasPreviousPage: Boolean! startCursor: String endCursor: String }
    type Users { edges: [Edge] nodes: [User] pageInfo: PageInfo! totalCount: Int! }
    type Query {
      all: [User]
      team: Team
      batch(emails: [String!]! @is(field: "email")): [User]! @lookupBatch
      list(email: String, limit: Int): [User!]! @lookupFilter
      users(
        filter: Filter @is(field: "{ email: { eq: email } }")
        first: Int, last: Int, after: String, offset: Int, orderBy: String
      ): Users @lookupFilter
    }`,
  operations: `
    query AllQuery { all { id email } }
    query BatchQuery($emails: [String!]!) { batch(emails: $emails) { id } }
    query ListQuery($email: String, $limit: Int) { list(email: $email, limit: $limit) { id } }
    query EdgesQuery($filter: Filter, $first: Int, $last: Int, $after: String, $offset: Int, $orderBy: String) {
      users(filter: $filter, first: $first, last: $last, after: $after, offset: $offset, orderBy: $orderBy) {
        edges { node { id } }
      }
    }
    query NodesQuery($filter: Filter) { users(filter: $filter) { nodes { id } totalCount pageInfo { hasNextPage } } }
    query CountQuery($filter: Filter) { users(filter: $filter) { totalCount } }
    query TeamQuery {
      team { members(email: "a", first: 1) @connection(key: "Team_members") { edges { node { id team { id } } } } }
    }
    query SkippedQuery($filter: Filter, $expand: Boolean = false) {
      users(filter: $filter) { totalCount edges @include(if: $expand) { node { id } } }
    }
    query AliasedQuery($filter: Filter) {
      users(filter: $filter) { totalCount }
      other: users(filter: { email: { eq: "b" } }) { edges { node { id } } }
    }
    query CursorsOnlyQuery($filter: Filter) { users(filter: $filter) { edges { cursor } } }
    query CursorQuery($filter: Filter) { users(filter: $filter) { edges { cursor node { id } } } }
    query PagedQuery($filter: Filter, $first: Int) {
      users(filter: $filter, first: $first) @connection(key: "Paged_users") { edges { node { id } } }
    }
  `,
});

let client, rows;
beforeEach(() => {
  rows = [
    { id: 'u1', email: 'a' },
    { id: 'u2', email: 'b' },
  ];
  const where = (email) => rows.filter((row) => row.email === email.toLowerCase());
  client = new Client(app, {
    all: () => rows,
    batch: ({ emails }) => emails.map((email) => where(email)[0]),
    list: ({ email }) => where(email),
    users({ filter }) {
      const nodes = where(filter.email.eq);
      const pageInfo = { hasNextPage: false, hasPreviousPage: false };
      return {
        nodes,
        edges: nodes.map((node) => ({ node, cursor: `at ${node.id}` })),
        totalCount: nodes.length,
        pageInfo,
      };
    },
  });
  client.fetch('AllQuery');
});

const apply = (storeUpdater) => client.environment.applyUpdate({ storeUpdater });

function setEmails(...emails) {
  emails.forEach((email, i) => (rows[i].email = email));
  client.fetch('AllQuery');
}

/** The requests that a visit makes, then the IDs that it shows. */
function visit(name, variables) {
  const { requests, data } = client.visit(name, variables);
  const records =
    data.batch ?? data.list ?? data.users.nodes ?? data.users.edges.map(({ node }) => node);
  return [requests, ...records.map((record) => record?.id ?? null)];
}

const eq = (email) => ({ filter: { email: { eq: email } } });

describe('a batch', () => {
  const batch = (emails) => visit('BatchQuery', { emails });

  test('gives one result for each key, in order', () => {
    expect([batch(['b', 'a', 'b']), batch('a'), batch([])]).toEqual([
      [0, 'u2', 'u1', 'u2'],
      [0, 'u1'],
      [0],
    ]);
  });

  test('is answered only when every key is found', () => {
    expect([batch(['a', 'c']), batch(['a', 'c'])]).toEqual([
      [1, 'u1', null],
      [0, 'u1', null],
    ]);
  });

  test('follows swapped keys, and is refetched when one is lost', () => {
    batch(['a', 'b']);
    setEmails('b', 'a');
    expect(batch(['a', 'b'])).toEqual([0, 'u2', 'u1']);
    setEmails('z', 'a');
    expect(batch(['a', 'b'])).toEqual([1, 'u2', null]);
  });

  test('has bookkeeping in proportion to its length', () => {
    const kept = () => [...new Set(bookkeepingOf(client.source))].join('').length;
    const before = kept();
    batch(Array.from({ length: 1000 }, (_, i) => `user-${i}`));
    expect((kept() - before) / 1000).toBeLessThan(200);
  });

  test('has its nulls give way to a record that gains the key', () => {
    batch(['a', 'c']);
    setEmails('a', 'c');
    expect(batch(['a', 'c'])).toEqual([0, 'u1', 'u2']);
  });
});

describe.each([
  ['a filtered list', (email) => visit('ListQuery', { email })],
  ['the edges of a filtered connection', (email) => visit('EdgesQuery', eq(email))],
  ['the nodes of a filtered connection', (email) => visit('NodesQuery', eq(email))],
])('%s', (_, find) => {
  test('holds the one match', () => {
    expect(find('b')).toEqual([0, 'u2']);
  });

  test('is refetched once after a rename', () => {
    find('a');
    setEmails('z');
    expect([find('a'), find('a')]).toEqual([[1], [0]]);
  });

  test('follows swapped keys, and back', () => {
    find('a');
    setEmails('b', 'a');
    expect(find('a')).toEqual([0, 'u2']);
    setEmails('a', 'b');
    expect(find('a')).toEqual([0, 'u1']);
  });

  test('stops being empty when a record gains the key', () => {
    expect(find('c')).toEqual([1]);
    setEmails('c');
    expect(find('c')).toEqual([0, 'u1']);
  });

  test('keeps a result from the server that never matched', () => {
    expect([find('A'), find('A')]).toEqual([
      [1, 'u1'],
      [0, 'u1'],
    ]);
  });

  test('is answered again after its records were collected', () => {
    find('a');
    client.retain('AllQuery');
    for (const name of ['EdgesQuery', 'NodesQuery']) client.release(name, eq('a'));
    expect(find('a')).toEqual([0, 'u1']);
  });
});

test.each([
  [{ first: 1 }, 'available'],
  [{ last: 5, offset: 0, orderBy: 'email' }, 'available'],
  [{ first: 0 }, 'missing'],
  [{ offset: 1 }, 'missing'],
  [{ after: 'at u1' }, 'missing'],
  [{ filter: { email: { eq: 'a', neq: 'a' } } }, 'missing'],
  [{ filter: { email: { eq: 'a' }, name: { eq: 'x' } } }, 'missing'],
  [{ filter: { email: { eq: 'a' }, name: null } }, 'missing'],
  [{ filter: { email: { eq: 'a' }, or: [] } }, 'missing'],
  [{ filter: { or: [{ email: { eq: 'a' } }] } }, 'missing'],
  [{ filter: null }, 'missing'],
])('a filter with %j is %s', (variables, status) => {
  expect(client.check('EdgesQuery', { ...eq('a'), ...variables })).toBe(status);
});

test('a connection knows its count and that there are no more pages', () => {
  expect(client.visit('NodesQuery', eq('a')).data.users).toEqual({
    nodes: [{ id: 'u1' }],
    totalCount: 1,
    pageInfo: { hasNextPage: false },
  });
});

test("a cursor is never invented, nor taken from the key's earlier holder", () => {
  expect(visit('CursorQuery', eq('a'))).toEqual([1, 'u1']);
  client.letGo('CursorQuery', eq('a'));
  setEmails('b', 'a');
  expect(client.check('CursorQuery', eq('a'))).toBe('missing');
  expect(client.read('CursorQuery', eq('a')).users.edges).toEqual([
    { cursor: undefined, node: { id: 'u2' } },
  ]);
});

test('an edge that was collected is no "not found" in a snapshot', () => {
  visit('NodesQuery', eq('a'));
  client.retain('ListQuery', { email: 'b' });
  client.release('ListQuery', { email: 'b' });
  expect(client.hydrate().check('ListQuery', { email: 'a' })).toBe('available');
});

test('a refetch of the edges does not vouch for the old nodes', () => {
  visit('NodesQuery', eq('a'));
  setEmails('z');
  expect(visit('EdgesQuery', eq('a'))).toEqual([1]);
  expect(visit('NodesQuery', eq('a'))).toEqual([1]);
});

test('nor for the nodes that an optimistic rename gave, once that is rolled back', () => {
  const rename = apply((store) => store.get('u1').setValue('c', 'email'));
  apply((store) => store.create('other', 'User'));
  visit('NodesQuery', eq('c'));
  client.fetch('EdgesQuery', eq('c'));
  expect(visit('NodesQuery', eq('c'))).toEqual([0, 'u1']);
  rename.dispose();
  expect(client.read('NodesQuery', eq('c')).users.nodes).toEqual([]);
});

test('a page on edges that have lost their optimistic match does not keep the nodes stale', () => {
  for (const email of ['c', 'd']) {
    apply((store) => store.get('u1').setValue(email, 'email'));
    client.check('EdgesQuery', eq('c'));
  }
  client.fetch('NodesQuery', eq('c'));
  expect(client.read('EdgesQuery', eq('c')).users.edges).toEqual([]);
  expect(visit('NodesQuery', eq('c'))).toEqual([0]);
});

test('old edges do not keep a query for the count alone stale', () => {
  visit('EdgesQuery', eq('a'));
  setEmails('z');
  client.fetch('CountQuery', eq('a'));
  expect(client.visit('CountQuery', eq('a'))).toMatchObject({
    requests: 0,
    data: { users: { totalCount: 0 } },
  });
});

test.each(['SkippedQuery', 'AliasedQuery', 'CursorsOnlyQuery'])(
  'old nodes do not keep %s stale, since it does not renew them',
  (name) => {
    visit('EdgesQuery', eq('a'));
    setEmails('b', 'a');
    client.fetch(name, eq('a'));
    expect(client.check(name, eq('a'))).toBe('available');
  },
);

test('the copy of a @connection is judged when its nodes link back to the parent', () => {
  const team = { id: 'team', members: ({ email }) => client.root.users(eq(email)) };
  for (const holder of [client.root, ...rows]) holder.team = team;
  client.fetch('TeamQuery');
  client.update((store) => store.get('u2').setLinkedRecord(store.get('team'), 'team'));
  setEmails('b', 'a');
  expect([client.check('TeamQuery'), client.check('TeamQuery')]).toEqual(['stale', 'stale']);
});

describe('a @connection', () => {
  const paged = (first) => ({ ...eq('a'), first });
  beforeEach(() => {
    expect([visit('PagedQuery', paged(1)), visit('PagedQuery', paged(1))]).toEqual([
      [1, 'u1'],
      [0, 'u1'],
    ]);
    setEmails('b', 'a');
  });

  test('is stale for as long as its copy holds the old node', () => {
    expect([client.check('PagedQuery', paged(1)), client.check('PagedQuery', paged(1))]).toEqual([
      'stale',
      'stale',
    ]);
    expect([visit('PagedQuery', paged(1)), visit('PagedQuery', paged(1))]).toEqual([
      [1, 'u2'],
      [0, 'u2'],
    ]);
  });

  test('is stale for another page size too, which shares that copy', () => {
    expect(client.check('PagedQuery', paged(5))).toBe('stale');
  });
});

describe('a match that one optimistic update gave, and a later one deleted everywhere', () => {
  const variables = { email: 'c' };
  let rename, deletion;
  beforeEach(() => {
    rename = apply((store) => store.get('u1').setValue('c', 'email'));
    client.check('ListQuery', variables);
    deletion = apply((store) => deleteEverywhere(store, 'u1'));
  });

  test('stays out of the list when the server answers with it', () => {
    rows[0].email = 'c';
    client.fetch('ListQuery', variables);
    expect(client.read('ListQuery', variables).list).toEqual([]);
    expect(client.check('ListQuery', variables)).toBe('available');
  });

  test('stays out when the first is confirmed, and is back when the second is refused', () => {
    setEmails('c');
    expect(client.read('ListQuery', variables).list).toEqual([]);
    rename.dispose();
    deletion.dispose();
    expect(client.read('ListQuery', variables).list).toEqual([{ id: 'u1' }]);
  });
});

test("a match that an optimistic updater takes out of the server's list stays out", () => {
  const variables = { email: 'c' };
  apply((store) => store.get('u1').setValue('c', 'email'));
  client.check('ListQuery', variables);
  const removal = apply((store) => store.getRoot().setLinkedRecords([], 'list', variables));
  rows[0].email = 'c';
  client.fetch('ListQuery', variables);
  expect(client.read('ListQuery', variables).list).toEqual([]);
  expect(client.check('ListQuery', variables)).toBe('available');
  removal.dispose();
  expect(client.read('ListQuery', variables).list).toEqual([{ id: 'u1' }]);
});
