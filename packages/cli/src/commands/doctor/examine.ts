/** Sets the operations of one project against its lookups. */
import { readArtifacts, type Operation } from '../../artifacts/read.js';
import { uniqueByValue } from '../../collections.js';
import type { Project } from '../../config/project.js';
import type { Reporter } from '../../diagnostics/diagnostic.js';
import type { Model } from '../../model/model.js';
import type { Documents } from '../../schema/load.js';
import { findLacking } from './findings/advisable.js';
import { findUndeclared, findUnused, type Undeclared } from './findings/declarations.js';
import { checkEnvironment, type EnvironmentCheck } from './findings/environment.js';
import { findMissingIndexKeys, findMissingKeys, type MissingKeys } from './findings/keys.js';
import { findListGaps } from './findings/lists.js';
import { findBypass, findMisses } from './findings/misses.js';
import { checkArtifacts, checkModules } from './findings/outdated.js';
import { findPartialHits } from './findings/partial.js';
import { App } from './prediction/App.js';
import { findDemands, type Demand } from './prediction/demands.js';
import { predictAll, type Prediction } from './prediction/predict.js';
import { choosePreviews, type Preview } from './previews/choose.js';
import { pagesOf } from './previews/written.js';
import type { Finding } from './report.js';

/** All that is known about a project. Its report is a part of this. */
export interface Examination {
  readonly project: Project;
  readonly app: App;
  readonly predictions: readonly Prediction[];
  /** The queries whose users see cached data at once, on the page itself or in its preview. */
  readonly shown: ReadonlySet<Operation>;
  /** The pages whose own preview gives data once `--fix` has run. */
  readonly awaitingKeys: ReadonlySet<Operation>;
  readonly previews: ReadonlyMap<Operation, Preview>;
  readonly demands: readonly Demand[];
  readonly keys: MissingKeys;
  readonly undeclared: readonly Undeclared[];
  readonly environment: EnvironmentCheck;
  readonly findings: readonly Finding[];
}

export function examine(
  project: Project,
  documents: Documents,
  model: Model,
  reporter: Reporter,
): Examination {
  const app = new App(documents.schema, model, readArtifacts(project), project.conventions);
  const predictions = predictAll(app);
  const showing = predictions.filter(({ isShown }) => isShown).map(({ query }) => query);
  const shown = new Set([...showing, ...pagesOf(app, showing)]);
  const demands = findDemands(app);

  const lacking = findLacking(app, demands);
  const withKeys = lacking.size ? predictAll(app, [...lacking]) : predictions;
  const keys = findMissingKeys(app, withKeys, demands, lacking);
  const previews = choosePreviews(app, withKeys, demands, lacking);

  const undeclared = findUndeclared(project, documents, app);
  // With no operations at all, every lookup would look unused.
  const hasOperations = app.outlines.length > 0;
  const environment = hasOperations && model.lookups.length ? checkEnvironment(project) : {};

  const examineQuery = (prediction: Prediction): Finding[] => {
    const { query, bypasses } = prediction;
    // A preview sends no request. Where it gives no data, its page is offered another.
    if (query.role === 'preview') return [];
    if (bypasses) return findBypass(prediction);
    const needsPreview = !shown.has(query) && previews.has(query);
    return [...findMisses(app, prediction), ...findPartialHits(app, prediction, needsPreview)];
  };
  const findings = uniqueByValue([
    ...checkModules(project, model, reporter),
    ...checkArtifacts(app),
    ...(environment.unwired ? [environment.unwired] : []),
    ...predictions.flatMap(examineQuery),
    ...keys.shortfalls.map(({ finding }) => finding),
    ...findMissingIndexKeys(app),
    ...demands.flatMap((demand) => findListGaps(app, demand)),
    ...(hasOperations ? findUnused(app) : []),
    ...undeclared.flatMap(({ finding }) => finding ?? []),
  ]);
  return {
    project,
    app,
    predictions,
    shown,
    awaitingKeys: new Set(pagesOf(app, keys.helped)),
    previews,
    demands,
    keys,
    undeclared,
    environment,
    findings,
  };
}
