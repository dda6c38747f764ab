/** What an expression stands for, as far as one file shows. */
import {
  Node,
  SyntaxKind,
  VariableDeclarationKind,
  type ClassDeclaration,
  type ObjectLiteralExpression,
} from 'ts-morph';

/** The expressions that can give this one its value, through variables and type assertions. */
export function originsOf(node: Node, seen = new Set<Node>()): Node[] {
  if (seen.has(node)) return [];
  seen.add(node);
  const sources = sourcesOf(node);
  return sources.length ? sources.flatMap((source) => originsOf(source, seen)) : [node];
}

/** The class of this file that a name refers to. */
export function classOf(name: Node): ClassDeclaration | undefined {
  return declarationOf(name)?.asKind(SyntaxKind.ClassDeclaration);
}

/** Whether a name is that of a `let` or a `var`, which may be unset where it is read. */
export function isReassignable(name: Node): boolean {
  const list = declarationOf(name)?.getParentIfKind(SyntaxKind.VariableDeclarationList);
  return !!list && list.getDeclarationKind() !== VariableDeclarationKind.Const;
}

/** A property's value. A method or a getter stands for itself. */
export function propertyOf(object: ObjectLiteralExpression, name: string): Node | undefined {
  const property = object
    .getProperties()
    .find((each) => Node.hasName(each) && each.getName().replace(/['"]/g, '') === name);
  if (Node.isShorthandPropertyAssignment(property)) return property.getNameNode();
  return Node.isPropertyAssignment(property) ? property.getInitializer() : property;
}

function sourcesOf(node: Node): Node[] {
  if (
    Node.isParenthesizedExpression(node) ||
    Node.isAsExpression(node) ||
    Node.isSatisfiesExpression(node) ||
    Node.isNonNullExpression(node)
  ) {
    return [node.getExpression()];
  }
  if (Node.isConditionalExpression(node)) return [node.getWhenTrue(), node.getWhenFalse()];

  const variable = declarationOf(node)?.asKind(SyntaxKind.VariableDeclaration);
  if (!variable) return [];
  const assigned = node
    .getSourceFile()
    .getDescendantsOfKind(SyntaxKind.BinaryExpression)
    .filter(
      (each) =>
        ['=', '??=', '||='].includes(each.getOperatorToken().getText()) &&
        declarationOf(each.getLeft()) === variable,
    )
    .map((each) => each.getRight());
  const initial = variable.getInitializer();
  const isPlaceholder = Node.isNullLiteral(initial) && assigned.length > 0;
  return initial && !isPlaceholder ? [initial, ...assigned] : assigned;
}

function declarationOf(node: Node): Node | undefined {
  if (!Node.isIdentifier(node)) return undefined;
  const parent = node.getParent();
  const symbol = Node.isShorthandPropertyAssignment(parent)
    ? parent.getValueSymbol()
    : node.getSymbol();
  return symbol?.getValueDeclaration();
}
