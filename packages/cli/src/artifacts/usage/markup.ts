import { ts } from 'ts-morph';
import { append } from '../../collections.js';
import {
  calleeName,
  definitionIn,
  descendantsOf,
  importOf,
  parseFile,
  topLevelDeclarationOf,
  valueOf,
} from './syntax.js';

/** What one file renders, as plain data. */
export interface Markup {
  /** Those that are under a `<Suspense>`. */
  readonly elements: readonly Element[];
  /** By operation or fragment, the top-level declarations that use its tag. */
  readonly users: ReadonlyMap<string, readonly string[]>;
}

export interface Element {
  readonly name: string;
  /** The module that it is imported from. */
  readonly from: string | undefined;
  /** Stands for the nearest `<Suspense>` around it. */
  readonly boundary: string;
}

export function readMarkup(file: string, code: string): Markup {
  const nodes = descendantsOf(parseFile(file, code));
  const users = new Map<string, string[]>();
  for (const node of nodes) {
    const isUse = ts.isIdentifier(node) || ts.isTaggedTemplateExpression(node);
    const definition =
      isUse && !ts.isExpressionStatement(node.parent) && definitionIn(valueOf(node));
    if (definition) append(users, definition, topLevelDeclarationOf(node)?.name?.getText() ?? '');
  }
  const elements = nodes.filter(ts.isJsxOpeningLikeElement).flatMap((node) => {
    const boundary = ts.findAncestor(node, isBoundary);
    if (!boundary) return [];
    const name = calleeName(node.tagName) ?? '';
    return { name, from: importOf(node.tagName)?.from, boundary: `${file}:${boundary.pos}` };
  });
  return { elements, users };
}

/** An app's own boundary mostly has the word in its name too. */
function isBoundary(node: ts.Node): boolean {
  return ts.isJsxElement(node) && node.openingElement.tagName.getText().includes('Suspense');
}
