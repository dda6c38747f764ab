import {
  isExecutableDefinitionNode,
  TokenKind,
  type ConstDirectiveNode,
  type DirectiveNode,
  type ExecutableDefinitionNode,
} from 'graphql/language/index.js';
import { Parser } from 'graphql/language/parser.js';
import type { Tag } from '../../../sources/tags.js';

/** An operation or a fragment as the source has it now. */
export interface Definition {
  readonly name: string;
  readonly tag: Tag;
  /** Its positions count from the start of the tag's text. */
  readonly node: ExecutableDefinitionNode;
}

/** graphql's parser, which here passes over Relay's `...Row(size: 32)`. */
class RelayParser extends Parser {
  override parseDirectives(isConst: true): ConstDirectiveNode[];
  override parseDirectives(isConst: boolean): DirectiveNode[];
  override parseDirectives(isConst: boolean): DirectiveNode[] {
    // Anything else that takes arguments has read them by now.
    if (this.peek(TokenKind.PAREN_L)) this.parseArguments(false);
    return super.parseDirectives(isConst);
  }
}

/** Nothing for a syntax error. */
export function parseTag(tag: Tag): Definition[] {
  try {
    const parser = new RelayParser(tag.text, { allowLegacyFragmentVariables: true });
    return parser
      .parseDocument()
      .definitions.filter(isExecutableDefinitionNode)
      .map((node) => ({ name: node.name?.value ?? '', tag, node }));
  } catch {
    return [];
  }
}
