import { printDiagnostics } from '../../diagnostics/format.js';
import { colours, count, type Colours } from '../../terminal.js';
import type { DoctorResult, LookupReport, ProjectReport } from './report.js';
import type { DoctorOptions } from './runner.js';

export function printResult(result: DoctorResult, { json }: DoctorOptions): void {
  if (json) {
    console.log(JSON.stringify(result, undefined, 2));
    return;
  }
  printDiagnostics(result.diagnostics);
  for (const project of result.projects) {
    console.log(formatProject(project, colours(process.stdout)));
  }
}

function formatProject(
  { name, operations, lookups, findings }: ProjectReport,
  paint: Colours,
): string {
  return [
    ...(name ? [paint.bold(`Project ${name}`)] : []),
    ...lookups
      .filter(({ status }) => status !== 'unused')
      .map((lookup) => formatLookup(lookup, paint)),
    ...findings.map(
      ({ code, message, fix }) =>
        `${paint.yellow(code)} ${message}\n  ${paint.green('fix')}: ${fix}`,
    ),
    `${count(lookups.length, 'lookup')}, ${count(operations, 'operation')}, ${count(findings.length, 'finding')}.`,
  ].join('\n\n');
}

function formatLookup({ name, status, usedBy, fedBy }: LookupReport, paint: Colours): string {
  const verdicts = {
    hits: paint.green('will hit'),
    partial: paint.yellow('will hit in part'),
    misses: paint.red('will not hit'),
    unused: 'is not used',
  };
  return `${paint.bold(name)} ${verdicts[status]}\n  used by: ${usedBy.join(', ')}\n  fed by:  ${fedBy.join(', ') || 'nothing'}`;
}
