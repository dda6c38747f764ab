/** Set-ups in which relay-compiler and the CLI must agree on folders, operations and module format. */
import path from 'node:path';
import { generateIn } from '../../../../testing/declare';
import { CONFIG, Project, REPOSITORY } from '../../../../testing/project';
import { doctor } from '../../dist/commands/doctor/runner';
import { listFiles } from '../sources/files';
import { readTags } from '../sources/tags';
import { resolveProjects } from './resolve';

const COMPILERS = {
  18: 'packages/cli/node_modules/relay-compiler-18',
  21: 'node_modules/relay-compiler',
};
const SCHEMA = 'type T { id: ID! a: Int } type Query { t(a: Int): T @lookup }';
const PROJECT = { schema: 'schema.graphql', language: 'typescript' };

const tag = (name) => `graphql\`query ${name}Query { t(a: 1) { id } }\``;

/** Files that each hold one query, named after the file. */
const queries = (...files) =>
  Object.fromEntries(files.map((file) => [file, tag(path.basename(file).split('.')[0])]));

const single = (settings, files = {}) => ({
  'relay.config.json': { ...CONFIG, ...settings },
  ...queries('src/a.js'),
  ...files,
});

const multi = (config, files) => ({ 'relay.config.json': config, ...files });

const MIXED = queries(
  'src/b.stories.ts',
  'src/x/c.stories.ts',
  'src/x/y/d.tsx',
  'src/e.mjs',
  'src/.hidden/f.ts',
  'src/node_modules/g.ts',
  'src/__mocks__/h.ts',
  'src/__generated__/i.ts',
  'src/[slug]/j.jsx',
);

const SETUPS = [
  { name: 'the default excludes, and a dot-folder', files: single({}, MIXED) },
  ...[
    [],
    ['*.stories.ts'],
    ['src/x/*'],
    ['x/**', './src/x/**', 'src/x', '**/*.{ts,tsx}'],
    ['**/y/**', 'src/[b-c].*', 'src/[!x]hidden/**', 'src?[[]slug[]]/*'],
  ].map((excludes) => ({
    name: `excludes of ${JSON.stringify(excludes)}`,
    files: single({ excludes }, MIXED),
  })),
  {
    name: 'excludes that start from src, which holds the schema',
    files: single(
      { schema: 'src/schema.graphql', excludes: ['x/**', 'src/b*'] },
      { ...MIXED, 'src/schema.graphql': SCHEMA },
    ),
  },
  { name: 'the older exclude', compiler: 18, files: single({ exclude: ['**/x/**'] }, MIXED) },
  {
    name: 'an artifactDirectory among the sources',
    files: single({ artifactDirectory: 'src/x' }, MIXED),
  },
  {
    name: 'tags in comments, strings and templates',
    files: single(
      {},
      {
        'src/b.tsx': [
          `run(); // ${tag('bLine')}`,
          `run(); /* \n ${tag('bBlock')} \n */`,
          `const one = '${tag('bSingle')}', two = "\\"${tag('bDouble')}";`,
          `const three = my${tag('bOther')};`,
          `const url = 'https://example.com'; ${tag('bAfterURL')};`,
          `const route = \`\${base}/*\`; ${tag('bAfterRoute')};`,
          `const slashes = /\\/\\//; ${tag('bAfterRegExp')};`,
          `<p>It's here</p>;\n${tag('bAfterText')};`,
          tag('bSpaced').replace('`', ' `\n  # A comment\n'),
          '/* The end. */',
        ].join('\r\n'),
      },
    ),
  },
  {
    name: 'a config in another folder',
    config: 'config/relay.config.js',
    files: {
      'config/relay.config.js': `module.exports = {
        src: './src', schema: require('path').join(__dirname, '../schema.graphql'), language: 'typescript',
      };`,
      ...queries('src/a.ts'),
    },
  },
  {
    name: 'a config in a parent folder, whose paths exist from both',
    cwd: 'app',
    files: single({}, { 'app/schema.graphql': SCHEMA, ...queries('app/src/b.ts') }),
  },
  {
    name: 'a named config in a parent folder',
    cwd: 'app',
    config: 'relay.json',
    files: { 'relay.json': CONFIG, 'app/schema.graphql': SCHEMA, ...queries('app/src/b.ts') },
  },
  {
    name: 'a multi-project config with a root, from another folder',
    cwd: 'src',
    files: multi(
      { root: 'repo', sources: { src: 'web' }, projects: { web: PROJECT } },
      { 'repo/schema.graphql': SCHEMA, ...queries('repo/src/a.ts', 'src/src/b.ts') },
    ),
  },
  ...[undefined, 'artifacts'].map((output) => ({
    name: `nested sources, ${output ? 'with' : 'without'} output folders`,
    files: multi(
      {
        sources: { src: 'web', 'src/admin': 'admin', 'src/admin/help': 'web' },
        projects: {
          web: { ...PROJECT, output },
          admin: { ...PROJECT, output: output && `${output}/admin` },
        },
      },
      queries('src/a.ts', 'src/admin/b.ts', 'src/admin/help/c.ts', 'src/administer/d.ts'),
    ),
  })),
  {
    name: 'a base project with only fragments',
    files: multi(
      {
        sources: { core: 'core', web: 'web' },
        projects: { core: PROJECT, web: { ...PROJECT, base: 'core' } },
      },
      {
        'core/a.ts': 'graphql`fragment a_t on T { a }`',
        'web/b.ts': 'graphql`query bQuery { t(a: 1) { ...a_t } }`',
      },
    ),
  },
  {
    name: 'a shared source with excludesExtensions',
    files: multi(
      {
        sources: { src: ['web', 'native'] },
        projects: {
          web: { ...PROJECT, output: 'web', excludesExtensions: ['*.{ios,android}.ts'] },
          native: { ...PROJECT, output: 'native', excludesExtensions: ['*.web.ts'] },
        },
      },
      queries('src/a.ts', 'src/x/b.ios.ts', 'src/c.android.ts', 'src/d.web.ts'),
    ),
  },
  {
    name: 'a source that TypeScript and Flow share',
    files: multi(
      {
        sources: { src: ['web', 'old'] },
        projects: {
          web: { ...PROJECT, output: 'web' },
          old: { ...PROJECT, output: 'old', language: 'flow', eagerEsModules: false },
        },
      },
      queries('src/a.js', 'src/b.ts'),
    ),
  },
  {
    name: 'generatedSources',
    files: multi(
      {
        sources: { src: 'web' },
        generatedSources: { made: 'web', 'src/__generated__/made': 'web' },
        projects: { web: PROJECT },
      },
      queries('src/a.ts', 'made/b.ts', 'made/__mocks__/c.ts', 'src/__generated__/made/d.ts'),
    ),
  },
  ...[18, 21].flatMap((compiler) =>
    [{}, { eagerEsModules: compiler === 18 }].map((settings) => ({
      name: `JavaScript with relay-compiler ${compiler} and ${JSON.stringify(settings)}`,
      compiler,
      files: single({ language: 'javascript', ...settings }, queries('src/b.ts')),
    })),
  ),
];

