import path from 'node:path';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import imports from './scripts/import-rules.js';

const TESTS = ['**/*.test.{ts,tsx}', 'testing/**'];

/** The CLI's pipeline. A file or folder may import only from the lines above its own. */
const CLI_STAGES = [
  ['collections.ts', 'terminal.ts'],
  ['diagnostics'],
  ['files'],
  ['config'],
  ['sources'],
  ['inputs'],
  ['schema'],
  ['selection'],
  ['model'],
  ['emit'],
  ['output'],
  ['artifacts', 'editing'],
  ['guessing'],
  ['commands/doctor', 'commands/generate', 'commands/init'],
  ['index.ts', 'main.ts'],
];

/** Likewise for the runtime. The core ends with `store`, and the rest are features. */
const RUNTIME_STAGES = [
  ['definitions.ts', 'intercept.ts', 'relay.ts', 'report.ts'],
  ['development.ts', 'relay-internals.ts'],
  ['relay-support.ts', 'watch.ts'],
  ['indexes'],
  ['lookups'],
  ['store'],
  ['comparisons', 'connections', 'environment', 'observers', 'updaters'],
  ['invalidation', 'lists'],
  ['scopes'],
  ['index.ts', 'react'],
];

const inOrder = (folder, stages) => ({
  files: [`${folder}/**/*.ts`],
  ignores: TESTS,
  rules: {
    'imports/in-order': ['error', { root: path.join(import.meta.dirname, folder), stages }],
  },
});

export default defineConfig(
  { ignores: ['**/dist/', '**/__generated__/', 'bench/.work/'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { curly: ['error', 'multi-line'] } },
  {
    files: ['{packages,examples}/*/src/**/*.{ts,tsx}'],
    ignores: TESTS,
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
    },
  },
  {
    files: ['{packages,examples}/*/src/**/*.{ts,tsx}'],
    ignores: TESTS,
    plugins: { imports },
    rules: { 'imports/no-circles': 'error' },
  },
  inOrder('packages/cli/src', CLI_STAGES),
  inOrder('packages/runtime/src', RUNTIME_STAGES),
  {
    files: ['packages/runtime/src/**'],
    rules: { 'no-eval': 'error', 'no-new-func': 'error' },
  },
  {
    files: [
      ...TESTS,
      '**/*.cjs',
      '**/jest.config.js',
      'bench/**/*.js',
      'scripts/*.js',
      'packages/cli/bin.js',
    ],
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
);
