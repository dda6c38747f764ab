/** Doubts that come from the other ways in which a guess's records reach the cache. */
import { hasDataID } from '../artifacts/identity.js';
import { unique } from '../collections.js';
import { coordinateOf } from '../model/declarations.js';
import type { NamedType } from '../schema/Schema.js';
import { argumentsOf } from '../schema/typeNodes.js';
import { fieldOf, ownPath } from './fields.js';
import { isGlobalID, strengthOf } from './identifiers.js';
import { listOf } from './lists.js';
import { phrase, quoted } from './names.js';
import { otherFormsOf, TRANSLATIONS, type OtherForm } from './otherForms.js';
import { pathsOf, type Doubts, type Guess } from './suggestion.js';
import { aspectOf, aspectOfName, harmOf } from './variants.js';

export function doubtsAboutFeeders(guess: Guess): Doubts {
  return [...doubtsAboutForms(guess), doubtAboutCopies(guess)];
}

function doubtsAboutForms(guess: Guess): Doubts {
  const { schema, otherForms, record, field, directive } = guess;
  const paths = pathsOf(guess);
  // Relay keeps one record for a global ID, whichever field fetches it. A list may leave it out.
  const findsOne = directive !== 'lookupFilter';
  if (findsOne && paths.every((path) => isGlobalID(guess, path))) return [];
  const isByID = findsOne && paths.every((path) => strengthOf(guess, path) === 'id');

  // What the field itself takes is a part of the key, or in doubt already.
  const own = argumentsOf(field).map((arg) => aspectOf(schema, arg));
  if (findsOne) own.push(...paths.map(aspectOfName));
  const forms = otherFormsOf(schema, otherForms, record).filter(
    ({ aspect, isCondition }) => !own.includes(aspect) && !(isByID && isCondition),
  );
  return [!own.includes('language') && doubtAboutTranslations(guess), ...describe(record, forms)];
}

/** Names one source for each aspect, which is enough to say what to check. */
function describe(record: NamedType, all: readonly OtherForm[]): string[] {
  const [first] = all;
  if (!first) return [];
  const forms = all.filter(({ source }) => source === first.source);
  const names = quoted(unique(forms.map(({ path }) => path)));
  const reach = first.isInherited ? `, which applies to each ${record.name} below it` : '';
  const rest = all.filter(({ aspect }) => !forms.some((form) => form.aspect === aspect));
  return [
    `\`${first.source}\` takes ${names}${reach}, so this can give ${harmOf(forms)}. Check that no query asks for one.`,
    ...describe(record, rest),
  ];
}

/** With `translations { slug }`, one record's slug in one language can be another's in the next. */
function doubtAboutTranslations(guess: Guess): string | undefined {
  const { record } = guess;
  const path = pathsOf(guess).find(
    (each) => strengthOf(guess, each) !== 'id' && isTranslated(guess, record, each),
  );
  return (
    path &&
    `\`${path}\` is translated, so in another language it can be another ${record.name}'s. Check that the app uses only one language.`
  );
}

function isTranslated(guess: Guess, record: NamedType, path: string): boolean {
  const { schema } = guess;
  const [name = '', ...rest] = path.split('.');
  const link = rest.length ? fieldOf(schema, record, name) : undefined;
  if (link) return isTranslated(guess, schema.type(link.type), rest.join('.'));
  return schema
    .possibleTypes(record)
    .flatMap((type) => [...schema.type(type).fields.values()])
    .filter((field) => TRANSLATIONS.test(phrase(field.name.value)))
    .some((field) =>
      ownPath(schema, listOf(guess, field)?.record ?? schema.type(field.type), name),
    );
}

/**
 * Relay keeps a copy of a record with no `id` for each place that fetches it. One copy answers a
 * lookup and two are ambiguous, so it takes the app's queries to tell.
 */
function doubtAboutCopies(guess: Guess): string | undefined {
  const { schema, conventions, calls, hasOwnDataIDs, record, scope } = guess;
  const types = schema.possibleTypes(record);
  // Only the copy in the parent's own list can answer a lookup that is scoped to that list.
  if (hasOwnDataIDs || (scope?.in && !scope.field)) return undefined;
  if (types.some((type) => hasDataID(schema.type(type), conventions))) return undefined;

  const places = schema
    .fieldsReturning(record.name)
    .map(coordinateOf)
    .filter((coordinate) => coordinate !== coordinateOf(guess))
    .flatMap((coordinate) => calls.get(coordinate) ?? []);
  if (places.length < 2) return undefined;
  return `${record.name} has no \`id\`, so Relay keeps a copy for each place that fetches it, and two copies make the lookup miss. Give it a data ID with \`getDataID\`.`;
}
