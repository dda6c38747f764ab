import type { ASTNode } from 'graphql';
import { memoizeWeakly } from '../collections.js';
import type { Location } from './diagnostic.js';

/** A file's path and its text, with LF line ends. The names are those of graphql's `Source`. */
export interface TextFile {
  readonly name: string;
  readonly body: string;
}

/** How much of a long line to show on each side of a fault. */
const MARGIN = 100;

export function locate(file: TextFile, start: number, end = start + 1): Location {
  const starts = lineStartsOf(file);
  const line = countUpTo(starts, start);
  const lineStart = starts[line - 1] ?? 0;
  const lineEnd = (starts[line] ?? file.body.length + 1) - 1;
  const from = Math.max(lineStart, start - MARGIN);
  const to = Math.min(lineEnd, start + MARGIN);
  return {
    file: file.name,
    line,
    column: start - lineStart + 1,
    excerpt: {
      text: file.body.slice(from, to),
      start: start - from,
      length: Math.max(1, Math.min(end, to) - start),
    },
  };
}

export function locateNode({ loc }: ASTNode): Location {
  if (!loc) throw new Error('locateNode: Expected a node that was parsed from a file.');
  return locate(loc.source, loc.start, loc.end);
}

export function locateFile(file: string): Location {
  return { file, line: 1, column: 1 };
}

const lineStartsOf = memoizeWeakly(({ body }: TextFile): number[] => [
  0,
  ...Array.from(body.matchAll(/\n/g), ({ index }) => index + 1),
]);

/** How many of the sorted numbers are at most `limit`. */
function countUpTo(sorted: readonly number[], limit: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((sorted[middle] ?? 0) <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
