import fs from 'node:fs';
import { declare, generateIn } from '../../../../testing/declare';
import { CONFIG, Project, TASKS_SCHEMA } from '../../../../testing/project';

const JSON_CONFIG = JSON.stringify(CONFIG);
const create = (files) => new Project({ 'schema.graphql': TASKS_SCHEMA, ...files });
const INDEX = 'indexes/TaskByName.ts';

test.each([
  ['relay.config.json', JSON_CONFIG],
  ['relay.config.js', `console.log('noise'); module.exports = ${JSON_CONFIG};`],
  ['relay.config.cjs', `module.exports = ${JSON_CONFIG};`],
  ['relay.config.mjs', `export default ${JSON_CONFIG};`],
  ['package.json', `{ "relay": ${JSON_CONFIG} }`],
])('finds %s from a folder below it', async (name, text) => {
  const project = create({
    'relay.config.json': undefined,
    [name]: text,
    'src/deep/package.json': {},
  });
  await generateIn(project, { cwd: 'src/deep' });
  expect(project.tree()).toHaveProperty([INDEX]);
});

test('prefers package.json, as relay-compiler does', async () => {
  const project = create({ 'package.json': { relay: { ...CONFIG, src: 'app' } } });
  await generateIn(project);
  expect(project.tree('app/__lookups__')).toHaveProperty([INDEX]);
});

test('takes the paths of a config elsewhere from where it runs, as relay-compiler does', () => {
  const project = create({ 'relay.config.json': undefined, 'config/relay.json': CONFIG });
  project.generate('--config', 'config/relay.json');
  expect(project.tree()).toHaveProperty([INDEX]);
});

describe('where relay-compiler would fail', () => {
  test('keeps to the config, though the working directory has a schema of that name', async () => {
    const project = create({ 'tools/schema.graphql': 'type Query { a: Int }' });
    await generateIn(project, { cwd: 'tools' });
    expect([project.has(`src/__lookups__/${INDEX}`), project.has('tools/src')]).toEqual([
      true,
      false,
    ]);
  });

  test('starts from the working directory, if that lacks only the artifactDirectory', async () => {
    const project = create({ 'relay.config.json': undefined });
    const schema = project.path('schema.graphql');
    project.write({ 'config/relay.json': { ...CONFIG, schema, artifactDirectory: 'artifacts' } });
    await generateIn(project, { config: 'config/relay.json' });
    expect(project.tree()).toHaveProperty([INDEX]);
  });
});

test('takes overrides from package.json, and flags before those', async () => {
  const relayLookup = { schema: 'other.graphql', lookups: 'keys.graphql', out: 'saved' };
  const project = new Project({
    'package.json': { relayLookup },
    'other.graphql': TASKS_SCHEMA,
    'keys.graphql': 'extend type Task @lookupIndex(fields: "title")',
  });
  await generateIn(project);
  project.generate('generate', '--out', 'flagged');
  expect(project.tree('saved')).toHaveProperty(['indexes/TaskByTitle.ts']);
  expect(project.tree('flagged')).toEqual(project.tree('saved'));
});

test('needs no config when it is told the schema and the output', () => {
  const project = create({ 'relay.config.json': undefined });
  expect(project.run()).toMatchObject({ status: 1, codes: ['CONFIG_NOT_FOUND'] });
  project.generate('--schema', 'schema.graphql', '--out', 'out');
  expect(project.tree('out')).toHaveProperty([INDEX]);
});

test.each([
  [{ 'relay.config.json': '{ "src": ' }, 'not valid JSON'],
  [{ 'relay.config.json': { ...CONFIG, language: 'elm' } }, '`language` must be'],
  [{ 'relay.config.json': { ...CONFIG, schema: undefined } }, '`schema` must be a string'],
  [
    { 'relay.config.json': { ...CONFIG, schemaConfig: { nodeInterfaceIdField: 1 } } },
    '`schemaConfig.nodeInterfaceIdField`',
  ],
  [
    { 'relay.config.json': undefined, 'relay.config.js': 'throw new Error("no token")' },
    'no token',
  ],
  [
    { 'relay.config.json': Buffer.from(JSON.stringify({ ...CONFIG, src: 'café' }), 'latin1') },
    '`src` must be saved as UTF-8',
  ],
  [{ 'package.json': { relayLookup: { output: 'x' } } }, '`relayLookup.output`'],
])('names what is wrong with config %#', async (files, message) => {
  expect((await generateIn(create(files))).diagnostics).toMatchObject([
    { code: 'CONFIG_INVALID', message: expect.stringContaining(message) },
  ]);
});

test('a lookups file that was named must exist', () => {
  expect(create().run('--lookups', 'typo.graphql').codes).toEqual(['FILE_UNREADABLE']);
});

test('refuses a lookups file that relay-compiler would read', async () => {
  const project = create({
    'relay.config.json': { ...CONFIG, schemaExtensions: ['ext'] },
    'ext/lookups.graphql': '',
  });
  const { codes } = await generateIn(project, { lookups: 'ext/lookups.graphql' });
  expect(codes).toEqual(['LOOKUPS_FILE_MISPLACED']);
});

