/** Sets the operations of one project against its lookups. */
import { readArtifacts, type Operation } from '../../artifacts/read.js';
import { uniqueByValue } from '../../collections.js';
import type { Project } from '../../config/project.js';
import type { Reporter } from '../../diagnostics/diagnostic.js';
import type { Model } from '../../model/model.js';
import type { Documents } from '../../schema/load.js';
import { Definitions } from './Definitions.js';
import { findLacking } from './findings/advisable.js';
import { findUndeclared, findUnused, type Undeclared } from './findings/declarations.js';
import { checkEnvironment, type EnvironmentCheck } from './findings/environment.js';
import { findMissingIndexKeys, findMissingKeys, type MissingKeys } from './findings/keys.js';
import { findListGaps } from './findings/lists.js';
import { checkArtifacts, checkModules } from './findings/outdated.js';
import { examineQuery } from './findings/queries.js';
import { App } from './prediction/App.js';
import { findDemands, indexSites, type Demand } from './prediction/demands.js';
import { predictAll, type Prediction } from './prediction/predict.js';
import { choosePreviews, type Preview } from './previews/choose.js';
import { findShown } from './previews/written.js';
import type { Finding } from './report.js';

/** All that is known about a project. Its report is a part of this. */
export interface Examination {
  readonly project: Project;
  readonly app: App;
  readonly definitions: Definitions;
  readonly predictions: readonly Prediction[];
  /** The queries whose users see cached data at once, on the page itself or in its preview. */
  readonly shown: ReadonlySet<Operation>;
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
  const artifacts = readArtifacts(project);
  const definitions = new Definitions(artifacts);
  const app = new App(documents.schema, model, artifacts, project.conventions);
  const predictions = predictAll(app);
  const shown = findShown(app, predictions);
  const sites = indexSites(app);
  const demands = findDemands(app, sites);

  const lacking = findLacking(app, demands);
  const withKeys = lacking.size ? predictAll(app, [...lacking]) : predictions;
  const keys = findMissingKeys(app, definitions, withKeys, demands, lacking);
  const previews = choosePreviews(app, withKeys, demands, lacking);

  const undeclared = findUndeclared(project, documents, app, definitions);
  // With no operations at all, every lookup would look unused.
  const hasOperations = app.outlines.length > 0;
  const environment = hasOperations && model.lookups.length ? checkEnvironment(project) : {};

  const findings = uniqueByValue([
    ...checkModules(project, model, reporter),
    ...checkArtifacts(artifacts, definitions),
    ...(environment.unwired ? [environment.unwired] : []),
    ...predictions.flatMap((each) =>
      examineQuery(definitions, each, !shown.has(each.query) && previews.has(each.query)),
    ),
    ...keys.findings,
    ...findMissingIndexKeys(app, definitions, sites),
    ...demands.flatMap((demand) => findListGaps(app, definitions, demand)),
    ...(hasOperations ? findUnused(app) : []),
    ...undeclared.map(({ finding }) => finding),
  ]);
  return {
    project,
    app,
    definitions,
    predictions,
    shown,
    previews,
    demands,
    keys,
    undeclared,
    environment,
    findings,
  };
}
