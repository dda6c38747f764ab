import type { Argument } from '../artifacts/ast.js';
import type { FieldCall } from '../artifacts/calls.js';
import type { Conventions } from '../config/project.js';
import { coordinateOf } from '../model/declarations.js';
import type { FieldOnType, Schema } from '../schema/Schema.js';
import type { OtherForms } from './otherForms.js';
import { keyNames, type Guess } from './suggestion.js';

/** By coordinate, such as `Viewer.task`. */
export type Calls = ReadonlyMap<string, readonly FieldCall[]>;

/** What an app's artifacts and source show. */
export interface AppEvidence {
  /** Empty without artifacts. */
  readonly calls: Calls;
  /** Whether the app gives Relay a `getDataID`. */
  readonly hasOwnDataIDs: boolean;
}

/** All that a guess is made from. */
export interface Evidence extends AppEvidence {
  readonly schema: Schema;
  readonly conventions: Conventions;
  readonly otherForms: OtherForms;
  /** Whether this schema's `id` arguments mostly stand for a row's ID, not for the global one. */
  readonly prefersRowIDs: boolean;
}

/** What the app's queries pass for one argument of a field. */
export function passedTo({ calls }: Evidence, target: FieldOnType, name: string): Argument[] {
  const own = calls.get(coordinateOf(target)) ?? [];
  return own.flatMap(({ args }) => args.filter((arg) => arg.name === name));
}

/** The calls that pass a part of the guess's key. */
export function usesOf(calls: Calls, guess: Guess): FieldCall[] {
  const key = keyNames(guess);
  const own = calls.get(coordinateOf(guess)) ?? [];
  return own.filter(({ args }) => args.some(({ name }) => key.includes(name)));
}
