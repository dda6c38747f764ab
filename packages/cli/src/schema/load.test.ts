import fs from 'node:fs';
import path from 'node:path';
import { buildSchema, introspectionFromSchema } from 'graphql';
import { declare, generateIn } from '../../../../testing/declare';
import { CLI, CONFIG, Project, REPOSITORY, TASKS_SCHEMA } from '../../../../testing/project';

const SCHEMA = `"Café, naïve 🙂"\n${TASKS_SCHEMA}`;
const LOOKUPS = 'extend type Task @lookupIndex(fields: """\n  title\n  completed\n""")\n';
let clean;
beforeAll(async () => (clean = (await declare(SCHEMA, LOOKUPS)).modules));

const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['a byte-order mark', (text) => `\uFEFF${text}`],
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['CR', (text) => text.replaceAll('\n', '\r')],
  ['UTF-16 LE', (text) => utf16(`\uFEFF${text}`)],
  ['UTF-16 BE', (text) => utf16(`\uFEFF${text}`).swap16()],
  ['UTF-16 LE and no mark', utf16],
  ['UTF-16 BE and no mark', (text) => utf16(text).swap16()],
  ['a legacy code page in a description', (text) => Buffer.from(text.replace('🙂', ''), 'latin1')],
])('files saved with %s give the same modules', async (_, save) => {
  expect(Object.keys(clean)).toContain('indexes/TaskByTitleAndCompleted.ts');
  expect((await declare(save(SCHEMA), save(LOOKUPS))).modules).toEqual(clean);
});

test('a default in a legacy code page is refused, not guessed', async () => {
  const schema = Buffer.from(
    'type T { a: String } type Query { t(a: String = "é"): T @lookup }',
    'latin1',
  );
  expect((await declare(schema)).faults).toEqual([['FILE_ENCODING', '"\uFFFD"']]);
});

test.each([
  [
    'unknown directives',
    'type Extra @key(fields: "a") { a(b: Int @from(x: [{y: 1}])): Int @auth }',
  ],
  ['a description on an extension', '"More" extend type Task { extra: Int }'],
  ['two descriptions in a row', '"One" "Two" type Extra { "One" "Two" a: Int }'],
  ['a form feed', '\f type Extra { a: Int }'],
  ['half of a surrogate pair', '"\\uD800" type Extra { a: Int }'],
  ['a built-in scalar defined again', 'scalar String'],
  [
    'our directives, defined',
    fs.readFileSync(path.join(REPOSITORY, 'schema/directives.graphql'), 'utf8'),
  ],
])(
  'a schema with %s loads, as it does in relay-compiler, and changes no byte',
  async (_, extra) => {
    const { project, modules } = await declare(`${SCHEMA}\n${extra}`, LOOKUPS, {
      'src/a.ts': 'graphql`query aQuery { viewer { __typename } }`',
    });
    project.compile();
    expect(modules).toEqual(clean);
  },
);

test('introspection JSON gives the same modules, with or without its wrapper', async () => {
  const data = introspectionFromSchema(buildSchema(SCHEMA, { assumeValid: true }));
  const lookups = `${LOOKUPS} extend type Viewer { task(name: String!): Task @lookup }`;
  for (const json of [data, { data }]) {
    const project = new Project({ 'schema.json': json, 'lookups.graphql': lookups });
    await generateIn(project, { schema: 'schema.json' });
    expect(project.tree()).toEqual(clean);
  }
});

test.each([
  ['SCHEMA_SYNTAX', 'schema.graphql', 'type Query {'],
  ['SCHEMA_SYNTAX', 'schema.graphql', '{ a }'],
  ['SCHEMA_SYNTAX', 'schema.json', '{ "data": '],
  ['SCHEMA_INVALID', 'schema.graphql', ''],
  ['SCHEMA_INVALID', 'schema.json', '{ "errors": [] }'],
  [
    'SCHEMA_TOO_DEEP',
    'schema.graphql',
    `type Query { a: ${'['.repeat(1e5)}Int${']'.repeat(1e5)} }`,
  ],
  [
    'SCHEMA_TOO_DEEP',
    'schema.graphql',
    `type Query { a(b: J = ${'{a:'.repeat(1e5)}1${'}'.repeat(1e5)}): Int }`,
  ],
  ['FILE_UNREADABLE', 'schema.graphql', undefined],
])('%s for a bad %s (%#)', async (code, schema, text) => {
  const { codes, diagnostics } = await generateIn(new Project({ [schema]: text }), { schema });
  expect(codes).toEqual([code]);
  expect(JSON.stringify(diagnostics).length).toBeLessThan(1000);
});

test.each([
  [500, []],
  [501, ['SCHEMA_TOO_DEEP']],
])('a type and a value that are nested %i deep give %j', async (depth, codes) => {
  const nest = (open, inner, close) => open.repeat(depth) + inner + close.repeat(depth);
  for (const key of [nest('[', 'Int', ']'), `J = ${nest('{a:', '1', '}')}`]) {
    const schema = `scalar J type T { key: ${key.split(' =')[0]} } type Query { t(key: ${key}): T @lookup }`;
    expect((await declare(schema)).codes).toEqual(codes);
  }
});

test('a schema over 64 MB is refused by its size', async () => {
  const project = new Project({ 'schema.graphql': SCHEMA });
  fs.truncateSync(project.path('schema.graphql'), 64 * 2 ** 20 + 1);
  expect((await generateIn(project)).codes).toEqual(['FILE_TOO_LARGE']);
});

describe('memory', () => {
  /** With no descriptions, which makes it several times as costly as a real schema of its size. */
  function runWithHeap(heap, megabytes) {
    const fields = Array.from({ length: 20 }, (_, i) => `  field${i}(first: Int): [Task!]!\n`).join(
      '',
    );
    const length = Math.floor((megabytes * 2 ** 20) / (fields.length + 20));
    const types = Array.from({ length }, (_, i) => `type T${i} {\n${fields}}\n`);
    const project = new Project({ 'schema.graphql': SCHEMA + types.join('') });
    return project.spawn(process.execPath, [`--max-old-space-size=${heap}`, CLI]);
  }

  test('a quarter of the 12 MB limit fits in a quarter of 1 GB', () => {
    expect(runWithHeap(256, 3).status).toBe(0);
  });

  test('a schema that would fill the heap is refused, with the way to raise it', () => {
    expect(runWithHeap(64, 8)).toMatchObject({
      status: 1,
      codes: ['FILE_TOO_LARGE'],
      stderr: expect.stringMatching(/heap of 64 MB[^]*--max-old-space-size/),
    });
  });
});

test('extensions in a dot-folder are read, as relay-compiler reads them', async () => {
  const { project, modules } = await declare(SCHEMA, undefined, {
    'relay.config.json': { ...CONFIG, schemaExtensions: ['client'] },
    'client/.local/task.graphql': 'extend type Query { draft(name: String!): Task @lookup }',
    'src/a.ts': 'graphql`query aQuery { draft(name: "a") { title } }`',
  });
  project.compile();
  expect(Object.keys(modules)).toContain('handlers/Query_draft.ts');
});
