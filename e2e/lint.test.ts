/** The linter's rules about imports, under the repository's own config. */
import { execFileSync } from 'node:child_process';
import { REPOSITORY } from '../testing/project';

const CLI = 'packages/cli/src';

/** A file, the text to lint in place of its own, and what the linter must say. */
const CASES = [
  [
    `${CLI}/config/project.ts`,
    "import type { Layout } from './layouts.js';",
    ['These imports form a circle: project.ts -> layouts.ts -> project.ts.'],
  ],
  [
    'packages/runtime/src/definitions.ts',
    "export type Runtime = typeof import('./index.js');",
    [
      expect.stringMatching(/^These imports form a circle: definitions.ts -> index.ts -> /),
      'definitions.ts may not import from index.ts, which is not in an earlier stage.',
    ],
  ],
  [
    `${CLI}/config/added.ts`,
    "export type { Model } from '../model/model.js';",
    ['config may not import from model, which is not in an earlier stage.'],
  ],
  [
    `${CLI}/commands/doctor/added.ts`,
    "await import('../init/runner.js');",
    ['commands/doctor may not import from commands/init, which is not in an earlier stage.'],
  ],
  [
    `${CLI}/added/added.ts`,
    "import '../collections.js';",
    [expect.stringContaining('is in no stage')],
  ],
  [`${CLI}/model/added.ts`, "import '../config/project.js'; import './model.js';", []],
];

// In a process of its own, because ESLint loads its config as an ES module.
const LINT = `
  const eslint = new (require('eslint').ESLint)({
    ruleFilter: ({ ruleId }) => ruleId.startsWith('imports/'),
    overrideConfig: { languageOptions: { parserOptions: { projectService: false } } },
  });
  const lint = async ([filePath, text]) =>
    (await eslint.lintText(text, { filePath }))[0].messages.map(({ message }) => message);
  Promise.all(JSON.parse(process.argv[1]).map(lint)).then((all) => console.log(JSON.stringify(all)));`;

test('refuses circles, imports against the pipeline and imports between commands', () => {
  const output = execFileSync(process.execPath, ['-e', LINT, JSON.stringify(CASES)], {
    cwd: REPOSITORY,
    encoding: 'utf8',
  });
  expect(JSON.parse(output)).toEqual(CASES.map(([, , messages]) => messages));
});
