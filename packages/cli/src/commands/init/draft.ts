import { countQueries } from '../../artifacts/calls.js';
import { append, sortBy } from '../../collections.js';
import { printBlock, printGuess, usesOf, type Guess } from '../../guessing/suggestion.js';
import { coordinateOf } from '../../model/declarations.js';
import { count } from '../../terminal.js';

const INTRODUCTION = `# Fields of the schema that find a record by a unique key, restated for relay-lookup.
# relay-compiler does not read this file.
#
# These were drafted from the schema. Remove any whose key is not unique: it can give a wrong record.`;

const NOTHING_FOUND = `# No undeclared field looks like a lookup. A declaration has this form:
#
#   task(name: String!): Task @lookup
#
# inside an \`extend type\` block for the type that has the field.`;

const DOUBTS = `# The rest need your judgement. Uncomment those that hold.`;

/** The text of lookups.graphql, with the most used fields first, and then the root's. */
export function printDraft(guesses: readonly Guess[], queryType: string): string {
  const sorted = sortBy(
    guesses,
    (guess) => `${guess.owner.name === queryType ? '' : '~'}${coordinateOf(guess)}`,
  )
    .map((guess) => ({ guess, uses: countQueries(usesOf(guess)) }))
    .sort((a, b) => b.uses - a.uses);

  const clear = new Map<string, string[]>();
  const doubtful: string[] = [];
  for (const { guess, uses } of sorted) {
    const note = uses ? ` # ${count(uses, 'query', 'queries')}` : '';
    if (guess.doubt) doubtful.push(`# ${guess.doubt}\n# ${printBlock(guess)}${note}`);
    else append(clear, guess.owner.name, `  ${printGuess(guess)}${note}\n`);
  }
  return `${[
    INTRODUCTION,
    ...(guesses.length ? [] : [NOTHING_FOUND]),
    ...[...clear].map(([type, lines]) => `extend type ${type} {\n${lines.join('')}}`),
    ...(doubtful.length ? [DOUBTS, ...doubtful] : []),
  ].join('\n\n')}\n`;
}

/** Whether `init` wrote this text, and it declares nothing. Only such a file is drafted again. */
export function isIdleDraft(text: string): boolean {
  return text.startsWith(INTRODUCTION) && !/^\s*[^#\s]/m.test(text);
}

/** Ends a draft with the lines that only the earlier one has, since they may be the user's notes. */
export function keepComments(draft: string, earlier: string): string {
  const known = new Set([draft, NOTHING_FOUND, DOUBTS].flatMap((text) => text.split('\n')));
  const kept = earlier.split('\n').filter((line) => !known.has(line));
  return kept.length ? `${draft}\n${kept.join('\n')}\n` : draft;
}
