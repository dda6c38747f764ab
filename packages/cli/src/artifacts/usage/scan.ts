/** What one source file does with queries, as plain data. */
import { ts } from 'ts-morph';
import type { Argument } from '../ast.js';
import { artifactName } from '../evaluate.js';
import { isWrittenOut, policiesIn, statedIn, type Statement } from './policy.js';
import { RELAY_SENDERS, type Sender } from './senders.js';
import {
  calleeName,
  declarationOf,
  definitionIn,
  descendantsOf,
  importOf,
  lineOf,
  membersOf,
  parseFile,
  toInvocation,
  topLevelDeclarationOf,
  valueOf,
  type Invocation,
} from './syntax.js';
import { readLiteralVariables } from './variables.js';

/** An operation or a fragment by its name, or an import that may turn out to be one. */
export type Reference = string | { readonly name: string; readonly from: string };

/** A place that hands a query to something. */
export interface Handover {
  readonly query: Reference;
  /** Absent for an object such as a route. */
  readonly to: string | undefined;
  readonly stated: Statement;
  /** Absent unless they are written out. */
  readonly variables?: readonly Argument[];
  readonly line: number;
}

export interface Scan {
  readonly file: string;
  /** By the name of each top-level constant that holds a tag, the definition in the tag. */
  readonly constants: ReadonlyMap<string, string>;
  /** The file's functions and components that pass their caller's query on to Relay. */
  readonly wrappers: ReadonlyMap<string, Sender>;
  readonly handovers: readonly Handover[];
}

/** These take a query without sending it. */
const NOT_SENDERS = ['usePreloadedQuery', 'usePreview', 'getRequest', 'createOperationDescriptor'];

export function scanFile(file: string, code: string): Scan {
  const source = parseFile(file, code);
  const nodes = descendantsOf(source);
  const invocations = nodes.flatMap((node) => toInvocation(node) ?? []);
  return {
    file,
    constants: findConstants(source),
    wrappers: new Map(invocations.flatMap(findWrapper)),
    handovers: [...invocations.flatMap(findHandovers), ...nodes.flatMap(findRoute)],
  };
}

function findConstants({ statements }: ts.SourceFile): Map<string, string> {
  return new Map(
    statements
      .filter(ts.isVariableStatement)
      .flatMap(({ declarationList }) => declarationList.declarations)
      .flatMap(({ name, initializer }) => {
        const definition = initializer && referenceOf(initializer);
        return ts.isIdentifier(name) && typeof definition === 'string'
          ? [[name.text, definition] as const]
          : [];
      }),
  );
}

function referenceOf(node: ts.Node): Reference | undefined {
  const value = valueOf(node);
  if (ts.isTaggedTemplateExpression(value)) return definitionIn(value);
  const imported = importOf(value);
  const module = imported?.name === 'default' ? imported.from : requiredBy(value);
  return module && /\.graphql(\.\w+)?$/.test(module) ? artifactName(module) : imported;
}

/** The module in `require('…')` or `require('…').default`. */
function requiredBy(node: ts.Node): string | undefined {
  if (ts.isPropertyAccessExpression(node)) {
    return node.name.text === 'default' ? requiredBy(valueOf(node.expression)) : undefined;
  }
  const isRequire = ts.isCallExpression(node) && calleeName(node.expression) === 'require';
  const [specifier] = isRequire ? node.arguments : [];
  return specifier && ts.isStringLiteralLike(specifier) ? specifier.text : undefined;
}

/** The arguments that may be a query, and the `query` among any options. */
function referencesIn(args: readonly ts.Node[]): Reference[] {
  return args
    .flatMap((arg) => [arg, ...queryMember(arg)])
    .flatMap((node) => referenceOf(node) ?? []);
}

function queryMember(object: ts.Node): ts.Node[] {
  return membersOf(object).flatMap(([name, value]) => (/query$/i.test(name) ? value : []));
}

function findHandovers(invocation: Invocation): Handover[] {
  const to = calleeName(invocation.callee);
  if (!to || NOT_SENDERS.includes(to)) return [];
  return referencesIn(invocation.args).flatMap((query) => {
    if (to !== 'useQueryLoader') {
      return { query, to, ...readSending(invocation, to), line: lineOf(invocation.node) };
    }
    return usesOfLoader(invocation).map((use) => {
      const sending = ts.isCallExpression(use) ? readAt(use.arguments, 0) : UNKNOWN;
      return { query, to, ...sending, line: lineOf(use) };
    });
  });
}

type Sending = Pick<Handover, 'stated' | 'variables'>;

const UNKNOWN: Sending = { stated: 'unknown' };

function readSending({ args }: Invocation, callee: string): Sending {
  const position = RELAY_SENDERS.get(callee)?.variablesAt;
  if (position) return readAt(args, position);
  const options = args.find((arg) => queryMember(arg).length);
  if (!options) return { stated: statedIn(args) };
  const [, variables] = membersOf(options).find(([name]) => name === 'variables') ?? [];
  return { stated: statementAt(options), variables: readLiteralVariables(variables) };
}

function readAt(args: readonly ts.Node[], position: number): Sending {
  const [variables, options] = args.slice(position);
  return { stated: statementAt(options), variables: readLiteralVariables(variables) };
}

function statementAt(options: ts.Node | undefined): Statement {
  return options && (statedIn([options]) ?? (isWrittenOut(options) ? undefined : 'unknown'));
}

/** An object that is no argument, and that has a query. Routers take such objects. */
function findRoute(node: ts.Node): Handover[] {
  if (!ts.isObjectLiteralExpression(node) || ts.isCallExpression(node.parent)) return [];
  const options = membersOf(node).filter(([name]) => name === 'fetchPolicy');
  return referencesIn(queryMember(node)).map((query) => ({
    query,
    to: undefined,
    stated: options.length ? statedIn([node]) : undefined,
    line: lineOf(node),
  }));
}

function findWrapper({ node, callee, args }: Invocation): [string, Sender][] {
  const sender = RELAY_SENDERS.get(calleeName(callee));
  const hasQuery = (): boolean =>
    referencesIn(args).some((each) => typeof each === 'string' || /query/i.test(each.name));
  if (!sender || hasQuery()) return [];
  const declaration = topLevelDeclarationOf(node);
  const name = declaration?.name;
  if (!name || !ts.isIdentifier(name)) return [];
  const [policy = sender.policy, other] = policiesIn(declaration);
  return [[name.text, { ...sender, policy: other ? undefined : policy }]];
}

/**
 * Each call of the function that `useQueryLoader` returns, and each place that passes it on. A list
 * of dependencies does neither.
 */
function usesOfLoader({ node }: Invocation): ts.Node[] {
  const { parent } = node;
  if (!ts.isVariableDeclaration(parent) || !ts.isArrayBindingPattern(parent.name)) return [node];
  const [, loader] = parent.name.elements;
  return descendantsOf(ts.findAncestor(node, ts.isBlock) ?? node.getSourceFile())
    .filter((use) => loader && declarationOf(use) === loader && use.parent !== loader)
    .filter((use) => !ts.isArrayLiteralExpression(use.parent))
    .map((use) => (toInvocation(use.parent)?.callee === use ? use.parent : use));
}
