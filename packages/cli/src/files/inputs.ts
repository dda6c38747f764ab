import fs from 'node:fs';
import path from 'node:path';
import { unique } from '../collections.js';
import type { Project } from '../config/project.js';
import { fail } from '../diagnostics/diagnostic.js';
import { locateFile, type TextFile } from '../diagnostics/locate.js';
import { reading, readText, refuseIfTooLarge } from './read.js';

/** All the GraphQL that one project's modules are made from. */
export interface Inputs {
  /** With its client extensions. */
  readonly schema: readonly TextFile[];
  readonly lookups: TextFile | undefined;
}

export function readInputs(project: Project): Inputs {
  const files = unique([project.schema, ...project.extensions].flatMap(listGraphQLFiles));
  if (files.includes(project.lookups)) {
    fail('LOOKUPS_FILE_MISPLACED', {
      message: 'relay-compiler reads this file as part of the schema, and rejects restated fields.',
      fix: 'Move it out of the schema and `schemaExtensions` folders, and name it with --lookups.',
      location: locateFile(project.lookups),
    });
  }
  refuseIfTooLarge(files);
  const hasLookups = project.isLookupsRequired || fs.existsSync(project.lookups);
  return {
    schema: files.map(readText),
    lookups: hasLookups ? readText(project.lookups) : undefined,
  };
}

/** A file itself, or the GraphQL files below a directory, in a fixed order. */
export function listGraphQLFiles(entry: string): string[] {
  return reading(entry, () => {
    if (!fs.statSync(entry).isDirectory()) return [entry];
    return fs
      .readdirSync(entry, { withFileTypes: true })
      .filter(({ name }) => name !== 'node_modules' && !name.startsWith('.'))
      .flatMap((child) => {
        const file = path.join(entry, child.name);
        if (child.isDirectory()) return listGraphQLFiles(file);
        return /\.(graphql|gql)$/.test(file) ? [file] : [];
      })
      .sort();
  });
}
