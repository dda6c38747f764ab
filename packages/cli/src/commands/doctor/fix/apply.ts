/** `--fix`: from the plans of every project to the files on disk. */
import type { ProjectOptions } from '../../../config/project.js';
import { hasErrors, type Reporter } from '../../../diagnostics/diagnostic.js';
import { displayPath } from '../../../diagnostics/format.js';
import { diffOf, rewriteFiles } from '../../../files/rewrite.js';
import { holdingSignals } from '../../../files/signals.js';
import type { Examination } from '../examine.js';
import type { DoctorResult, FileFix, Finding } from '../report.js';
import { check, type Drop } from './check.js';
import { Editor, type EditedFile } from './Editor.js';
import { UNDER_CATCH } from './Obstacles.js';
import { idOf, placeOf } from './plan.js';
import { printProposal, propose } from './proposals.js';
import { findTypedFiles } from './typedFiles.js';

export async function applyFixes(
  examinations: readonly Examination[],
  options: ProjectOptions & { readonly dryRun?: boolean },
  reporter: Reporter,
): Promise<Pick<DoctorResult, 'fixes' | 'unfixed'>> {
  const editor = new Editor();
  const reasons = new Map<string, string>();
  const drop: Drop = ({ addition }, reason) => reasons.set(idOf(addition), reason);
  const editable = propose(examinations).filter((proposal) => {
    const reason = proposal.onError === 'catch' ? UNDER_CATCH : editor.refusalOf(proposal);
    if (reason) drop(proposal, reason);
    return !reason;
  });

  const project = examinations[0]?.project;
  const { kept, doubt } =
    project && editable.length
      ? await check(editable, editor, project, options, drop)
      : { kept: [] };
  if (doubt) reporter.report('FIX_UNCHECKED', doubt);
  const edited = kept.map(({ addition }) => addition.set.definition.name);
  for (const examination of examinations) {
    for (const file of findTypedFiles(examination, edited)) {
      reporter.report('FIX_CHANGES_TYPES', file);
    }
  }

  const rewrites = editor.rewrite(kept);
  if (!options.dryRun) await holdingSignals(() => reporter.attempt(() => rewriteFiles(rewrites)));
  if (hasErrors(reporter.diagnostics)) return {};
  return {
    fixes: rewrites.map(describe),
    unfixed: examinations.flatMap((each) => findUnfixed(each, reasons)),
  };
}

function describe(edited: EditedFile): FileFix {
  return {
    file: displayPath(edited.file),
    added: edited.proposals.map((each) => ({
      ...placeOf(each.addition),
      selection: printProposal(each),
    })),
    diff: diffOf(edited),
  };
}

/** The findings that remain, each with the reason as its fix. `dropped` is by an addition's ID. */
function findUnfixed({ keys }: Examination, dropped: ReadonlyMap<string, string>): Finding[] {
  return keys.shortfalls.flatMap(({ finding, additions, obstacle }) => {
    const reason = obstacle ?? additions.map((each) => dropped.get(idOf(each))).find(Boolean);
    return reason ? { ...finding, fix: reason } : [];
  });
}
