/** Reads the data in an artifact from its syntax. None of its code runs. */
import path from 'node:path';
import { parseExpressionAt, type AnyNode } from 'acorn';

/** In every language, the types end here and plain JavaScript follows. */
const DECLARATION = /^(?:const|var) node\b[^=]*=/m;

const IMPORT = /^import ([\w$]+) from\s+['"](.*)['"]/gm;

/**
 * The value of an artifact's `node`, if it has a whole one. An import or a `require` gives the name
 * of the artifact that it loads, and any other code gives `undefined`.
 */
export function evaluateArtifact(text: string): unknown {
  // Artifacts share subtrees through variables, each declared before it is used.
  const variables = new Map<string, unknown>();
  for (const [, name = '', from] of text.matchAll(IMPORT)) variables.set(name, loadedBy(from));

  function evaluate(node: AnyNode | null | undefined): unknown {
    switch (node?.type) {
      case 'Literal':
        return node.value;
      case 'UnaryExpression':
        return -Number(evaluate(node.argument));
      case 'Identifier':
        return variables.get(node.name);
      case 'ArrayExpression':
        return node.elements.map(evaluate);
      case 'ObjectExpression': {
        const members = node.properties.filter((each) => each.type === 'Property');
        return Object.fromEntries(members.map(({ key, value }) => [nameOf(key), evaluate(value)]));
      }
      case 'CallExpression':
        // The compiler writes a `function`, of which a linter may have made an arrow.
        return 'body' in node.callee && node.callee.body.type === 'BlockStatement'
          ? resultOf(node.callee.body.body)
          : loadedBy(evaluate(node.arguments[0]));
      default:
        return undefined;
    }
  }

  function resultOf(statements: readonly AnyNode[]): unknown {
    for (const statement of statements) {
      if (statement.type !== 'VariableDeclaration') continue;
      for (const { id, init } of statement.declarations) variables.set(nameOf(id), evaluate(init));
    }
    return evaluate(statements.find((each) => each.type === 'ReturnStatement')?.argument);
  }

  function nameOf(key: AnyNode): string {
    return key.type === 'Identifier' ? key.name : String(evaluate(key));
  }

  return evaluate(parseNode(text));
}

function parseNode(text: string): AnyNode | undefined {
  const start = DECLARATION.exec(text);
  if (!start) return undefined;
  try {
    return parseExpressionAt(text, start.index + start[0].length, { ecmaVersion: 'latest' });
  } catch {
    return undefined;
  }
}

function loadedBy(specifier: unknown): string | undefined {
  return typeof specifier === 'string' ? artifactName(specifier) : undefined;
}

export function artifactName(file: string): string {
  return path.basename(file).replace(/\.graphql(\.\w+)?$/, '');
}
