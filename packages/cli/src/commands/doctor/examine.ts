/** Sets the operations of one project against its lookups. */
import { readArtifacts } from '../../artifacts/read.js';
import type { Project } from '../../config/project.js';
import type { Reporter } from '../../diagnostics/diagnostic.js';
import type { Model } from '../../model/model.js';
import type { Documents } from '../../schema/load.js';
import { Definitions } from './Definitions.js';
import { findUndeclared, findUnused, type Undeclared } from './findings/declarations.js';
import { checkEnvironment } from './findings/environment.js';
import { findMissingIndexKeys, findMissingKeys, type MissingKeys } from './findings/keys.js';
import { findListGaps } from './findings/lists.js';
import { checkArtifacts, checkModules } from './findings/outdated.js';
import { examineQuery, mayAsk } from './findings/queries.js';
import { App } from './prediction/App.js';
import { findDemands, indexSites, type Demand } from './prediction/demands.js';
import { predictAll, type Prediction } from './prediction/predict.js';
import type { Finding } from './report.js';

/** All that is known about a project. Its report is a part of this. */
export interface Examination {
  readonly project: Project;
  readonly app: App;
  readonly definitions: Definitions;
  readonly predictions: readonly Prediction[];
  readonly demands: readonly Demand[];
  readonly keys: MissingKeys;
  readonly undeclared: readonly Undeclared[];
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
  const sites = indexSites(app);
  const demands = findDemands(app, sites);

  const asked = new Set(predictions.filter(mayAsk).flatMap(({ outline }) => outline.calls));
  const inUse = demands.filter(({ calls }) => calls.some((call) => asked.has(call)));
  const keys = findMissingKeys(app, definitions, inUse);
  const undeclared = findUndeclared(project, documents, app, definitions);
  const hasOperations = app.outlines.length > 0;

  const findings = [
    ...checkModules(project, model, reporter),
    ...checkArtifacts(artifacts, definitions),
    ...(hasOperations && model.lookups.length ? checkEnvironment(project) : []),
    ...predictions.flatMap((prediction) => examineQuery(definitions, prediction)),
    ...keys.shortfalls.map(({ finding }) => finding),
    ...findMissingIndexKeys(app, definitions, sites),
    ...demands.flatMap((demand) => findListGaps(app, definitions, demand)),
    // With no operations at all, every lookup would look unused.
    ...(hasOperations ? findUnused(app) : []),
    ...undeclared.map(({ finding }) => finding),
  ];
  const distinct = [...new Map(findings.map((each) => [JSON.stringify(each), each])).values()];
  return { project, app, definitions, predictions, demands, keys, undeclared, findings: distinct };
}
