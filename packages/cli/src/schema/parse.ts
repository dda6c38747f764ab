import { GraphQLError } from 'graphql/error/GraphQLError.js';
import {
  Source,
  TokenKind,
  type ConstValueNode,
  type DefinitionNode,
  type StringValueNode,
  type TypeNode,
  type ValueNode,
} from 'graphql/language/index.js';
import { fail } from '../diagnostics/diagnostic.js';
import { locate, type TextFile } from '../diagnostics/locate.js';
import { LeanParser } from './LeanParser.js';

const MAX_DEPTH = 500;

export interface ParseOptions {
  /** Whether nodes keep their descriptions, which are most of a schema's text. */
  readonly descriptions?: boolean;
}

/** Parses what graphql does, and also what only relay-compiler accepts. */
export function parseDefinitions(file: TextFile, options: ParseOptions = {}): DefinitionNode[] {
  const source = new Source(relax(file.body), file.name);
  try {
    return new SchemaParser(source, options).parseDefinitions();
  } catch (error) {
    if (!(error instanceof GraphQLError)) throw error;
    fail('SCHEMA_SYNTAX', {
      message: error.message.replace('Syntax Error: ', ''),
      fix: file.body.includes('\0')
        ? 'Save the file as UTF-8 or UTF-16 text.'
        : 'Correct the GraphQL syntax.',
      location: locate(source, error.positions?.[0] ?? 0),
    });
  }
}

/** Replaces form feeds, and escapes of half a surrogate pair, with text of the same length. */
function relax(body: string): string {
  return body.replace(
    /\f|\\\\|\\u[dD][89abAB]\w\w\\u[dD][c-fC-F]\w\w|(\\u[dD][89a-fA-F]\w\w)/g,
    (text, loneHalf?: string) => (loneHalf ? '\\uFFFD' : text === '\f' ? ' ' : text),
  );
}

class SchemaParser extends LeanParser {
  private depth = 0;

  constructor(
    source: Source,
    private readonly options: ParseOptions,
  ) {
    super(source);
  }

  /** Unlike a document, a file may hold no definition. */
  parseDefinitions(): DefinitionNode[] {
    return this.any(TokenKind.SOF, () => this.parseDefinition(), TokenKind.EOF);
  }

  /** relay-compiler allows two descriptions in a row. */
  override parseDescription(): StringValueNode | undefined {
    const description = this.options.descriptions ? super.parseDescription() : undefined;
    while (this.peekDescription()) this.advanceLexer();
    return description;
  }

  /** relay-compiler allows a description before `extend`. */
  override parseDefinition(): DefinitionNode {
    const description = this.parseDescription();
    return Object.assign(super.parseDefinition(), { description });
  }

  override parseTypeReference(): TypeNode {
    return this.nested(() => super.parseTypeReference());
  }

  override parseValueLiteral(isConst: true): ConstValueNode;
  override parseValueLiteral(isConst: boolean): ValueNode;
  override parseValueLiteral(isConst: boolean): ValueNode {
    return this.nested(() => super.parseValueLiteral(isConst));
  }

  override parseSelectionSet(): never {
    fail('SCHEMA_SYNTAX', {
      message: 'This is a selection, but the file should hold only type definitions.',
      fix: 'Remove it. If this is the result of an introspection query, give the file the ending .json.',
      location: locate(this._lexer.source, this._lexer.token.start),
    });
  }

  private nested<T>(parse: () => T): T {
    if (this.depth++ > MAX_DEPTH) {
      fail('SCHEMA_TOO_DEEP', {
        message: `This is nested too deeply to parse: more than ${MAX_DEPTH} levels.`,
        fix: 'Flatten the type or the value.',
        location: locate(this._lexer.source, this._lexer.token.start),
      });
    }
    const node = parse();
    this.depth--;
    return node;
  }
}
