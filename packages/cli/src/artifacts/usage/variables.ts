/** The variables that the source writes out where it sends a query. */
import { ts } from 'ts-morph';
import type { Argument } from '../ast.js';
import { declarationOf, descendantsOf, membersOf, valueOf } from './syntax.js';

/** No filter is deeper, and an object that holds itself has to end somewhere. */
const MAX_DEPTH = 8;

/**
 * The members of an object literal, as a field's arguments would have them, or nothing if some are
 * out of sight. A value that is computed becomes a variable, such as `filter.name`.
 */
export function readLiteralVariables(
  object: ts.Node | undefined,
  prefix = '',
  depth = 0,
): Argument[] | undefined {
  const literal = object && fixedValueOf(object);
  if (!literal || !ts.isObjectLiteralExpression(literal) || depth > MAX_DEPTH) return undefined;
  const members = membersOf(literal);
  if (members.length < literal.properties.length) return undefined;
  if (members.some(([name]) => name === '...')) return undefined;
  return members.flatMap(([name, node]): Argument | [] => {
    const value = fixedValueOf(node);
    if (ts.isIdentifier(value) && value.text === 'undefined') return [];
    const fields = readLiteralVariables(value, `${prefix}${name}.`, depth + 1);
    if (fields) return { kind: 'ObjectValue', name, fields };
    // An operation's own variable keeps its name, which says what it stands for.
    const constant = prefix ? constantOf(value) : undefined;
    return constant === undefined
      ? { kind: 'Variable', name, variableName: prefix + name }
      : { kind: 'Literal', name, value: constant };
  });
}

/** As `valueOf`, but it leaves a name that is assigned to again, itself or through a member. */
function fixedValueOf(node: ts.Node): ts.Node {
  const declaration = declarationOf(ts.isJsxExpression(node) ? (node.expression ?? node) : node);
  const scope = declaration && (ts.findAncestor(declaration, ts.isBlock) ?? node.getSourceFile());
  const isAssigned = (use: ts.Node): boolean => {
    const { parent } = use;
    if (ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent)) {
      return isAssigned(parent);
    }
    if (!ts.isBinaryExpression(parent) || parent.left !== use) return false;
    const { kind } = parent.operatorToken;
    return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
  };
  const uses = scope && ts.isVariableDeclaration(declaration) ? descendantsOf(scope) : [];
  const isFixed = !uses.some((use) => declarationOf(use) === declaration && isAssigned(use));
  return isFixed ? valueOf(node) : node;
}

const KEYWORDS = new Map([
  [ts.SyntaxKind.TrueKeyword, true],
  [ts.SyntaxKind.FalseKeyword, false],
  [ts.SyntaxKind.NullKeyword, null],
]);

/** The value of a string, a number, a boolean or `null`. */
function constantOf(node: ts.Node): unknown {
  if (ts.isStringLiteralLike(node)) return node.text;
  return ts.isNumericLiteral(node) ? Number(node.text) : KEYWORDS.get(node.kind);
}
