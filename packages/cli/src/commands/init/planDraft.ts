/** What `init` would write to a project's lookups file. */
import fs from 'node:fs';
import { findCalls, type FieldCall } from '../../artifacts/calls.js';
import { readArtifacts } from '../../artifacts/read.js';
import type { Project } from '../../config/project.js';
import type { Reporter } from '../../diagnostics/diagnostic.js';
import { readText } from '../../files/read.js';
import type { AppEvidence } from '../../guessing/evidence.js';
import { vetGuesses } from '../../guessing/vet.js';
import { readInputs } from '../../inputs/read.js';
import { buildModel } from '../../model/build.js';
import { isNodeLookup } from '../../model/model.js';
import { loadDocuments } from '../../schema/load.js';
import type { Schema } from '../../schema/Schema.js';
import { listFiles } from '../../sources/files.js';
import { isIdleDraft, keepComments, printDraft } from './draft.js';

export type Draft = { readonly file: string } & (
  | { readonly state: 'exists' }
  /** `--wire` guesses nothing beside a schema that declares its own lookups. */
  | { readonly state: 'declared' }
  | {
      readonly state: 'drafted';
      readonly text: string;
      readonly active: number;
      readonly commented: number;
      /** Whether it covers only the fields that the app calls. */
      readonly isFromApp: boolean;
      /** Whether `node` is a lookup without it. */
      readonly hasNode: boolean;
    }
);

/** `sharing` are all the projects that read the same lookups file as this one. */
export async function planDraft(
  project: Project,
  sharing: readonly Project[],
  { all, wire }: { readonly all?: boolean; readonly wire?: string },
  reporter: Reporter,
): Promise<Draft | undefined> {
  const file = project.lookups;
  const earlier = fs.existsSync(file) ? reporter.attempt(() => readText(file).body) : undefined;
  if (earlier !== undefined && !(all && isIdleDraft(earlier))) return { file, state: 'exists' };
  const inputs = reporter.attempt(() => readInputs({ ...project, isLookupsRequired: false }));
  const documents = inputs && (await loadDocuments(inputs, reporter, { descriptions: true }));
  if (!documents) return undefined;

  const { schema } = documents;
  const model = buildModel(documents, project.conventions, reporter);
  if (wire && !model.lookups.every(isNodeLookup)) return { file, state: 'declared' };
  const app = readApp(schema, sharing, reporter);
  const isFromApp = !all && app.calls.size > 0;
  const wanted = isFromApp ? 'in-use' : 'all';
  const guesses = vetGuesses(documents, project.conventions, model, app, wanted);
  const commented = guesses.filter(({ doubt }) => doubt).length;
  const text = keepComments(printDraft(guesses, schema.roots.query), earlier ?? '');
  const active = guesses.length - commented;
  const hasNode = model.lookups.some(isNodeLookup);
  return { file, state: 'drafted', text, active, commented, isFromApp, hasNode };
}

function readApp(schema: Schema, projects: readonly Project[], reporter: Reporter): AppEvidence {
  const calls = new Map<string, readonly FieldCall[]>();
  let hasOwnDataIDs = false;
  for (const project of projects) {
    if (!reporter.attempt(() => listFiles(project).artifacts.length)) continue;
    const artifacts = reporter.attempt(() => readArtifacts(project));
    if (!artifacts) continue;
    hasOwnDataIDs ||= artifacts.hasOwnDataIDs;
    for (const [coordinate, each] of findCalls(schema, artifacts)) {
      calls.set(coordinate, [...(calls.get(coordinate) ?? []), ...each]);
    }
  }
  return { calls, hasOwnDataIDs };
}