const nameOf = (file) => path.basename(file).split('.')[0];

test.each(SETUPS)('$name', async ({ files, compiler = 21, cwd = '.', config }) => {
  const app = new Project({ 'relay.config.json': undefined, 'schema.graphql': SCHEMA, ...files });
  app.link('relay-compiler', COMPILERS[compiler]);
  const formatOf = (file) => ({
    extension: path.extname(file),
    isCommonJS: /^module\.exports/m.test(app.read(path.relative(app.directory, file))),
  });

  expect(await generateIn(app, { cwd, config })).toMatchObject({ ok: true });
  const binary = require(path.join(REPOSITORY, COMPILERS[compiler]));
  app.must(binary, config ? [config] : [], { cwd, env: { FORCE_NO_WATCHMAN: '1' } });
  const written = Object.keys(app.tree('.')).map((file) => app.path(file));
  const reports = (await doctor({ cwd: app.path(cwd), config })).result.projects;

  const projects = resolveProjects({ cwd: app.path(cwd), config });
  expect(projects.flatMap((project) => listFiles(project).artifacts).sort()).toEqual(
    written.filter((file) => /\.graphql\.[jt]s$/.test(file)).sort(),
  );
  for (const [position, project] of projects.entries()) {
    const { sources, artifacts } = listFiles(project);
    const names = readTags(sources).flatMap(({ definitions }) => definitions.map((d) => d.name));
    expect(names.sort()).toEqual(artifacts.map(nameOf).sort());

    const { operations, findings } = reports[position];
    expect(operations).toBe(names.filter((name) => name.endsWith('Query')).length);
    expect(findings.map(({ code }) => code)).not.toContain('MISSING_ARTIFACTS');

    const index = written.find((file) => file.startsWith(path.join(project.out, 'index.')));
    expect(sources.map(path.dirname)).toContain(index.split(`${path.sep}__lookups__`)[0]);
    expect(formatOf(index)).toEqual(formatOf(artifacts[0]));
  }
});
