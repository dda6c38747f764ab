import { displayPath, printDiagnostics } from '../../diagnostics/format.js';
import { colours, count } from '../../terminal.js';
import type { GenerateResult } from './runner.js';

export function printResult({ ok, diagnostics, projects }: GenerateResult): void {
  printDiagnostics(diagnostics);
  if (!ok) {
    const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
    console.error(colours(process.stderr).red(`relay-lookup: ${count(errors, 'error')}.`));
  }
  for (const { out, modules, written, removed } of projects) {
    const changes =
      written.length + removed.length
        ? `${written.length} written, ${removed.length} removed`
        : 'up to date';
    console.log(
      `${colours(process.stdout).green('relay-lookup:')} ${count(modules, 'module')} in ${displayPath(out)}, ${changes}.`,
    );
    if (modules === 1) console.log('No lookups are declared yet. `relay-lookup init` drafts some.');
  }
}
