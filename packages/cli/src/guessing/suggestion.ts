/** A field that looks like a lookup, and how to write it in lookups.graphql. */
import { print, type InputValueDefinitionNode } from 'graphql/language/index.js';
import type { FieldCall } from '../artifacts/calls.js';
import { isNonNull } from '../schema/typeNodes.js';
import { callsOf, type Candidate } from './evidence.js';
import type { Wrapper } from './lists.js';

export interface Guess extends Candidate {
  readonly directive: 'lookup' | 'lookupBatch' | 'lookupFilter';
  readonly wrapper?: Wrapper;
  readonly args: readonly GuessedArgument[];
  /** The arguments of `@lookupScope`. */
  readonly scope?: { readonly field?: string; readonly in?: string; readonly global?: true };
  /** What a person has to check. Absent for a clear case. */
  readonly doubt?: string;
}

export interface GuessedArgument {
  readonly node: InputValueDefinitionNode;
  /** The record's values that it is compared with. Empty if it is no part of the key. */
  readonly paths: readonly string[];
  /** The text of `@is`, where the name alone is not enough. */
  readonly map?: string;
  /** Whether its paths make one key together, where otherwise any one of them is enough. */
  readonly isJoint?: boolean;
  /** For a filter, the ways in which it can hold a key. */
  readonly conditions?: readonly Condition[];
  /** Whether a call that leaves it out has to miss. */
  readonly isMadeRequired?: boolean;
  readonly ignoresCase?: boolean;
  /** The value of `@lookupWhen`. */
  readonly when?: string;
  /** What a person has to check about this reading. */
  readonly doubt?: string;
}

/** One way to write a key in a filter. */
export interface Condition {
  /** The filter's member, such as `email`. */
  readonly name: string;
  /** The steps to the value, such as `email`, `eq`. */
  readonly steps: readonly string[];
  /** The record's value that it must equal. */
  readonly path: string;
  /** Whether it tests for equality. A bare `{ email }` may be a search. */
  readonly isExact: boolean;
}

/** Whether it answers only with its parent's own records. */
export function isNarrowed({ scope }: Guess): boolean {
  return !!scope && !scope.global;
}

/** Sentences that say what to check. One that does not apply is left `undefined` or `false`. */
export type Doubts = readonly (string | false | undefined)[];

export function withDoubts(guess: Guess, ...doubts: Doubts): Guess {
  return { ...guess, doubt: [guess.doubt, ...doubts].filter(Boolean).join(' ') || undefined };
}

export function keyArguments({ args }: Guess): GuessedArgument[] {
  return args.filter(({ paths }) => paths.length);
}

export function keyNames(guess: Guess): string[] {
  return keyArguments(guess).map(({ node }) => node.name.value);
}

export function pathsOf({ args }: Guess): string[] {
  return args.flatMap(({ paths }) => paths);
}

/** The calls that pass a part of the guess's key. */
export function usesOf(guess: Guess): FieldCall[] {
  const key = keyNames(guess);
  return callsOf(guess).filter(({ args }) => args.some(({ name }) => key.includes(name)));
}

/** As one line of lookups.graphql. */
export function printGuess({ field, args, directive, wrapper, scope }: Guess): string {
  const signature = `${field.name.value}(${args.map(printArgument).join(', ')})`;
  const directives =
    printDirective(directive, { ...wrapper }) + printDirective('lookupScope', scope);
  return `${signature}: ${print(field.type)}${directives}`;
}

/** As a whole definition on one line. */
export function printBlock(guess: Guess): string {
  return `extend type ${guess.owner.name} { ${printGuess(guess)} }`;
}

function printArgument({ node, map, isMadeRequired, ignoresCase, when }: GuessedArgument): string {
  return [
    `${node.name.value}: ${print(node.type)}${isMadeRequired && !isNonNull(node.type) ? '!' : ''}`,
    printDirective('is', map ? { field: map } : undefined),
    printDirective('lookupCompare', ignoresCase ? { by: 'ignoreCase' } : undefined),
    printDirective('lookupWhen', when ? { equals: when } : undefined),
  ].join('');
}

/** Without `args`, there is no directive. */
function printDirective(
  name: string,
  args: Readonly<Record<string, string | boolean | undefined>> | undefined,
): string {
  if (!args) return '';
  const given = Object.entries(args)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${key}: ${JSON.stringify(value)}`);
  return ` @${name}${given.length ? `(${given.join(', ')})` : ''}`;
}
