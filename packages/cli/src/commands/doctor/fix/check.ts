/** Keeps the proposals that the app still compiles with. */
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { findConfig, loadConfig } from '../../../config/load.js';
import type { Project, ProjectOptions } from '../../../config/project.js';
import type { Details } from '../../../diagnostics/diagnostic.js';
import { findCompiler, withCompiler, type CompileError } from './compiler.js';
import { fileOf, type Editor } from './Editor.js';
import type { Proposal } from './proposals.js';
import { Workspace } from './Workspace.js';

interface Checked {
  readonly kept: readonly Proposal[];
  /** Why the compiler could not vouch for them, if it could not. */
  readonly doubt?: Details;
}

export type Drop = (proposal: Proposal, reason: string) => void;

const NO_COMPILER: Details = {
  message:
    "The edits are not checked, because the app's relay-compiler or its config was not found.",
  fix: 'Install relay-compiler in the app, or read the diff with care.',
};

const SHARED =
  'Another project can use this file, and relay-compiler could not check the edit for it. Add the key by hand.';

export async function check(
  proposals: readonly Proposal[],
  editor: Editor,
  project: Project,
  options: ProjectOptions,
  drop: Drop,
): Promise<Checked> {
  const cwd = path.resolve(options.cwd ?? '.');
  const config = findConfig(cwd, options.config);
  if (!config) return { kept: proposals, doubt: NO_COMPILER };
  const workspace = new Workspace(loadConfig(config), cwd, project);
  // Our own checks see one project at a time.
  const withoutShared = (): Proposal[] =>
    proposals.filter((each) => {
      const isShared = workspace.isShared(fileOf(each));
      if (isShared) drop(each, SHARED);
      return !isShared;
    });

  const binary = findCompiler(project);
  if (!binary) return { kept: withoutShared(), doubt: NO_COMPILER };
  return withCompiler(binary, workspace, async (compile) => {
    const earlier = await compile([]);
    const [first] = earlier;
    const findErrors = async (tried: readonly Proposal[]): Promise<CompileError[]> => {
      const errors = await compile(editor.rewrite(tried));
      return errors.filter((error) => !earlier.some((each) => isDeepStrictEqual(each, error)));
    };
    return {
      kept: await sift([], first ? withoutShared() : proposals, findErrors, drop),
      doubt: first && {
        message: `The edits are not fully checked, because relay-compiler fails without them too: ${[...first.files.slice(0, 1), first.message].join(': ')}`,
        fix: 'Mend that first, since it can hide other errors.',
      },
    };
  });
}

/** Adds to `kept` the candidates that compile, by halving each group that does not. */
async function sift(
  kept: readonly Proposal[],
  candidates: readonly Proposal[],
  findErrors: (tried: readonly Proposal[]) => Promise<CompileError[]>,
  drop: Drop,
): Promise<readonly Proposal[]> {
  const [first, second] = candidates;
  if (!first) return kept;
  const [error] = await findErrors([...kept, ...candidates]);
  if (!error) return [...kept, ...candidates];
  if (second) {
    const half = candidates.length / 2;
    const [some, others] = [candidates.slice(0, half), candidates.slice(half)];
    return sift(await sift(kept, some, findErrors, drop), others, findErrors, drop);
  }
  if (!first.needsAlias) return sift(kept, [{ ...first, needsAlias: true }], findErrors, drop);
  drop(first, `relay-compiler rejects the edit: ${error.message}`);
  return kept;
}
