/** Schemas in the shape of well-known servers, each with the recipe from docs/backends.md. */
import { ConnectionHandler } from 'relay-runtime';
import { buildApp } from '../testing/app';
import { Client } from '../testing/client';
import { readDoc, snippet } from '../testing/docs';
import { gitHubSchema } from '../testing/project';

const PAGE_INFO =
  'type PageInfo { hasNextPage: Boolean! hasPreviousPage: Boolean! startCursor: String endCursor: String }';
const connectionOf = (nodes) => ({
  nodes,
  edges: nodes.map((node, i) => ({ node, cursor: String(i) })),
  pageInfo: { hasNextPage: false, hasPreviousPage: false },
});
const recipe = (heading, language, scope) => snippet('docs/backends.md', heading, language, scope);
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

describe('PostGraphile', () => {
  const app = buildApp({
    lookups: recipe('PostGraphile', 'graphql'),
    schema: `
      scalar UUID scalar BigInt
      interface Node { id: ID! }
      type Person implements Node { id: ID! rowId: Int! email: String! token: UUID! badge: BigInt! }
      type Tag implements Node { id: ID! name: String! }
      type PeopleConnection { nodes: [Person]! }
      type TagsConnection { nodes: [Tag]! }
      type Query implements Node {
        id: ID! query: Query! node(id: ID!): Node allPeople: PeopleConnection allTags: TagsConnection
        personByRowId(rowId: Int!): Person
        personByEmail(email: String!): Person
        personByToken(token: UUID!): Person
        personByBadge(badge: BigInt!): Person
        tagByName(name: String!): Tag
      }
      type Created { person: Person }
      type Updated { tag: Tag }
      type Mutation { createPerson(email: String!): Created updateTagByName(name: String!, to: String!): Updated }`,
    operations: `
      query ListQuery { query { id } allPeople { nodes { rowId email token badge } } allTags { nodes { name } } }
      query RowQuery($rowId: Int!) { personByRowId(rowId: $rowId) { email } }
      query EmailQuery($email: String!) { query { personByEmail(email: $email) { rowId } } }
      query TokenQuery($token: UUID!) { personByToken(token: $token) { rowId } }
      query BadgeQuery($badge: BigInt!) { personByBadge(badge: $badge) { rowId } }
      query TagQuery($name: String!) { tagByName(name: $name) { name } }
      mutation CreateMutation($email: String!) { createPerson(email: $email) { person { rowId email } } }
      mutation RenameMutation($name: String!, $to: String!) { updateTagByName(name: $name, to: $to) { tag { name } } }`,
  });
  const person = (rowId) => ({
    id: `person:${rowId}`,
    rowId,
    email: `é${rowId}@example.com`,
    token: `abcd-${rowId}`,
    badge: `900719925474099${rowId}`,
  });
  const tag = (name) => ({ id: btoa(JSON.stringify(['tags', name])), name });

  let client;
  beforeEach(() => {
    client = new Client(app, {
      query: { id: 'query' },
      allPeople: connectionOf([person(1)]),
      allTags: connectionOf([tag('bug')]),
      createPerson: { person: person(2) },
      updateTagByName: ({ to }) => ({ tag: tag(to) }),
    });
    client.fetch('ListQuery');
  });

  test('finds people in `nodes` by row ID and by email, a new one too', () => {
    client.mutate('CreateMutation', { email: person(2).email }).respond();
    for (const { rowId, email } of [person(1), person(2)]) {
      expect(client.visit('RowQuery', { rowId })).toMatchObject(
        cached({ personByRowId: { email } }),
      );
      expect(client.visit('EmailQuery', { email })).toMatchObject(
        cached({ query: { personByEmail: { rowId } } }),
      );
    }
  });

  test.each([
    ['EmailQuery', { email: 'é1@EXAMPLE.com' }, 0],
    ['EmailQuery', { email: 'É1@example.com' }, 1],
    ['TokenQuery', { token: 'ABCD-1' }, 0],
    ['TokenQuery', { token: 'abcd1' }, 1],
    ['BadgeQuery', { badge: '9007199254740991' }, 0],
    ['BadgeQuery', { badge: '09007199254740991' }, 1],
  ])('%s with %j makes %i requests', (name, variables, requests) => {
    expect(client.visit(name, variables).requests).toBe(requests);
  });

  describe('after a natural key is renamed', () => {
    const { forgetOldTag } = recipe('Renaming a natural key', 'ts', { './__lookups__': app });
    const rename = (to, updater) => {
      client.visit('TagQuery', { name: 'bug' });
      client.mutate('RenameMutation', { name: 'bug', to }, { updater }).respond();
      return ['bug', to].map((name) => client.visit('TagQuery', { name }));
    };
    const found = (name) => cached({ tagByName: { name } });

    test('the old name still finds the old record', () => {
      expect(rename('defect')).toMatchObject([found('bug'), found('defect')]);
    });

    test('it finds nothing once the updater has deleted that record', () => {
      const [before, after] = rename('defect', (store) => forgetOldTag(store, 'bug'));
      expect([before.data, after]).toMatchObject([{ tagByName: null }, found('defect')]);
      expect(client.read('ListQuery').allTags.nodes).toEqual([]);
    });

    test('the updater keeps a record whose name did not change', () => {
      expect(rename('bug', (store) => forgetOldTag(store, 'bug'))[0]).toMatchObject(found('bug'));
    });
  });
});

