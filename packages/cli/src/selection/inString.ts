import type { StringValueNode } from 'graphql/language/index.js';
import { fail, type Code } from '../diagnostics/diagnostic.js';
import { locate } from '../diagnostics/locate.js';
import { SelectionError } from './ast.js';

/** Runs a step on a string's text, and reports its fault at the place inside the string. */
export function inString<T>(node: StringValueNode, code: Code, step: (text: string) => T): T {
  const { loc, block } = node;
  if (!loc) throw new Error('inString: Expected a node that was parsed from a file.');
  const quotes = block ? 3 : 1;
  const raw = loc.source.body.slice(loc.start + quotes, loc.end - quotes);
  try {
    // A block string is taken with its indentation, so that offsets stay as they are in the file.
    return step(block ? raw.replaceAll('\\"""', ' """') : node.value);
  } catch (error) {
    if (!(error instanceof SelectionError)) throw error;
    const inFile = (offset: number): number =>
      loc.start + quotes + (block ? offset : rawOffset(raw, offset));
    fail(code, {
      message: error.message,
      fix: error.fix,
      location: locate(loc.source, inFile(error.span.start), inFile(error.span.end)),
    });
  }
}

/** Where a character of a string's value stands in its text, in which escapes are longer. */
function rawOffset(raw: string, offset: number): number {
  let seen = 0;
  for (const { 0: text, 1: codePoint, index } of raw.matchAll(/\\u\{(\w+)\}|\\u\w{4}|\\.|[^]/g)) {
    if (seen >= offset) return index;
    seen += text.length > 1 && parseInt(codePoint ?? '0', 16) > 0xffff ? 2 : 1;
  }
  return raw.length;
}
