import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const TESTS = ['**/*.test.{ts,tsx}', 'testing/**'];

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
    files: ['packages/runtime/src/**'],
    rules: { 'no-eval': 'error', 'no-new-func': 'error' },
  },
  {
    files: [
      ...TESTS,
      '**/*.cjs',
      '**/jest.config.js',
      'bench/*.js',
      'scripts/*.js',
      'packages/cli/bin.js',
    ],
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
);
