/** An added field changes an artifact's types, which data that is written by hand has to meet. */
import { isTestFile } from '../../../artifacts/testFiles.js';
import { append, unique } from '../../../collections.js';
import type { Project } from '../../../config/project.js';
import { quietly, type Details } from '../../../diagnostics/diagnostic.js';
import { locate } from '../../../diagnostics/locate.js';
import { relativePath } from '../../../files/paths.js';
import { readText } from '../../../files/read.js';
import { listFiles } from '../../../sources/files.js';
import type { Tag } from '../../../sources/tags.js';
import type { Examination } from '../examine.js';

/** To name a file too many costs little here, so these count though they may hold pages. */
const LIKELY_TESTS = /(^|[/.])(tests?|stories|fixtures?|mocks?)[/.]/i;

/** The tests, stories and optimistic responses that are typed by some edited definitions. */
export function findTypedFiles(
  { project, app }: Examination,
  edited: readonly string[],
): Details[] {
  const own = edited.filter((name) => app.artifacts.tags.has(name));
  if (!own.length) return [];
  const inlining = findInlining(app.artifacts.tags, own);
  const changed = new Set([...own, ...inlining]);
  const rawResponses = new Set(inlining);

  return listEverySource(project).flatMap((name) => {
    // What cannot be read is no part of the app's types.
    const file = quietly(() => readText(name));
    if (!file) return [];
    const isTest = isTestFile(project, name) || LIKELY_TESTS.test(relativePath(project.root, name));
    if (!isTest && !/optimisticResponse|\$rawResponse/.test(file.body)) return [];
    const imports = [...file.body.matchAll(/(\w+)\.graphql(?:\.\w+)?['"]/g)].filter(
      ([, artifact = '']) => (isTest ? changed : rawResponses).has(artifact),
    );
    const [first] = imports;
    if (!first) return [];
    return {
      message: `It uses the types of ${unique(imports.map(([, artifact]) => artifact)).join(', ')}.`,
      fix: 'Add the new fields to any data that is written out there.',
      location: locate(file, first.index),
    };
  });
}

/** The definitions whose types spell out the edited ones, by `@raw_response_type` or unmasking. */
function findInlining(tags: ReadonlyMap<string, Tag>, edited: readonly string[]): string[] {
  const spreaders = new Map<string, string[]>();
  for (const [name, { text }] of tags) {
    for (const [, spread = ''] of text.matchAll(/\.\.\.\s*(\w+)/g)) append(spreaders, spread, name);
  }
  const reaching = new Set(edited);
  // A set's iterator visits the members that are added on the way.
  for (const name of reaching) for (const each of spreaders.get(name) ?? []) reaching.add(each);
  return [...reaching].filter((name) =>
    /@raw_response_type|mask:\s*false/.test(tags.get(name)?.text ?? ''),
  );
}

/** Tests are often excluded from Relay's sources, or kept beside them. */
function listEverySource(project: Project): readonly string[] {
  const folders = unique([project.root, ...project.sources]).map((directory) => ({
    directory,
    isOwn: true,
    isGenerated: false,
    hasTypeScript: true,
  }));
  const excludes = ['**/node_modules/**', '**/.git/**'];
  const sourceRules = { ...project.sourceRules, folders, excludes, excludesExtensions: [] };
  return listFiles({ ...project, sourceRules }).sources;
}
