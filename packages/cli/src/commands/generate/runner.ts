import path from 'node:path';
import type { Project, ProjectOptions } from '../../config/project.js';
import { resolveProjects } from '../../config/resolve.js';
import { requireSupportedRelay } from '../../config/versions.js';
import { hasErrors, Reporter, type Diagnostic } from '../../diagnostics/diagnostic.js';
import { locateFile } from '../../diagnostics/locate.js';
import { holdingSignals } from '../../files/signals.js';
import { applyChanges, type FileChanges } from '../../files/write.js';
import { checkFunction } from '../../inputs/functions.js';
import { readInputs } from '../../inputs/read.js';
import { separatorIn, warnOfSuffix } from '../../output/naming.js';
import {
  describeDrift,
  planOutput,
  refuseUnsafeOutput,
  withoutLeftovers,
} from '../../output/plan.js';
import { Cache } from './cache.js';

export interface GenerateOptions extends ProjectOptions {
  /** Write nothing, and report each module that differs as an error. */
  readonly check?: boolean;
}

export interface ProjectResult {
  /** The project's name in a multi-project config. */
  readonly name: string | undefined;
  /** The output folder. Like every path here, it is absolute. */
  readonly out: string;
  /** How many modules the project has. */
  readonly modules: number;
  readonly written: readonly string[];
  readonly removed: readonly string[];
}

export interface GenerateResult {
  /** Whether there were no errors. */
  readonly ok: boolean;
  readonly diagnostics: readonly Diagnostic[];
  /** Empty when there were errors. */
  readonly projects: readonly ProjectResult[];
}

interface Plan {
  readonly project: Project;
  readonly modules: number;
  readonly changes: FileChanges;
  readonly imported: readonly string[];
}

/**
 * Brings the generated modules up to date. It prints nothing, and problems in the input are in the
 * result: it rejects only for options that make no sense. No project is written if any has errors.
 */
export async function generate(options: GenerateOptions = {}): Promise<GenerateResult> {
  return (await runGenerator(options)).result;
}

/** `imported` are the user's modules that the declarations name, whether or not they exist. */
export async function runGenerator(
  options: GenerateOptions,
): Promise<{ result: GenerateResult; imported: string[] }> {
  const reporter = new Reporter();
  const plans: Plan[] = [];
  for (const project of reporter.attempt(() => resolveProjects(options)) ?? []) {
    const plan = await planProject(project, reporter, !options.check);
    if (plan) plans.push(plan);
  }

  if (!hasErrors(reporter.diagnostics)) {
    await holdingSignals(() => {
      for (const { changes } of plans) {
        if (options.check) reportDrift(changes, reporter);
        else reporter.attempt(() => applyChanges(changes));
      }
    });
  }
  const diagnostics = reporter.diagnostics;
  const ok = !hasErrors(diagnostics);
  return {
    result: { ok, diagnostics, projects: ok ? plans.map(toResult) : [] },
    imported: plans.flatMap(({ imported }) => imported),
  };
}

async function planProject(
  project: Project,
  reporter: Reporter,
  mayWrite: boolean,
): Promise<Plan | undefined> {
  reporter.attempt(() => requireSupportedRelay(project));
  reporter.attempt(() => refuseUnsafeOutput(project));
  const inputs = reporter.attempt(() => readInputs(project));
  const separator = reporter.attempt(() => separatorIn(project.out));
  if (!inputs || !separator) return undefined;

  const cache = new Cache(project, inputs, separator);
  let compilation = cache.read();
  if (!compilation) {
    // Loaded on demand, so that a run with nothing to do does not load graphql.
    const { compile } = await import('./compile.js');
    compilation = await compile(project, inputs, separator);
    if (mayWrite && compilation.modules) await cache.write(compilation);
    // Not cached, so that it is said once and not on every run.
    const advice = warnOfSuffix(project.out, compilation.modules ?? []);
    if (advice) reporter.add(advice);
  }

  const { modules, functions, diagnostics } = compilation;
  for (const diagnostic of diagnostics) reporter.add(diagnostic);
  for (const each of functions) reporter.attempt(() => checkFunction(project, each));
  const changes = modules && reporter.attempt(() => planOutput(project.out, modules, reporter));
  const imported = functions.map(({ file }) => path.resolve(project.configDirectory, file));
  return changes && { project, modules: modules.length, changes, imported };
}

function reportDrift(changes: FileChanges, reporter: Reporter): void {
  for (const { file, state } of describeDrift(changes)) {
    reporter.report('OUTPUT_OUTDATED', {
      message: `This module is ${state}.`,
      fix: 'Run relay-lookup, and commit the result.',
      location: locateFile(file),
    });
  }
}

function toResult({ project: { name, out }, modules, changes }: Plan): ProjectResult {
  return {
    name,
    out,
    modules,
    written: [...changes.write.keys()],
    removed: withoutLeftovers(changes.remove),
  };
}
