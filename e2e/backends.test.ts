/** Schemas in the shape of well-known servers, each with the recipe from docs/recipes.md. */
import { ConnectionHandler } from 'relay-runtime';
import { buildApp } from '../testing/app';
import { Client } from '../testing/client';
import { snippet } from '../testing/docs';
import { gitHubSchema } from '../testing/project';

const PAGE_INFO =
  'type PageInfo { hasNextPage: Boolean! hasPreviousPage: Boolean! startCursor: String endCursor: String }';
const connectionOf = (nodes) => ({
  nodes,
  edges: nodes.map((node, i) => ({ node, cursor: String(i) })),
  pageInfo: { hasNextPage: false, hasPreviousPage: false },
});
const recipe = (heading, language, scope) => snippet('docs/recipes.md', heading, language, scope);
const cached = (data) => ({ requests: 0, data });

describe('Supabase pg_graphql', () => {
  const app = buildApp({
    config: recipe('Supabase pg_graphql', 'json'),
    lookups: recipe('Supabase pg_graphql', 'graphql'),
    schema: `${PAGE_INFO}
      interface Node { nodeId: ID! }
      type Account implements Node { nodeId: ID! id: Int! email: String! }
      type Blog implements Node { nodeId: ID! id: Int! name: String! }
      type Member implements Node { nodeId: ID! blogId: Int! accountId: Int! role: String }
      input StringFilter { eq: String like: String }
      input AccountFilter { email: StringFilter not: AccountFilter }
      type AccountEdge { cursor: String! node: Account! }
      type AccountConnection { edges: [AccountEdge!]! pageInfo: PageInfo! }
      type Inserted { records: [Account!]! }
      type Query {
        node(nodeId: ID!): Node
        blogs: [Blog!]!
        members: [Member!]!
        blogByPk(id: Int!): Blog
        memberByPk(blogId: Int!, accountId: Int!): Member
        accountCollection(first: Int, after: String, offset: Int, filter: AccountFilter): AccountConnection
      }
      type Mutation { insertIntoAccountCollection(email: String!): Inserted }`,
    operations: `
      query ListQuery {
        accountCollection(first: 10) @connection(key: "List_accountCollection") { edges { node { id email } } }
        blogs { id name }
        members { blogId accountId role }
      }
      query NodeQuery($nodeId: ID!) { node(nodeId: $nodeId) { ... on Blog { name } } }
      query BlogQuery($id: Int!) { blogByPk(id: $id) { name } }
      query MemberQuery($blog: Int!, $account: Int!) { memberByPk(blogId: $blog, accountId: $account) { role } }
      query AccountQuery($email: String!) { accountCollection(filter: { email: { eq: $email } }) { edges { node { id } } } }
      mutation InsertMutation($email: String!, $connections: [ID!]!) {
        insertIntoAccountCollection(email: $email) {
          records @prependNode(connections: $connections, edgeTypeName: "AccountEdge") { id email }
        }
      }`,
  });

  let client;
  beforeEach(() => {
    const accounts = [1, 2].map((id) => ({
      nodeId: `account:${id}`,
      id,
      email: `${id}@example.com`,
    }));
    const root = {
      accountCollection: () => connectionOf(accounts),
      blogs: [{ nodeId: 'blog:1', id: 1, name: 'First blog' }],
      members: [
        { nodeId: 'member:1:2', blogId: 1, accountId: 2, role: 'editor' },
        { nodeId: 'member:2:1', blogId: 2, accountId: 1, role: 'reader' },
      ],
      insertIntoAccountCollection: ({ email }) => ({
        records: [{ nodeId: 'account:3', id: 3, email }],
      }),
    };
    client = new Client(app, root, { getDataID: recipe('Supabase pg_graphql', 'ts').getDataID });
    client.fetch('ListQuery');
  });

  test('finds a node by its nodeId', () => {
    expect(client.visit('NodeQuery', { nodeId: 'blog:1' })).toMatchObject(
      cached({ node: { name: 'First blog' } }),
    );
  });

  test('does not confuse the row numbers of two tables', () => {
    expect(client.visit('BlogQuery', { id: 1 })).toMatchObject(
      cached({ blogByPk: { name: 'First blog' } }),
    );
    expect(client.visit('BlogQuery', { id: 2 })).toMatchObject({
      requests: 1,
      data: { blogByPk: null },
    });
  });

  test('finds a row by a composite primary key', () => {
    expect(client.visit('MemberQuery', { blog: 2, account: 1 })).toMatchObject(
      cached({ memberByPk: { role: 'reader' } }),
    );
  });

  test('answers a collection filtered by email, also for a record from @prependNode', () => {
    const connections = [
      ConnectionHandler.getConnectionID('client:root', 'List_accountCollection'),
    ];
    client.mutate('InsertMutation', { email: '3@example.com', connections }).respond();
    expect(client.read('ListQuery').accountCollection.edges).toHaveLength(3);
    for (const id of [2, 3]) {
      expect(client.visit('AccountQuery', { email: `${id}@example.com` })).toMatchObject(
        cached({ accountCollection: { edges: [{ node: { id } }] } }),
      );
    }
  });
});

