import fs from 'node:fs';
import path from 'node:path';
import { unique } from '../../../collections.js';
import { readLayouts, type Layout } from '../../../config/layouts.js';
import type { Project } from '../../../config/project.js';
import type { Settings } from '../../../config/Settings.js';
import { listGraphQLFiles } from '../../../inputs/read.js';
import { listFiles } from '../../../sources/files.js';

type Relocate = (file: string) => string;

/** The settings that hold paths. */
const PATHS = [
  'src',
  'schema',
  'schemaDir',
  'schemaExtensions',
  'artifactDirectory',
  'output',
  'extraArtifactsOutput',
];

/** The settings that make the compiler call a server or write a file of the app's. */
const SIDE_EFFECTS = ['persistConfig', 'persist', 'savedStateConfig'];

/**
 * All that relay-compiler reads for one config. That is every project, whichever was examined,
 * since an edit for one can break another.
 */
export class Workspace {
  readonly root: string;
  private readonly projects: readonly (Layout & { readonly files: ReadonlySet<string> })[];

  constructor(
    private readonly config: Settings,
    cwd: string,
    private readonly examined: Project,
  ) {
    this.root = examined.root;
    this.projects = readLayouts(config, cwd).map((layout) => ({
      ...layout,
      files: new Set(listFiles({ ...examined, sourceRules: layout.sourceRules }).sources),
    }));
  }

  /** Whether several projects can use a file's fragments: as their own, or from their base. */
  isShared(file: string): boolean {
    const readers = this.projects.filter(({ files }) => files.has(file)).map(({ name }) => name);
    const bases = this.projects.flatMap(({ settings }) => settings.string('base') ?? []);
    return readers.length > 1 || bases.some((base) => readers.includes(base));
  }

  async copy(to: Relocate, stop: AbortSignal): Promise<void> {
    const schemas = this.projects
      .flatMap(({ schema, extensions }) => [schema ?? [], extensions].flat())
      .filter((entry) => fs.existsSync(entry));
    const folders = [
      this.root,
      ...this.examined.compilerOutputs,
      ...this.examined.sourceRules.folders.map(({ directory }) => directory),
      ...schemas.filter((entry) => fs.statSync(entry).isDirectory()),
    ];
    for (const folder of folders) fs.mkdirSync(to(folder), { recursive: true });

    const schemaFiles = new Set(schemas.flatMap(listGraphQLFiles));
    const sources = this.projects.flatMap(({ files }) => [...files]);
    for (const file of unique([...schemaFiles, ...sources])) {
      const text = await fs.promises.readFile(file, { encoding: 'utf8', signal: stop });
      // A source file matters for a tag, or for the docblock of a resolver.
      if (!schemaFiles.has(file) && !/graphql\s*`|@relay/i.test(text)) continue;
      fs.mkdirSync(path.dirname(to(file)), { recursive: true });
      fs.writeFileSync(to(file), text);
    }
  }

  /** The config for a copy. It persists no query, which even `--validate` would. */
  configFor(to: Relocate): object {
    const { config } = this;
    const move = (value: unknown): unknown => {
      if (Array.isArray(value)) return value.map(move);
      return typeof value === 'string' && path.isAbsolute(value) ? to(value) : value;
    };
    const adapt = ({ values }: Settings): object =>
      Object.fromEntries(
        Object.entries(values)
          .filter(([key]) => !SIDE_EFFECTS.includes(key))
          .map(([key, value]) => [key, PATHS.includes(key) ? move(value) : value]),
      );
    if (!config.has('projects')) return adapt(config);
    const projects = Object.fromEntries(
      this.projects.map(({ name = '', settings }) => [name, adapt(settings)]),
    );
    return { ...adapt(config), root: to(this.root), projects };
  }
}
