/** From input text to module text. This is the slow part, which the cache lets a run skip. */
import { once } from 'node:events';
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Project } from '../../config/project.js';
import { hasErrors, type Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Module } from '../../emit/layout.js';
import type { Inputs } from '../../files/inputs.js';
import type { Analysis, Task } from './analyze.js';

export interface Compilation {
  /** Absent when there are errors. */
  readonly modules?: readonly Module[];
  readonly diagnostics: readonly Diagnostic[];
}

export async function compile(
  { conventions, format }: Project,
  inputs: Inputs,
): Promise<Compilation> {
  // Loading ts-morph takes as long as parsing a large schema, so the two happen side by side.
  const workerData: Task = { inputs, conventions };
  const worker = new Worker(path.join(__dirname, 'analyze.js'), {
    workerData,
    execArgv: [],
    // A parse keeps nearly all that it allocates, so frequent collections only copy it.
    resourceLimits: { maxYoungGenerationSizeMb: 192 },
  });
  const [message, { emitModules }] = await Promise.all([
    once(worker, 'message'),
    import('../../emit/modules.js'),
  ]);
  // The worker's only message.
  const { model, diagnostics } = message[0] as Analysis;
  return model && !hasErrors(diagnostics)
    ? { modules: emitModules(model, format), diagnostics }
    : { diagnostics };
}
