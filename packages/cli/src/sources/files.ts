/**
 * Lists a project's files as relay-compiler sorts them. A file that the compiler reads only with
 * Watchman, or only without it, is left out: a symbolic link is one.
 */
import fs from 'node:fs';
import path from 'node:path';
import { unique } from '../collections.js';
import type { Project, SourceFolder } from '../config/project.js';
import { isWithin, realPath, relativePath } from '../files/paths.js';
import { compileGlobs } from './globs.js';

const ARTIFACT_FOLDER = '__generated__';

/** Absolute paths, sorted. */
interface ProjectFiles {
  /** The files in which relay-compiler looks for this project's `graphql` tags. */
  readonly sources: readonly string[];
  /** The `*.graphql.ts` and `*.graphql.js` files where it writes this project's artifacts. */
  readonly artifacts: readonly string[];
}

export function listFiles(project: Project): ProjectFiles {
  const found = project.sourceRules.folders
    .filter(({ isOwn }) => isOwn)
    .map((folder) => walkSources(project, folder));
  const artifactFolders = project.artifactDirectory
    ? [project.artifactDirectory]
    : found.flatMap(({ artifactFolders }) => artifactFolders);
  return {
    sources: unique(found.flatMap(({ sources }) => sources)).sort(),
    artifacts: unique(artifactFolders.flatMap((folder) => walkArtifacts(project, folder))).sort(),
  };
}

function walkSources(
  { sourceRules: rules, compilerOutputs }: Project,
  folder: SourceFolder,
): { sources: string[]; artifactFolders: string[] } {
  const generated = rules.folders.filter(
    ({ isGenerated, directory }) => isGenerated && isWithin(directory, folder.directory),
  );
  const excludes = generated.length ? [] : rules.excludes;
  const skippedFiles = [
    ...compileGlobs(excludes),
    ...compileGlobs(rules.excludesExtensions, { hasChoices: true }),
  ];
  // A glob that ends in a star and matches `folder/` matches everything below it.
  const skippedFolders = compileGlobs(excludes.filter((glob) => glob.endsWith('*')));
  const others = new Set([...rules.folders.map(({ directory }) => directory), ...compilerOutputs]);
  const extension = folder.hasTypeScript ? /.\.[jt]sx?$/ : /.\.jsx?$/;

  const sources: string[] = [];
  const artifactFolders: string[] = [];
  const visit = (directory: string, prefix: string): void => {
    if (skippedFolders.some((glob) => glob.test(prefix))) return;
    for (const entry of readFolder(directory)) {
      const file = path.join(directory, entry.name);
      const fromRoot = prefix + entry.name;
      if (entry.isFile() && extension.test(entry.name)) {
        if (!skippedFiles.some((glob) => glob.test(fromRoot))) sources.push(file);
      } else if (entry.isDirectory() && !others.has(file)) {
        if (entry.name === ARTIFACT_FOLDER) artifactFolders.push(file);
        else visit(file, `${fromRoot}/`);
      }
    }
  };
  const start = relativePath(rules.root, realPath(folder.directory));
  visit(folder.directory, start && `${start}/`);
  return { sources, artifactFolders };
}

function walkArtifacts(project: Project, directory: string): string[] {
  const isOfOthers = (folder: string): boolean =>
    project.compilerOutputs.includes(folder) ||
    project.sourceRules.folders.some((source) => source.directory === folder);
  return readFolder(directory).flatMap((entry) => {
    const file = path.join(directory, entry.name);
    if (entry.isDirectory()) return isOfOthers(file) ? [] : walkArtifacts(project, file);
    return /\.graphql\.[jt]s$/.test(entry.name) ? [file] : [];
  });
}

function readFolder(directory: string): fs.Dirent[] {
  try {
    return fs.readdirSync(directory, { withFileTypes: true });
  } catch {
    // relay-compiler also passes over a folder that it cannot read.
    return [];
  }
}
