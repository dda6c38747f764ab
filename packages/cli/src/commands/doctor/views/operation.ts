/** The view of `doctor <Operation>`: everything about one query. */
import type { Operation } from '../../../artifacts/read.js';
import type { Load } from '../../../artifacts/usage/read.js';
import { compilerMajor } from '../../../config/versions.js';
import { displayPath } from '../../../diagnostics/format.js';
import type { Colours } from '../../../terminal.js';
import type { Examination } from '../examine.js';
import { wantedTypes } from '../prediction/answer.js';
import { feedersOf } from '../prediction/demands.js';
import type { Prediction } from '../prediction/predict.js';
import { describePreview, previewNameOf, printPreview } from '../previews/print.js';
import type { QueryReport } from '../report.js';
import type { Subject } from '../subject.js';
import { listFields } from '../wording.js';
import { formatFinding, formatPlace, joinBlocks, wrap } from './layout.js';

const OUTCOMES = {
  hits: 'hits: all its data is cached',
  partial: 'finds a record, and still sends a request',
  misses: 'misses: it finds no record',
};

const LEFT_OUT = {
  test: 'belongs to a test or a story, so it is left out',
  refetch: 'only refetches or paginates, so it is left out',
  leftover: 'has no tag in the source, so it is left out',
};

export function formatOperation(
  { examination, operation, report }: Subject,
  paint: Colours,
): string[] {
  const prediction = examination.predictions.find(({ query }) => query === operation);
  return joinBlocks([
    [
      `${paint.bold(operation.name)} ${describe(operation, prediction)}.`,
      ...formatDefinition(examination, operation.name, paint),
      ...operation.loads.map(formatLoad),
    ],
    prediction ? formatCalls(examination, prediction) : [],
    ...report.queries.map((query) => formatFragments(examination, query, paint)),
    ...formatPreview(examination, operation),
    ...report.findings.map((finding) => formatFinding(finding, paint)),
  ]);
}

function formatDefinition({ app }: Examination, name: string, paint: Colours): string[] {
  return app.placesOf([name]).map(({ file, line }) => `  ${formatPlace({ file, line }, paint)}`);
}

function describe({ kind, role }: Operation, prediction: Prediction | undefined): string {
  if (role === 'preview') {
    const isEmpty = prediction && prediction.outcome !== 'hits';
    return isEmpty ? 'is a preview that gets no data: no query caches all of it' : 'is a preview';
  }
  if (role !== 'app') return LEFT_OUT[role];
  if (!prediction) return kind === 'query' ? 'uses no lookup' : `is a ${kind}, which only feeds`;
  const outcome = OUTCOMES[prediction.outcome];
  return prediction.bypasses ? `never asks the cache. If it does, it ${outcome}` : outcome;
}

function formatLoad({ policy, defaultOf, isRefetch, isPreview, file, line }: Load): string {
  if (isPreview) return `  read from the cache at ${displayPath(file)}:${line}`;
  const stated = policy && (defaultOf ? `${policy}, the default of ${defaultOf},` : policy);
  const how = isRefetch ? 'again' : `with ${stated ?? 'a fetch policy that cannot be read'}`;
  return `  sent ${how} at ${displayPath(file)}:${line}`;
}

function formatCalls({ demands }: Examination, { query, calls, found }: Prediction): string[] {
  return calls.flatMap((call) => {
    const types = new Set(wantedTypes(call));
    const supplies = demands.find((each) => each.calls.includes(call))?.supplies ?? [];
    const feeders = feedersOf(supplies.filter(({ type }) => types.has(type)))
      .filter((feeder) => feeder !== query)
      .map(({ name }) => name);
    const reason = call.obstacle?.isInVariables ? `: ${call.obstacle.reason}` : '';
    const result = found.has(call) ? 'finds its record' : `misses${reason}`;
    return [
      `${call.lookup.name}, at ${call.site.path.join('.')}, ${result}.`,
      ...(feeders.length ? wrap(feeders.join(', '), '  fed by: ') : []),
    ];
  });
}

function formatFragments(
  examination: Examination,
  { verdict, showsCachedData, suspends }: QueryReport,
  paint: Colours,
): string[] {
  if (verdict !== 'partial') return [];
  return [
    `It shows ${showsCachedData ? 'some' : 'none'} of the cached data while it waits.`,
    ...suspends.flatMap(({ name, missing }) => [
      `  ${name} ${paint.yellow(`suspends, for ${listFields(missing)}`)}`,
      ...formatDefinition(examination, name, paint).map((line) => `  ${line}`),
    ]),
  ];
}

function formatPreview(
  { project, app, previews, shown, awaitingKeys }: Examination,
  query: Operation,
): string[][] {
  const preview = previews.get(query);
  if (!preview || shown.has(query)) return [];
  if (awaitingKeys.has(query)) {
    return [['Its preview needs a key that the lists lack. Run `relay-lookup doctor --fix`.']];
  }
  const { text, variables } = printPreview(app, preview, compilerMajor(project.root));
  const isTyped = /\.[cm]?tsx?$/.test(app.artifacts.tags.get(query.name)?.file ?? '');
  return [
    wrap(
      `${describePreview(preview)} Put this in a component in the query's file, with the hook from \`relay-lookup-runtime/react\`, and render that as the page's fallback:`,
    ),
    [
      `  const data = useCachedQuery${isTyped ? `<${previewNameOf(app, query)}>` : ''}(`,
      '    graphql`',
      ...text.split('\n').map((line) => `      ${line}`),
      '    `,',
      variables.length ? `    { ${variables.join(', ')} },` : '    {},',
      '  );',
    ],
  ];
}
