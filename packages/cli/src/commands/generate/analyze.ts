/** The worker thread that turns input text into the model. */
import { parentPort, workerData } from 'node:worker_threads';
import type { Conventions } from '../../config/project.js';
import { Reporter, type Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Inputs } from '../../files/inputs.js';
import { buildModel } from '../../model/build.js';
import type { Model } from '../../model/model.js';
import { loadDocuments } from '../../schema/load.js';

export interface Task {
  readonly inputs: Inputs;
  readonly conventions: Conventions;
}

export interface Analysis {
  /** Absent when some file does not parse. */
  readonly model: Model | undefined;
  readonly diagnostics: readonly Diagnostic[];
}

async function analyze({ inputs, conventions }: Task): Promise<Analysis> {
  const reporter = new Reporter();
  const documents = await loadDocuments(inputs, reporter);
  const model = documents && buildModel(documents, conventions, reporter);
  return { model, diagnostics: reporter.diagnostics };
}

// Only `compile` starts this thread, and it passes a task.
void analyze(workerData as Task).then((analysis) => parentPort?.postMessage(analysis));
