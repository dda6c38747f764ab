import fs from 'node:fs';
import { gitHubSchema, Project, tags } from '../../../../../testing/project';
import { wire } from './wire';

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
    user(login: String!): User
    me(login: String!): User @lookup
    taskByOwner(owner: String!, number: Int!): Task
    latestTask(state: State!): Task
    taskBySlug(slug: String!): Task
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
  taskByOwner(owner: String! @is(field: "owner.login"), number: Int!): Task @lookup
  taskBySlug(slug: String!): Task @lookup
  user(login: String!): User @lookup
}

extend type User {
  task(number: Int!): Task @lookup @lookupScope(field: "owner")
}`);
  expect(
    Array.from(
      draft.matchAll(/^# (.*)\n# extend type (\w+) \{ (\w+)/gm),
      ([, reason, type, field]) => `${type}.${field}: ${reason}`,
    ),
  ).toEqual([
    'Query.latestTask: Check that no two records of Task can have the same state.',
    'Query.tagByA: Check that no two records of Tag can have the same url.',
    'Query.tasks: Keep `slug` only if unique for Task, and matched exactly.',
  ]);
  expect(project.run()).toMatchObject({ status: 0, stderr: '' });
  expect(uncomment(project).run().status).toBe(0);
});

describe('with artifacts', () => {
  const project = new Project({
    'schema.graphql': `
      interface Node { id: ID! }
      type Painter implements Node { id: ID! slug: String! internalID: ID! }
      type Series implements Node { id: ID! slug: String! internalID: ID! }
      type Fair implements Node { id: ID! slug: String! }
      input Text { eq: String }
      input FairFilter { id: Text slug: Text }
      type Query {
        fair(id: ID!): Fair
        fairs(filter: FairFilter): [Fair]
        painter(id: String!): Painter
        series(id: ID!): Series
      }`,
    'src/App.ts': tags(`
      query AppFirstQuery($slug: ID!) { series(id: $slug) { id } }
      query AppSecondQuery { series(id: "a") { id } painter(id: "b") { id } }
      query AppThirdQuery { fairs(filter: { id: { eq: "c" } }) { id } }`),
    'src/__tests__/Fair.test.ts': tags('query FairQuery { fair(id: "1") { id } }'),
  });
  beforeAll(() => project.compile());

  test('drafts what the app calls, most used first, by what the app passes', () => {
    const { stdout } = project.generate('init', '--dry-run');
    expect(stdout).toContain(`extend type Query {
  series(id: ID! @is(field: "slug | internalID")): Series @lookup # 2 queries
  fairs(filter: FairFilter @is(field: "{ id: { eq: id } }")): [Fair] @lookupFilter # 1 query
  painter(id: String! @is(field: "internalID")): Painter @lookup # 1 query
}`);
    expect(stdout).toContain('`init --all` drafts from the whole schema');
  });

  test('--all drafts the rest too', () => {
    expect(project.generate('init', '--all', '--dry-run').stdout).toContain(
      '# 1 query\n  fair(id: ID!): Fair @lookup\n}',
    );
  });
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
  expect(project.generate('init', '--all').stdout).toContain('exists already');
  expect(project.read('lookups.graphql')).toBe('# Mine');
});

test('--dry-run shows the draft and the edit, and writes neither', () => {
  const project = new Project({
    'schema.graphql': SCHEMA.replace('@lookup', ''),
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

test('--wire gives code that TypeScript accepts', () => {
  const cases = [
    'store: new Store(source, undefined), missingFieldHandlers: null',
    'store: new Store(source), missingFieldHandlers: undefined',
    'store: new Store(source), missingFieldHandlers: isOn ? [] : []',
    'store: new Store(source), missingFieldHandlers: isOn ? own : null',
    'store: new Store(source), missingFieldHandlers: own ?? []',
    'store: new Store(source), missingFieldHandlers: [] as MissingFieldHandler[]',
  ];
  const project = new Project({
    'schema.graphql': SCHEMA,
    'src/environment.ts': `import { Environment, Store } from 'relay-runtime';
      import type { MissingFieldHandler, Network, RecordSource } from 'relay-runtime';
      declare const network: ReturnType<typeof Network.create>, source: RecordSource;
      declare const isOn: boolean, own: MissingFieldHandler[] | undefined;
      ${cases.map((options, i) => `export const e${i} = new Environment({ network, ${options} });`).join('\n')}`,
  })
    .link('relay-runtime')
    .link('relay-lookup-runtime', 'packages/runtime');
  project.generate();
  const wireOne = (text, _, i) =>
    wire('a.ts', text, './__lookups__', { environment: `e${i}` }).text;
  project.write({
    'src/environment.ts': cases.reduce(wireOne, project.read('src/environment.ts')),
  });
  const flags = ['--noEmit', '--strict', '--noUnusedLocals', '--skipLibCheck'];
  expect(
    project.spawn(process.execPath, [
      require.resolve('typescript/bin/tsc'),
      ...flags,
      'src/environment.ts',
    ]),
  ).toMatchObject({ status: 0, stdout: '' });
});

test('--wire guesses no lookup beside those that the schema declares, and does where it has none', () => {
  const project = new Project({ 'schema.graphql': SCHEMA, 'src/environment.ts': ENVIRONMENT });
  expect(project.generate('init', '--wire', 'src/environment.ts').stdout).toContain(
    'none is guessed',
  );
  expect(project.has('lookups.graphql')).toBe(false);
  project.write({ 'schema.graphql': SCHEMA.replace('@lookup', '') });
  project.generate('init', '--wire', 'src/environment.ts');
  expect(project.read('lookups.graphql')).toContain('\n  user(login: String!): User @lookup\n');
});

test('--all drafts again over a draft that declares nothing, and keeps the notes in it', () => {
  const project = new Project({
    'schema.graphql': SCHEMA,
    'src/App.ts': tags('query AppQuery { node(id: "1") { id } }'),
  });
  project.compile();
  expect(project.generate('init').stdout).toContain('`init --all` drafts');
  project.write({ 'lookups.graphql': `${project.read('lookups.graphql')}# Ask about tags.\n` });
  project.generate('init', '--all');
  const draft = project.read('lookups.graphql');
  expect(draft).toMatch(/\n {2}user\(login[^]*\n# Ask about tags.\n$/);
  expect(draft).not.toContain('No undeclared field');
  expect(project.generate('init', '--all').stdout).toContain('exists already');
});

