/** One Relay project, as plain data with every default filled in and every path absolute. */
export interface Project {
  /** Its name in a multi-project config. */
  readonly name: string | undefined;
  /** The directory that the config's paths start from. */
  readonly root: string;
  /** The directory of the Relay config. */
  readonly configDirectory: string;
  /** A file or a directory. */
  readonly schema: string;
  /** Files or directories of client schema extensions. */
  readonly extensions: readonly string[];
  readonly lookups: string;
  /** Whether the user named the lookups file, so that its absence is a mistake. */
  readonly isLookupsRequired: boolean;
  readonly out: string;
  /** Its `src`, or its folders in `sources`. Not every file below them need be its own. */
  readonly sources: readonly string[];
  readonly sourceRules: SourceRules;
  readonly artifactDirectory: string | undefined;
  /** The directories that relay-compiler cleans, for any project of the config. */
  readonly compilerOutputs: readonly string[];
  readonly conventions: Conventions;
  readonly format: ModuleFormat;
}

/** What decides whether relay-compiler reads a file as a source of one project. */
interface SourceRules {
  /** The directory that the globs start from, without symbolic links. */
  readonly root: string;
  /** The source folders of every project of the config. A file belongs to the deepest. */
  readonly folders: readonly SourceFolder[];
  /** Globs of the files that no project reads. */
  readonly excludes: readonly string[];
  /** Globs of the files that this project does not read. */
  readonly excludesExtensions: readonly string[];
}

export interface SourceFolder {
  readonly directory: string;
  /** Whether it is a source of this project. */
  readonly isOwn: boolean;
  /** Whether it is in `generatedSources`, where `excludes` do not apply. */
  readonly isGenerated: boolean;
  /** Whether TypeScript files count, which needs every project that reads it to be TypeScript. */
  readonly hasTypeScript: boolean;
}

/** The names that `schemaConfig` can change. */
export interface Conventions {
  readonly idField: string;
  readonly idArgument: string;
  readonly edges: string;
  readonly node: string;
  readonly pageInfo: string;
  readonly pageFlags: readonly string[];
}

export interface ModuleFormat {
  readonly language: 'typescript' | 'javascript';
  readonly isESM: boolean;
  /** What ends a relative import. */
  readonly importExtension: '' | '.js' | '.ts';
  /** Each custom scalar's type, as it is written in an index module. */
  readonly scalarTypes: Readonly<Record<string, string>>;
}

export interface ProjectOptions {
  /** Where to look for the Relay config, and what the other paths here start from. */
  readonly cwd?: string;
  /** The Relay config file. */
  readonly config?: string;
  /** One project of a multi-project config. */
  readonly project?: string;
  /** A schema to read in place of the config's: SDL, a directory of it, or introspection JSON. */
  readonly schema?: string;
  /** The file of restated fields. */
  readonly lookups?: string;
  /** The folder of the generated modules. */
  readonly out?: string;
}
