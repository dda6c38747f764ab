import type { ProjectOptions } from '../../config/project.js';
import { resolveProjects } from '../../config/resolve.js';
import { hasErrors, Reporter, UsageError } from '../../diagnostics/diagnostic.js';
import { readInputs } from '../../inputs/read.js';
import { buildModel } from '../../model/build.js';
import { loadDocuments } from '../../schema/load.js';
import { examine, type Examination } from './examine.js';
import { applyFixes } from './fix/apply.js';
import type { DoctorResult } from './report.js';
import { findSubjects, type Subject } from './subject.js';
import { toReport } from './verdicts.js';

export interface DoctorOptions extends ProjectOptions {
  /** The one operation to report on. */
  readonly operation?: string;
  readonly all?: boolean;
  readonly json?: boolean;
  readonly strict?: boolean;
  readonly fix?: boolean;
  readonly dryRun?: boolean;
}

export interface DoctorRun {
  readonly result: DoctorResult;
  /** Empty unless the options name an operation. */
  readonly subjects: readonly Subject[];
}

export async function doctor(options: DoctorOptions): Promise<DoctorRun> {
  const { operation, strict, fix, dryRun = false } = options;
  if (dryRun && !fix) throw new UsageError('--dry-run goes with --fix.');
  if (fix && operation) throw new UsageError('--fix is for the whole app, and takes no operation.');

  const reporter = new Reporter();
  const examinations = await examineProjects(options, reporter);
  const isSound = !hasErrors(reporter.diagnostics);
  const subjects = operation && isSound ? findSubjects(examinations, operation) : [];
  const projects = operation ? subjects.map(({ report }) => report) : examinations.map(toReport);
  const fixed = fix && isSound && (await applyFixes(examinations, options, reporter));

  const { diagnostics } = reporter;
  const hasFindings = projects.some(({ findings }) => findings.length);
  const ok = !hasErrors(diagnostics) && !(strict && hasFindings);
  return { result: { ok, diagnostics, projects, ...fixed }, subjects };
}

async function examineProjects(options: DoctorOptions, reporter: Reporter): Promise<Examination[]> {
  const examinations: Examination[] = [];
  for (const project of reporter.attempt(() => resolveProjects(options)) ?? []) {
    const inputs = reporter.attempt(() => readInputs(project));
    const documents = inputs && (await loadDocuments(inputs, reporter, { descriptions: true }));
    const model = documents && buildModel(documents, project.conventions, reporter);
    if (!model || hasErrors(reporter.diagnostics)) continue;
    const examination = reporter.attempt(() => examine(project, documents, model, reporter));
    if (examination) examinations.push(examination);
  }
  return examinations;
}
