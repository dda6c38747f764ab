import { gitHubSchema, Project } from '../../../../../testing/project';

const SCHEMA = `
  interface Node { id: ID! }
  enum State { OPEN DONE }
  type User implements Node { id: ID! login: String! task(number: Int!): Task }
  type Task implements Node { id: ID! number: Int! slug: String! state: State! owner: User! }
  type Tag { url: String URL: String }
  input Text { eq: String }
  input Filter { slug: Text }
  type Query {
    node(id: ID!): Node
    nodes(ids: [ID!]!): [Node]!
    user(login: String!, locale: String = """a\nb"""): User
    me(login: String!): User @lookup
    taskByOwner(owner: String!, number: Int!): Task
    latestTask(state: State!): Task
    taskBySlug(slug: String!): Task!
    tasks(filter: Filter, first: Int): [Task]
    search(text: String!): Task
    tagByA(url: String!): Tag
    tagByB(URL: String!): Tag
  }`;
const ENVIRONMENT = `import { Environment, RecordSource, Store } from 'relay-runtime';
export default new Environment({ network, store: new Store(new RecordSource()) });
`;

const uncomment = (project) =>
  project.write({
    'lookups.graphql': project.read('lookups.graphql').replace(/^# extend/gm, 'extend'),
  });

test('drafts clear cases as active, and the rest commented out with a reason', () => {
  const project = new Project({ 'schema.graphql': SCHEMA });
  project.generate('init');
  const draft = project.read('lookups.graphql');
  expect(draft).toContain(`extend type Query {
  nodes(ids: [ID!]! @is(field: "id")): [Node]! @lookupBatch
  tagByA(url: String!): Tag @lookup
  user(login: String!): User @lookup
}`);
  expect(
    Array.from(
      draft.matchAll(/^# (.*)\n# extend type (\w+) \{ (\w+)/gm),
      ([, reason, type, field]) => `${type}.${field}: ${reason}`,
    ),
  ).toEqual([
    'Query.latestTask: Check that no two records of Task can have the same state.',
    'Query.taskByOwner: Check that `owner` means `owner.login`.',
    expect.stringMatching(/^Query.taskBySlug: .*cannot return null/),
    'Query.tasks: Keep only the alternatives whose field is unique for Task.',
    'User.task: Check that `owner` always leads back to the User that was asked.',
  ]);
  expect(project.run()).toMatchObject({ status: 0, stderr: '' });
  expect(uncomment(project).run().status).toBe(0);
});

test.each([
  ['Query.post', 'post(id: ID!): Post', true],
  ['Query.getPostBySlug', 'getPostBySlug(slug: String!): Post', true],
  ['Query.nextPost', 'nextPost(id: ID!): Post', false],
  ['Query.postByStatus', 'postByStatus(status: String!): Post', false],
  ['Query.postByTeamId', 'postByTeamId(teamId: ID!): Post', false],
  ['Viewer.post', 'post(slug: String!): Post', true],
  ['Team.post', 'post(id: ID!): Post', false],
  [
    'Viewer.post',
    'post(slug: String!): Post } extend type Team { post(slug: String!): Post',
    false,
  ],
])('%s, as `%s`, is active: %s', (coordinate, field, isActive) => {
  const [owner, name] = coordinate.split('.');
  const schema = `type Post { id: ID! slug: String! status: String! teamId: ID! }
    type Team { id: ID! } type Viewer { a: Int } type Query { viewer: Viewer teams: [Team] }
    extend type ${owner} { ${field} }`;
  const { stdout } = new Project({ 'schema.graphql': schema }).generate('init', '--dry-run');
  expect(stdout).toContain(
    isActive ? `extend type ${owner} {\n  ${name}(` : `# extend type ${owner} { ${name}(`,
  );
});

test("the draft for GitHub's schema generates cleanly, and so does every suggestion in it", () => {
  const project = new Project({ 'schema.graphql': gitHubSchema() });
  project.generate('init');
  expect(project.read('lookups.graphql')).toContain('\n  user(login: String!): User @lookup\n');
  expect(project.run()).toMatchObject({ status: 0, stderr: '' });
  expect(uncomment(project).run().status).toBe(0);
  expect(project.tree()).toHaveProperty(['indexes/IssueByRepositoryAndNumber.ts']);
});

test('a draft with nothing in it generates cleanly', () => {
  const project = new Project({ 'schema.graphql': 'type Query { a: Int }' });
  project.generate('init');
  expect(project.run()).toMatchObject({ status: 0, stderr: '' });
});

test('never overwrites', () => {
  const project = new Project({ 'schema.graphql': SCHEMA, 'lookups.graphql': '# Mine' });
  expect(project.generate('init').stdout).toContain('exists already');
  expect(project.read('lookups.graphql')).toBe('# Mine');
});

test('--dry-run shows the draft and the edit, and writes neither', () => {
  const project = new Project({
    'schema.graphql': SCHEMA,
    'src/relay/environment.ts': ENVIRONMENT,
  });
  const before = project.tree('.');
  const { stdout } = project.generate('init', '--wire', 'src/relay/environment.ts', '--dry-run');
  expect(stdout).toContain('user(login: String!): User @lookup');
  expect(stdout).toContain("+import { indexes, missingFieldHandlers } from '../__lookups__';");
  expect(project.tree('.')).toEqual(before);
});

test('--wire keeps a byte-order mark and CRLF, and changes nothing the second time', () => {
  const project = new Project({
    'schema.graphql': SCHEMA,
    'src/environment.ts': `\uFEFF${ENVIRONMENT.replaceAll('\n', '\r\n')}`,
  });
  project.generate('init', '--wire', 'src/environment.ts');
  const once = project.tree('.');
  expect(once['src/environment.ts']).toMatch(
    /^\uFEFFimport \{ Environment, RecordSource \} (.*\r\n){4}$/,
  );
  expect(project.generate('init', '--wire', 'src/environment.ts').stdout).toContain(
    'wired already',
  );
  expect(project.tree('.')).toEqual(once);
});

test('--wire prints the lines to add to a file that it does not understand', () => {
  const project = new Project({
    'schema.graphql': SCHEMA,
    'src/environment.ts': 'export default create();',
  });
  expect(project.generate('init', '--wire', 'src/environment.ts').stdout).toContain(
    'new IndexedStore(new RecordSource(), { indexes })',
  );
  expect(project.read('src/environment.ts')).toBe('export default create();');
});

test('--wire with a file that does not exist writes nothing', () => {
  const project = new Project({ 'schema.graphql': SCHEMA });
  expect([project.run('init', '--wire', 'typo.ts').codes, project.has('lookups.graphql')]).toEqual([
    ['FILE_UNREADABLE'],
    false,
  ]);
});
