/** The doctor's report. `--json` prints it as it is, so its shape is public. */
import type { Diagnostic } from '../../diagnostics/diagnostic.js';

export const FINDING_CODES = [
  'KEY_NOT_FETCHED',
  'NO_FEEDER',
  'PARTIAL_HIT',
  'CALL_CANNOT_HIT',
  'UNUSED_LOOKUP',
  'UNDECLARED_LOOKUP',
  'OUTDATED_MODULES',
  'MISSING_ARTIFACTS',
] as const;

export interface Finding {
  readonly code: (typeof FINDING_CODES)[number];
  readonly message: string;
  /** The next step. */
  readonly fix: string;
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

export interface ProjectReport {
  /** The project's name in a multi-project config. */
  readonly name?: string;
  readonly operations: number;
  readonly lookups: readonly LookupReport[];
  readonly findings: readonly Finding[];
}

export interface DoctorResult {
  /** Whether the exit code is 0. */
  readonly ok: boolean;
  readonly diagnostics: readonly Diagnostic[];
  readonly projects: readonly ProjectReport[];
}
