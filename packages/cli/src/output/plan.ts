import fs from 'node:fs';
import path from 'node:path';
import type { Project } from '../config/project.js';
import { fail, type Reporter } from '../diagnostics/diagnostic.js';
import { displayPath } from '../diagnostics/format.js';
import { locateFile } from '../diagnostics/locate.js';
import { FOLDERS, MARKER, type Module } from '../emit/layout.js';
import { isWithin } from '../files/paths.js';
import { decode, readBytes, reading } from '../files/read.js';
import { TEMPORARY_SUFFIX, type FileChanges } from '../files/write.js';

/** The files directly in the folders that modules are written to, importers first. */
export function listOutput(out: string): string[] {
  return FOLDERS.map((folder) => path.join(out, folder))
    .filter((folder) => fs.existsSync(folder) && fs.statSync(folder).isDirectory())
    .flatMap((folder) =>
      reading(folder, () => fs.readdirSync(folder)).map((name) => path.join(folder, name)),
    );
}

/** What it takes to make the output folder hold these modules, judged by reading every file. */
export function planOutput(
  out: string,
  modules: readonly Module[],
  reporter: Reporter,
): FileChanges {
  const write = new Map<string, string>();
  const wanted = new Set<string>();
  for (const module of modules) {
    const file = path.join(out, module.path);
    wanted.add(file);
    const current = readOwnFile(file);
    if (current === module.text) continue;
    write.set(file, module.text);
    if (current === undefined && lstat(file)) {
      reporter.report('OUTPUT_FOREIGN_FILE', {
        message: 'A module belongs here, but this file does not have the header of relay-lookup.',
        fix: 'Move or delete the file, or choose another folder with --out.',
        location: locateFile(file),
      });
    }
  }
  const remove = listOutput(out).filter(
    (file) =>
      file.endsWith(TEMPORARY_SUFFIX) ||
      (!wanted.has(file) && /\.[jt]s$/.test(file) && readOwnFile(file) !== undefined),
  );
  return { write, remove };
}

export interface Drift {
  readonly file: string;
  readonly state: string;
}

/** The modules that differ from what is on disk, each with the way in which it does. */
export function describeDrift({ write, remove }: FileChanges): Drift[] {
  return [
    ...[...write.keys()].map((file) => ({
      file,
      state: fs.existsSync(file) ? 'out of date' : 'missing',
    })),
    ...withoutLeftovers(remove).map((file) => ({ file, state: 'no longer needed' })),
  ];
}

/** Without the temporary files of a run that was killed. */
export function withoutLeftovers(files: readonly string[]): string[] {
  return files.filter((file) => !file.endsWith(TEMPORARY_SUFFIX));
}

/** The text of a file that this tool wrote, whatever a checkout has done to its line ends. */
export function readOwnFile(file: string): string | undefined {
  if (!lstat(file)?.isFile()) return undefined;
  const text = decode(readBytes(file)).replaceAll('\r\n', '\n');
  return text.startsWith(MARKER) ? text : undefined;
}

function lstat(file: string): fs.Stats | undefined {
  return fs.existsSync(path.dirname(file) + path.sep)
    ? fs.lstatSync(file, { throwIfNoEntry: false })
    : undefined;
}

export function refuseUnsafeOutput({ out, root, compilerOutputs }: Project): void {
  const owned = compilerOutputs.find((directory) => isWithin(directory, out));
  if (owned ?? path.relative(root, out).split(path.sep).includes('__generated__')) {
    const place = owned ? `the artifactDirectory ${displayPath(owned)}` : 'a __generated__ folder';
    fail('OUTPUT_IN_ARTIFACT_DIRECTORY', {
      message: `The output folder is inside ${place}, where relay-compiler deletes every file that it did not write.`,
      fix: 'Choose a folder outside it, with --out or `relayLookup.out` in package.json.',
      location: locateFile(out),
    });
  }
}
