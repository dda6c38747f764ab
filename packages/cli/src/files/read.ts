/** The one place where input becomes text. */
import fs from 'node:fs';
import { fail, messageOf } from '../diagnostics/diagnostic.js';
import { locate, locateFile, type TextFile } from '../diagnostics/locate.js';

const MAX_MEGABYTES = 64;

export function readText(file: string): TextFile {
  refuseIfTooLarge([file]);
  return { name: file, body: decode(readBytes(file)).replace(/\r\n?/g, '\n') };
}

/** As UTF-8, with its byte-order mark and its line ends. */
export function readVerbatim(file: string): string {
  return readBytes(file).toString();
}

export function readBytes(file: string): Buffer {
  return reading(file, () => fs.readFileSync(file));
}

export function parseJSON(file: TextFile, code: 'CONFIG_INVALID' | 'SCHEMA_SYNTAX'): unknown {
  try {
    return JSON.parse(file.body);
  } catch (error) {
    const message = messageOf(error).replace(/\s+/g, ' ');
    fail(code, {
      message: `This is not valid JSON: ${message}`,
      fix: 'Correct the JSON.',
      location: locate(file, Number(/position (\d+)/.exec(message)?.[1] ?? 0)),
    });
  }
}

export function refuseIfTooLarge(files: readonly string[]): void {
  let bytes = 0;
  for (const file of files) {
    bytes += reading(file, () => fs.statSync(file).size);
    if (bytes > MAX_MEGABYTES * 2 ** 20) {
      fail('FILE_TOO_LARGE', {
        message: `The input is over ${MAX_MEGABYTES} MB, which is the most that is read.`,
        fix: 'Check that this is the right file, or pass a smaller schema with --schema.',
        location: locateFile(file),
      });
    }
  }
}

/** Turns a failure of the file system into a diagnostic. */
export function reading<T>(file: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    fail('FILE_UNREADABLE', {
      message: fs.existsSync(file)
        ? `This cannot be read: ${messageOf(error)}`
        : 'This file does not exist.',
      fix: /https?:/.test(file)
        ? 'Download it first. Only files are read.'
        : 'Correct the path, on the command line or in the config that gives it.',
      location: locateFile(file),
    });
  }
}

export function decode(bytes: Buffer): string {
  return new TextDecoder(encodingOf(bytes)).decode(bytes);
}

/** Our inputs begin with ASCII, so UTF-16 shows by a zero byte even with no byte-order mark. */
export function encodingOf([first, second]: Buffer): 'utf-8' | 'utf-16le' | 'utf-16be' {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return 'utf-8';
}
