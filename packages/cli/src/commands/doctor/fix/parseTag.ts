import {
  isExecutableDefinitionNode,
  parse,
  type ExecutableDefinitionNode,
} from 'graphql/language/index.js';
import type { Tag } from '../../../sources/tags.js';

/** An operation or a fragment as the source has it now. */
export interface Definition {
  readonly name: string;
  readonly tag: Tag;
  /** Its positions count from the start of the tag's text. */
  readonly node: ExecutableDefinitionNode;
}

/** Relay allows `...Row(size: 32)`, and no `{}`. */
const SYNTAX = { experimentalFragmentArguments: true, allowEmptySelectionSets: false };

/** Nothing for a syntax error. */
export function parseTag(tag: Tag): Definition[] {
  try {
    return parse(tag.text, SYNTAX)
      .definitions.filter(isExecutableDefinitionNode)
      .map((node) => ({ name: node.name?.value ?? '', tag, node }));
  } catch {
    return [];
  }
}
