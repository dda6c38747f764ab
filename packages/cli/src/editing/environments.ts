/**
 * The Relay environments that a file creates, and whether each has the indexes and the handlers.
 */
import {
  Node,
  SyntaxKind,
  type CallExpression,
  type ClassDeclaration,
  type ClassExpression,
  type NewExpression,
  type ObjectLiteralExpression,
  type SourceFile,
} from 'ts-morph';
import { unique } from '../collections.js';
import { exportOf, findImports, type Import } from './imports.js';
import { parseSource } from './parse.js';
import { classOf, originsOf, propertyOf } from './values.js';

export const RUNTIME = 'relay-lookup-runtime';

/** Packages whose `Environment` is Relay's, or a subclass with the same options. */
const ENVIRONMENT_PACKAGES = ['relay-runtime', '@wora/relay-offline', 'react-relay-offline'];

export interface EnvironmentSite {
  /** `new Environment(…)`, or `super(…)` in a subclass. */
  readonly call: NewExpression | CallExpression;
  /** The variable, property, function and class around the call, and then its `configName`. */
  readonly names: readonly string[];
  readonly line: number;
  /** Absent unless they are all written in the call. */
  readonly options?: ObjectLiteralExpression;
  /** Each `new` that can make its store: none if it is given no store, absent if out of sight. */
  readonly stores?: readonly StoreSite[];
  /** `store-only` is how an app audits. `unknown` is for a store or options from elsewhere. */
  readonly wiring: 'wired' | 'store-only' | 'unwired' | 'unknown';
  /** Whether the file gives it to `connectEnvironment`. */
  readonly isConnected: boolean;
  /** The specifiers of the modules whose `indexes` its store has. */
  readonly indexesFrom: readonly string[];
  /** The specifiers of the modules whose `missingFieldHandlers` it has. */
  readonly handlersFrom: readonly string[];
}

export interface StoreSite {
  readonly call: NewExpression;
  /** `other` is any class but Relay's `Store` and the indexed ones. */
  readonly kind: 'relay' | 'indexed' | 'other';
}

export function readEnvironments(fileName: string, text: string): EnvironmentSite[] {
  return findEnvironments(parseSource(fileName, text));
}

export function findEnvironments(file: SourceFile): EnvironmentSite[] {
  const imports = findImports(file);
  const constructions = file
    .getDescendantsOfKind(SyntaxKind.NewExpression)
    .filter((call) => takesEnvironmentOptions(imports, call.getExpression()));
  const superCalls = file.getDescendantsOfKind(SyntaxKind.CallExpression).filter((call) => {
    if (!Node.isSuperExpression(call.getExpression())) return false;
    const base = enclosingClass(call)?.getExtends();
    return base && takesEnvironmentOptions(imports, base.getExpression());
  });
  return [...constructions, ...superCalls]
    .sort((a, b) => a.getStart() - b.getStart())
    .map((call) => describe(imports, call));
}

/** As Relay's class does, and a subclass that has no constructor of its own. */
function takesEnvironmentOptions(imports: readonly Import[], callee: Node): boolean {
  return lineageOf(callee).some((each, i, lineage) => {
    const { from = '', name } = exportOf(imports, each) ?? {};
    const isEnvironment =
      (name === 'Environment' && ENVIRONMENT_PACKAGES.includes(from)) ||
      /^relay-runtime\/.*\/RelayModernEnvironment(\.js)?$/.test(from);
    return (
      isEnvironment && !lineage.slice(0, i).some((sub) => classOf(sub)?.getConstructors().length)
    );
  });
}

/** An expression for a class, and then those for its base classes. */
function lineageOf(callee: Node): Node[] {
  const lineage = new Set([callee]);
  // A set's iterator visits the members that are added on the way.
  for (const each of lineage) {
    const base = classOf(each)?.getExtends()?.getExpression();
    if (base) lineage.add(base);
  }
  return [...lineage];
}

