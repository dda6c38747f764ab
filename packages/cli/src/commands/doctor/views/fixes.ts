/** The view of `--fix`. */
import { append, unique } from '../../../collections.js';
import type { Diagnostic } from '../../../diagnostics/diagnostic.js';
import { displayPath } from '../../../diagnostics/format.js';
import { count, type Colours } from '../../../terminal.js';
import type { DoctorResult, Finding } from '../report.js';
import { formatPlace, joinBlocks, wrap } from './layout.js';

export function formatFixes(
  { fixes = [], unfixed = [], projects, diagnostics }: DoctorResult,
  isDryRun: boolean,
  paint: Colours,
): string[] {
  const added = fixes.flatMap((fix) => fix.added);
  const amount = `${count(added.length, 'key field')} in ${count(fixes.length, 'file')}`;
  const done = isDryRun ? `Would add ${amount}.` : `Added ${amount}. Now run relay-compiler.`;
  const isOutdated = projects.some(({ findings }) =>
    findings.some(({ code }) => code === 'OUTDATED_ARTIFACTS' || code === 'MISSING_ARTIFACTS'),
  );
  return joinBlocks([
    ...(isDryRun
      ? fixes.map(({ file, diff }) => [`--- ${file}`, `+++ ${file}`, diff.trimEnd()])
      : [added.map(({ selection, ...place }) => `${formatPlace(place, paint)}  + ${selection}`)]),
    added.length ? [done] : unfixed.length ? [] : formatNothing(projects),
    ...diagnostics.map(({ code, message, fix }) =>
      code === 'FIX_UNCHECKED' ? [...wrap(message).map(paint.yellow), fix] : [],
    ),
    formatTypedFiles(diagnostics, paint),
    ...formatUnfixed(unfixed, paint),
    isOutdated
      ? ['Some artifacts are missing or out of date. Run relay-compiler, and then --fix again.']
      : [],
  ]);
}

function formatNothing(projects: DoctorResult['projects']): string[] {
  const idle = projects
    .flatMap(({ findings }) => findings)
    .filter(({ code }) => code === 'KEY_NOT_FETCHED');
  const why = `A key is missing at ${count(idle.length, 'place')}, but no page would gain by it. \`doctor --all\` lists them, and \`doctor <Operation>\` prints a preview.`;
  return ['Nothing to add.', ...(idle.length ? wrap(why) : [])];
}

function formatTypedFiles(diagnostics: readonly Diagnostic[], paint: Colours): string[] {
  const lines = diagnostics.flatMap(({ code, location, message }) =>
    code === 'FIX_CHANGES_TYPES' && location
      ? `  ${formatPlace({ ...location, file: displayPath(location.file) }, paint)}  ${message}`
      : [],
  );
  return lines.length
    ? ['Data that is written out in these files may need the new fields:', ...lines]
    : [];
}

/** One block for each reason. */
function formatUnfixed(unfixed: readonly Finding[], paint: Colours): string[][] {
  const byReason = new Map<string, string[]>();
  for (const { fix, places, selection, path } of unfixed) {
    for (const place of places) {
      append(byReason, fix, `  ${formatPlace(place, paint)}  lacks \`${selection}\` at ${path}`);
    }
  }
  return Array.from(byReason, ([reason, all]) => {
    const lines = unique(all);
    return [...wrap(`${count(lines.length, 'place')} cannot be edited. ${reason}`), ...lines];
  });
}
