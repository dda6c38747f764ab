/** From input text to module text. This is the slow part, which the cache lets a run skip. */
import type { Project } from '../../config/project.js';
import { hasErrors, Reporter, type Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Module } from '../../emit/layout.js';
import type { Inputs } from '../../files/inputs.js';
import { buildModel } from '../../model/build.js';
import { loadDocuments } from '../../schema/load.js';

export interface Compilation {
  /** Absent when there are errors. */
  readonly modules?: readonly Module[];
  readonly diagnostics: readonly Diagnostic[];
}

export async function compile(
  { conventions, format }: Project,
  inputs: Inputs,
): Promise<Compilation> {
  const reporter = new Reporter();
  const documents = await loadDocuments(inputs, reporter);
  const model = documents && buildModel(documents, conventions, reporter);
  const { diagnostics } = reporter;
  if (!model || hasErrors(diagnostics)) return { diagnostics };
  const { emitModules } = await import('../../emit/modules.js');
  return { modules: emitModules(model, format), diagnostics };
}
