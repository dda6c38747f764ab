/** Turns a Relay config of either form, with the user's overrides, into projects. */
import fs from 'node:fs';
import path from 'node:path';
import { fail, UsageError } from '../diagnostics/diagnostic.js';
import { resolveFormat } from './format.js';
import { CONFIG_NAMES, findConfig, loadConfig, loadManifest } from './load.js';
import type { Conventions, Project, ProjectOptions } from './project.js';
import { Settings } from './Settings.js';

const OUT_FOLDER = '__lookups__';
const DEFAULT_EXCLUDES = ['**/node_modules/**', '**/__mocks__/**', '**/__generated__/**'];
const OVERRIDES = ['schema', 'lookups', 'out'] as const;

type Overrides = Pick<ProjectOptions, (typeof OVERRIDES)[number]>;

/** What differs between the two forms of config. Paths are as the config gives them. */
interface Layout {
  readonly name?: string;
  readonly settings: Settings;
  readonly sources: readonly string[];
  readonly extensions: readonly string[];
  readonly artifactDirectory: string | undefined;
  readonly out: string;
}

export function resolveProjects(options: ProjectOptions): Project[] {
  const cwd = path.resolve(options.cwd ?? '.');
  const file = options.config ? path.resolve(cwd, options.config) : findConfig(cwd);
  const overrides = readOverrides(options, cwd, file ? path.dirname(file) : cwd);
  const config = file ? loadConfig(file) : standIn(cwd, overrides);

  const isMulti = config.has('projects');
  const root = isMulti
    ? path.resolve(config.directory, config.string('root') ?? '.')
    : rootOf(config, cwd);
  const layouts = isMulti ? multiLayouts(config) : [singleLayout(config)];
  const chosen = choose(layouts, options.project);
  if (chosen.length > 1 && overrides.out) {
    throw new UsageError('Several projects cannot share one output folder. Add --project.');
  }

  const absolute = (relative: string): string => path.resolve(root, relative);
  const compilerOutputs = layouts.flatMap(({ artifactDirectory, settings }) =>
    [artifactDirectory ?? [], settings.strings('extraArtifactsOutput')].flat().map(absolute),
  );
  const hasOneSchema = new Set(layouts.map(({ settings }) => schemaOf(settings))).size === 1;

  return chosen.map(({ name, settings, ...layout }) => {
    const sources = layout.sources.map(absolute);
    const out = overrides.out ?? absolute(layout.out);
    const artifactDirectory = layout.artifactDirectory && absolute(layout.artifactDirectory);
    const artifacts = artifactDirectory ?? path.join(sources[0] ?? root, '__generated__');
    return {
      name,
      root,
      schema: overrides.schema ?? absolute(schemaOf(settings) ?? settings.requiredString('schema')),
      extensions: layout.extensions.map(absolute),
      lookups: overrides.lookups ?? lookupsFile(config.directory, name, hasOneSchema),
      isLookupsRequired: overrides.lookups !== undefined,
      out,
      sources,
      excludes: config.has('excludes') ? config.strings('excludes') : DEFAULT_EXCLUDES,
      artifactDirectory,
      compilerOutputs,
      conventions: readConventions(settings.object('schemaConfig')),
      format: resolveFormat(settings, { root, out, artifacts }),
    };
  });
}

function readOverrides(options: ProjectOptions, cwd: string, configDirectory: string): Overrides {
  const saved = loadManifest(configDirectory)?.object('relayLookup');
  for (const key of saved?.keys() ?? []) {
    if (!OVERRIDES.some((known) => known === key)) {
      saved?.reject(key, `one of the known keys: ${OVERRIDES.join(', ')}`);
    }
  }
  const read = (key: keyof Overrides): string | undefined => {
    const given = options[key];
    if (given !== undefined) return path.resolve(cwd, given);
    return saved?.has(key) ? path.resolve(saved.directory, saved.requiredString(key)) : undefined;
  };
  return { schema: read('schema'), lookups: read('lookups'), out: read('out') };
}

