/**
 * The way in to the modules that parse the app's code. Loading their parser takes longer than all
 * else that is done for a small app, so it waits for a file that needs it.
 */
import { createRequire } from 'node:module';
import path from 'node:path';
import { MARKER } from '../../emit/layout.js';
import type * as Markups from './markup.js';
import type * as Scans from './scan.js';

/** Unlike `import()` it is synchronous, but its result has to be given its type. */
const load = createRequire(__filename);

/** Nothing for a file that cannot send a query. */
export function scanOf(file: string, code: string): Scans.Scan | undefined {
  if (!/[qQ]uery/.test(code) || code.startsWith(MARKER) || hasOnlyTags(code)) return undefined;
  return (load('./scan.js') as typeof Scans).scanFile(file, code);
}

export function markupOf(file: string, code: string): Markups.Markup {
  if (hasOnlyTags(code)) return { elements: [], users: new Map() };
  return (load('./markup.js') as typeof Markups).readMarkup(file, code);
}

function hasOnlyTags(code: string): boolean {
  return !/\w/.test(code.replace(/graphql`[^`]*`/g, ''));
}

/** The name that a file has in an import, whatever path or alias leads to it. */
export function moduleName(file: string): string {
  return path.basename(file.replace(/\.[jt]sx?$/, '').replace(/[\\/]index$/, ''));
}
