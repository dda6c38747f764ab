/** A parser for the FieldSelectionMap grammar of the GraphQL Composite Schemas specification. */
import { GraphQLError } from 'graphql/error/GraphQLError.js';
import { Kind, parseConstValue, type ConstObjectFieldNode } from 'graphql/language/index.js';
import {
  SelectionError,
  type Entry,
  type Name,
  type ObjectField,
  type Path,
  type Segment,
  type SelectedValue,
} from './ast.js';

const MAX_DEPTH = 32;
const MAP_FIX = 'Write a path such as "owner.login", or an object such as "{ id } | { email }".';
const PATH_FIX = 'Write a path such as "owner.login".';

const IGNORED = /(?:[\t\n\r ,\uFEFF]+|#[^\n\r]*)/y;
const NAME = /[_A-Za-z]\w*/y;
/** Strings and comments are single tokens, so that brackets inside them do not count. */
const ARGUMENT_TOKEN = /"""[^]*?(?<!\\)"""|"[^"\\]*(?:\\.[^"\\]*)*"|#[^\n\r]*|[^]/y;

export function parseSelectionMap(text: string): SelectedValue {
  const parser = new SelectionParser(text, MAP_FIX);
  const value = parser.value();
  if (!parser.isAtEnd()) parser.unexpected('"|" or the end');
  return value;
}

/** One or more paths, with space between them. */
export function parsePaths(text: string): Entry[] {
  const parser = new SelectionParser(text, PATH_FIX);
  const entries: Entry[] = [];
  do entries.push(parser.plainPath());
  while (!parser.isAtEnd());
  return entries;
}

/** One or more paths, each of which may have a `-` before it. */
export function parseOrderings(text: string): { entry: Entry; isDescending: boolean }[] {
  const parser = new SelectionParser(text, PATH_FIX);
  const orderings = [];
  do orderings.push({ isDescending: parser.accept('-'), entry: parser.plainPath() });
  while (!parser.isAtEnd());
  return orderings;
}

class SelectionParser {
  /** Always at a token, or at the end. */
  private position = 0;
  /** Where the latest token ended. */
  private end = 0;
  private depth = 0;

  constructor(
    private readonly text: string,
    /** The advice for a syntax error. */
    private readonly fix: string,
  ) {
    this.advanceTo(0);
  }

  isAtEnd(): boolean {
    return this.position === this.text.length;
  }

  value(): SelectedValue {
    this.accept('|');
    const entries: Entry[] = [];
    do entries.push(this.entry());
    while (this.accept('|'));
    return entries;
  }

  plainPath(): Entry {
    const start = this.position;
    const { path, hasTrailingDot } = this.path();
    if (hasTrailingDot) this.unexpected('a field name');
    return { path, start, end: this.end };
  }

  accept(punctuator: string): boolean {
    const isNext = this.peek(punctuator);
    if (isNext) this.advanceTo(this.position + 1);
    return isNext;
  }

  unexpected(expected: string): never {
    const start = this.position;
    const found = this.match(NAME) ?? this.text[start];
    throw new SelectionError(
      `Expected ${expected}, but found ${found ? JSON.stringify(found) : 'the end'}.`,
      { start, end: start + (found?.length ?? 1) },
      this.fix,
    );
  }

  private entry(): Entry {
    const start = this.position;
    if (this.peek('{')) return { path: [], object: this.object(), start, end: this.end };
    const { path, hasTrailingDot } = this.path();
    if (hasTrailingDot) return { path, object: this.object(), start, end: this.end };
    if (this.peek('[')) return { path, list: this.list(), start, end: this.end };
    return { path, start, end: this.end };
  }

  private path(): { path: Path; hasTrailingDot: boolean } {
    const path: Segment[] = [];
    for (;;) {
      const condition = this.condition();
      this.checkDepth(path.length + 1);
      path.push(this.segment(this.name('a field name'), condition));
      if (this.peek('<')) continue;
      if (!this.accept('.')) return { path, hasTrailingDot: false };
      if (this.peek('{')) return { path, hasTrailingDot: true };
      if (this.peek('<')) this.unexpected('a field name');
    }
  }

  private condition(): Name | undefined {
    if (!this.accept('<')) return undefined;
    const type = this.name('a type name');
    this.expect('>');
    this.expect('.');
    return type;
  }

  private segment(field: Name, condition?: Name): Segment {
    const argsOffset = this.position;
    return { condition, field, argsOffset, args: this.peek('(') ? this.arguments() : [] };
  }

  private object(): ObjectField[] {
    return this.enclosed('{', '}', () => {
      const fields = [this.objectField('a field name')];
      while (!this.peek('}')) fields.push(this.objectField('a field name or "}"'));
      return fields;
    });
  }

  private objectField(expected: string): ObjectField {
    const name = this.name(expected);
    if (this.accept(':')) return { name, value: this.value() };
    return { name, value: [{ path: [this.segment(name)], start: name.start, end: this.end }] };
  }

  private list(): NonNullable<Entry['list']> {
    return this.enclosed('[', ']', () => {
      if (!this.peek('[')) return { depth: 1, item: this.value() };
      const { depth, item } = this.list();
      return { depth: depth + 1, item };
    });
  }

  private enclosed<T>(open: string, close: string, parse: () => T): T {
    this.checkDepth(++this.depth);
    this.expect(open);
    const result = parse();
    this.expect(close);
    this.depth--;
    return result;
  }

  /** Between other brackets, constant arguments are an object value, which graphql can parse. */
  private arguments(): readonly ConstObjectFieldNode[] {
    const start = this.position;
    let depth = this.depth;
    for (let token = '('; token !== ')';) {
      this.position += token.length;
      token = this.match(ARGUMENT_TOKEN) ?? this.unexpected('")"');
      if (token === '[' || token === '{') this.checkDepth(++depth);
      if (token === ']' || token === '}') depth--;
    }
    const inner = this.text.slice(start + 1, this.position);
    try {
      const value = parseConstValue(`{${inner}}`);
      if (value.kind !== Kind.OBJECT || !value.fields.length) this.unexpected('an argument');
      this.expect(')');
      return value.fields;
    } catch (error) {
      if (!(error instanceof GraphQLError)) throw error;
      const offset = Math.min(start + (error.positions?.[0] ?? 0), this.position);
      throw new SelectionError(
        error.message.replace('Syntax Error: ', ''),
        { start: offset, end: offset + 1 },
        'Write arguments as in a query, with constant values only.',
      );
    }
  }

  private checkDepth(depth: number): void {
    if (depth > MAX_DEPTH) {
      throw new SelectionError(
        `This is nested deeper than ${MAX_DEPTH} levels.`,
        { start: this.position, end: this.position + 1 },
        'Use a simpler key.',
      );
    }
  }

  private name(expected: string): Name {
    const start = this.position;
    const value = this.match(NAME) ?? this.unexpected(expected);
    this.advanceTo(start + value.length);
    return { value, start, end: this.end };
  }

  private peek(punctuator: string): boolean {
    return this.text[this.position] === punctuator;
  }

  private expect(punctuator: string): void {
    if (!this.accept(punctuator)) this.unexpected(`"${punctuator}"`);
  }

  private match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.position;
    return pattern.exec(this.text)?.[0];
  }

  private advanceTo(end: number): void {
    this.position = this.end = end;
    for (let gap; (gap = this.match(IGNORED));) this.position += gap.length;
  }
}
