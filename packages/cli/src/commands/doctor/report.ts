/** The doctor's report. `--json` prints it as it is, so its shape is public. */
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { displayPath } from '../../diagnostics/format.js';
import type { Tag } from '../../sources/tags.js';

export const FINDING_CODES = [
  'KEY_NOT_FETCHED',
  'NO_FEEDER',
  'PARTIAL_HIT',
  'CALL_CANNOT_HIT',
  'CACHE_NOT_ASKED',
  'LIST_FIELD_NOT_FETCHED',
  'UNUSED_LOOKUP',
  'UNDECLARED_LOOKUP',
  'ENVIRONMENT_NOT_WIRED',
  'OUTDATED_MODULES',
  'MISSING_ARTIFACTS',
  'OUTDATED_ARTIFACTS',
  'LEFTOVER_ARTIFACTS',
] as const;

/** The most places or names that a finding or a step gives. */
export const MAX_PLACES = 3;

export interface Place {
  /** From the working directory. */
  readonly file: string;
  readonly line: number;
  /** The operation or the fragment that is there. */
  readonly name?: string;
}

export interface Finding {
  readonly code: (typeof FINDING_CODES)[number];
  readonly message: string;
  /** The next step. */
  readonly fix: string;
  readonly places: readonly Place[];
  /** A schema coordinate, or the name of an index that no lookup uses. */
  readonly lookup?: string;
  readonly operation?: string;
  /** Dotted field names, from the root of the operation. */
  readonly path?: string;
  /** GraphQL to add. */
  readonly selection?: string;
  readonly files?: readonly string[];
}

export interface LookupReport {
  readonly name: string;
  /** The best that any of its calls can do. */
  readonly status: 'hits' | 'partial' | 'misses' | 'unused';
  /** Operation names. */
  readonly usedBy: readonly string[];
  readonly fedBy: readonly string[];
}

export interface QueryReport {
  readonly name: string;
  readonly place?: Place;
  readonly verdict: 'hits' | 'partial' | 'misses' | 'never-asks' | 'no-lookup';
  /** The schema coordinates of the lookups that it calls. */
  readonly lookups: readonly string[];
  /** Whether every record that it looks up is in the cache, whatever its fetch policy. */
  readonly findsRecord: boolean;
  /** Whether the page shows any of the record's data at once, as the app is written. */
  readonly showsCachedData: boolean;
  /** A fragment of the app on the record's type, and an operation that caches it whole. */
  readonly preview?: { readonly fragment: string; readonly feeder: string };
  /** Whether the source shows every fetch policy that it is sent with. If not, it counts as asking. */
  readonly isPolicyKnown: boolean;
  /** The query itself and the fragments whose own fields are cached. */
  readonly renders: readonly string[];
  /** Where a partial hit suspends, from the first, each with the dotted paths that it lacks. */
  readonly suspends: readonly { readonly name: string; readonly missing: readonly string[] }[];
}

/** One thing to do, which may settle many findings. */
export interface Step {
  readonly text: string;
  /** How many queries it helps. Absent for a step that has to come before all such. */
  readonly gain?: number;
  /** A `note` says what to do at one place, where that differs between them. */
  readonly places: readonly (Place & { readonly note?: string })[];
}

export interface ProjectReport {
  /** The project's name in a multi-project config. */
  readonly name?: string;
  readonly operations: number;
  /** How many of the operations count for nothing else here. */
  readonly leftOut: { readonly tests: number; readonly refetches: number };
  readonly lookups: readonly LookupReport[];
  readonly queries: readonly QueryReport[];
  /** The one that gains the most comes first. */
  readonly steps: readonly Step[];
  readonly findings: readonly Finding[];
}

/** What `--fix` does to one source file. */
export interface FileFix {
  readonly file: string;
  readonly added: readonly (Place & { readonly selection: string })[];
  readonly diff: string;
}

export interface DoctorResult {
  /** Whether the exit code is 0. */
  readonly ok: boolean;
  readonly diagnostics: readonly Diagnostic[];
  readonly projects: readonly ProjectReport[];
  /** With `--fix`: the files that it changes, and the keys that it has to leave to a person. */
  readonly fixes?: readonly FileFix[];
  readonly unfixed?: readonly Finding[];
}

/** The first few distinct places of some findings. */
export function placesOf(findings: readonly Finding[]): Place[] {
  const places = findings.flatMap(({ places }) => places);
  const distinct = new Map(places.map((place) => [`${place.file}:${place.line}`, place]));
  return [...distinct.values()].slice(0, MAX_PLACES);
}

/** A position in the text of a tag, within the definition of this name. */
export function placeIn(tag: Tag, name: string, offset: number): Place {
  const line = tag.line + tag.text.slice(0, offset).split(/\r\n?|\n/).length - 1;
  return { file: displayPath(tag.file), line, name };
}
