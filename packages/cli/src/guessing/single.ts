/** Fields that return one record. */
import type { InputValueDefinitionNode } from 'graphql/language/index.js';
import { isComposite, type FieldOnType, type NamedType } from '../schema/Schema.js';
import { argumentsOf, isRequired, listDepth } from '../schema/typeNodes.js';
import { readArgument, readTypedID, type Meaning } from './arguments.js';
import type { Evidence } from './evidence.js';
import { isCategory, isForeignKey, ownPath } from './fields.js';
import { identifies, strengthOf } from './identifiers.js';
import { isPaging } from './lists.js';
import { isNamedAfter, phrase } from './names.js';
import { pathsOf, withDoubts, type Guess } from './suggestion.js';
import { aspectOf, aspectOfName, doubtsAboutOptions, isWideByDefault } from './variants.js';

export function guessSingle(evidence: Evidence, target: FieldOnType): Guess | undefined {
  const { schema } = evidence;
  const result = schema.type(target.field.type);
  if (!isComposite(result) || listDepth(target.field.type)) return undefined;
  const member = successOf(evidence, result);
  const record = member ?? result;

  const typed = readTypedID(evidence, target, record) ?? [];
  const meanings = argumentsOf(target.field)
    .filter((node) => !isPaging(node))
    .flatMap(
      (node) =>
        typed.find((each) => each.node === node) ??
        readArgument(evidence, target, record, node) ??
        [],
    );
  const args = chooseKey(evidence, target, record, meanings);
  if (!args.some(({ paths }) => paths.length)) return undefined;

  const guess: Guess = { ...target, record, directive: 'lookup', args };
  if (isComputed(evidence, guess)) return undefined;
  const options = argumentsOf(target.field).filter(
    (node) => !isRequired(node) && isTrap(evidence, guess, node),
  );
  const doubted = withDoubts(
    guess,
    ...args.map(({ doubt }) => doubt),
    ...doubtsAboutOptions(schema, record, options),
  );
  return member ? forMember(doubted) : doubted;
}

/** As `resized(width:, height:)` is: a value that repeats its arguments, and has no identity. */
function isComputed(evidence: Evidence, guess: Guess): boolean {
  const { schema, conventions } = evidence;
  const { record, field } = guess;
  return (
    !ownPath(schema, record, conventions.idField) &&
    !isNamedAfter(schema, field, record) &&
    !pathsOf(guess).some((path) => strengthOf(evidence, record, path))
  );
}

/** Post, in `union PostResult = Post | NotFound`. */
function successOf({ schema }: Evidence, result: NamedType): NamedType | undefined {
  const name =
    result.kind === 'union' && /^(.+?)(Result|Response|Payload|OrErrors?)$/.exec(result.name)?.[1];
  return name && schema.possibleTypes(result).includes(name) ? schema.type(name) : undefined;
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
function chooseKey(
  evidence: Evidence,
  { field }: FieldOnType,
  record: NamedType,
  meanings: readonly Meaning[],
): Meaning[] {
  const required = argumentsOf(field).filter(isRequired);
  if (!required.every((node) => meanings.some((each) => each.node === node))) return [];
  const isKey = ({ paths }: Meaning): boolean =>
    paths.every((path) => identifies(evidence, record, path));
  const isVariant = ({ node }: Meaning): boolean => !!aspectOfName(node.name.value);
  const optional = meanings.filter(
    (each) => !isVariant(each) && !isCategory(evidence.schema, each.node),
  );

  // Optional identifiers are alternatives. Any other optional arguments make a key only together.
  const key = required.length
    ? meanings.filter(({ node }) => isRequired(node))
    : optional.filter(isKey);
  const together = key.length ? [] : optional;
  if (!key.length && !together.length) return [];

  return meanings.flatMap((each) => {
    if (key.includes(each) || each.when) return each;
    if (!together.includes(each) && !isVariant(each)) return [];
    return { ...each, isMadeRequired: meanings.length > 1 && !each.node.defaultValue };
  });
}

/** Whether an optional argument may change which record a call without it should get. */
function isTrap(evidence: Evidence, guess: Guess, node: InputValueDefinitionNode): boolean {
  const { schema } = evidence;
  const { record, args, field } = guess;
  if (aspectOf(schema, node)) return true;
  if (args.some((arg) => arg.node === node) || isWideByDefault(node)) return false;
  const name = node.name.value;
  const isAnotherKey =
    !argumentsOf(field).some(isRequired) &&
    !node.defaultValue &&
    !isForeignKey(schema, record, name) &&
    /^(external (id|reference)|hash|token|name|number|url|email|slug|uuid)$/.test(phrase(name)) &&
    pathsOf(guess).every((path) => identifies(evidence, record, path));
  return !isAnotherKey;
}
