import path from 'node:path';
import type { ProjectOptions } from '../../config/project.js';
import { resolveProjects } from '../../config/resolve.js';
import { hasErrors, Reporter, UsageError, type Diagnostic } from '../../diagnostics/diagnostic.js';
import { rewriteFiles } from '../../files/rewrite.js';
import { holdingSignals } from '../../files/signals.js';
import { writeFile } from '../../files/write.js';
import { planDraft, type Draft } from './planDraft.js';
import { planWiring, type WiredFile } from './planWiring.js';

export interface InitOptions extends ProjectOptions {
  /** Whether to draft from the whole schema, even with artifacts at hand. */
  readonly all?: boolean;
  readonly wire?: string;
  /** Which environment to wire, in a file that creates several. */
  readonly environment?: string;
  readonly dryRun?: boolean;
}

export interface InitResult {
  readonly ok: boolean;
  readonly diagnostics: readonly Diagnostic[];
  readonly drafts: readonly Draft[];
  readonly wired?: WiredFile;
}

export async function init(options: InitOptions): Promise<InitResult> {
  const reporter = new Reporter();
  const projects = reporter.attempt(() => resolveProjects(options)) ?? [];
  if (options.wire && projects.length > 1) {
    throw new UsageError('--wire is for one project. Add --project.');
  }
  if (options.environment !== undefined && !options.wire) {
    throw new UsageError('--environment goes with --wire <file>.');
  }

  const drafts: Draft[] = [];
  for (const project of projects) {
    const sharing = projects.filter(({ lookups }) => lookups === project.lookups);
    const draft = project === sharing[0] && (await planDraft(project, sharing, options, reporter));
    if (draft) drafts.push(draft);
  }
  const [project] = projects;
  const file = options.wire && path.resolve(options.cwd ?? '.', options.wire);
  const wired =
    project && file ? await planWiring(project, file, options.environment, reporter) : undefined;

  if (!options.dryRun && !hasErrors(reporter.diagnostics)) {
    await holdingSignals(() => reporter.attempt(() => write(drafts, wired)));
  }
  const { diagnostics } = reporter;
  return { ok: !hasErrors(diagnostics), diagnostics, drafts, wired };
}

function write(drafts: readonly Draft[], wired: WiredFile | undefined): void {
  for (const draft of drafts) if (draft.state === 'drafted') writeFile(draft.file, draft.text);
  if (wired?.wiring.state === 'edited') rewriteFiles([{ ...wired, after: wired.wiring.text }]);
}
