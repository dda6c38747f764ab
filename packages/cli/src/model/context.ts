import type { Conventions } from '../config/project.js';
import type { Reporter } from '../diagnostics/diagnostic.js';
import type { Schema } from '../schema/Schema.js';
import type { IndexRegistry } from './IndexRegistry.js';

/** What each step of building the model works with. */
export interface Context {
  readonly schema: Schema;
  readonly conventions: Conventions;
  readonly reporter: Reporter;
  readonly indexes: IndexRegistry;
  /** By type name, the fields without arguments that lead to it from the root. */
  readonly rootPaths: ReadonlyMap<string, readonly RootStep[]>;
}

export interface RootStep {
  readonly field: string;
  /** The type that the field returns. */
  readonly type: string;
}
