/** The public report of an examination. */
import { append, unique } from '../../collections.js';
import type { LookupModel } from '../../model/model.js';
import type { Examination } from './examine.js';
import { feedersOf } from './prediction/demands.js';
import type { Prediction } from './prediction/predict.js';
import { listRenderings } from './prediction/render.js';
import type { Preview } from './previews/choose.js';
import type { LookupReport, ProjectReport, QueryReport } from './report.js';
import { rankSteps } from './steps/rank.js';

export function toReport(examination: Examination): ProjectReport {
  const { project, app, definitions, predictions, shown, previews, findings } = examination;
  const { operations } = app.artifacts;
  const byQuery = new Map(predictions.map((prediction) => [prediction.query, prediction]));
  const queries = operations
    .filter(({ role, kind }) => role === 'app' && kind === 'query')
    .map((query) => ({
      name: query.name,
      place: definitions.placesOf([query.name])[0],
      ...judge(byQuery.get(query)),
      showsCachedData: shown.has(query),
      preview: reportPreview(previews.get(query)),
      isPolicyKnown:
        query.loads.length > 0 && query.loads.every(({ policy, isRefetch }) => policy ?? isRefetch),
    }));
  return {
    name: project.name,
    operations: operations.length,
    leftOut: {
      tests: operations.filter(({ role }) => role === 'test').length,
      refetches: operations.filter(({ role }) => role === 'refetch').length,
    },
    lookups: reportLookups(examination),
    queries,
    steps: rankSteps(examination),
    findings,
  };
}

function reportPreview(preview: Preview | undefined): QueryReport['preview'] {
  if (!preview?.fragment || preview.feeder.missing.length) return undefined;
  return { fragment: preview.fragment, feeder: preview.feeder.site.operation.name };
}

function judge(
  prediction: Prediction | undefined,
): Omit<QueryReport, 'name' | 'place' | 'showsCachedData' | 'isPolicyKnown'> {
  if (!prediction) {
    return { verdict: 'no-lookup', lookups: [], findsRecord: false, renders: [], suspends: [] };
  }
  const { outline, reached, outcome, bypasses, rendering } = prediction;
  const missing = new Map<string, string[]>();
  for (const each of rendering ? listRenderings(rendering) : []) {
    missing.set(each.name, unique([...(missing.get(each.name) ?? []), ...each.missing]));
  }
  const fragments = Array.from(missing, ([name, missing]) => ({ name, missing }));
  return {
    verdict: bypasses ? 'never-asks' : outcome,
    lookups: unique(outline.calls.map(({ lookup }) => lookup.name)),
    findsRecord: outcome !== 'misses' && ![...reached.values()].includes(false),
    renders: fragments.filter(({ missing }) => !missing.length).map(({ name }) => name),
    suspends: fragments.filter(({ missing }) => missing.length),
  };
}

function reportLookups({ app, predictions, demands }: Examination): LookupReport[] {
  const uses = new Map<LookupModel, { query: string; status: LookupReport['status'] }[]>();
  for (const { query, outline, reached, outcome, bypasses } of predictions) {
    for (const call of outline.calls) {
      const status = reached.get(call) && !bypasses ? outcome : 'misses';
      append(uses, call.lookup, { query: query.name, status });
    }
  }
  return app.model.lookups.map((lookup) => {
    const own = uses.get(lookup) ?? [];
    const best = (['hits', 'partial', 'misses'] as const).find((status) =>
      own.some((use) => use.status === status),
    );
    const feeders = feedersOf(
      demands.flatMap((each) => (each.lookup === lookup ? each.supplies : [])),
    );
    return {
      name: lookup.name,
      status: best ?? 'unused',
      usedBy: unique(own.map(({ query }) => query)).sort(),
      fedBy: feeders.map(({ name }) => name),
    };
  });
}
