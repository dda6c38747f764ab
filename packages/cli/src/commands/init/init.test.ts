import fs from 'node:fs';
import { gitHubSchema, Project, tags } from '../../../../../testing/project';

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
  // Wiring comes last, since the doctor names the file for it.
  expect(project.generate('init').stdout).toMatch(/relay-lookup doctor.*\n.*init --wire/);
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

describe('--wire', () => {
  const file = 'src/web/app/environment.ts';
  const project = new Project({
    'schema.graphql': SCHEMA.replace('@lookup', ''),
    'package.json': {},
    'src/web/package.json': {},
    [file]: `\uFEFF${ENVIRONMENT.replaceAll('\n', '\r\n')}`,
  });
  const runs = {};
  /** Runs the command, and notes the files as it leaves them. */
  const run = (...flags) => ({
    ...project.generate('init', '--wire', file, ...flags),
    files: project.tree('.'),
  });
  const untouched = project.tree('.');

  beforeAll(() => {
    runs.dry = run('--dry-run');
    const [, setting] = /Add (.*) to package.json/.exec(runs.dry.stderr);
    project.write({ 'package.json': `{${setting}}`, 'schema.graphql': SCHEMA });
    runs.first = run();
    project.write({ 'schema.graphql': untouched['schema.graphql'] });
    runs.second = run();
  });

  test('with --dry-run shows the draft and the edit, and writes neither', () => {
    const { stdout, files } = runs.dry;
    expect(stdout).toContain('user(login: String!): User @lookup');
    expect(stdout).toContain("+import { indexes, missingFieldHandlers } from '../../__lookups__';");
    expect(files).toEqual(untouched);
  });

  test("names the setting that brings the modules into the app's package", () => {
    expect([runs.dry.codes, runs.first.codes]).toEqual([['OUTPUT_OUTSIDE_PACKAGE'], []]);
    expect(runs.first.files[file]).toContain("from './__lookups__'");
  });

  test('keeps a byte-order mark and CRLF, and changes nothing the second time', () => {
    const { first, second } = runs;
    expect(first.files[file]).toMatch(/^\uFEFFimport \{ Environment, RecordSource \} (.*\r\n){4}$/);
    expect(second.stdout).toContain('wired already');
    expect(second.files[file]).toBe(first.files[file]);
  });

  test('guesses no lookup beside those that the schema declares, and does where it has none', () => {
    const { first, second } = runs;
    expect(first.stdout).toContain('none is guessed');
    expect(first.files['lookups.graphql']).toBeUndefined();
    expect(second.files['lookups.graphql']).toContain('\n  user(login: String!): User @lookup\n');
  });
});

test('--wire prints the lines to add to a file with no environment, and how to find the right one', () => {
  const project = new Project({
    'schema.graphql': SCHEMA,
    'src/environment.ts': 'export default create();',
  });
  const { stdout } = project.generate('init', '--wire', 'src/environment.ts');
  expect(stdout).toContain('`relay-lookup doctor` names the file to wire');
  expect(stdout).toContain('new IndexedStore(new RecordSource(), { indexes })');
  expect(project.read('src/environment.ts')).toBe('export default create();');
});

test("--wire prints a store that has the options which the environment's own would have", () => {
  const project = new Project({
    'schema.graphql': SCHEMA,
    'src/environment.ts': `import { Environment } from 'relay-runtime';
      export default new Environment({ network, operationLoader, log });`,
  });
  expect(project.generate('init', '--wire', 'src/environment.ts').stdout).toContain(
    'new IndexedStore(new RecordSource(), { indexes, operationLoader, log });\n' +
      '  const environment = connectEnvironment(new Environment({ network, store, missingFieldHandlers, operationLoader, log }));',
  );
});

test('--wire with a file that does not exist writes nothing', () => {
  const project = new Project({ 'schema.graphql': SCHEMA });
  expect([project.run('init', '--wire', 'typo.ts').codes, project.has('lookups.graphql')]).toEqual([
    ['FILE_UNREADABLE'],
    false,
  ]);
});

test('drafts only what the app calls, and --all drafts again over an idle draft, with its notes', () => {
  const project = new Project({
    'schema.graphql': SCHEMA,
    'src/App.ts': tags('query AppQuery { node(id: "1") { id } }'),
  });
  project.compile();
  expect(project.generate('init').stdout).toContain('`init --all` drafts from the whole schema');
  project.write({ 'lookups.graphql': `${project.read('lookups.graphql')}# Ask about tags.\n` });
  project.generate('init', '--all');
  const draft = project.read('lookups.graphql');
  expect(draft).toMatch(/\n {2}user\(login[^]*\n# Ask about tags.\n$/);
  expect(draft).not.toContain('No undeclared field');
  expect(project.generate('init', '--all').stdout).toContain('exists already');
});

test('--wire leaves a read-only file, and says so', () => {
  const project = new Project({ 'schema.graphql': SCHEMA, 'src/environment.ts': ENVIRONMENT });
  fs.chmodSync(project.path('src/environment.ts'), 0o444);
  expect(project.generate('init', '--wire', 'src/environment.ts').stdout).toContain('is read-only');
  expect(project.read('src/environment.ts')).toBe(ENVIRONMENT);
});

test('--wire asks which environment is meant, and prints lines that fit a subclass', () => {
  const project = new Project({
    'schema.graphql': SCHEMA,
    'src/environments.ts': `import { Environment } from 'relay-runtime';
      export const shop = new Environment({ network });
      class Staff extends Environment { constructor(options) { super(options); } }`,
  });
  const before = project.tree('.');
  expect(project.run('init', '--wire', 'src/environments.ts')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--environment shop or --environment Staff'),
  });
  expect(
    project.generate('init', '--wire', 'src/environments.ts', '--environment', 'Staff').stdout,
  ).toContain('super({ network, store, missingFieldHandlers });');
  expect(project.tree('.')).toEqual(before);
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
