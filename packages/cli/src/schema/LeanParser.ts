import {
  Kind,
  TokenKind,
  type Location,
  type NamedTypeNode,
  type NameNode,
  type Token,
} from 'graphql/language/index.js';
import { Parser } from 'graphql/language/parser.js';
import { requireMemory } from './memory.js';

const NODES_PER_MEMORY_CHECK = 50_000;

/**
 * graphql's parser, with a syntax tree a fraction of the size. The stock one keeps every token for
 * as long as any node lives. Here a location has only its offsets and its source.
 */
export class LeanParser extends Parser {
  private nodes = 0;

  override node<T extends { loc?: Location }>(first: Token, node: T): T {
    node.loc = this.locationFrom(first);
    return node;
  }

  /** Most nodes are names and named types, and one that is made whole takes less room. */
  override parseName(): NameNode {
    const token = this.expectToken(TokenKind.NAME);
    return { kind: Kind.NAME, value: token.value, loc: this.locationFrom(token) };
  }

  override parseNamedType(): NamedTypeNode {
    const name = this.parseName();
    return { kind: Kind.NAMED_TYPE, name, loc: name.loc };
  }

  /** A copy has no spare capacity. */
  override optionalMany<T>(open: TokenKind, parse: () => T, close: TokenKind): T[] | undefined {
    return super.optionalMany(open, parse, close)?.slice();
  }

  private locationFrom({ start }: Token): Location {
    const { lastToken, source } = this._lexer;
    if (++this.nodes % NODES_PER_MEMORY_CHECK === 0) requireMemory(source.name);
    // Lets go of the earlier tokens. graphql types the link as read-only, though its lexer sets it.
    (lastToken as { prev: Token | null }).prev = null;
    // Nothing in this package reads the other members.
    return { start, end: lastToken.end, source } as Location;
  }
}
