/** How each planned addition has to be written, to suit every place that its fragment is spread in. */
import type { Examination } from '../examine.js';
import { findClashes } from './clashes.js';
import { idOf, printAddition, type Addition } from './plan.js';
import { fieldNameOf } from '../keyPaths.js';
import type { SelectionSet } from './selectionSets.js';

/** One selection to write at one place. */
export interface Proposal {
  readonly addition: Addition;
  /** A name that no tag uses. The store files a field under its own name, whatever its alias. */
  readonly alias: string;
  readonly needsAlias: boolean;
  /** What would act on an error in the field, anywhere that it is spread. A `@catch` comes first. */
  readonly onError: SelectionSet['onError'];
}

export function propose(examinations: readonly Examination[]): Proposal[] {
  const aliasFor = createAliases(examinations);
  const proposals = new Map<string, Proposal>();
  for (const { app, keys } of examinations) {
    const { additions, sets } = keys.plan;
    const merges = additions.length ? sets.everyMerge() : [];
    const guarded = merges.flat().filter(({ onError }) => onError);
    const clashes = findClashes(app.schema, keys.plan, merges);
    for (const addition of additions) {
      const id = idOf(addition);
      const same = proposals.get(id);
      const guards = [same, ...guarded.filter(({ node }) => node === addition.set.node)].map(
        (each) => each?.onError,
      );
      const onError = guards.includes('catch') ? 'catch' : guards.find(Boolean);
      proposals.set(id, {
        addition,
        alias: aliasFor(addition),
        // Under its own name, a field with `@catch` could change what another selection reads.
        needsAlias: !!same?.needsAlias || clashes.has(addition) || !!onError,
        onError,
      });
    }
  }
  return [...proposals.values()];
}

const NAME_AND_ARGUMENTS = /^\w+(?:\((?:"[^"]*"|[^)])*\))?/;

export function printProposal({ addition, alias, needsAlias, onError }: Proposal): string {
  const field = onError ? addition.text.replace(NAME_AND_ARGUMENTS, '$& @catch') : addition.text;
  return printAddition({ ...addition, text: needsAlias ? `${alias}: ${field}` : field });
}

/** Gives `nameOfTask`, or `nameOfTask2` if that is in use. Equal additions share an alias. */
function createAliases(examinations: readonly Examination[]): (addition: Addition) => string {
  const tags = examinations.flatMap(({ app }) => [...app.artifacts.tags.values()]);
  const taken = new Set(tags.flatMap(({ text }) => text.match(/\w+/g) ?? []));
  const given = new Map<string, string>();
  return ({ set, on, path, text }) => {
    const stem = `${fieldNameOf(path[0])}Of${on ?? set.type.name}`;
    const known = given.get(`${stem} ${text}`);
    if (known) return known;
    let alias = stem;
    for (let n = 2; taken.has(alias); n++) alias = stem + n;
    taken.add(alias);
    given.set(`${stem} ${text}`, alias);
    return alias;
  };
}
