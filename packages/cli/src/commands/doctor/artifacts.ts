import fs from 'node:fs';
import path from 'node:path';
import { globSync } from 'tinyglobby';
import { unique } from '../../collections.js';
import type { Project } from '../../config/project.js';
import { isObject } from '../../config/Settings.js';
import { readText } from '../../files/read.js';
import type { Operation, Selection } from './ast.js';
import { artifactName, evaluateArtifact } from './evaluate.js';

export interface Artifacts {
  readonly operations: readonly Operation[];
  /** By artifact name, the selections that `@no_inline` and `@module` keep in files of their own. */
  readonly splits: ReadonlyMap<string | undefined, readonly Selection[]>;
  /** The operations and fragments in the source that have no artifact. */
  readonly missing: readonly { readonly name: string; readonly file: string }[];
  /** Files that look like the artifact of an operation, but are not whole. */
  readonly unreadable: readonly string[];
}

export function readArtifacts(project: Project): Artifacts {
  const files = project.artifactDirectory
    ? glob(project.artifactDirectory, '**/*.graphql.{ts,js}', [])
    : project.sources.flatMap((source) =>
        glob(source, '**/__generated__/*.graphql.{ts,js}', ['**/node_modules/**']),
      );

  const operations: Operation[] = [];
  const splits = new Map<string | undefined, readonly Selection[]>();
  const unreadable: string[] = [];
  for (const file of unique(files)) {
    const { body } = readText(file);
    if (!/"kind": ?"(Request|SplitOperation|Operation)"|ConcreteRequest/.test(body)) continue;
    // Checked only this far: what is inside comes from relay-compiler.
    const node = evaluateArtifact(body, ['Request', 'SplitOperation']) as
      | {
          selections?: Selection[];
          operation?: Omit<Operation, 'kind'>;
          params?: { operationKind?: Operation['kind'] };
        }
      | undefined;
    if (node?.selections) splits.set(artifactName(file), node.selections);
    else if (isObject(node?.operation) && node.params?.operationKind) {
      operations.push({ ...node.operation, kind: node.params.operationKind });
    } else unreadable.push(file);
  }

  const known = new Set(files.map(artifactName));
  return {
    operations,
    splits,
    unreadable,
    missing: findDefinitions(project).filter(({ name }) => !known.has(name)),
  };
}

/** The operations and fragments in `graphql` tags. */
function findDefinitions({
  root,
  sources,
  excludes,
  format,
}: Project): { name: string; file: string }[] {
  const extensions = format.language === 'typescript' ? 'ts,tsx,js,jsx' : 'js,jsx';
  // The excludes are globs from the root, and a source may lie outside it.
  const files = sources.flatMap((source) => {
    const ignore = excludes.map((pattern) =>
      pattern.startsWith('**')
        ? pattern
        : path.relative(source, path.resolve(root, pattern)).split(path.sep).join('/'),
    );
    return glob(source, `**/*.{${extensions}}`, ['**/node_modules/**', ...ignore]);
  });
  return unique(files).flatMap((file) => {
    const code = fs.readFileSync(file, 'utf8').replace(/^\s*(\/\/.*|\/\*[^]*?\*\/)/gm, '');
    const tags = code.matchAll(
      /\bgraphql\s*`(?:\s|#.*\n)*(?:query|mutation|subscription|fragment)\s+(\w+)/g,
    );
    return Array.from(tags, ([, name = '']) => ({ name, file }));
  });
}

function glob(cwd: string, pattern: string, ignore: readonly string[]): string[] {
  return fs.existsSync(cwd) ? globSync(pattern, { cwd, ignore, absolute: true }).sort() : [];
}
