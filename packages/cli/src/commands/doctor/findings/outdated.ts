/** Generated modules and artifacts that do not match what they are made from. */
import { outdatedIn } from '../../../artifacts/outdated.js';
import type { Project } from '../../../config/project.js';
import type { Reporter } from '../../../diagnostics/diagnostic.js';
import { displayPath } from '../../../diagnostics/format.js';
import type { Model } from '../../../model/model.js';
import { findDrift } from '../../../output/drift.js';
import { count } from '../../../terminal.js';
import type { App } from '../prediction/App.js';
import type { Finding } from '../report.js';

export function checkModules(project: Project, model: Model, reporter: Reporter): Finding[] {
  const files = findDrift(project, model, reporter).map(({ file }) => displayPath(file));
  if (!files.length) return [];
  return [
    {
      code: 'OUTDATED_MODULES',
      message: `${displayPath(project.out)} is out of date, in ${count(files.length, 'module')}.`,
      fix: 'Run relay-lookup, and commit the result.',
      places: [],
      files,
    },
  ];
}

export function checkArtifacts(app: App): Finding[] {
  const { operations, tags, files, unreadable } = app.artifacts;
  const fix = 'Run relay-compiler, then the doctor again.';
  if (!files.size) {
    const message = 'No artifact of any operation was found.';
    return [{ code: 'MISSING_ARTIFACTS', message, fix, places: [], files: [] }];
  }

  const atTag = (code: Finding['code'], name: string, state: string): Finding => {
    const file = displayPath(tags.get(name)?.file ?? '');
    const places = app.placesOf([name]);
    return { code, message: `${name}, in ${file}, ${state}.`, fix, places, files: [file] };
  };
  const atArtifact = (code: Finding['code'], artifact: string, state: string): Finding => {
    const file = displayPath(artifact);
    return { code, message: `${file} ${state}.`, fix, places: [{ file, line: 1 }], files: [file] };
  };
  const missing = [...tags.keys()].filter((name) => !files.has(name));
  const leftovers = operations.filter(({ role }) => role === 'leftover');
  return [
    ...missing.map((name) => atTag('MISSING_ARTIFACTS', name, 'has no artifact')),
    ...unreadable.map((file) => atArtifact('MISSING_ARTIFACTS', file, 'is not a whole artifact')),
    ...Array.from(outdatedIn(app.artifacts), (name) =>
      atTag('OUTDATED_ARTIFACTS', name, 'has changed since it was compiled'),
    ),
    ...leftovers.map(({ name }) => ({
      ...atArtifact(
        'LEFTOVER_ARTIFACTS',
        files.get(name)?.file ?? name,
        'has no tag in the source',
      ),
      fix: 'Delete the file, which relay-compiler does not always do.',
    })),
  ];
}
