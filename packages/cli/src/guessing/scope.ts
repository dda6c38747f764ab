/** Whose records a guess may answer with. */
import type { FieldDefinitionNode } from 'graphql/language/index.js';
import { intersect } from '../collections.js';
import { chainTo, hasChain, isPayload, otherWayTo } from '../model/chains.js';
import type { Surroundings } from '../model/context.js';
import type { NamedType, Schema } from '../schema/Schema.js';
import { argumentsOf, nameOf, namesOf } from '../schema/typeNodes.js';
import { linksOf } from './fields.js';
import { isGlobalID, strengthOf, type Strength } from './identifiers.js';
import { feedersOf } from './lists.js';
import { listsAll, meansType, phrase, quoted } from './names.js';
import { pathsOf, withDoubts, type Guess } from './suggestion.js';

/** Arguments with which a list also gives the records of other parents. */
const WIDENING = /ancestor|descendant|subgroup|inherit|affiliation|recursive|nested|children/i;

/** `others` are the other lookups of one record of the same type. */
export function withScope(guess: Guess, others: readonly Guess[]): Guess {
  const { schema, owner, field, directive } = guess;
  if (owner.name === schema.roots.query) return guess;
  if (repeatsRoot(guess)) return { ...guess, scope: { global: true } };
  if (isOnlyParent(guess)) return guess;
  if (directive === 'lookupFilter') return { ...guess, scope: { in: field.name.value } };
  return withParent(guess, others);
}

/** As a `viewer` without an ID does that offers the root's own fields. */
export function repeatsRoot({ schema, copiesOfRoot, owner, field }: Guess): boolean {
  return copiesOfRoot.has(owner) && isOnRoot(schema, field);
}

export function findCopiesOfRoot({ schema, conventions }: Surroundings): Set<NamedType> {
  const isCopy = ({ name, fields }: NamedType): boolean =>
    hasChain(schema, name) &&
    !fields.has(conventions.idField) &&
    [...fields.values()].filter((field) => isOnRoot(schema, field)).length * 2 > fields.size;
  return new Set([...schema.types.values()].filter(isCopy));
}

function isOnRoot(schema: Schema, field: FieldDefinitionNode): boolean {
  const signature = ({ type, arguments: args }: FieldDefinitionNode): string =>
    [nameOf(type), ...namesOf(args)].join();
  const namesake = schema.type(schema.roots.query).fields.get(field.name.value);
  return !!namesake && signature(namesake) === signature(field);
}

/** Whether every record of the type comes from the one record of the guess's parent. */
function isOnlyParent(guess: Guess): boolean {
  const { schema, owner, record } = guess;
  return (
    isSingleton(guess) &&
    feedersOf(guess, record).every(
      (each) => each.owner === owner || isPayload(schema, each.owner.name),
    )
  );
}

/** Whether a chain such as `viewer` leads to the parent, and nothing else does. */
function isSingleton({ schema, owner }: Guess): boolean {
  const chain = chainTo(schema, [owner.name]);
  return !!chain && !otherWayTo(schema, chain);
}

/** Scopes by the record's link back to its parent, by the parent's lists, or by both. */
function withParent(guess: Guess, others: readonly Guess[]): Guess {
  const { schema, owner, record } = guess;
  const back = linksBack(guess);
  const sureLink = namedLink(guess) ?? (back.join() === 'owner' ? 'owner' : undefined);

  const lists = (guess.lists.get(record) ?? [])
    .filter((each) => each.owner === owner)
    .map(({ field }) => field);
  const whole = lists.filter(
    (field) =>
      listsAll(schema, field, record) &&
      !argumentsOf(field).some(({ name }) => WIDENING.test(name.value)),
  );
  // A user's list can hold another user's repository. If names repeat between owners, that
  // repository would answer for this user's own of the same name.
  const local = pathsWith(guess, ['handle', 'label', undefined]);
  const hasOtherOwners =
    namesOf(linksOf(schema, record)).includes('owner') ||
    others.some((other) => other.owner !== owner && intersect(pathsOf(other), local).length);
  const sureLists = local.length && hasOtherOwners ? [] : whole;

  if (sureLink || sureLists.length) {
    return { ...guess, scope: { field: sureLink, in: namesOf(sureLists).join(' ') || undefined } };
  }
  // No other parent can own a record that the one parent finds by its global ID.
  const isByGlobalID = pathsOf(guess).every((path) => isGlobalID(guess, path));
  if (isByGlobalID && guess.directive === 'lookup' && isSingleton(guess)) return guess;

  if (lists.length && !back.length) {
    const held = namesOf(whole.length ? whole : lists);
    return withDoubts(
      { ...guess, scope: { in: held.join(' ') } },
      `Check that it finds every ${record.name} in ${quoted(held)}.`,
    );
  }
  const link = back.includes('owner') ? 'owner' : back[0];
  if (link) {
    return withDoubts(
      { ...guess, scope: { field: link } },
      `Check that \`${link}\` always leads back to the ${owner.name} that was asked.`,
    );
  }
  return withDoubts(
    { ...guess, scope: { global: true } },
    `Check that it finds any ${record.name}, not only those of one ${owner.name}.`,
  );
}

/** The record's fields that can lead to its parent. */
function linksBack({ schema, owner, record }: Guess): string[] {
  return namesOf(
    linksOf(schema, record).filter(({ type }) =>
      schema.isPossibleType(schema.type(type), owner.name),
    ),
  );
}

/** The one that is named after the parent, as `board` is on a Card. */
export function namedLink(guess: Guess): string | undefined {
  return linksBack(guess).find((name) => meansType(guess.schema, phrase(name), guess.owner));
}

export function pathsWith(guess: Guess, strengths: readonly (Strength | undefined)[]): string[] {
  return pathsOf(guess).filter((path) => strengths.includes(strengthOf(guess, path)));
}
