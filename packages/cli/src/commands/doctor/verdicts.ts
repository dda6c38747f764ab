/** The public report of an examination. */
import type { Operation } from '../../artifacts/read.js';
import { append, unique } from '../../collections.js';
import type { LookupModel } from '../../model/model.js';
import type { Examination } from './examine.js';
import { feedersOf } from './prediction/demands.js';
import type { Prediction } from './prediction/predict.js';
import { listRenderings, type Rendering } from './prediction/render.js';
import type { Preview } from './previews/choose.js';
import type { LookupReport, ProjectReport, QueryReport } from './report.js';
import { rankSteps } from './steps/rank.js';

export function toReport(examination: Examination): ProjectReport {
  const { project, app, predictions, findings } = examination;
  const { operations } = app.artifacts;
  const byQuery = new Map(predictions.map((prediction) => [prediction.query, prediction]));
  const queries = operations
    .filter(({ role, kind }) => role === 'app' && kind === 'query')
    .map((query) => reportQuery(examination, query, byQuery.get(query)));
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

/** A query that calls no lookup has no prediction. */
function reportQuery(
  { app, shown, previews }: Examination,
  query: Operation,
  prediction: Prediction | undefined,
): QueryReport {
  const { name, loads } = query;
  const fragments = listFragments(prediction?.rendering);
  return {
    name,
    place: app.placesOf([name])[0],
    verdict: prediction?.bypasses ? 'never-asks' : (prediction?.outcome ?? 'no-lookup'),
    lookups: unique(prediction?.calls.map(({ lookup }) => lookup.name) ?? []),
    findsRecord: !!prediction?.found.size && !prediction.missed.size,
    renders: fragments.filter(({ missing }) => !missing.length).map(({ name }) => name),
    suspends: fragments.filter(({ missing }) => missing.length),
    showsCachedData: shown.has(query),
    preview: reportPreview(previews.get(query)),
    isPolicyKnown: loads.length > 0 && loads.every(({ policy, isRefetch }) => policy ?? isRefetch),
  };
}

/** Each fragment once, with what it lacks for any of its records. */
function listFragments(root: Rendering | undefined): QueryReport['suspends'] {
  const byName = new Map<string, string[]>();
  for (const { name, missing } of root ? listRenderings(root) : []) {
    byName.set(name, unique([...(byName.get(name) ?? []), ...missing]));
  }
  return Array.from(byName, ([name, missing]) => ({ name, missing }));
}

function reportPreview(preview: Preview | undefined): QueryReport['preview'] {
  if (!preview?.fragment || preview.feeder.missing.length) return undefined;
  return { fragment: preview.fragment, feeder: preview.feeder.site.operation.name };
}

function reportLookups({ app, predictions, demands }: Examination): LookupReport[] {
  const uses = new Map<LookupModel, { query: string; status: LookupReport['status'] }[]>();
  for (const { query, calls, found, outcome, bypasses } of predictions) {
    for (const call of calls) {
      const status = found.has(call) && !bypasses ? outcome : 'misses';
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
