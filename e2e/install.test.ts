/** The packages as users get them, in projects outside the checkout, with the README's own steps. */
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { codeBlocks, readDoc } from '../testing/docs';
import { CONFIG, Project, REPOSITORY } from '../testing/project';

const bin = (name) => path.join(REPOSITORY, 'node_modules/.bin', name);
const [readme, versions] = [readDoc('README.md'), require('../package.json').devDependencies];
const OTHERS = ['relay-runtime', 'relay-compiler', 'typescript'].map(
  (name) => `${name}@${versions[name]}`,
);

/** A git repository of the working tree as it is, committed or not. */
let repository;
let tarballs;
beforeAll(() => {
  repository = new Project({ 'relay.config.json': undefined });
  const listed = repository.must('git', [
    '-C',
    REPOSITORY,
    'ls-files',
    '--cached',
    '--others',
    '--exclude-standard',
  ]).stdout;
  for (const file of listed
    .trim()
    .split('\n')
    .filter((each) => fs.existsSync(path.join(REPOSITORY, each)))) {
    fs.cpSync(path.join(REPOSITORY, file), repository.path(file));
  }
  for (const args of [
    ['init'],
    ['add', '.'],
    ['-c', 'user.name=test', '-c', 'user.email=test@example.com', 'commit', '-m', 'test'],
  ]) {
    repository.must('git', args);
  }

  // From copies of the built packages: packing runs `prepare`, and other tests are using dist.
  const packing = new Project({});
  tarballs = ['cli', 'runtime'].map((name) => {
    fs.cpSync(path.join(REPOSITORY, 'packages', name), packing.path(name), {
      recursive: true,
      filter: (file) => path.basename(file) !== 'node_modules',
    });
    packing.write({
      [`${name}/package.json`]: {
        ...JSON.parse(packing.read(`${name}/package.json`)),
        scripts: undefined,
      },
    });
    return packing.path(packing.must('npm', ['pack', '--silent', `./${name}`]).stdout.trim());
  });
});

test('publint and arethetypeswrong find nothing', () => {
  for (const tarball of tarballs) {
    expect(repository.spawn(bin('publint'), ['run', tarball, '--strict'])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('All good'),
    });
    expect(repository.spawn(bin('attw'), [tarball])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('No problems found'),
    });
  }
});

const MAIN = `
  import { fetchQuery } from 'relay-runtime';
  import ListQuery from './__generated__/ListQuery.graphql';
  import TaskQuery from './__generated__/TaskQuery.graphql';
  import { environment } from './environment';
  import { requests } from './network';
  import { complete } from './updater';

  async function main() {
    await fetchQuery(environment, ListQuery, {}).toPromise();
    environment.commitUpdate((store) => complete(store, 'write-docs'));
    const data = await fetchQuery(environment, TaskQuery, { name: 'write-docs' }, { fetchPolicy: 'store-or-network' }).toPromise();
    console.log(JSON.stringify({ data, requests }));
  }
  main();`;

const NETWORK = `
  import { Network } from 'relay-runtime';
  export const requests: string[] = [];
  export const network = Network.create(({ name }) => {
    requests.push(name);
    return Promise.resolve({ data: { viewer: { tasks: [{ id: '1', name: 'write-docs', completed: false }] } } });
  });`;

/** Both builds of the runtime, with one relay-runtime, and with each other. */
const BOTH_BUILDS = `
  import assert from 'node:assert';
  import { createRequire } from 'node:module';
  import { generate } from 'relay-lookup';
  import * as imported from 'relay-lookup-runtime';
  const require = createRequire(import.meta.url);
  const [required, { RecordSource, Store }] = [require('relay-lookup-runtime'), require('relay-runtime')];
  assert.notEqual(imported.IndexedStore, required.IndexedStore);
  for (const [one, other] of [[imported, required], [required, imported]]) {
    const store = new one.IndexedStore(new RecordSource(), { indexes: [] });
    assert.ok(store instanceof Store);
    assert.deepEqual(other.getIDsByType(store, '__Root'), ['client:root']);
  }
  assert.equal((await generate({ check: true })).ok, true);`;

const gitURL = (name) => `git+${pathToFileURL(repository.directory)}#path:/packages/${name}`;

test.each([
  ['tarballs with npm', 'npm', () => ['install', '--prefer-offline', ...tarballs]],
  ['tarballs with pnpm', bin('pnpm'), () => ['add', '--prefer-offline', ...tarballs]],
  [
    'a git URL with pnpm 12',
    'npx',
    () => ['--yes', 'pnpm@12.29.0', 'add', '--prefer-offline', gitURL('cli'), gitURL('runtime')],
  ],
])('installed from %s, the steps of the README find a task by name', (_, manager, install) => {
  const [environment, updater] = codeBlocks(readme, 'ts');
  const project = new Project({
    'package.json': { name: 'app', private: true, ...JSON.parse(codeBlocks(readme, 'json')[0]) },
    'pnpm-workspace.yaml': codeBlocks(readDoc('docs/install.md'), 'yaml')[0].replaceAll(
      '<checkout>',
      repository.directory,
    ),
    'relay.config.json': CONFIG,
    'tsconfig.json': {
      compilerOptions: {
        strict: true,
        skipLibCheck: true,
        module: 'nodenext',
        rootDir: 'src',
        outDir: 'dist',
      },
      include: ['src'],
    },
    'schema.graphql': `${codeBlocks(readme, 'graphql')[0]}
      extend type Viewer { tasks: [Task] }
      type Task { id: ID! name: String! completed: Boolean! }
      type Query { viewer: Viewer }`,
    'src/queries.ts': `declare const graphql: (text: TemplateStringsArray) => void;
      graphql\`query ListQuery { viewer { tasks { name completed } } }\`;
      graphql\`query TaskQuery($name: String!) { viewer { task(name: $name) { id completed } } }\`;`,
    'src/environment.ts': environment,
    'src/updater.ts': updater,
    'src/network.ts': NETWORK,
    'src/main.ts': MAIN,
    'both.mjs': BOTH_BUILDS,
  });
  project.must(manager, [...install(), ...OTHERS]);
  project.must('npm', ['run', 'relay']);
  project.must(project.path('node_modules/.bin/tsc'), []);
  expect(JSON.parse(project.must(process.execPath, ['dist/main.js']).stdout)).toEqual({
    data: { viewer: { task: { id: '1', completed: true } } },
    requests: ['ListQuery'],
  });
  project.must(process.execPath, ['both.mjs']);
});

test('generated JavaScript loads under the rules of Node, as either kind of module', () => {
  for (const [type, eagerEsModules] of [
    ['module', true],
    ['commonjs', false],
  ]) {
    const project = new Project({
      'package.json': { type },
      'relay.config.json': { ...CONFIG, language: 'javascript', eagerEsModules },
      'schema.graphql': 'type T { id: ID! a: Int } type Query { t(a: Int): T @lookup }',
      'main.mjs':
        "import { TByA, missingFieldHandlers } from './src/__lookups__/index.js'; console.log(TByA.name, missingFieldHandlers.length);",
    });
    project.link('relay-lookup-runtime').generate();
    expect(project.must(process.execPath, ['main.mjs']).stdout).toBe('TByA 2\n');
  }
});
