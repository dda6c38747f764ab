/** Fields that return one record. */
import type { InputValueDefinitionNode } from 'graphql/language/index.js';
import type { NamedType } from '../schema/Schema.js';
import { argumentsOf, isRequired } from '../schema/typeNodes.js';
import { readArgument, readTypedID } from './arguments.js';
import type { Candidate } from './evidence.js';
import { isCategory, isForeignKey, ownPath } from './fields.js';
import { identifies, strengthOf } from './identifiers.js';
import { isPaging } from './lists.js';
import { isNamedAfter, phrase } from './names.js';
import { doubtsAboutOptions, isWideByDefault } from './options.js';
import { pathsOf, withDoubts, type Guess, type GuessedArgument } from './suggestion.js';
import { aspectOf, aspectOfName } from './variants.js';

export function guessSingle(candidate: Candidate): Guess | undefined {
  const member = successOf(candidate);
  if (!member) return guessRecord(candidate);
  const guess = guessRecord({ ...candidate, record: member });
  return guess && forMember(guess);
}

function guessRecord(candidate: Candidate): Guess | undefined {
  const all = argumentsOf(candidate.field);
  const typed = readTypedID(candidate);
  const meanings = all
    .filter((node) => !isPaging(node))
    .flatMap(
      (node) => typed?.find((each) => each.node === node) ?? readArgument(candidate, node) ?? [],
    );
  const guess: Guess = { ...candidate, directive: 'lookup', args: chooseKey(candidate, meanings) };
  if (!pathsOf(guess).length || isComputed(guess)) return undefined;
  const traps = all.filter((node) => !isRequired(node) && isTrap(guess, node));
  return withDoubts(
    guess,
    ...guess.args.map(({ doubt }) => doubt),
    ...doubtsAboutOptions(guess, traps),
  );
}

/** As `resized(width:, height:)` is: a value that repeats its arguments, and has no identity. */
function isComputed(guess: Guess): boolean {
  const { schema, conventions, record, field } = guess;
  return (
    !ownPath(schema, record, conventions.idField) &&
    !isNamedAfter(schema, field, record) &&
    !pathsOf(guess).some((path) => strengthOf(guess, path))
  );
}

/** Post, in `union PostResult = Post | NotFound`. */
function successOf({ schema, record }: Candidate): NamedType | undefined {
  const name =
    record.kind === 'union' && /^(.+?)(Result|Response|Payload|OrErrors?)$/.exec(record.name)?.[1];
  return name && schema.possibleTypes(record).includes(name) ? schema.type(name) : undefined;
}

/** Restricts each plain path to the union's member. */
function forMember(guess: Guess): Guess {
  const args = guess.args.map((arg) => {
    if (!arg.paths.length || arg.map?.includes('{')) return arg;
    return { ...arg, map: arg.paths.map((path) => `<${guess.record.name}>.${path}`).join(' | ') };
  });
  return { ...guess, args };
}

/** Gives nothing if a required argument has no meaning. */
function chooseKey(candidate: Candidate, meanings: readonly GuessedArgument[]): GuessedArgument[] {
  const { schema, field } = candidate;
  const required = argumentsOf(field).filter(isRequired);
  if (!required.every((node) => meanings.some((each) => each.node === node))) return [];
  const isVariant = ({ node }: GuessedArgument): boolean => !!aspectOfName(node.name.value);
  const optional = meanings.filter((each) => !isVariant(each) && !isCategory(schema, each.node));

  // Optional identifiers are alternatives. Any other optional arguments make a key only together.
  const key = required.length
    ? meanings.filter(({ node }) => isRequired(node))
    : optional.filter(({ paths }) => paths.every((path) => identifies(candidate, path)));
  const together = key.length ? [] : optional;
  if (!key.length && !together.length) return [];

  return meanings.flatMap((each) => {
    if (key.includes(each) || each.when) return each;
    if (!together.includes(each) && !isVariant(each)) return [];
    return { ...each, isMadeRequired: meanings.length > 1 && !each.node.defaultValue };
  });
}

/** Whether an optional argument may change which record a call without it should get. */
function isTrap(guess: Guess, node: InputValueDefinitionNode): boolean {
  const { schema, record, args, field } = guess;
  if (aspectOf(schema, node)) return true;
  if (args.some((arg) => arg.node === node) || isWideByDefault(node)) return false;
  const name = node.name.value;
  const isAnotherKey =
    !argumentsOf(field).some(isRequired) &&
    !node.defaultValue &&
    !isForeignKey(schema, record, name) &&
    /^(external (id|reference)|hash|token|name|number|url|email|slug|uuid)$/.test(phrase(name)) &&
    pathsOf(guess).every((path) => identifies(guess, path));
  return !isAnotherKey;
}