function describe(imports: readonly Import[], call: EnvironmentSite['call']): EnvironmentSite {
  const literal = call.getArguments()[0]?.asKind(SyntaxKind.ObjectLiteralExpression);
  const isWhole = !literal?.getProperties().some((each) => Node.isSpreadAssignment(each));
  const store = literal && propertyOf(literal, 'store');
  const stores = store ? findStores(imports, store) : literal && isWhole ? [] : undefined;
  const handlers = literal && propertyOf(literal, 'missingFieldHandlers');
  const handlersFrom = handlers ? modulesGiving(imports, 'missingFieldHandlers', handlers) : [];
  const storeArguments = (stores ?? []).flatMap((each) => each.call.getArguments());

  const isIndexed = !!stores?.length && stores.every(({ kind }) => kind === 'indexed');
  let wiring: EnvironmentSite['wiring'] = stores ? 'unwired' : 'unknown';
  if (isIndexed) wiring = handlersFrom.length ? 'wired' : isWhole ? 'store-only' : 'unknown';

  return {
    call,
    names: namesOf(call, literal),
    line: call.getStartLineNumber(),
    options: isWhole ? literal : undefined,
    stores,
    wiring,
    isConnected: isConnected(imports, call),
    indexesFrom: unique(storeArguments.flatMap((each) => modulesGiving(imports, 'indexes', each))),
    handlersFrom,
  };
}

function isConnected(imports: readonly Import[], call: Node): boolean {
  const makers = call.getAncestors().flatMap((node) => (Node.hasName(node) ? node.getName() : []));
  const isIt = (value: Node): boolean => {
    if (Node.isThisExpression(value)) return enclosingClass(value) === enclosingClass(call);
    // As in `connectEnvironment(createEnvironment())`, or `new Client()` for a call of `super`.
    const isMade = Node.isCallExpression(value) || Node.isNewExpression(value);
    return value === call || (isMade && makers.includes(value.getExpression().getText()));
  };
  return call
    .getSourceFile()
    .getDescendantsOfKind(SyntaxKind.CallExpression)
    .filter((each) => exportOf(imports, each.getExpression())?.name === 'connectEnvironment')
    .some((each) => each.getArguments().some((argument) => originsOf(argument).some(isIt)));
}

function enclosingClass(node: Node): ClassDeclaration | ClassExpression | undefined {
  return node.getFirstAncestor(
    (each) => Node.isClassDeclaration(each) || Node.isClassExpression(each),
  );
}

function findStores(imports: readonly Import[], store: Node): StoreSite[] | undefined {
  const origins = originsOf(store);
  if (!origins.length || !origins.every((each) => Node.isNewExpression(each))) return undefined;
  return origins.map((call) => ({ call, kind: kindOfStore(imports, call.getExpression()) }));
}

function kindOfStore(imports: readonly Import[], callee: Node): StoreSite['kind'] {
  const isExport = (node: Node, from: string, name: string): boolean => {
    const found = exportOf(imports, node);
    return found?.from === from && found.name === name;
  };
  if (isExport(callee, 'relay-runtime', 'Store')) return 'relay';
  const isIndexed = lineageOf(callee)
    .flatMap((each) => originsOf(each))
    .some((each) =>
      Node.isCallExpression(each)
        ? isExport(each.getExpression(), RUNTIME, 'withIndexes')
        : isExport(each, RUNTIME, 'IndexedStore'),
    );
  return isIndexed ? 'indexed' : 'other';
}

/** The modules whose export of this name is used in an expression, or in the variables in it. */
function modulesGiving(imports: readonly Import[], name: string, expression: Node): string[] {
  const parts = new Set([expression]);
  for (const part of parts) {
    const children = Node.isPropertyAssignment(part)
      ? [part.getInitializerOrThrow()]
      : part.forEachChildAsArray();
    for (const each of [...children, ...originsOf(part)]) parts.add(each);
  }
  return unique(
    [...parts].flatMap((part) => {
      const found = exportOf(imports, part);
      return found?.name === name ? found.from : [];
    }),
  );
}

function namesOf(call: Node, options: ObjectLiteralExpression | undefined): string[] {
  const around = call.getAncestors().flatMap((node) => {
    if (Node.isExportAssignment(node)) return 'default';
    if (Node.isBinaryExpression(node) && node.getOperatorToken().getText().endsWith('=')) {
      return node.getLeft().getText().replace(/^.*\./s, '');
    }
    return Node.hasName(node) ? node.getName() : [];
  });
  const configName = options && propertyOf(options, 'configName');
  return unique([
    ...around,
    ...(Node.isStringLiteral(configName) ? [configName.getLiteralText()] : []),
  ]);
}
