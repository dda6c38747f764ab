import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { compiled } from '../../../../../../testing/doctor/project';
import { CLI, CONFIG, Project, tags } from '../../../../../../testing/project';

const SCHEMA = `
  type Task { id: ID! name: String title: String }
  type Query { all: [Task] other: [Task] task(name: String!): Task @lookup }`;
const PAGE = tags('query pageQuery($name: String!) { task(name: $name) { title } }');
const LIST = 'graphql`query listQuery { all { title } }`';
const APP = { 'schema.graphql': SCHEMA, 'src/page.ts': PAGE, 'src/list.ts': LIST };

describe('with several projects', () => {
  function create() {
    const project = new Project({
      'relay.config.json': {
        sources: { src: 'shop', admin: 'admin', theme: 'theme', shared: ['shop', 'admin'] },
        projects: {
          shop: { schema: 'shop.graphql', language: 'typescript', output: 'out/shop' },
          admin: { schema: 'admin.graphql', language: 'typescript', output: 'out/admin' },
          theme: { schema: 'shop.graphql', language: 'typescript', base: 'shop' },
        },
      },
      'out/shop/.keep': '',
      'out/admin/.keep': '',
      'shop.graphql': SCHEMA,
      'admin.graphql': 'type Task { id: ID! title: String } type Query { all: [Task] }',
      'shared/Shared.ts': 'graphql`fragment Shared on Task { title }`',
      'src/Base.ts': 'graphql`fragment Base on Task { title }`',
      'src/page.ts': PAGE,
      'src/lists.ts': tags(
        'query OneQuery { all { ...Shared } } query TwoQuery { other { ...Base } }',
      ),
      'admin/list.ts': LIST,
      'theme/list.ts': tags('query ThemeQuery { all { name: title ...Base } }'),
    });
    project.compile();
    return project;
  }

  test("drops and names an edit that another project rejects, and mends another's clash", () => {
    const project = create().link('relay-compiler');
    const { stdout } = project.generate('doctor', '--fix', '--project', 'shop');
    expect(stdout).toMatch(
      /rejects the edit: The type `Task` has no field `name`.*\n.*Shared.ts:1/,
    );
    expect(project.read('shared/Shared.ts')).not.toContain('name');
    expect(project.read('src/Base.ts')).toContain('{ nameOfTask: name title }');
    project.compile();
  });

  test('edits nothing that they share when there is no compiler to ask', () => {
    const project = create();
    const before = [project.tree('src'), project.tree('shared')];
    expect(project.generate('doctor', '--fix', '--project', 'shop').stdout).toContain(
      '2 places cannot be edited. Another project',
    );
    expect([project.tree('src'), project.tree('shared')]).toEqual(before);
  });
});

test.each(['node_modules/relay-compiler', 'packages/cli/node_modules/relay-compiler-18'])(
  'writes nothing in the app and persists no query, with absolute paths and %s',
  (compiler) => {
    const project = compiled({ ...APP, 'queries.json': '{}', 'tmp/.keep': '' });
    project.link('relay-compiler', compiler).write({
      'relay.config.json': {
        ...CONFIG,
        src: project.path('src'),
        schema: project.path('schema.graphql'),
        persistConfig: { file: project.path('queries.json') },
      },
    });
    const before = project.tree('src');
    const { stdout } = project.must(process.execPath, [CLI, 'doctor', '--fix', '--json'], {
      env: { TMPDIR: project.path('tmp') },
    });
    expect(JSON.parse(stdout).diagnostics).toEqual([]);
    expect(project.tree('src')).toEqual({
      ...before,
      'list.ts': LIST.replace('title', 'name title'),
    });
    expect([project.read('queries.json'), fs.readdirSync(project.path('tmp'))]).toEqual([
      '{}',
      ['.keep'],
    ]);
  },
);

test('does not blame its edits for an error that the app had before, and names that error', () => {
  const project = compiled(APP).link('relay-compiler');
  project.write({ 'src/broken.ts': tags('fragment Broken on Task { titel }') });
  expect(project.generate('doctor', '--fix').stdout).toMatch(
    /not fully checked[^]*broken.ts[^]*titel/,
  );
  expect(project.read('src/list.ts')).toContain('name title');
});

describe('a signal', () => {
  /** Signals `--fix` once a file shows that it has got to the place under test. */
  async function interrupt(project, signal) {
    const env = { ...project.env, TMPDIR: project.path('tmp') };
    const child = spawn(process.execPath, [CLI, 'doctor', '--fix'], {
      cwd: project.directory,
      env,
    });
    const exit = once(child, 'exit');
    while (!project.has('started') && child.exitCode === null) await sleep(20);
    child.kill(signal);
    return exit;
  }

  test.each([
    ['SIGINT', 130],
    ['SIGTERM', 143],
  ])('%s ends the compiler too, and leaves no scratch file and no edit', async (signal, code) => {
    const project = compiled({ ...APP, 'tmp/.keep': '' });
    // In the compiler's place, a program that is still running whenever the signal comes.
    project.write({
      'node_modules/relay-compiler/index.js': 'module.exports = `${__dirname}/slow`;',
      'node_modules/relay-compiler/slow': `#!/bin/sh\ncd '${project.directory}'; echo $$ > pid; mv pid started; exec sleep 200`,
    });
    fs.chmodSync(project.path('node_modules/relay-compiler/slow'), 0o755);
    expect(await interrupt(project, signal)).toEqual([code, null]);
    expect(() => process.kill(Number(project.read('started')), 0)).toThrow('ESRCH');
    expect([project.read('src/list.ts'), fs.readdirSync(project.path('tmp'))]).toEqual([
      LIST,
      ['.keep'],
    ]);
  });

  test('ends synchronous work', async () => {
    const project = compiled(APP).write({
      'relay.config.js': `require('fs').writeFileSync('started', '');
        for (const parent = process.ppid, end = Date.now() + 9000; process.ppid === parent && Date.now() < end; );
        module.exports = ${JSON.stringify(CONFIG)};`,
    });
    fs.rmSync(project.path('relay.config.json'));
    expect(await interrupt(project, 'SIGINT')).toEqual([null, 'SIGINT']);
    expect(project.read('src/list.ts')).toBe(LIST);
  });
});
