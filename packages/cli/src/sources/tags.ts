/** Finds `graphql` tags as relay-compiler does: by a scan, without parsing the code around them. */
import { decode, encodingOf, readBytes } from '../files/read.js';

export interface Tag {
  readonly file: string;
  /** The GraphQL between the backticks. */
  readonly text: string;
  /** Where `text` lies in the file, read as UTF-8 with its byte-order mark and line ends kept. */
  readonly start: number;
  readonly end: number;
  /** The line on which `text` starts, from 1. */
  readonly line: number;
  readonly definitions: readonly Definition[];
}

export interface Definition {
  readonly kind: (typeof KINDS)[number];
  readonly name: string;
}

const KINDS = ['query', 'mutation', 'subscription', 'fragment'] as const;

/** A tag, or something in which the compiler sees none. It does see one in a template literal. */
const CODE_TOKEN = anyOf(
  /\bgraphql\s*`(\s*[A-Za-z#][^`]*)`/,
  // A string ends with its line at the latest, so an apostrophe in JSX hides no more than that.
  /"[^"\\\r\n]*(?:\\[^][^"\\\r\n]*)*"?/,
  /'[^'\\\r\n]*(?:\\[^][^'\\\r\n]*)*'?/,
  /\/\/.*/,
  // Before a backtick, `/*` is the end of a template literal such as `${route}/*`.
  /\/\*(?!`)[^]*?(?:\*\/|$)/,
  /\\[^]/,
);

const GRAPHQL_TOKEN = anyOf(/"""[^]*?(?<!\\)"""/, /"(?:\\.|[^"\\\n])*"/, /#.*/, /[{}()]/, /\w+/);

export function readTags(files: readonly string[]): Tag[] {
  return files.flatMap((file) => {
    const bytes = readBytes(file);
    // The compiler refuses UTF-16, and that is the thing to say, not that the tags are gone.
    return findTags(file, encodingOf(bytes) === 'utf-8' ? bytes.toString() : decode(bytes));
  });
}

export function findTags(file: string, code: string): Tag[] {
  if (!/graphql\s*`/.test(code)) return [];
  const tags: Tag[] = [];
  for (const { 0: token, 1: text, index } of code.matchAll(CODE_TOKEN)) {
    if (text === undefined) continue;
    const end = index + token.length - 1;
    const start = end - text.length;
    const previous = tags.at(-1) ?? { start: 0, line: 1 };
    const line = previous.line + code.slice(previous.start, start).split(/\r\n?|\n/).length - 1;
    tags.push({ file, text, start, end, line, definitions: findDefinitions(text) });
  }
  return tags;
}

/** Without graphql's parser, which refuses some of Relay's syntax, such as a spread's arguments. */
function findDefinitions(text: string): Definition[] {
  const definitions: Definition[] = [];
  let depth = 0;
  // The words of the definition at hand, outside all brackets.
  let words: string[] = [];
  for (const [token] of text.matchAll(GRAPHQL_TOKEN)) {
    if (token === '{' || token === '(') depth++;
    else if (token === '}' || token === ')') depth--;
    if (depth > 0) continue;
    if (token === '}') words = [];
    if (!/^\w/.test(token)) continue;
    words.push(token);
    const kind = KINDS.find((each) => each === words[0]);
    if (kind && words.length === 2) definitions.push({ kind, name: token });
  }
  return definitions;
}

function anyOf(...patterns: RegExp[]): RegExp {
  return new RegExp(patterns.map(({ source }) => source).join('|'), 'g');
}
