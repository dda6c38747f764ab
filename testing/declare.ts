import { generate } from '../packages/cli/dist';
import { Project } from './project';

/** Generates in this process, through the built package. Quicker than the CLI for many small cases. */
export async function declare(schema, lookups, files) {
  const project = new Project({ 'schema.graphql': schema, 'lookups.graphql': lookups, ...files });
  const result = await generate({ cwd: project.directory });
  return {
    ...result,
    project,
    modules: project.tree(),
    /** Each diagnostic's code, and the text that it points at. */
    faults: result.diagnostics.map(({ code, location }) => [code, pointedAt(location)]),
  };
}

export function pointedAt({ excerpt } = {}) {
  return excerpt?.text.substr(excerpt.start, excerpt.length);
}
