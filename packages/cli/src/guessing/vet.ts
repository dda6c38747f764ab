import type { Conventions } from '../config/project.js';
import { Reporter } from '../diagnostics/diagnostic.js';
import { buildModel } from '../model/build.js';
import { coordinateOf } from '../model/declarations.js';
import type { Model } from '../model/model.js';
import type { Documents } from '../schema/load.js';
import { parseDefinitions } from '../schema/parse.js';
import type { AppEvidence } from './evidence.js';
import { guessLookups } from './guess.js';
import { printBlock, usesOf, withDoubts, type Guess } from './suggestion.js';

const TRIAL = 'trial';

/**
 * The guesses for fields that are not declared yet, each tried in the real generator. One that
 * would be an error is dropped, and one that would be a warning gets it as its doubt.
 */
export function vetGuesses(
  documents: Documents,
  conventions: Conventions,
  model: Model,
  app: AppEvidence,
  wanted: 'all' | 'in-use',
): Guess[] {
  const declared = new Set([
    ...model.lookups.flatMap(({ parentTypes, field }) =>
      parentTypes.map((type) => `${type}.${field}`),
    ),
    // A field that is restated without a directive was left undeclared on purpose.
    ...documents.restatements.flatMap((node) =>
      'fields' in node
        ? (node.fields ?? []).map(({ name }) => `${node.name.value}.${name.value}`)
        : [],
    ),
  ]);
  const guesses = guessLookups({ schema: documents.schema, conventions }, app).filter(
    (guess) => !declared.has(coordinateOf(guess)) && (wanted === 'all' || usesOf(guess).length),
  );

  // One on each line, so that a diagnostic's line says which it is about.
  const body = guesses.map(printBlock).join('\n');
  const restatements = [...documents.restatements, ...parseDefinitions({ name: TRIAL, body })];
  const reporter = new Reporter();
  buildModel({ ...documents, restatements }, conventions, reporter);

  const vetted: (Guess | undefined)[] = guesses;
  for (const { code, location, related, severity, message } of reporter.diagnostics) {
    // Advice for the schema's authors. The lookup is right either way.
    if (code === 'LOOKUP_RETURNS_NON_NULLABLE_TYPE') continue;
    const line = [location, related?.location].find((place) => place?.file === TRIAL)?.line ?? 0;
    const guess = vetted[line - 1];
    if (guess) vetted[line - 1] = severity === 'error' ? undefined : withDoubts(guess, message);
  }
  return vetted.filter((guess) => guess !== undefined);
}
