import {
  isExecutableDefinitionNode,
  TokenKind,
  type ConstDirectiveNode,
  type DirectiveNode,
  type ExecutableDefinitionNode,
} from 'graphql/language/index.js';
import { Parser } from 'graphql/language/parser.js';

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
export function parseTag(text: string): ExecutableDefinitionNode[] {
  try {
    const parser = new RelayParser(text, { allowLegacyFragmentVariables: true });
    return parser.parseDocument().definitions.filter(isExecutableDefinitionNode);
  } catch {
    return [];
  }
}
