/** Every code that the CLI reports, with its severity. docs/diagnostics.md explains each. */
export const SEVERITIES = {
  CONFIG_NOT_FOUND: 'error',
  CONFIG_INVALID: 'error',
  RELAY_UNSUPPORTED: 'error',
  FILE_UNREADABLE: 'error',
  FILE_TOO_LARGE: 'error',
  FILE_ENCODING: 'error',
  SCHEMA_SYNTAX: 'error',
  SCHEMA_TOO_DEEP: 'error',
  SCHEMA_INVALID: 'error',
  DIRECTIVE_INVALID: 'error',
  RESTATEMENT_INVALID: 'error',
  RESTATEMENT_MISMATCH: 'error',
  LOOKUPS_FILE_MISPLACED: 'error',
  IS_INVALID_SYNTAX: 'error',
  IS_INVALID_FIELD_TYPE: 'error',
  IS_INVALID_USAGE: 'error',
  IS_INVALID_FIELDS: 'error',
  LOOKUP_MUST_HAVE_ARGUMENTS: 'error',
  LOOKUP_RETURNS_NON_NULLABLE_TYPE: 'warning',
  LOOKUP_RETURNS_LIST: 'error',
  LOOKUP_RETURNS_LEAF: 'error',
  LOOKUP_ARGUMENT_UNMATCHED: 'error',
  LOOKUP_UNREACHABLE: 'error',
  LOOKUP_MAY_NEED_SCOPE: 'warning',
  LOOKUP_SCOPE_INVALID: 'error',
  LOOKUP_BATCH_INVALID: 'error',
  LOOKUP_FILTER_INVALID: 'error',
  LOOKUP_COMPARE_INVALID: 'error',
  LOOKUP_WHEN_INVALID: 'error',
  LOOKUP_ALL_INVALID: 'error',
  LOOKUP_INDEX_INVALID: 'error',
  LOOKUP_CONFLICT: 'error',
  NAME_COLLISION: 'error',
  OUTPUT_IN_ARTIFACT_DIRECTORY: 'error',
  OUTPUT_FOREIGN_FILE: 'error',
  OUTPUT_DOTTED_NAME: 'warning',
  OUTPUT_OUTSIDE_PACKAGE: 'warning',
  OUTPUT_UNWRITABLE: 'error',
  OUTPUT_OUTDATED: 'error',
  FIX_UNCHECKED: 'warning',
  FIX_CHANGES_TYPES: 'warning',
} as const;

export type Code = keyof typeof SEVERITIES;

export interface Location {
  /** An absolute path. */
  readonly file: string;
  /** Both count from 1. */
  readonly line: number;
  readonly column: number;
  /** The line, or a part of a long one, with the range in it that is at fault. */
  readonly excerpt?: { readonly text: string; readonly start: number; readonly length: number };
}

export interface Diagnostic {
  readonly code: Code;
  readonly severity: 'error' | 'warning';
  readonly message: string;
  /** What to do about it. */
  readonly fix: string;
  readonly location?: Location;
  /** A second place that explains the first. */
  readonly related?: { readonly message: string; readonly location: Location };
}

export type Details = Omit<Diagnostic, 'code' | 'severity'>;

export function diagnostic(code: Code, details: Details): Diagnostic {
  return { code, severity: SEVERITIES[code], ...details };
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ severity }) => severity === 'error');
}

/** Ends the step at hand. The nearest `attempt` reports it, and the run goes on from there. */
class DiagnosticError extends Error {
  constructor(readonly diagnostic: Diagnostic) {
    super(diagnostic.message);
  }
}

export function fail(code: Code, details: Details): never {
  throw new DiagnosticError(diagnostic(code, details));
}

/** Collects the diagnostics of one run, each once. */
export class Reporter {
  private readonly byText = new Map<string, Diagnostic>();

  get diagnostics(): Diagnostic[] {
    return [...this.byText.values()];
  }

  add(found: Diagnostic): void {
    this.byText.set(JSON.stringify(found), found);
  }

  report(code: Code, details: Details): void {
    this.add(diagnostic(code, details));
  }

  /** The step's result, or `undefined` if it failed. */
  attempt<T>(step: () => T): T | undefined {
    try {
      return step();
    } catch (error) {
      if (!(error instanceof DiagnosticError)) throw error;
      this.add(error.diagnostic);
      return undefined;
    }
  }

  /** Tries every item, so that each reports its fault. Gives results only if none failed. */
  attemptAll<Item, T>(
    items: readonly Item[],
    step: (item: Item) => T | undefined,
  ): T[] | undefined {
    const results = items.map((item) => this.attempt(() => step(item)));
    return results.every((result) => result !== undefined) ? results : undefined;
  }
}

/** For a step whose problem is harmless, or is reported elsewhere. */
export function quietly<T>(step: () => T): T | undefined {
  return new Reporter().attempt(step);
}

/** A wrong use of the command line or of `generate()`, rather than a problem in a file. */
export class UsageError extends Error {}

export function messageOf(error: unknown): string {
  // Not `instanceof Error`, which fails for errors from another realm.
  return typeof error === 'object' && error && 'message' in error
    ? String(error.message)
    : String(error);
}
