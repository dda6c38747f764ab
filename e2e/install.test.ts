/** The packages as users get them, in projects outside the checkout, with the README's own steps. */
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { codeBlocks, readDoc } from '../testing/docs';
import { CONFIG, Project, REPOSITORY } from '../testing/project';

const bin = (name) => path.join(REPOSITORY, 'node_modules/.bin', name);
const [readme, versions] = [readDoc('README.md'), require('../tools/package.json').devDependencies];
const OTHERS = [
  `relay-runtime@${versions['relay-runtime']}`,
  `relay-compiler@${versions['relay-compiler']}`,
  versions['typescript-7'].replace('npm:', ''),
];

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
const bothBuilds = (cli = 'relay-lookup') => `
  import assert from 'node:assert';
  import { createRequire } from 'node:module';
  import { generate } from '${cli}';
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

/** The entry for React, in both builds. */
const PREVIEW = `
  import assert from 'node:assert';
  import { createRequire } from 'node:module';
  import * as imported from 'relay-lookup-runtime/react';
  const require = createRequire(import.meta.url);
  const required = require('relay-lookup-runtime/react');
  const [{ createElement }, { RelayEnvironmentProvider }] = [require('react'), require('react-relay')];
  const { environment } = require('./dist/environment.js');
  const query = (name) => require(\`./dist/__generated__/\${name}.graphql.js\`).default;
  await require('relay-runtime').fetchQuery(environment, query('ListQuery'), {}).toPromise();
  assert.notEqual(imported.useCachedQuery, required.useCachedQuery);
  for (const { useCachedQuery } of [imported, required]) {
    const Preview = () => useCachedQuery(query('TaskQuery'), { name: 'write-docs' }).viewer.task.id;
    const page = createElement(RelayEnvironmentProvider, { environment }, createElement(Preview));
    assert.equal(require('react-dom/server').renderToString(page), '1');
  }
  // What a resolver that ignores \`exports\` finds.
  assert.equal(require(process.cwd() + '/node_modules/relay-lookup-runtime/react'), required);`;

/** An audit is a request to the registry for each install, and no part of what is tested. */
const QUIET = { env: { npm_config_prefer_offline: 'true', npm_config_audit: 'false' } };

const manual = readDoc('docs/install.md');
const gitURL = (name) => `git+${pathToFileURL(repository.directory)}#path:/packages/${name}`;

const INSTALLS = [
  {
    from: 'tarballs with npm',
    install: (project) => project.must('npm', ['install', ...tarballs, ...OTHERS], QUIET),
  },
  {
    from: 'tarballs with pnpm 10',
    install: (project) =>
      project.must('npx', [
        '--yes',
        'pnpm@10.34.10',
        'add',
        '--prefer-offline',
        ...tarballs,
        ...OTHERS,
      ]),
  },
  {
    from: 'a git URL with pnpm 12',
    install: (project) =>
      project.must(bin('pnpm'), [
        'add',
        '--prefer-offline',
        gitURL('cli'),
        gitURL('runtime'),
        ...OTHERS,
      ]),
  },
  {
    from: "a git URL with npm, by the manual's two commands",
    cli: 'relay-lookup-runtime/cli',
    install(project) {
      project.must('npm', ['install', ...OTHERS], QUIET);
      const commands = codeBlocks(manual, 'sh')[0].replace('<checkout>', repository.directory);
      project.must('sh', ['-ec', commands], QUIET);
      expect(project.tree()).toHaveProperty(['indexes/TaskByName.ts']);
    },
  },
];

test.each(INSTALLS)('from $from, the steps of the README find a task', ({ install, cli }) => {
  const [environment, updater] = codeBlocks(readme, 'ts');
  const project = new Project({
    'package.json': { name: 'app', private: true, ...JSON.parse(codeBlocks(readme, 'json')[0]) },
    'pnpm-workspace.yaml': codeBlocks(manual, 'yaml')[0].replaceAll(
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
    'both.mjs': bothBuilds(cli),
    'preview.mjs': PREVIEW,
  });
  install(project);
  project.must('npm', ['run', 'relay']);
  project.must(project.path('node_modules/.bin/tsc'), []);
  expect(JSON.parse(project.must(process.execPath, ['dist/main.js']).stdout)).toEqual({
    data: { viewer: { task: { id: '1', completed: true } } },
    requests: ['ListQuery'],
  });
  project.must(process.execPath, ['both.mjs']);

  // React is an optional peer, so all of the above ran without it.
  expect(project.has('node_modules/react')).toBe(false);
  project.link('react').link('react-dom').link('react-relay');
  project.must(process.execPath, ['preview.mjs']);
});

test('the root package, which npm installs from git, asks for what the two packages need', () => {
  const [root, cli, runtime] = ['..', '../packages/cli', '../packages/runtime'].map((folder) =>
    require(`${folder}/package.json`),
  );
  expect([root.version, root.version]).toEqual([cli.version, runtime.version]);
  expect(root.dependencies).toEqual(cli.dependencies);
  expect(root.peerDependencies).toEqual(runtime.peerDependencies);
  expect(root.peerDependenciesMeta).toEqual(runtime.peerDependenciesMeta);
  // npm installs these for every user, to build the package.
  expect(Object.keys(root.devDependencies)).toEqual([
    '@types/node',
    'relay-runtime',
    'typescript-7',
  ]);
});

test("under Yarn's Plug'n'Play, the modules take the format of the installed compiler", () => {
  const project = new Project({
    'package.json': {
      dependencies: {
        'relay-lookup': `file:${tarballs[0]}`,
        // A range from which the major cannot be read.
        'relay-compiler': '<19',
      },
    },
    'yarn.lock': '',
    'relay.config.json': { ...CONFIG, language: 'javascript' },
    'schema.graphql': 'type T { id: ID! a: Int } type Query { t(a: Int): T @lookup }',
  });
  const env = {
    YARN_NPM_REGISTRY_SERVER: project.must('npm', ['config', 'get', 'registry']).stdout.trim(),
    YARN_GLOBAL_FOLDER: project.path('.yarn/global'),
    YARN_ENABLE_IMMUTABLE_INSTALLS: 'false',
    YARN_ENABLE_TELEMETRY: 'false',
  };
  for (const command of ['install', 'relay-lookup']) {
    project.must('npx', ['--yes', '--package=@yarnpkg/cli-dist@4.18.1', 'yarn', command], { env });
  }
  expect(project.has('node_modules/relay-compiler')).toBe(false);
  expect(project.tree()['index.js']).toContain("require('./indexes/TByA.js')");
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
