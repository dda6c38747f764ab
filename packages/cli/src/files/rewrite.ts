/**
 * Changes the user's own files. They are written in place, since a new file under the old name
 * would lose the mode, the owner and any other link.
 */
import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import { createPatch } from 'diff';
import { fail } from '../diagnostics/diagnostic.js';
import { locateFile } from '../diagnostics/locate.js';
import { encodingOf, readBytes, readVerbatim } from './read.js';
import { writing } from './write.js';

export interface Rewrite {
  readonly file: string;
  readonly before: string;
  readonly after: string;
}

/** The hunks of a unified diff, without its header. */
export function diffOf({ file, before, after }: Rewrite): string {
  const patch = createPatch(file, before, after);
  return patch.slice(patch.indexOf('\n@@') + 1);
}

/** Why a file must be left as it is, if it must. */
export function refusalToRewrite(file: string): string | undefined {
  const bytes = readBytes(file);
  if (encodingOf(bytes) !== 'utf-8' || !isUtf8(bytes)) return 'the file is not UTF-8';
  return isWritable(file) ? undefined : 'the file is read-only';
}

function isWritable(file: string): boolean {
  try {
    fs.accessSync(file, fs.constants.W_OK);
    // Root has access to a file with no write bit too.
    return (fs.statSync(file).mode & 0o222) !== 0;
  } catch {
    return false;
  }
}

/** All of them, or none. */
export function rewriteFiles(rewrites: readonly Rewrite[]): void {
  for (const { file, before } of rewrites) {
    if (readVerbatim(file) === before) continue;
    fail('OUTPUT_UNWRITABLE', {
      message: 'This file changed while its edit was being prepared, so nothing was written.',
      fix: 'Run the command again.',
      location: locateFile(file),
    });
  }
  try {
    for (const { file, after } of rewrites) overwrite(file, after);
  } catch (error) {
    for (const { file, before } of rewrites) {
      if (readVerbatim(file) !== before) overwrite(file, before);
    }
    throw error;
  }
}

/** Never empties the file first, so that the old text still has its room on a full disk. */
function overwrite(file: string, text: string): void {
  writing(file, () => {
    fs.writeFileSync(file, text, { flag: 'r+' });
    fs.truncateSync(file, Buffer.byteLength(text));
  });
}
