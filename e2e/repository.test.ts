import fs from 'node:fs';
import path from 'node:path';
import { FINDING_CODES } from '../packages/cli/src/commands/doctor/report';
import { SEVERITIES } from '../packages/cli/src/diagnostics/diagnostic';
import { bundle } from '../scripts/size';
import { readDoc } from '../testing/docs';
import { Project, REPOSITORY } from '../testing/project';

const EXAMPLE = path.join(REPOSITORY, 'examples/tasks');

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

test('what a user does not import stays out of the bundle', () => {
  const [core, everything] = [bundle('{ IndexedStore, createHandlers }'), bundle('*')];
  for (const trace of [
    'RecordsByType',
    'getFieldVariants',
    'Observable',
    'getRelayHandleKey',
    'generateClientID',
  ]) {
    expect([trace, everything.includes(trace), core.includes(trace)]).toEqual([trace, true, false]);
  }
  expect(everything).not.toMatch(/console|process|\beval\b|Function\(|"node:/);
});

test('every diagnostic and finding is in the manual, and nothing else is', () => {
  const rows = Array.from(
    readDoc('docs/diagnostics.md')
      .split('## Runtime')[0]
      .matchAll(/^\| `([A-Z_]+)`/gm),
    ([, code]) => code,
  );
  expect(rows.sort()).toEqual([...Object.keys(SEVERITIES), ...FINDING_CODES].sort());
});

test('every link in the manual leads to a file and a heading', () => {
  const pages = [
    'README.md',
    ...fs
      .readdirSync(path.join(REPOSITORY, 'docs'))
      .filter((name) => name.endsWith('.md'))
      .map((name) => `docs/${name}`),
  ];
  const anchorsOf = (text) =>
    Array.from(text.matchAll(/^#+ (.*)/gm), ([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  for (const page of pages) {
    for (const [, file, anchor] of readDoc(page).matchAll(
      /\]\((?!https:)([^)#]*)(?:#([^)]*))?\)/g,
    )) {
      const target = readDoc(file ? path.join(path.dirname(page), file) : page);
      if (anchor) expect(anchorsOf(target)).toContain(anchor);
    }
  }
});