test('PostGraphile: people in `nodes` are found by row ID and by email, an appended one too', () => {
  const app = buildApp({
    lookups: recipe('PostGraphile', 'graphql'),
    schema: `
      interface Node { id: ID! }
      type Person implements Node { id: ID! rowId: Int! email: String! }
      type PeopleConnection { nodes: [Person]! }
      type Query implements Node {
        id: ID! query: Query! node(id: ID!): Node allPeople: PeopleConnection
        personByRowId(rowId: Int!): Person
        personByEmail(email: String!): Person
      }
      type Created { person: Person }
      type Mutation { createPerson(email: String!): Created }`,
    operations: `
      query ListQuery { query { id } allPeople { nodes { rowId email } } }
      query RowQuery($rowId: Int!) { personByRowId(rowId: $rowId) { email } }
      query EmailQuery($email: String!) { query { personByEmail(email: $email) { rowId } } }
      mutation CreateMutation($email: String!) { createPerson(email: $email) { person { rowId email } } }`,
  });
  const person = (rowId) => ({ id: `person:${rowId}`, rowId, email: `${rowId}@example.com` });
  const client = new Client(app, {
    query: { id: 'query' },
    allPeople: connectionOf([person(1)]),
    createPerson: { person: person(2) },
  });
  client.fetch('ListQuery');
  client
    .mutate(
      'CreateMutation',
      { email: '2@example.com' },
      { updater: recipe('PostGraphile', 'ts').appendPerson },
    )
    .respond();
  expect(client.read('ListQuery').allPeople.nodes).toHaveLength(2);
  for (const { rowId, email } of [person(1), person(2)]) {
    expect(client.visit('RowQuery', { rowId })).toMatchObject(cached({ personByRowId: { email } }));
    expect(client.visit('EmailQuery', { email })).toMatchObject(
      cached({ query: { personByEmail: { rowId } } }),
    );
  }
});

