import { ts } from 'ts-morph';
import { append } from '../../collections.js';
import { readText } from '../../files/read.js';
import type { Tag } from '../../sources/tags.js';
import {
  calleeName,
  definitionIn,
  descendantsOf,
  importOf,
  moduleName,
  parseFile,
  topLevelDeclarationOf,
  valueOf,
} from './syntax.js';

const HEAD_TAGS = ['base', 'link', 'meta', 'script', 'title'];
const HEAD_PACKAGE = /^(next\/head|react-head|react-helmet(-async)?|@unhead\/react)$/;

/** What one file renders, as plain data. */
interface Markup {
  readonly elements: readonly Element[];
  /** By operation or fragment, the top-level declarations that use its tag. */
  readonly users: ReadonlyMap<string, readonly string[]>;
}

interface Element {
  readonly name: string;
  /** The module that it is imported from. */
  readonly from: string | undefined;
  /** Stands for the nearest `<Suspense>` around it. */
  readonly boundary: string | undefined;
}

/** What the app's JSX says about the components that read its operations and fragments. */
export class Components {
  private readonly byModule = new Map<string, string[]>();
  private readonly markups = new Map<string, Markup>();
  private readonly headOnly = new Map<string, boolean>();

  constructor(
    sources: readonly string[],
    private readonly tags: ReadonlyMap<string, Tag>,
  ) {
    for (const file of sources) append(this.byModule, moduleName(file), file);
  }

  /**
   * The Suspense boundary between the component of a definition and that of a fragment that it
   * spreads, in the file of either. A tag that nothing uses suspends nothing, as if it had its own.
   */
  boundaryBetween(parent: string, child: string): string | undefined {
    const [outer, inner] = [parent, child].map((name) => this.tags.get(name)?.file);
    if (!outer || !inner) return undefined;
    const users = this.markupOf(inner).users.get(child);
    if (!users) return child;
    const isChild = ({ name, from }: Element): boolean =>
      from ? outer !== inner && moduleName(from) === moduleName(inner) : users.includes(name);
    return [outer, inner]
      .flatMap((file) => this.markupOf(file).elements)
      .find((element) => element.boundary && isChild(element))?.boundary;
  }

  /** Whether a definition's file renders only tags for the document's head, which no one sees. */
  isHeadOnly(definition: string): boolean {
    const file = this.tags.get(definition)?.file;
    return !!file && this.hasOnlyHeadTags(file);
  }

  private hasOnlyHeadTags(file: string): boolean {
    const isHeadTag = ({ name, from }: Element): boolean => {
      if (!from) return HEAD_TAGS.includes(name);
      const files = this.byModule.get(moduleName(from));
      return HEAD_PACKAGE.test(from) || !!files?.every((each) => this.hasOnlyHeadTags(each));
    };
    if (!this.headOnly.has(file)) {
      // The answer for a file that is reached again through its own imports.
      this.headOnly.set(file, false);
      const elements = this.markupOf(file).elements.filter(({ name }) => name !== 'Fragment');
      this.headOnly.set(file, elements.length > 0 && elements.every(isHeadTag));
    }
    return !!this.headOnly.get(file);
  }

  private markupOf(file: string): Markup {
    const markup = this.markups.get(file) ?? readMarkup(file);
    this.markups.set(file, markup);
    return markup;
  }
}

function readMarkup(file: string): Markup {
  const nodes = descendantsOf(parseFile(file, readText(file).body));
  const users = new Map<string, string[]>();
  for (const node of nodes) {
    const isUse = ts.isIdentifier(node) || ts.isTaggedTemplateExpression(node);
    const definition =
      isUse && !ts.isExpressionStatement(node.parent) && definitionIn(valueOf(node));
    if (definition) append(users, definition, topLevelDeclarationOf(node)?.name?.getText() ?? '');
  }
  const elements = nodes.filter(ts.isJsxOpeningLikeElement).map((node) => {
    const boundary = ts.findAncestor(node, isBoundary);
    return {
      name: calleeName(node.tagName) ?? '',
      from: importOf(node.tagName)?.from,
      boundary: boundary && `${file}:${boundary.pos}`,
    };
  });
  return { elements, users };
}

/** An app's own boundary mostly has the word in its name too. */
function isBoundary(node: ts.Node): boolean {
  return ts.isJsxElement(node) && node.openingElement.tagName.getText().includes('Suspense');
}