test('refuses an output folder that relay-compiler would clean, also through a symbolic link', async () => {
  const project = create({
    'relay.config.json': { ...CONFIG, artifactDirectory: 'artifacts' },
    'artifacts/keep': '',
  });
  fs.symlinkSync(project.path('artifacts'), project.path('alias'));
  for (const out of [
    'artifacts',
    'artifacts/lookups',
    'alias/lookups',
    'src/__generated__/lookups',
  ]) {
    expect((await generateIn(project, { out })).diagnostics).toMatchObject([
      { code: 'OUTPUT_IN_ARTIFACT_DIRECTORY', message: expect.stringContaining('deletes') },
    ]);
  }
  expect((await generateIn(project, { out: 'artifacts-lookups' })).ok).toBe(true);
});

describe('a multi-project config', () => {
  const createMulti = () =>
    new Project({
      'relay.config.json': {
        root: 'repo',
        sources: { core: 'core', web: 'web', admin: 'admin' },
        projects: {
          core: { schemaDir: 'schema', schemaExtensions: ['core/ext'], language: 'typescript' },
          web: { schemaDir: 'schema', base: 'core', language: 'typescript' },
          admin: { schema: 'admin.graphql', language: 'flow' },
        },
      },
      'repo/schema/a.graphql': TASKS_SCHEMA,
      'repo/schema/deep/b.graphql': 'extend type Task @lookupIndex(fields: "title")',
      'repo/core/ext/draft.graphql':
        'type Draft { id: ID! slug: String } extend type Query { draft(slug: String): Draft @lookup }',
      'repo/admin.graphql':
        'type User { id: ID! login: String } type Query { user(login: String): User }',
      'repo/core/a.ts': 'graphql`query aQuery { viewer { __typename } }`',
      'repo/web/b.ts': 'graphql`query bQuery { draft(slug: "a") { id } }`',
      'repo/admin/a.js': '',
      'lookups.admin.graphql': 'extend type Query { user(login: String): User @lookup }',
    });

  test('generates each project, from its schemaDir, its base and its own lookups file', async () => {
    const project = createMulti();
    project.compile();
    await generateIn(project);
    expect(Object.keys(project.tree('repo/web/__lookups__'))).toEqual(
      expect.arrayContaining([INDEX, 'indexes/TaskByTitle.ts', 'handlers/Query_draft.ts']),
    );
    expect(project.tree('repo/admin/__lookups__')).toHaveProperty(['handlers/Query_user.js']);
  });

  test('generates only the one that --project names', () => {
    const project = createMulti();
    project.generate('--project', 'admin');
    expect(['admin', 'web'].map((name) => project.has(`repo/${name}/__lookups__`))).toEqual([
      true,
      false,
    ]);
    expect(project.run('--project', 'nope')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('core, web, admin'),
    });
    expect(project.run('--out', 'shared').status).toBe(2);
  });

  test('writes no project while one has an error', async () => {
    const project = createMulti().write({
      'lookups.admin.graphql': 'extend type Nope @lookupIndex(fields: "a")',
    });
    const { ok } = await generateIn(project);
    expect([ok, project.has('repo/web/__lookups__')]).toEqual([false, false]);
  });
});

describe('the form of the modules', () => {
  const esm = { 'package.json': { type: 'module' } };
  const tsconfig = (compilerOptions) => ({ 'tsconfig.json': { compilerOptions } });
  const javascript = (more) => ({
    'relay.config.json': { ...CONFIG, language: 'javascript', ...more },
  });

  test.each([
    ['a CommonJS package', tsconfig({ module: 'nodenext' }), "from './indexes/TaskByName'"],
    ['a bundler', { ...esm, ...tsconfig({ module: 'esnext' }) }, "from './indexes/TaskByName'"],
    ['nodenext', { ...esm, ...tsconfig({ module: 'NodeNext' }) }, "from './indexes/TaskByName.js'"],
    [
      'type stripping',
      { ...esm, ...tsconfig({ module: 'nodenext', rewriteRelativeImportExtensions: true }) },
      "from './indexes/TaskByName.ts'",
    ],
    [
      'an extended tsconfig',
      {
        ...esm,
        'tsconfig.json': '{ /* a comment */ "extends": "./base.json", }',
        'base.json': { compilerOptions: { module: 'preserve' } },
      },
      "from './indexes/TaskByName'",
    ],
    [
      'a referenced tsconfig',
      {
        ...esm,
        'tsconfig.json': { references: [{ path: './app.json' }] },
        'app.json': { compilerOptions: { module: 'esnext' } },
      },
      "from './indexes/TaskByName'",
    ],
    ['JavaScript', javascript(), "from './indexes/TaskByName.js'"],
    [
      'Flow without eagerEsModules',
      javascript({ language: 'flow', eagerEsModules: false }),
      "require('./indexes/TaskByName.js')",
    ],
    [
      'relay-compiler 18',
      { ...javascript(), 'node_modules/relay-compiler/package.json': { version: '18.2.0' } },
      "require('./indexes/TaskByName.js')",
    ],
  ])('suits %s', async (_, files, expected) => {
    const { modules } = await declare(TASKS_SCHEMA, undefined, files);
    expect(modules['index.ts'] ?? modules['index.js']).toContain(expected);
  });
});