describe('Parse Server', () => {
  const app = buildApp({
    lookups: recipe('Parse Server', 'graphql'),
    schema: `${PAGE_INFO}
      interface Node { id: ID! }
      input ReadOptionsInput { readPreference: String }
      type Todo implements Node { id: ID! objectId: ID! text: String }
      type TodoEdge { cursor: String! node: Todo }
      type TodoConnection { edges: [TodoEdge] pageInfo: PageInfo! }
      input TodoInput { id: ID text: String }
      input DeleteTodoInput { id: ID! }
      type Payload { todo: Todo! }
      type Query { todo(id: ID!, options: ReadOptionsInput): Todo! todos(first: Int, after: String): TodoConnection! }
      type Mutation { createTodo(input: TodoInput!): Payload updateTodo(input: TodoInput!): Payload deleteTodo(input: DeleteTodoInput!): Payload }`,
    operations: `
      query ListQuery { todos(first: 10) @connection(key: "List_todos") { edges { node { objectId text } } } }
      query TodoQuery($id: ID!) { todo(id: $id) { text } }
      mutation CreateMutation($connections: [ID!]!) {
        createTodo(input: { text: "Second" }) { todo @appendNode(connections: $connections, edgeTypeName: "TodoEdge") { objectId text } }
      }
      mutation UpdateMutation($id: ID!) { updateTodo(input: { id: $id, text: "Changed" }) { todo { text } } }
      mutation DeleteEdgeMutation($id: ID!, $connections: [ID!]!) { deleteTodo(input: { id: $id }) { todo { id @deleteEdge(connections: $connections) } } }
      ${snippet('docs/recipes.md', 'Deleting a todo', 'graphql')}`,
  });
  const connections = [ConnectionHandler.getConnectionID('client:root', 'List_todos')];
  const todo = (objectId, text) => ({ id: `Todo:${objectId}`, objectId, text });

  let client;
  beforeEach(() => {
    client = new Client(app, {
      todos: connectionOf([todo('a', 'First')]),
      createTodo: { todo: todo('b', 'Second') },
      updateTodo: { todo: todo('a', 'Changed') },
      deleteTodo: { todo: todo('a') },
    });
    client.fetch('ListQuery');
  });

  test('finds a todo by either ID, after a create and an update', () => {
    client.mutate('CreateMutation', { connections }).respond();
    client.mutate('UpdateMutation', { id: 'a' }).respond();
    for (const [id, text] of [
      ['a', 'Changed'],
      ['Todo:a', 'Changed'],
      ['b', 'Second'],
      ['Todo:b', 'Second'],
    ]) {
      expect(client.visit('TodoQuery', { id })).toMatchObject(cached({ todo: { text } }));
    }
  });

  test.each([
    ['DeleteEdgeMutation', 'available'],
    ['DeleteTodoMutation', 'stale'],
  ])('after %s the list is empty, and the lookup is %s', (name, status) => {
    client.visit('TodoQuery', { id: 'a' });
    client.mutate(name, { id: 'a', connections }).respond();
    expect([client.read('ListQuery').todos.edges, client.check('TodoQuery', { id: 'a' })]).toEqual([
      [],
      status,
    ]);
  });
});

describe('GitHub', () => {
  const app = buildApp({
    schema: gitHubSchema(),
    lookups: recipe('GitHub', 'graphql'),
    operations: `
      query ListQuery {
        viewer { login repositories(first: 10) { nodes { name owner { login } issues(first: 10) { nodes { number title repository { id } } } } } }
      }
      query UserQuery($login: String!) { user(login: $login) { id } }
      query IssueQuery($owner: String!, $name: String!, $follow: Boolean) {
        repository(owner: $owner, name: $name, followRenames: $follow) { issue(number: 1) { title } }
      }
      query NodesQuery($ids: [ID!]!) { nodes(ids: $ids) { ... on Issue { title } } }`,
  });

  let client;
  beforeEach(() => {
    const viewer = { __typename: 'User', id: 'U', login: 'octocat' };
    const repositories = ['hello', 'world'].map((name) => {
      const repository = { id: name, name, owner: viewer };
      return Object.assign(repository, {
        issues: { nodes: [{ id: `${name}#1`, number: 1, title: `In ${name}`, repository }] },
      });
    });
    client = new Client(app, { viewer: { ...viewer, repositories: { nodes: repositories } } });
    client.fetch('ListQuery');
  });
  const issueIn = (name) => cached({ repository: { issue: { title: `In ${name}` } } });

  test('finds a user by login', () => {
    expect(client.visit('UserQuery', { login: 'octocat' })).toMatchObject(
      cached({ user: { id: 'U' } }),
    );
  });

  test.each(['hello', 'world'])(
    'finds issue 1 of %s, and not that of the other repository',
    (name) => {
      expect(client.visit('IssueQuery', { owner: 'octocat', name })).toMatchObject(issueIn(name));
    },
  );

  test('follows a change of the owner, and leaves followRenames: false to the server', () => {
    client.visit('IssueQuery', { owner: 'octocat', name: 'hello' });
    client.set('U', 'login', 'mona');
    expect(client.check('IssueQuery', { owner: 'octocat', name: 'hello' })).toBe('stale');
    expect(client.visit('IssueQuery', { owner: 'mona', name: 'hello' })).toMatchObject(
      issueIn('hello'),
    );
    expect(client.check('IssueQuery', { owner: 'mona', name: 'hello', follow: false })).toBe(
      'missing',
    );
  });

  test('answers nodes(ids:) only when it has them all', () => {
    expect(client.visit('NodesQuery', { ids: ['world#1', 'hello#1'] })).toMatchObject(
      cached({ nodes: [{ title: 'In world' }, { title: 'In hello' }] }),
    );
    expect(client.check('NodesQuery', { ids: ['hello#1', 'other'] })).toBe('missing');
  });
});
