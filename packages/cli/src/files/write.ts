import fs from 'node:fs';
import path from 'node:path';
import { fail, messageOf } from '../diagnostics/diagnostic.js';
import { locateFile } from '../diagnostics/locate.js';

export const TEMPORARY_SUFFIX = '.relay-lookup-tmp';

export interface FileChanges {
  /** Text by absolute path, in the order in which to put the files in place. */
  readonly write: ReadonlyMap<string, string>;
  /** In the order in which to remove them, which happens last. */
  readonly remove: readonly string[];
}

/**
 * Writes every file under a temporary name first, and only then moves them into place. So no file
 * is ever half written, and a full disk leaves all of them as they were. Outdated files go
 * last, so that every import resolves wherever a run stops.
 */
export function applyChanges({ write, remove }: FileChanges): void {
  const temporary = (file: string): string => `${file}.${process.pid}${TEMPORARY_SUFFIX}`;
  try {
    for (const [file, text] of write) {
      writing(file, () => {
        fs.mkdirSync(path.dirname(file), { recursive: true });
        const mode = fs.statSync(file, { throwIfNoEntry: false })?.mode;
        fs.writeFileSync(temporary(file), text, { mode });
      });
    }
    for (const file of write.keys()) writing(file, () => fs.renameSync(temporary(file), file));
    const written = new Map(Array.from(write.keys(), (file) => [file.toLowerCase(), file]));
    for (const file of remove) writing(file, () => retire(file, written.get(file.toLowerCase())));
  } catch (error) {
    for (const file of write.keys()) if (fs.existsSync(temporary(file))) fs.rmSync(temporary(file));
    throw error;
  }
}

/** Where letter case is ignored, an old name can be the very file that was just written. */
function retire(file: string, namesake: string | undefined): void {
  const inodeOf = (each: string): bigint => fs.statSync(each, { bigint: true }).ino;
  if (namesake && inodeOf(file) === inodeOf(namesake)) fs.renameSync(file, namesake);
  else fs.rmSync(file, { force: true });
}

export function writeFile(file: string, text: string): void {
  applyChanges({ write: new Map([[file, text]]), remove: [] });
}

/** Turns a failure of the file system into a diagnostic. */
export function writing(file: string, write: () => void): void {
  try {
    write();
  } catch (error) {
    fail('OUTPUT_UNWRITABLE', {
      message: `This cannot be written: ${messageOf(error)}`,
      fix: 'Check that its folder is a folder, that you may write there, and that the disk has room.',
      location: locateFile(file),
    });
  }
}
