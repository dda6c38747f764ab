/** Reads the data in an artifact from its syntax. None of its code runs. */
import path from 'node:path';
import { ts } from 'ts-morph';

const PARSING = {
  languageVersion: ts.ScriptTarget.Latest,
  jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
};

/**
 * The value of the first object literal that has one of the kinds. An import or a `require` gives
 * the name of the artifact that it loads, and any other code gives `undefined`.
 */
export function evaluateArtifact(text: string, kinds: readonly string[]): unknown {
  // Flow's types are in comments, or close enough to TypeScript's for the parser to get past them.
  const file = ts.createSourceFile('artifact.ts', text, PARSING);
  const variables = new Map<string, ts.Node>();
  const values = new Map<ts.Node, unknown>();
  let root: ts.Node | undefined;

  function visit(node: ts.Node): void {
    if (ts.isVariableDeclaration(node) && ts.isIdentifier(node.name) && node.initializer) {
      variables.set(node.name.text, node.initializer);
    } else if (ts.isImportDeclaration(node) && node.importClause?.name) {
      variables.set(node.importClause.name.text, node);
    }
    if (ts.isTypeAliasDeclaration(node)) return;
    if (!ts.isObjectLiteralExpression(node)) ts.forEachChild(node, visit);
    else if (
      membersOf(node).some(
        ([name, value]) =>
          name === 'kind' && ts.isStringLiteral(value) && kinds.includes(value.text),
      )
    ) {
      root ??= node;
    }
  }

  /** Artifacts share subtrees through variables, so each is evaluated once. */
  function evaluate(node: ts.Node): unknown {
    if (!values.has(node)) values.set(node, undefined).set(node, compute(node));
    return values.get(node);
  }

  function compute(node: ts.Node): unknown {
    if (ts.isObjectLiteralExpression(node)) {
      return Object.fromEntries(membersOf(node).map(([name, value]) => [name, evaluate(value)]));
    }
    if (ts.isArrayLiteralExpression(node)) return node.elements.map(evaluate);
    if (ts.isParenthesizedExpression(node) || ts.isAsExpression(node)) {
      return evaluate(node.expression);
    }
    if (ts.isPrefixUnaryExpression(node)) return -Number(evaluate(node.operand));
    if (ts.isImportDeclaration(node)) return loadedBy(node.moduleSpecifier);
    if (ts.isCallExpression(node)) return loadedBy(node.arguments[0]);
    if (ts.isIdentifier(node)) {
      const initializer = variables.get(node.text);
      return initializer && evaluate(initializer);
    }
    return constantOf(node);
  }

  visit(file);
  return root && evaluate(root);
}

const KEYWORDS = new Map([
  [ts.SyntaxKind.TrueKeyword, true],
  [ts.SyntaxKind.FalseKeyword, false],
  [ts.SyntaxKind.NullKeyword, null],
]);

/** The value of a string, a number, a boolean or `null`. */
export function constantOf(node: ts.Node): unknown {
  if (ts.isStringLiteralLike(node)) return node.text;
  return ts.isNumericLiteral(node) ? Number(node.text) : KEYWORDS.get(node.kind);
}

function membersOf({ properties }: ts.ObjectLiteralExpression): [name: string, value: ts.Node][] {
  return properties
    .filter(ts.isPropertyAssignment)
    .map(({ name, initializer }) => ['text' in name ? name.text : '', initializer]);
}

function loadedBy(specifier: ts.Node | undefined): string | undefined {
  return specifier && ts.isStringLiteralLike(specifier) ? artifactName(specifier.text) : undefined;
}

export function artifactName(file: string): string {
  return path.basename(file).replace(/\.graphql(\.\w+)?$/, '');
}
