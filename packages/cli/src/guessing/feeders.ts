/** Doubts that come from the other ways in which a guess's records reach the cache. */
import { unique } from '../collections.js';
import type { NamedType } from '../schema/Schema.js';
import { argumentsOf } from '../schema/typeNodes.js';
import type { Evidence } from './evidence.js';
import { fieldOf, ownPath } from './fields.js';
import { isGlobalID, strengthOf } from './identifiers.js';
import { listOf } from './lists.js';
import { phrase, quoted } from './names.js';
import { otherFormsOf, TRANSLATIONS, type OtherForm } from './otherForms.js';
import { pathsOf, type Doubts, type Guess } from './suggestion.js';
import { aspectOf, aspectOfName, harmOf } from './variants.js';

export function doubtsAboutFeeders(evidence: Evidence, guess: Guess): Doubts {
  const { schema, otherForms } = evidence;
  const { record, field, directive } = guess;
  const paths = pathsOf(guess);
  // Relay keeps one record for a global ID, whichever field fetches it. A list may leave it out.
  const findsOne = directive !== 'lookupFilter';
  if (findsOne && paths.every((path) => isGlobalID(evidence, record, path))) return [];
  const isByID = findsOne && paths.every((path) => strengthOf(evidence, record, path) === 'id');

  // What the field itself takes is a part of the key, or in doubt already.
  const own = argumentsOf(field).map((arg) => aspectOf(schema, arg));
  if (findsOne) own.push(...paths.map(aspectOfName));
  const forms = otherFormsOf(schema, otherForms, record).filter(
    ({ aspect, isCondition }) => !own.includes(aspect) && !(isByID && isCondition),
  );
  return [
    !own.includes('language') && doubtAboutTranslations(evidence, guess),
    describe(record, forms),
  ];
}

/** Names the first source, which is enough to say what to check. */
function describe(record: NamedType, all: readonly OtherForm[]): string | undefined {
  const [first] = all;
  if (!first) return undefined;
  const forms = all.filter(({ source }) => source === first.source);
  const names = quoted(unique(forms.map(({ path }) => path)));
  const reach = first.isInherited ? `, which applies to each ${record.name} below it` : '';
  return `\`${first.source}\` takes ${names}${reach}, so this can give ${harmOf(forms)}. Check that no query asks for one.`;
}

/** With `translations { slug }`, one record's slug in one language can be another's in the next. */
function doubtAboutTranslations(evidence: Evidence, guess: Guess): string | undefined {
  const { record } = guess;
  const path = pathsOf(guess).find(
    (each) => strengthOf(evidence, record, each) !== 'id' && isTranslated(evidence, record, each),
  );
  return (
    path &&
    `\`${path}\` is translated, so in another language it can be another ${record.name}'s. Check that the app uses only one language.`
  );
}

function isTranslated(evidence: Evidence, record: NamedType, path: string): boolean {
  const { schema } = evidence;
  const [name = '', ...rest] = path.split('.');
  const link = rest.length ? fieldOf(schema, record, name) : undefined;
  if (link) return isTranslated(evidence, schema.type(link.type), rest.join('.'));
  return schema
    .possibleTypes(record)
    .flatMap((type) => [...schema.type(type).fields.values()])
    .filter((field) => TRANSLATIONS.test(phrase(field.name.value)))
    .some((field) =>
      ownPath(schema, listOf(evidence, field)?.record ?? schema.type(field.type), name),
    );
}