/** An empty config will do when the overrides say where to read and where to write. */
function standIn(cwd: string, { schema, out }: Overrides): Settings {
  if (!schema || !out) {
    fail('CONFIG_NOT_FOUND', {
      message: `No Relay config is in ${cwd} or above it. Looked for a \`relay\` key in ${CONFIG_NAMES.join(', then for ')}.`,
      fix: 'Run this where relay-compiler runs, or pass --config, or pass --schema and --out.',
    });
  }
  return new Settings({ name: path.join(cwd, 'relay.config.json'), body: '' }, {});
}

/** relay-compiler starts a single project's paths from where it runs, usually beside the config. */
function rootOf(config: Settings, cwd: string): string {
  const schema = schemaOf(config) ?? '.';
  return (
    [config.directory, cwd].find((directory) => fs.existsSync(path.resolve(directory, schema))) ??
    config.directory
  );
}

function schemaOf(settings: Settings): string | undefined {
  return settings.string('schema') ?? settings.string('schemaDir');
}

function singleLayout(settings: Settings): Layout {
  const src = settings.string('src') ?? '.';
  return {
    settings,
    sources: [src],
    extensions: settings.strings('schemaExtensions'),
    artifactDirectory: settings.string('artifactDirectory'),
    out: path.join(src, OUT_FOLDER),
  };
}

function multiLayouts(config: Settings): Layout[] {
  const projects = config.object('projects');
  const allSources = config.object('sources');
  if (!projects.keys().length) config.reject('projects', 'an object with at least one project');
  return projects.keys().map((name) => {
    const settings = projects.object(name);
    const base = settings.string('base');
    if (base !== undefined && !projects.has(base)) settings.reject('base', 'the name of a project');
    const sources = allSources.keys().filter((source) => allSources.strings(source).includes(name));
    const ownSource = sources.find((source) => allSources.strings(source).length === 1);
    return {
      name,
      settings,
      sources,
      extensions: [...(base ? [projects.object(base)] : []), settings].flatMap((each) =>
        each.strings('schemaExtensions'),
      ),
      artifactDirectory: settings.string('output'),
      out:
        ownSource === undefined
          ? path.join(sources[0] ?? '.', OUT_FOLDER, name)
          : path.join(ownSource, OUT_FOLDER),
    };
  });
}

function choose(layouts: Layout[], wanted: string | undefined): Layout[] {
  // relay-compiler calls the project of a single-project config "default".
  const nameOf = ({ name }: Layout): string => name ?? 'default';
  const chosen = layouts.filter((layout) => wanted === undefined || nameOf(layout) === wanted);
  if (!chosen.length) {
    throw new UsageError(
      `There is no project "${wanted}". The config has: ${layouts.map(nameOf).join(', ')}.`,
    );
  }
  return chosen;
}

/** A project's own file if it exists, else the shared one. A new file is shared if it can be. */
function lookupsFile(
  directory: string,
  project: string | undefined,
  hasOneSchema: boolean,
): string {
  const shared = path.join(directory, 'lookups.graphql');
  if (project === undefined) return shared;
  const own = path.join(directory, `lookups.${project}.graphql`);
  return [own, shared].find((file) => fs.existsSync(file)) ?? (hasOneSchema ? shared : own);
}

function readConventions(schemaConfig: Settings): Conventions {
  const connection = schemaConfig.object('connectionInterface');
  const named = (key: string): string => connection.string(key) ?? key;
  return {
    idField: schemaConfig.string('nodeInterfaceIdField') ?? 'id',
    idArgument: schemaConfig.string('nodeInterfaceIdVariableName') ?? 'id',
    edges: named('edges'),
    node: named('node'),
    pageInfo: named('pageInfo'),
    pageFlags: [named('hasNextPage'), named('hasPreviousPage')],
  };
}
