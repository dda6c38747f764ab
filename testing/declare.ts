import { transformSync } from '@swc/core';
import { generate } from '../packages/cli/dist';
import { Project } from './project';

/** Generates in this process, through the built package. Quicker than the CLI for many small cases. */
export async function generateIn(project, { cwd = '.', ...options } = {}) {
  const result = await generate({ cwd: project.path(cwd), ...options });
  return { ...result, codes: result.diagnostics.map(({ code }) => code) };
}

/** Likewise for `init`. It gives the text of the draft. */
export async function draftIn(project, options) {
  const { init } = require('../packages/cli/dist/commands/init/runner');
  expect(await init({ cwd: project.directory, ...options })).toMatchObject({ ok: true });
  return project.read('lookups.graphql');
}

/** Generates a new project, and reads what was written. */
export async function declare(schema, lookups, files) {
  const project = new Project({ 'schema.graphql': schema, 'lookups.graphql': lookups, ...files });
  const result = await generateIn(project);
  const modules = project.tree();
  return {
    ...result,
    project,
    modules,
    exported: (name) => readExport(modules, name),
    /** Each diagnostic's code, and the text that it points at. */
    faults: result.diagnostics.map(({ code, location }) => [code, pointedAt(location)]),
  };
}

export function pointedAt({ excerpt } = {}) {
  return excerpt?.text.substr(excerpt.start, excerpt.length);
}

/** An index or a lookup as plain data, in which a call of `f` with `x` is `{ f: x }`. */
function readExport(modules, name) {
  const text = modules[`handlers/${name}.ts`] ?? modules[`indexes/${name}.ts`];
  const { code } = transformSync(text, {
    jsc: { parser: { syntax: 'typescript' }, target: 'es2022' },
    module: { type: 'commonjs' },
  });
  const imports = new Proxy({}, { get: (_, callee) => (argument) => ({ [callee]: argument }) });
  const exports = {};
  new Function('exports', 'require', code)(exports, () => imports);
  return exports[name];
}
