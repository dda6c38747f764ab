export { generate } from './commands/generate/runner.js';
export type { GenerateOptions, GenerateResult, ProjectResult } from './commands/generate/runner.js';
export type { Code, Diagnostic, Location } from './diagnostics/diagnostic.js';
