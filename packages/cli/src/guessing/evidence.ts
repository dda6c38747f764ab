import type { Argument } from '../artifacts/ast.js';
import type { FieldCall } from '../artifacts/calls.js';
import { coordinateOf } from '../model/declarations.js';
import type { Surroundings } from '../model/context.js';
import type { FieldOnType, NamedType } from '../schema/Schema.js';
import type { OtherForms } from './otherForms.js';

/** What an app's artifacts and source show. */
export interface AppEvidence {
  /** By coordinate, such as `Viewer.task`. Empty without artifacts. */
  readonly calls: ReadonlyMap<string, readonly FieldCall[]>;
  /** Whether the app gives Relay a `getDataID`. */
  readonly hasOwnDataIDs: boolean;
}

/** All that a guess is made from. */
export interface Evidence extends AppEvidence, Surroundings {
  readonly otherForms: OtherForms;
  /** The fields that give a list of each type. */
  readonly lists: ReadonlyMap<NamedType, readonly FieldOnType[]>;
  /** The types without an ID that mostly offer the root's own fields, as a `Viewer` may. */
  readonly copiesOfRoot: ReadonlySet<NamedType>;
}

/** A field that may be a lookup, with the evidence to judge it by. */
export interface Candidate extends Evidence, FieldOnType {
  /** The type of the records that it finds. */
  readonly record: NamedType;
}

/** Where the app's queries call the field. */
export function callsOf(candidate: Candidate): readonly FieldCall[] {
  return candidate.calls.get(coordinateOf(candidate)) ?? [];
}

/** What they pass for one of its arguments. */
export function passedTo(candidate: Candidate, name: string): Argument[] {
  return callsOf(candidate).flatMap(({ args }) => args.filter((arg) => arg.name === name));
}