describe('Parse Server', () => {
  const [, deletion] = /`(todo \{ id @deleteEdge.*?)`/.exec(readDoc('docs/backends.md'));
  const app = buildApp({
    lookups: recipe('Parse Server', 'graphql'),
    schema: `${PAGE_INFO}
      interface Node { id: ID! }
      input ReadOptionsInput { readPreference: String }
      type Todo implements Node { id: ID! objectId: ID! text: String }
      type TodoEdge { cursor: String! node: Todo }
      type TodoConnection { edges: [TodoEdge] pageInfo: PageInfo! count: Int! }
      input IdWhereInput { equalTo: ID }
      input TodoWhereInput { objectId: IdWhereInput }
      input TodoInput { id: ID text: String }
      input DeleteTodoInput { id: ID! }
      type Payload { todo: Todo! }
      type Query { todo(id: ID!, options: ReadOptionsInput): Todo! todos(where: TodoWhereInput, first: Int, after: String): TodoConnection! }
      type Mutation { createTodo(input: TodoInput!): Payload updateTodo(input: TodoInput!): Payload deleteTodo(input: DeleteTodoInput!): Payload }`,
    operations: `
      query ListQuery { todos(first: 10) @connection(key: "List_todos") { edges { node { objectId text } } } }
      query TodoQuery($id: ID!) { todo(id: $id) { text } }
      query CountQuery($id: ID!) { todos(where: { objectId: { equalTo: $id } }) { count edges { node { text } } } }
      mutation CreateMutation($connections: [ID!]!) {
        createTodo(input: { text: "Second" }) { todo @appendNode(connections: $connections, edgeTypeName: "TodoEdge") { objectId text } }
      }
      mutation UpdateMutation($id: ID!) { updateTodo(input: { id: $id, text: "Changed" }) { todo { text } } }
      mutation DeleteEdgeMutation($id: ID!, $connections: [ID!]!) { deleteTodo(input: { id: $id }) { todo { id @deleteEdge(connections: $connections) } } }
      mutation DeleteTodoMutation($id: ID!, $connections: [ID!]!) { deleteTodo(input: { id: $id }) { ${deletion} } }`,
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

  test('answers a filter with its count', () => {
    expect(client.visit('CountQuery', { id: 'a' })).toMatchObject(
      cached({ todos: { count: 1, edges: [{ node: { text: 'First' } }] } }),
    );
  });

  test.each([
    ['DeleteEdgeMutation', expect.objectContaining({ text: 'First' })],
    ['DeleteTodoMutation', null],
  ])('after %s the list is empty, and the lookup is stale', (name, record) => {
    client.visit('TodoQuery', { id: 'a' });
    client.mutate(name, { id: 'a', connections }).respond();
    expect(client.read('ListQuery').todos.edges).toEqual([]);
    expect(client.check('TodoQuery', { id: 'a' })).toBe('stale');
    expect(client.store.getSource().get('Todo:a')).toEqual(record);
  });
});

describe('GitHub', () => {
  const app = buildApp({
    schema: gitHubSchema(),
    lookups: recipe('GitHub', 'graphql'),
    operations: `
      query ListQuery {
        viewer { login repositories(first: 10) { nodes { name owner { login } issues(first: 10) { nodes { number title } } environments(first: 10) { nodes { name } } } } }
      }
      query SearchQuery { search(query: "a", type: ISSUE, first: 1) { nodes { ... on Issue { number title repository { id } } } } }
      query OtherIssueQuery($name: String!) { repository(owner: "octocat", name: $name) { issue(number: 2) { title } } }
      query EnvironmentQuery($name: String!) { repository(owner: "octocat", name: $name) { environment(name: "live") { id } } }
      query UserQuery($login: String!) { user(login: $login) { id } }
      query IssueQuery($owner: String!, $name: String!, $follow: Boolean) {
        repository(owner: $owner, name: $name, followRenames: $follow) { issue(number: 1) { title } }
      }
      query NodesQuery($ids: [ID!]!) { nodes(ids: $ids) { ... on Issue { title } } }`,
  });

  let client;
  beforeEach(() => {
    const viewer = { __typename: 'User', id: 'U', login: 'octocat' };
    const repositories = ['hello', 'world'].map((name) => ({
      id: name,
      name,
      owner: viewer,
      issues: { nodes: [{ id: `${name}#1`, number: 1, title: `In ${name}` }] },
      environments: { nodes: [{ id: `${name}/live`, name: 'live' }] },
    }));
    const found = {
      __typename: 'Issue',
      id: 'hello#2',
      number: 2,
      title: 'Found',
      repository: repositories[0],
    };
    client = new Client(app, {
      viewer: { ...viewer, repositories: { nodes: repositories } },
      search: { nodes: [found] },
    });
    client.fetch('ListQuery');
  });
  const issueIn = (name) => cached({ repository: { issue: { title: `In ${name}` } } });

  test('finds a user by login, in either case', () => {
    expect(client.visit('UserQuery', { login: 'OctoCat' })).toMatchObject(
      cached({ user: { id: 'U' } }),
    );
  });

  test.each(['hello', 'world'])(
    'finds issue 1 and the environment of %s, and not those of the other repository',
    (name) => {
      expect(client.visit('IssueQuery', { owner: 'octocat', name })).toMatchObject(issueIn(name));
      expect(client.visit('EnvironmentQuery', { name })).toMatchObject(
        cached({ repository: { environment: { id: `${name}/live` } } }),
      );
    },
  );

  test('finds an issue from a search by its link back', () => {
    client.fetch('SearchQuery');
    expect(client.visit('OtherIssueQuery', { name: 'hello' })).toMatchObject(
      cached({ repository: { issue: { title: 'Found' } } }),
    );
    expect(client.check('OtherIssueQuery', { name: 'world' })).toBe('missing');
  });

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

test('WPGraphQL: a post is found by its slug and a page by its number, under that idType only', () => {
  const app = buildApp({
    lookups: `${recipe('WPGraphQL', 'graphql')}
      extend type RootQuery {
        page(id: ID! @is(field: "databaseId"), idType: PageIdType @lookupWhen(equals: "DATABASE_ID")): Page @lookup
      }`,
    schema: `schema { query: RootQuery }
      enum PostIdType { DATABASE_ID ID SLUG } enum PageIdType { DATABASE_ID ID }
      type Post { id: ID! slug: String } type Page { id: ID! databaseId: Int! }
      type RootQuery {
        posts: [Post] pages: [Page]
        post(id: ID!, idType: PostIdType, asPreview: Boolean): Post
        page(id: ID!, idType: PageIdType, asPreview: Boolean): Page
      }`,
    operations: `
      query ListQuery { posts { slug } pages { databaseId } }
      query PostQuery($type: PostIdType, $preview: Boolean) { post(id: "hello", idType: $type, asPreview: $preview) { id } }
      query PageQuery { page(id: "7", idType: DATABASE_ID) { id } }`,
  });
  const client = new Client(app, {
    posts: [{ id: 'post', slug: 'hello' }],
    pages: [{ id: 'page', databaseId: 7 }],
  });
  client.fetch('ListQuery');
  expect(client.visit('PostQuery', { type: 'SLUG' })).toMatchObject(
    cached({ post: { id: 'post' } }),
  );
  expect(client.visit('PageQuery')).toMatchObject(cached({ page: { id: 'page' } }));
  expect(client.visit('PostQuery', { type: 'ID' }).requests).toBe(1);
  expect(client.visit('PostQuery', { type: 'SLUG', preview: true }).requests).toBe(1);
});

test('Contentful: an entry is found under `items`, unless the call sets a locale', () => {
  const app = buildApp({
    lookups: recipe('Contentful', 'graphql'),
    schema: `
      type Post { slug(locale: String): String title: String }
      input PostFilter { slug: String slug_contains: String }
      type PostCollection { total: Int! items: [Post]! }
      type Query {
        postCollection(skip: Int = 0, limit: Int = 100, preview: Boolean, locale: String, where: PostFilter): PostCollection
      }`,
    operations: `
      query ListQuery { postCollection { items { slug title } } }
      query PostQuery($locale: String) { postCollection(where: { slug: "b" }, limit: 1, locale: $locale) { total items { title } } }`,
  });
  const items = ['a', 'b'].map((slug) => ({ slug, title: slug.toUpperCase() }));
  const client = new Client(app, { postCollection: { total: 2, items } });
  client.fetch('ListQuery');
  expect(client.visit('PostQuery')).toMatchObject(
    cached({ postCollection: { total: 1, items: [{ title: 'B' }] } }),
  );
  expect(client.check('PostQuery', { locale: 'fr' })).toBe('missing');
});

describe('Strapi 5', () => {
  const OPTIONS = 'locale: I18NLocaleCode, status: PublicationStatus = PUBLISHED';
  const LIST = `filters: ArticleFiltersInput, pagination: PaginationArg = {}, sort: [String] = [], ${OPTIONS}`;
  const lookups = recipe('Strapi 5', 'graphql');
  const [connection] = /articles\([^]*@lookupFilter/.exec(lookups);
  const app = buildApp({
    lookups: `${lookups} extend type Query {
      ${connection.replace('articles', 'articles_connection').replace('[Article]!', 'Articles')}
    }`,
    schema: `
      scalar I18NLocaleCode enum PublicationStatus { DRAFT PUBLISHED }
      input PaginationArg { limit: Int page: Int } input StringFilterInput { eq: String }
      input ArticleFiltersInput { slug: StringFilterInput not: ArticleFiltersInput }
      type Seo { id: ID! text: String } type Quote { id: ID! text: String }
      type Article { documentId: ID! slug: String title: String seo: Seo quote: Quote }
      type Pagination { page: Int! total: Int! }
      type Articles { nodes: [Article!]! pageInfo: Pagination! }
      type Query {
        article(documentId: ID!, ${OPTIONS}): Article
        articles(${LIST}): [Article]!
        articles_connection(${LIST}): Articles
      }`,
    operations: `
      query ListQuery { articles { documentId slug seo { text } quote { text } } }
      query TitlesQuery { articles(sort: ["title"]) { documentId title } }
      query ArticleQuery($locale: I18NLocaleCode, $status: PublicationStatus = PUBLISHED) {
        article(documentId: "doc-b", locale: $locale, status: $status) { documentId title seo { text } }
      }
      query SlugQuery { articles(filters: { slug: { eq: "b" } }) { documentId title } }
      query PagedQuery { articles(filters: { slug: { eq: "b" } }, pagination: { page: 2 }) { documentId } }
      query NodesQuery($total: Boolean!) {
        articles_connection(filters: { slug: { eq: "b" } }) { nodes { documentId } pageInfo @include(if: $total) { total } }
      }`,
  });
  const articles = ['a', 'b'].map((slug, i) => ({
    documentId: `doc-${slug}`,
    slug,
    title: slug.toUpperCase(),
    seo: { id: i + 1, text: `About ${slug}` },
    quote: { id: i + 1, text: 'Quoted' },
  }));

  let client;
  beforeEach(() => {
    client = new Client(app, { articles }, recipe('Strapi 5', 'ts'));
    for (const list of ['ListQuery', 'TitlesQuery']) client.fetch(list);
  });

  test.each([
    ['ArticleQuery', {}, { article: { title: 'B', seo: { text: 'About b' } } }],
    ['SlugQuery', {}, { articles: [{ title: 'B' }] }],
    ['NodesQuery', { total: false }, { articles_connection: { nodes: [{ documentId: 'doc-b' }] } }],
  ])('%s is answered from what two lists fetched', (name, variables, data) => {
    expect(client.visit(name, variables)).toMatchObject(cached(data));
  });

  test.each([
    ['ArticleQuery', { locale: 'fr' }],
    ['ArticleQuery', { status: 'DRAFT' }],
    ['PagedQuery', {}],
    ['NodesQuery', { total: true }],
  ])('%s with %j goes to the server', (name, variables) => {
    expect(client.check(name, variables)).toBe('missing');
  });
});

test('Strapi 4: an entry is found under `data`, by one of its attributes', () => {
  const app = buildApp({
    lookups: recipe('Strapi 4', 'graphql'),
    schema: `
      enum PublicationState { LIVE PREVIEW }
      input PaginationArg { page: Int } input StringFilterInput { eq: String }
      input ArticleFiltersInput { slug: StringFilterInput }
      type Article { slug: String } type ArticleEntity { id: ID attributes: Article }
      type ArticleEntityResponseCollection { data: [ArticleEntity!]! }
      type Query {
        articles(filters: ArticleFiltersInput, pagination: PaginationArg = {}, sort: [String] = [], publicationState: PublicationState = LIVE): ArticleEntityResponseCollection
      }`,
    operations: `
      query ListQuery { articles { data { attributes { slug } } } }
      query ArticleQuery { articles(filters: { slug: { eq: "b" } }) { data { id } } }`,
  });
  const data = ['a', 'b'].map((slug, i) => ({ id: i + 1, attributes: { slug } }));
  const client = new Client(app, { articles: { data } }, recipe('Strapi 5', 'ts'));
  client.fetch('ListQuery');
  expect(client.visit('ArticleQuery')).toMatchObject(cached({ articles: { data: [{ id: '2' }] } }));
});
