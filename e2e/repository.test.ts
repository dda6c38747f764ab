import fs from 'node:fs';
import path from 'node:path';
import { buildSync } from 'esbuild';
import { FINDING_CODES } from '../packages/cli/src/commands/doctor/report';
import { SEVERITIES } from '../packages/cli/src/diagnostics/diagnostic';
import { bundle } from '../scripts/size';
import { readDoc } from '../testing/docs';
import { Project, REPOSITORY } from '../testing/project';

const EXAMPLE = path.join(REPOSITORY, 'examples/tasks');
const PAGES = fs
  .readdirSync(path.join(REPOSITORY, 'docs'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`)
  .sort();

test("the example's committed modules are current, and its tour makes the requests that it should", () => {
  const shell = new Project({});
  shell.generate('--check', '--config', path.join(EXAMPLE, 'relay.config.json'));
  const { stdout } = shell.must('npm', ['--prefix', EXAMPLE, 'start']);
  expect(
    stdout
      .trim()
      .split('\n')
      .slice(-8)
      .map((line) => line.split(/ {2,}/).slice(1)),
  ).toEqual([
    ['3 requests', '3 requests'],
    ['1 request, shows write-docs', '0 requests, shows write-docs'],
    ['1 request, nothing until then', '1 request, "Set up CI" at once'],
    ['1 request', '1 request'],
    ['0 requests, shows edit-docs', '1 request, not found'],
    ['1 request', '1 request'],
    ['1 request, not found', '0 requests, shows ship-it'],
    ['0 requests, not found', '1 request, not found'],
  ]);
});

describe('a production bundle', () => {
  const CORE = 'IndexedStore, createHandlers';
  const FEATURES = {
    defineConnection: 'connections/connection',
    containedIn: 'scopes/containment',
    compareBy: 'comparisons/compare',
    ignoreCase: 'comparisons/compare',
    whenArguments: 'comparisons/when',
    defineList: 'lists/list',
    connectEnvironment: 'environment/Page',
    refetchStaleQueries: 'environment/refetchStaleQueries',
    invalidateLists: 'invalidation/invalidateLists',
    auditLookups: 'observers/audit',
    observeIDs: 'observers/observe',
    observeIDsByType: 'observers/observe',
    findRecord: 'updaters/records',
    getFieldVariants: 'updaters/variants',
    deleteEverywhere: 'updaters/deleteEverywhere',
    invalidateField: 'invalidation/invalidateField',
  };

  /** The runtime's modules that leave any code in it. */
  function modulesOf(names) {
    const { metafile } = buildSync({
      stdin: {
        contents: `export { ${names} } from 'relay-lookup-runtime';`,
        resolveDir: REPOSITORY,
      },
      bundle: true,
      minifySyntax: true,
      write: false,
      metafile: true,
      format: 'esm',
      external: ['relay-runtime'],
      define: { 'process.env.NODE_ENV': '"production"' },
    });
    return Object.entries(Object.values(metafile.outputs)[0].inputs)
      .filter(([, { bytesInOutput }]) => bytesInOutput)
      .map(([file]) => file.replace(/^.*\/dist\/esm\/|\.js$/g, ''));
  }

  test.each(Object.entries(FEATURES))('has %s only if it is imported', (name, module) => {
    expect(modulesOf(CORE)).not.toContain(module);
    expect(modulesOf(`${CORE}, ${name}`)).toContain(module);
  });

  test('of the store and the handlers has nothing that only the features need', () => {
    const isOptional = (module) => /^(?!(indexes|lookups|store)\/)\w+\//.test(module);
    expect(modulesOf(CORE).filter(isOptional)).toEqual([]);
    expect(bundle(`{ ${CORE} }`)).not.toContain('KEY_MISMATCH');
    expect(bundle('*')).toContain('RecordsByType');
    expect(bundle(`{ ${CORE} }`)).not.toContain('RecordsByType');
  });

  test("logs only a listener's error, and needs neither Node nor eval", () => {
    const everything = bundle('*');
    expect(everything.match(/console\.?\w*/g)).toEqual(['console.error']);
    expect(everything).not.toMatch(/process|\beval\b|Function\(|"node:/);
  });
});

const codesIn = (text) => Array.from(text.matchAll(/^\| `([A-Z_]+)`/gm), ([, code]) => code).sort();

test('every diagnostic is in the manual, and nothing else is', () => {
  const [ofTheCLI] = readDoc('docs/diagnostics.md').split('## Runtime');
  expect(codesIn(ofTheCLI)).toEqual(Object.keys(SEVERITIES).sort());
});

test("every finding is on the doctor's page, and nothing else is", () => {
  expect(codesIn(readDoc('docs/doctor.md'))).toEqual([...FINDING_CODES].sort());
});

test("the README's table lists every page of the manual", () => {
  const rows = readDoc('README.md').matchAll(/^\| \[.*?\]\((docs\/.*?)\)/gm);
  expect(Array.from(rows, ([, page]) => page).sort()).toEqual(PAGES);
});

test('every link in the manual leads to a file and a heading', () => {
  const anchorsOf = (text) =>
    Array.from(text.matchAll(/^#+ (.*)/gm), ([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  for (const page of ['README.md', ...PAGES]) {
    for (const [, file, anchor] of readDoc(page).matchAll(
      /\]\((?!https:)([^)#]*)(?:#([^)]*))?\)/g,
    )) {
      const target = readDoc(file ? path.join(path.dirname(page), file) : page);
      if (anchor) expect(anchorsOf(target)).toContain(anchor);
    }
  }
});
