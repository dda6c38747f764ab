import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { buildSchema } from 'graphql';
import { CONFIG, Project, tags } from './project';

/**
 * Runs relay-lookup and relay-compiler, and loads what they wrote. The result is kept for the rest
 * of the test run, which loads it once for each Relay version.
 */
export function buildApp({ schema, operations, lookups, extensions, config, files }) {
  const inputs = {
    'relay.config.json': {
      ...CONFIG,
      language: 'javascript',
      eagerEsModules: false,
      ...(extensions && { schemaExtensions: ['extensions'] }),
      ...config,
    },
    'schema.graphql': schema,
    'lookups.graphql': lookups,
    'extensions/client.graphql': extensions,
    'src/operations.js': tags(operations),
    ...files,
  };
  const hash = createHash('sha256').update(JSON.stringify(inputs)).digest('hex').slice(0, 16);
  const directory = path.join(process.env.SCRATCH, `app-${hash}`);
  if (!fs.existsSync(directory)) {
    const project = new Project(inputs);
    project.generate();
    project.compile();
    try {
      fs.renameSync(project.directory, directory);
    } catch (error) {
      // Another worker got there first.
      if (!fs.existsSync(directory)) throw error;
    }
  }

  let executable;
  return {
    ...require(path.join(directory, 'src/__lookups__/index.js')),
    artifact: (name) => require(path.join(directory, `src/__generated__/${name}.graphql.js`)),
    schema: () => (executable ??= buildSchema(schema, { assumeValid: true })),
  };
}
