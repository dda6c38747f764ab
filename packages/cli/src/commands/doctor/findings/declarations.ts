/** Lookups that are declared and not called, and fields that are called and not declared. */
import { findCalls } from '../../../artifacts/calls.js';
import { unique } from '../../../collections.js';
import type { Project } from '../../../config/project.js';
import { Reporter } from '../../../diagnostics/diagnostic.js';
import { displayPath } from '../../../diagnostics/format.js';
import { printBlock, usesOf, type Guess } from '../../../guessing/suggestion.js';
import { vetGuesses } from '../../../guessing/vet.js';
import { buildModel } from '../../../model/build.js';
import { coordinateOf } from '../../../model/declarations.js';
import { isNodeLookup } from '../../../model/model.js';
import type { Documents } from '../../../schema/load.js';
import { parseDefinitions } from '../../../schema/parse.js';
import { App } from '../prediction/App.js';
import type { Call } from '../prediction/calls.js';
import { predictAll } from '../prediction/predict.js';
import type { Finding } from '../report.js';
import { listSome } from '../wording.js';

export function findUnused({ model, calls }: App): Finding[] {
  return model.lookups
    .filter((lookup) => !calls.named.has(lookup) && !isNodeLookup(lookup))
    .map(({ name }) => ({
      code: 'UNUSED_LOOKUP',
      message: `No query of the app uses ${name}.`,
      fix: 'Remove the declaration, unless an updater uses its index.',
      places: [],
      lookup: name,
    }));
}

export interface Undeclared {
  readonly lookup: string;
  readonly queries: readonly string[];
  /** How many of them would show cached data if it were declared. */
  readonly gain: number;
  /** What to check, and the line to add. */
  readonly advice: string;
  readonly finding?: Finding;
}

export function findUndeclared(project: Project, documents: Documents, app: App): Undeclared[] {
  const calls = findCalls(app.schema, app.artifacts);
  const evidence = { calls, hasOwnDataIDs: app.artifacts.hasOwnDataIDs };
  const guesses = vetGuesses(documents, project.conventions, app.model, evidence, 'in-use');
  const shown = guesses.length ? findShownWith(guesses, documents, app) : [];
  return guesses.map((guess) => {
    const lookup = coordinateOf(guess);
    const queries = unique(usesOf(guess).map(({ query }) => query));
    const lead = `${guess.doubt ?? 'Check that its key is unique.'} Then add to ${displayPath(project.lookups)}:`;
    const finding: Finding = {
      code: 'UNDECLARED_LOOKUP',
      message: `${lookup} looks like a lookup but is not declared. It is used by ${listSome(queries)}.`,
      fix: `${lead} ${printBlock(guess)}`,
      places: app.placesOf(queries),
      lookup,
    };
    const gain = shown.filter((calls) => calls.some((call) => call.lookup.name === lookup)).length;
    const step = { lookup, queries, gain, advice: `${lead} \`${printBlock(guess)}\`` };
    return isOnlyAdvised(guess) ? step : { ...step, finding };
  });
}

/** Payload's lists are newer than `--strict`, which has to pass where it did. */
function isOnlyAdvised({ wrapper }: Guess): boolean {
  return wrapper?.items === 'docs';
}

/** For each query that would show cached data if the guesses were declared, the calls that it finds. */
function findShownWith(guesses: readonly Guess[], documents: Documents, app: App): Call[][] {
  const drafts = parseDefinitions({ name: 'drafts', body: guesses.map(printBlock).join('\n') });
  const restatements = [...documents.restatements, ...drafts];
  const model = buildModel({ ...documents, restatements }, app.conventions, new Reporter());
  return predictAll(new App(app.schema, model, app.artifacts, app.conventions))
    .filter(({ isShown }) => isShown)
    .map(({ found }) => [...found]);
}
