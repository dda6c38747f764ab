import type { Conventions } from '../config/project.js';
import type { Reporter } from '../diagnostics/diagnostic.js';
import type { Schema } from '../schema/Schema.js';
import type { Declarations } from './declarations.js';
import type { IndexRegistry } from './IndexRegistry.js';

/** A schema, with the names that the Relay config gives its parts. */
export interface Surroundings {
  readonly schema: Schema;
  readonly conventions: Conventions;
}

/** What each step of building the model works with. */
export interface Context extends Surroundings {
  /** The names of the files that are client schema extensions. */
  readonly clientFiles: ReadonlySet<string>;
  readonly declared: Declarations['lookups'];
  readonly reporter: Reporter;
  readonly indexes: IndexRegistry;
}
