/** The default view, which fits a screen whatever the size and the number of the projects. */
import { count, type Colours } from '../../../terminal.js';
import type { DoctorResult, ProjectReport, QueryReport } from '../report.js';
import { byGain } from '../steps/rank.js';
import { formatPlace, joinBlocks, wrap } from './layout.js';

const MAX_LINES = 80;
const MAX_PROJECTS = 8;

export function formatSummary({ projects, diagnostics }: DoctorResult, paint: Colours): string[] {
  const findings = projects.reduce((sum, project) => sum + project.findings.length, 0);
  const head = joinBlocks([formatCounts(projects, paint), formatProjects(projects)]);
  const foot = [
    findings
      ? `${count(findings, 'finding')}. \`doctor --all\` lists them, and \`doctor <Operation>\` explains one query.`
      : 'No findings.',
    ...(diagnostics.length
      ? [
          `There ${diagnostics.length > 1 ? 'are' : 'is'} also ${count(diagnostics.length, 'warning')}, which \`doctor --all\` shows.`,
        ]
      : []),
  ];
  // Two empty lines part the three blocks.
  const room = MAX_LINES - head.length - foot.length - 2;
  return joinBlocks([head, formatSteps(projects, room, paint), foot]);
}

function having(queries: readonly QueryReport[], verdict: QueryReport['verdict']): QueryReport[] {
  return queries.filter((query) => query.verdict === verdict);
}

export function formatCounts(projects: readonly ProjectReport[], paint: Colours): string[] {
  const all = projects.flatMap(({ queries }) => queries);
  const queries = all.filter(({ verdict }) => verdict !== 'no-lookup');
  const total = wrap(
    `Queries that use a lookup: ${queries.length} of ${all.length}${describeLeftOut(projects)}.`,
  );
  if (!queries.length) return total;

  const found = (some: readonly QueryReport[]): number =>
    some.filter(({ findsRecord }) => findsRecord).length;
  const row = (some: readonly unknown[], label: string, meaning: string, note = ''): string =>
    `${String(some.length).padStart(6)}  ${paint.bold(label.padEnd(11))}${meaning}${some.length ? note : ''}`;
  const partial = having(queries, 'partial');
  const showing = partial.filter(({ showsCachedData }) => showsCachedData).length;
  const bypassing = having(queries, 'never-asks');
  const unknown = queries.filter(({ isPolicyKnown }) => !isPolicyKnown).length;
  return [
    ...total,
    `Once the app's other queries have run, ${found(queries)} of them can find their record in the cache.`,
    '',
    row(having(queries, 'hits'), 'hit', 'all their data is cached'),
    row(
      partial,
      'partial',
      'find a record, and still send a request',
      `; ${showing} show${showing === 1 ? 's' : ''} cached data at once`,
    ),
    row(having(queries, 'misses'), 'miss', 'find no record'),
    row(
      bypassing,
      'never ask',
      'are always sent with network-only',
      `; ${found(bypassing)} would find their record`,
    ),
    ...(unknown
      ? [
          '',
          `The source does not show the fetch policy of ${unknown}, so ${unknown > 1 ? 'they count' : 'it counts'} as asking the cache.`,
        ]
      : []),
  ];
}

function describeLeftOut(projects: readonly ProjectReport[]): string {
  const tests = projects.reduce((sum, { leftOut }) => sum + leftOut.tests, 0);
  const refetches = projects.reduce((sum, { leftOut }) => sum + leftOut.refetches, 0);
  const kinds = [
    ...(tests ? [`${tests} in tests and stories`] : []),
    ...(refetches ? [`${refetches} for refetching`] : []),
  ];
  return kinds.length ? `, not counting ${kinds.join(' and ')}` : '';
}

function formatProjects(projects: readonly ProjectReport[]): string[] {
  if (projects.length < 2) return [];
  const rest = projects.length - MAX_PROJECTS;
  return [
    ...projects.slice(0, MAX_PROJECTS).map(({ name, queries }) => {
      const amount = (verdict: QueryReport['verdict']): number => having(queries, verdict).length;
      return `Project ${name}: ${amount('hits')} hit, ${amount('partial')} partial, ${amount('misses')} miss, ${amount('never-asks')} never ask.`;
    }),
    ...(rest > 0 ? [`And ${count(rest, 'project')} more. Choose one with --project.`] : []),
  ];
}

function formatSteps(projects: readonly ProjectReport[], room: number, paint: Colours): string[] {
  const steps = byGain(
    projects.flatMap(({ name, steps }) =>
      steps.map((step) =>
        projects.length > 1 ? { ...step, text: `[${name}] ${step.text}` } : step,
      ),
    ),
  );
  const lines = steps.length ? [paint.bold('Next steps')] : [];
  for (const [i, { text, places }] of steps.entries()) {
    const block = [
      '',
      ...wrap(text, `${i + 1}. `.padStart(4)),
      ...places.flatMap(({ note, ...place }) => [
        `      ${formatPlace(place, paint)}`,
        ...(note ? wrap(note, ' '.repeat(8)) : []),
      ]),
    ];
    if (lines.length + block.length > room) break;
    lines.push(...block);
  }
  return lines;
}