test("--wire names the setting that brings the modules into the app's package", () => {
  const file = 'src/web/app/environment.ts';
  const project = new Project({
    'schema.graphql': SCHEMA,
    'package.json': {},
    'src/web/package.json': {},
    [file]: ENVIRONMENT,
  });
  const { codes, stderr } = project.generate('init', '--wire', file, '--dry-run');
  expect(codes).toEqual(['OUTPUT_OUTSIDE_PACKAGE']);
  project.write({ 'package.json': `{${/Add (.*) to package.json/.exec(stderr)[1]}}` });
  expect(project.generate('init', '--wire', file).codes).toEqual([]);
  expect(project.read(file)).toContain("from './__lookups__'");
});

test('--wire leaves a read-only file, and says so', () => {
  const project = new Project({ 'schema.graphql': SCHEMA, 'src/environment.ts': ENVIRONMENT });
  fs.chmodSync(project.path('src/environment.ts'), 0o444);
  expect(project.generate('init', '--wire', 'src/environment.ts').stdout).toContain('is read-only');
  expect(project.read('src/environment.ts')).toBe(ENVIRONMENT);
});

test('--wire prints lines that fit a subclass that it does not understand', () => {
  const project = new Project({
    'schema.graphql': SCHEMA,
    'src/client.ts': `import { Environment } from 'relay-runtime';
      class Client extends Environment { constructor(options) { super(options); } }`,
  });
  expect(project.generate('init', '--wire', 'src/client.ts').stdout).toContain(
    'super({ network, store, missingFieldHandlers });',
  );
});

test('--wire changes nothing until it knows which environment is meant', () => {
  const project = new Project({
    'schema.graphql': SCHEMA,
    'src/environments.ts': `import { Environment } from 'relay-runtime';
      export const shop = new Environment({ network });
      export const staff = new Environment({ network });`,
  });
  const before = project.tree('.');
  expect(project.run('init', '--wire', 'src/environments.ts')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--environment shop or --environment staff'),
  });
  expect(project.tree('.')).toEqual(before);

  project.generate('init', '--wire', 'src/environments.ts', '--environment', 'shop');
  expect(project.read('src/environments.ts')).toMatch(
    /shop = .*missingFieldHandlers.*\n.*staff = new Environment\(\{ network \}\)/,
  );
});

test.each(['14.1.0', '22.0.0'])('--wire refuses Relay %s, and writes nothing', (version) => {
  const project = new Project({
    'schema.graphql': SCHEMA,
    'src/environment.ts': ENVIRONMENT,
    'node_modules/relay-runtime/package.json': { name: 'relay-runtime', version },
  });
  const before = project.tree('.');
  expect(project.run('init', '--wire', 'src/environment.ts')).toMatchObject({
    status: 1,
    codes: ['RELAY_UNSUPPORTED'],
  });
  expect(project.tree('.')).toEqual(before);
});
