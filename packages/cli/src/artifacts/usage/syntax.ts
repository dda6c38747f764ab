/** Small questions about one file's syntax. No types are checked, since an app has many files. */
import { ts } from 'ts-morph';

export function parseFile(file: string, code: string): ts.SourceFile {
  // Flow's syntax is close enough to TypeScript's for the parser to get past it.
  const kind = file.endsWith('.ts') ? ts.ScriptKind.TS : ts.ScriptKind.TSX;
  return ts.createSourceFile(file, code, ts.ScriptTarget.Latest, true, kind);
}

/** The name of the operation or the fragment in a `graphql` tag. */
export function definitionIn(node: ts.Node): string | undefined {
  if (!ts.isTaggedTemplateExpression(node) || calleeName(node.tag) !== 'graphql') return undefined;
  return /^`(?:\s|#.*\n)*\w+\s+(\w+)/.exec(node.template.getText())?.[1];
}

/** A call or a JSX element. */
export interface Invocation {
  readonly node: ts.Node;
  readonly callee: ts.Node;
  /** Its arguments, or its attributes as one object. */
  readonly args: readonly ts.Node[];
}

export function toInvocation(node: ts.Node): Invocation | undefined {
  if (ts.isCallExpression(node)) return { node, callee: node.expression, args: node.arguments };
  if (!ts.isJsxOpeningLikeElement(node)) return undefined;
  return { node, callee: node.tagName, args: [node.attributes] };
}

export function descendantsOf(root: ts.Node): ts.Node[] {
  const nodes: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    nodes.push(node);
    node.forEachChild(visit);
  };
  visit(root);
  return nodes;
}

/** The expression behind brackets, type assertions and constants. */
export function valueOf(node: ts.Node, seen = new Set<ts.Node>()): ts.Node {
  const inner = innerOf(node);
  return inner && !seen.has(inner) ? valueOf(inner, seen.add(inner)) : node;
}

function innerOf(node: ts.Node): ts.Node | undefined {
  if (
    ts.isParenthesizedExpression(node) ||
    ts.isAsExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isJsxExpression(node)
  ) {
    return node.expression;
  }
  const declaration = declarationOf(node);
  return declaration && ts.isVariableDeclaration(declaration) ? declaration.initializer : undefined;
}

/** The variable, parameter, member of a pattern or import that a name refers to. */
export function declarationOf(name: ts.Node): ts.Node | undefined {
  if (!ts.isIdentifier(name)) return undefined;
  for (let scope: ts.Node | undefined = name.parent; scope; scope = scope.parent) {
    const declaration = namesIn(scope).get(name.text);
    if (declaration) return declaration;
  }
  return undefined;
}

const scopes = new WeakMap<ts.Node, Map<string, ts.Node>>();
const NO_NAMES = new Map<string, ts.Node>();

function namesIn(scope: ts.Node): ReadonlyMap<string, ts.Node> {
  const isBlock = ts.isBlock(scope) || ts.isSourceFile(scope);
  if (!isBlock && !ts.isFunctionLike(scope)) return NO_NAMES;
  let names = scopes.get(scope);
  if (!names) {
    const declarations = isBlock ? scope.statements.flatMap(declarationsIn) : scope.parameters;
    names = new Map(declarations.flatMap(bindingsOf));
    scopes.set(scope, names);
  }
  return names;
}

function declarationsIn(statement: ts.Statement): readonly ts.NamedDeclaration[] {
  if (ts.isVariableStatement(statement)) return statement.declarationList.declarations;
  if (!ts.isImportDeclaration(statement) || !statement.importClause) return [];
  const { namedBindings } = statement.importClause;
  const named = namedBindings && ts.isNamedImports(namedBindings) ? namedBindings.elements : [];
  return [statement.importClause, ...named];
}

function bindingsOf(declaration: ts.NamedDeclaration): [string, ts.Node][] {
  const { name } = declaration;
  if (name && ts.isIdentifier(name)) return [[name.text, declaration]];
  if (!name || !(ts.isObjectBindingPattern(name) || ts.isArrayBindingPattern(name))) return [];
  return name.elements.flatMap((each) => (ts.isBindingElement(each) ? bindingsOf(each) : []));
}

/** The function, class or constant at the top of the file that a node is in. */
export function topLevelDeclarationOf(node: ts.Node): ts.NamedDeclaration | undefined {
  const statement = node.getSourceFile().statements.find(({ end }) => end >= node.end);
  if (!statement) return undefined;
  if (ts.isFunctionDeclaration(statement) || ts.isClassDeclaration(statement)) return statement;
  return declarationsIn(statement)[0];
}

/** The name under which a module exports what an identifier refers to, and that module. */
export function importOf(node: ts.Node): { name: string; from: string } | undefined {
  const declaration = declarationOf(node);
  const statement = ts.findAncestor(declaration, ts.isImportDeclaration);
  if (!declaration || !statement || !ts.isStringLiteral(statement.moduleSpecifier)) {
    return undefined;
  }
  const name = ts.isImportSpecifier(declaration)
    ? (declaration.propertyName ?? declaration.name).text
    : 'default';
  return { name, from: statement.moduleSpecifier.text };
}

/** The members of an object literal or of JSX attributes. A spread is named `...`. */
export function membersOf(node: ts.Node): [name: string, value: ts.Node][] {
  if (!ts.isObjectLiteralExpression(node) && !ts.isJsxAttributes(node)) return [];
  return node.properties.flatMap((member): [string, ts.Node][] => {
    if (ts.isSpreadAssignment(member) || ts.isJsxSpreadAttribute(member)) {
      return [['...', member.expression]];
    }
    const value = 'initializer' in member ? member.initializer : member.name;
    return value && 'text' in member.name ? [[member.name.text, value]] : [];
  });
}

/** The last name in `name` or `object.name`. An import goes by the name that its module gives it. */
export function calleeName(callee: ts.Node): string | undefined {
  if (ts.isPropertyAccessExpression(callee)) return callee.name.text;
  if (!ts.isIdentifier(callee)) return undefined;
  const imported = importOf(callee)?.name;
  return imported && imported !== 'default' ? imported : callee.text;
}

export function lineOf(node: ts.Node): number {
  return node.getSourceFile().getLineAndCharacterOfPosition(node.getStart()).line + 1;
}
