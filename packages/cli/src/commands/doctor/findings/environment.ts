/** An environment that lacks the store, the handlers or `connectEnvironment`. */
import { createRequire } from 'node:module';
import path from 'node:path';
import { isTestFile } from '../../../artifacts/testFiles.js';
import type { Project } from '../../../config/project.js';
import { displayPath } from '../../../diagnostics/format.js';
import type * as Editing from '../../../editing/environments.js';
import { isWithin } from '../../../files/paths.js';
import { readText } from '../../../files/read.js';
import { listFiles } from '../../../sources/files.js';
import { MAX_PLACES, type Finding, type Place, type Step } from '../report.js';

type Found = Editing.EnvironmentSite & {
  readonly file: string;
  readonly isAlone: boolean;
};

export interface EnvironmentCheck {
  readonly unwired?: Finding;
  /** No finding, since lookups are answered all the same. */
  readonly unconnected?: Step;
}

export function checkEnvironment(project: Project): EnvironmentCheck {
  const { all, isConnectedElsewhere } = listEnvironments(project);
  const own = all.filter(({ file, indexesFrom, handlersFrom }) =>
    [...indexesFrom, ...handlersFrom].some(
      // Where an alias leads is not known, so it may be here.
      (from) => !from.startsWith('.') || isWithin(project.out, path.resolve(file, '..', from)),
    ),
  );
  const wired = own.filter(({ wiring }) => wiring === 'wired' || wiring === 'unknown');
  if (wired.length || all.some(({ wiring }) => wiring === 'unknown')) {
    const places = isConnectedElsewhere ? [] : placesOf(wired.filter((each) => !each.isConnected));
    return places.length ? { unconnected: { text: CONNECT, places } } : {};
  }

  const auditing = own.filter(({ wiring }) => wiring === 'store-only');
  const found = auditing.length ? auditing : narrow(project, all);
  const [first, other] = found;
  if (!first) return {};
  const command = [
    `relay-lookup init --wire ${other ? '<file>' : displayPath(first.file)}`,
    ...(project.name ? [`--project ${project.name}`] : []),
    ...(first.isAlone || other ? [] : [`--environment ${first.names[0] ?? '<name>'}`]),
  ].join(' ');
  return {
    unwired: {
      code: 'ENVIRONMENT_NOT_WIRED',
      message: auditing.length
        ? 'The environment has the indexed store but not the handlers, so no lookup is answered yet.'
        : 'The environment is not wired, so no lookup is answered yet.',
      fix: `${auditing.length ? 'Once your audit is clean, run' : 'Run'} \`${command}\`.`,
      places: placesOf(found),
    },
  };
}

const CONNECT =
  'Give the environment to `connectEnvironment`, as `relay-lookup init --wire <file>` does. Without it, a page that has rendered in part misses the error of a failed request, and can be left without its data.';

function placesOf(found: readonly Found[]): Place[] {
  return found.slice(0, MAX_PLACES).map(({ file, line }) => ({ file: displayPath(file), line }));
}

/** A project's environment may be made among the sources of another, and connected in any file. */
function listEnvironments(project: Project): { all: Found[]; isConnectedElsewhere: boolean } {
  const { sourceRules } = project;
  const folders = sourceRules.folders.map((folder) => ({ ...folder, isOwn: true }));
  const { sources } = listFiles({ ...project, sourceRules: { ...sourceRules, folders } });
  let isConnectedElsewhere = false;
  const all = sources.flatMap((file) => {
    const body = isTestFile(project, file) ? '' : readText(file).body;
    const sites = environmentsIn(file, body);
    isConnectedElsewhere ||=
      !sites.length && body.includes('relay-lookup-runtime') && /\bconnectEnvironment\b/.test(body);
    return sites.map((site) => ({ ...site, file, isAlone: sites.length === 1 }));
  });
  return { all, isConnectedElsewhere };
}

/** ts-morph is slow to load and to run, so only a file with every sign of an environment gets it. */
function environmentsIn(file: string, body: string): Editing.EnvironmentSite[] {
  const signs = [/relay-(runtime|offline)/, /Environment\b/, /\b(new|extends)\b/];
  if (!signs.every((sign) => sign.test(body))) return [];
  // Unlike `import()` this is synchronous, but its result has to be given its type.
  const editing = createRequire(__filename)('../../../editing/environments.js') as typeof Editing;
  return editing.readEnvironments(file, body);
}

/** The unwired environments that are named after a project, or else are among its sources. */
function narrow({ name, sources }: Project, all: readonly Found[]): Found[] {
  const unwired = all.filter(({ wiring }) => wiring === 'unwired');
  const named = unwired.filter(({ names }) =>
    names.some((each) => name && each.toLowerCase().includes(name.toLowerCase())),
  );
  const near = unwired.filter(({ file }) => sources.some((source) => isWithin(source, file)));
  return [named, near].find(({ length }) => length) ?? unwired;
}
