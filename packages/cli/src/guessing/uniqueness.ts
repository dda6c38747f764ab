/** Whether a guess's key finds one record, among those that its scope lets it answer with. */
import { intersect } from '../collections.js';
import { coordinateOf } from '../model/declarations.js';
import { argumentsOf, isRequired, listDepth, namesOf } from '../schema/typeNodes.js';
import { descriptionOf, isForeignKey, withoutHolder } from './fields.js';
import { hasStandingValue } from './filter.js';
import { isGlobalID, identifies, isStatedKey, strengthOf } from './identifiers.js';
import { feedersOf, listOf } from './lists.js';
import { goesBy, isNamedAfter, listsAll, phrase, quoted } from './names.js';
import { namedLink, pathsWith, repeatsRoot } from './scope.js';
import {
  isNarrowed,
  keyArguments,
  keyNames,
  pathsOf,
  type Doubts,
  type Guess,
  type GuessedArgument,
} from './suggestion.js';

const ONE_OF_SEVERAL =
  /\b(first|last|latest|newest|oldest|most recent|next|previous|nearest|closest|random|best)\b/;

/** `others` are the other lookups of one record of the same type. */
export function doubtsAboutKey(guess: Guess, others: readonly Guess[]): Doubts {
  if (guess.directive === 'lookupFilter') return doubtsAboutFilter(guess);
  const paths = pathsOf(guess);
  if (guess.directive === 'lookupBatch') {
    const isKey = paths.every((path) => identifies(guess, path));
    return isKey ? [] : [`${noTwo(guess, paths.join(' and '))}.`];
  }
  return isByID(guess) || isUnique(guess)
    ? [doubtAboutName(guess), doubtAboutOwners(guess, others)]
    : [`${noTwo(guess, keyOf(guess))}.`];
}

function noTwo(guess: Guess, key: string): string {
  return `Check that no two records of ${recordsOf(guess)} can have the same ${key}`;
}

/** A scoped key has to be unique only within its parent. */
function recordsOf(guess: Guess): string {
  return isNarrowed(guess) ? `${guess.record.name} in one ${guess.owner.name}` : guess.record.name;
}

function isNeeded({ node, isMadeRequired }: GuessedArgument): boolean {
  return isRequired(node) || !!isMadeRequired;
}

/** Optional arguments are alternatives. */
function keyOf(guess: Guess): string {
  return keyNames(guess).join(keyArguments(guess).some(isNeeded) ? ' and ' : ' or ');
}

function isByID(guess: Guess): boolean {
  return keyArguments(guess).every(({ paths }) =>
    paths.some((path) => strengthOf(guess, path) === 'id'),
  );
}

/** In `nextPost(id:)` and `postByAuthor(id:)`, the key is that of another record. */
function doubtAboutName(guess: Guess): string | undefined {
  const { schema, field, record } = guess;
  const names = keyNames(guess);
  const isNamed =
    [record, schema.type(field.type)].some((type) => isNamedAfter(schema, field, type)) &&
    goesBy(field, [...names, ...pathsOf(guess)]);
  if (isNamed) return undefined;
  return isByID(guess)
    ? `Check that ${quoted(names)} is the ID of the ${record.name} that it returns.`
    : `Check that it returns the ${record.name} that has this ${keyOf(guess)}.`;
}

function isUnique(guess: Guess): boolean {
  const { schema, field, record, args } = guess;
  if (ONE_OF_SEVERAL.test(descriptionOf(field))) return false;
  if (/ by pk$/.test(phrase(field.name.value))) return true;
  const isKey = (path: string): boolean => identifies(guess, path);
  const isKeyAlone = ({ paths, isJoint }: GuessedArgument): boolean =>
    paths.length > 0 && (isJoint ? paths.some(isKey) : paths.every(isKey));
  if (args.some(isKeyAlone) || isStatedKey(schema, record, pathsOf(guess).map(withoutHolder))) {
    return true;
  }

  // A name or a number is the key in `task(name:)` and `repository(owner:, name:)`. In
  // `taskByName`, it may be just one way to search.
  const [label, ...others] = pathsWith(guess, ['label']);
  if (!label || others.length) return false;
  const rest = pathsOf(guess).filter((path) => path !== label);
  if (!rest.length) return !/\bby\b/.test(phrase(field.name.value));
  return rest.some((path) => path.includes('.') || isForeignKey(schema, record, path));
}

/** For a guess that answers with any cached record: signs that its key is unique only for one owner. */
function doubtAboutOwners(guess: Guess, others: readonly Guess[]): string | undefined {
  const { schema, record } = guess;
  const local = pathsWith(guess, ['handle', 'label']);
  if (isNarrowed(guess) || !local.length || isQualified(guess)) return undefined;

  const isBelowRoot = ({ owner }: Pick<Guess, 'owner'>): boolean =>
    owner !== guess.owner && owner.name !== schema.roots.query;
  const narrower = others.find(
    (other) =>
      intersect(pathsOf(other), local).length &&
      (isQualified(other) || (isBelowRoot(other) && !repeatsRoot(other))),
  );
  const owned = others.find((other) => other.owner !== guess.owner && namedLink(other));
  const labels = pathsWith(guess, ['label']);
  const lists = labels.length
    ? feedersOf(guess, record).filter(({ field }) => listOf(guess, field))
    : [];
  const searched = lists.find(({ field }) => intersect(namesOf(field.arguments), labels).length);
  const sign = narrower ?? owned ?? searched;
  const check = noTwo(guess, local.join(' or '));
  if (sign) return `${check}: \`${coordinateOf(sign)}\` suggests that they can.`;

  // A number or a name is usually counted or chosen within whatever the record belongs to.
  const isHeld = lists.some((each) => isBelowRoot(each) && listsAll(schema, each.field, record));
  return isHeld ? `${check}, anywhere on the server.` : undefined;
}

/** Whether the key also says whose record it is. */
function isQualified(guess: Guess): boolean {
  return (
    guess.args.filter(isNeeded).length > 1 ||
    pathsOf(guess).some((path) => isForeignKey(guess.schema, guess.record, path))
  );
}

/** A filter takes any field, so its taking a slug does not show that slugs are unique. */
function doubtsAboutFilter(guess: Guess): Doubts {
  const { schema, field, record, args } = guess;
  const unsure = args
    .flatMap(({ conditions }) => conditions ?? [])
    .filter(({ name, path, isExact }) => !isExact || !isKnownKey(guess, name, path));
  return [
    unsure.length > 0 &&
      `Keep ${quoted(unsure.map(({ path }) => path))} only if unique for ${recordsOf(guess)}, and matched exactly.`,
    // A scope keeps it to the records that this very list has given.
    (keyArguments(guess).some(({ node }) => hasStandingValue(node)) ||
      !(isNarrowed(guess) || listsAll(schema, field, record))) &&
      `Check that it leaves out no ${record.name} that has the key.`,
  ];
}

/** Even an `id` may be only a part of a row's key, unless the root finds the record by it alone. */
function isKnownKey(guess: Guess, name: string, path: string): boolean {
  const { schema, record } = guess;
  if (isGlobalID(guess, path) || isStatedKey(schema, record, [path])) return true;
  return (
    strengthOf(guess, path) === 'id' &&
    schema
      .fieldsReturning(record.name)
      .some(
        ({ owner, field }) =>
          owner.name === schema.roots.query &&
          !listDepth(field.type) &&
          namesOf(argumentsOf(field).filter(isRequired)).join() === name,
      )
  );
}
