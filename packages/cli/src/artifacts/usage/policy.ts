/** The fetch policy that a piece of source states, and the one that Relay assumes otherwise. */
import { ts } from 'ts-morph';
import { unique } from '../../collections.js';
import { descendantsOf, membersOf, valueOf } from './syntax.js';

const POLICIES = ['store-or-network', 'store-and-network', 'store-only', 'network-only'] as const;

export type FetchPolicy = (typeof POLICIES)[number];

/** `unknown` is for a policy that is computed, or for options that come from elsewhere. */
export type Statement = FetchPolicy | 'unknown' | undefined;

/** A function or a component that sends the query that it is given. */
export interface Sender {
  /** What it does unless it is told otherwise. Absent if that cannot be told. */
  readonly policy?: FetchPolicy;
  /** Whether it gives nothing until all the data is there, as only the hooks do not. */
  readonly waitsForAll?: boolean;
  readonly isRefetch?: boolean;
  /** Whether it only reads the cache, and never sends the query after all. */
  readonly isPreview?: boolean;
}

export const RELAY_SENDERS: ReadonlyMap<string | undefined, Sender> = new Map<string, Sender>([
  ['useLazyLoadQuery', { policy: 'store-or-network' }],
  ['useQueryLoader', { policy: 'store-or-network' }],
  ['loadQuery', { policy: 'store-or-network' }],
  ['fetchQuery', { policy: 'network-only', waitsForAll: true }],
  ['fetchQuery_DEPRECATED', { policy: 'network-only', waitsForAll: true }],
  ['QueryRenderer', { policy: 'network-only', waitsForAll: true }],
  ['useCachedQuery', { policy: 'store-only', waitsForAll: true, isPreview: true }],
  ['createRefetchContainer', { isRefetch: true }],
  ['createPaginationContainer', { isRefetch: true }],
]);

/** The `fetchPolicy` among some options, at any depth. */
export function statedIn(options: readonly ts.Node[]): Statement {
  const statements = options.flatMap((each) => collect(valueOf(each), new Set()));
  const [first, other] = unique(statements);
  return other ? 'unknown' : first;
}

function collect(object: ts.Node, seen: Set<ts.Node>): Statement[] {
  if (seen.has(object)) return [];
  seen.add(object);
  return membersOf(object).flatMap(([name, value]) => {
    if (name === 'fetchPolicy') return toPolicy(valueOf(value)) ?? 'unknown';
    return name === 'variables' ? [] : collect(valueOf(value), seen);
  });
}

/** Whether options are written out in full, so that a policy that is not among them is not set. */
export function isWrittenOut(options: ts.Node): boolean {
  const value = valueOf(options);
  return (
    (ts.isObjectLiteralExpression(value) || ts.isJsxAttributes(value)) &&
    membersOf(value).every(([name, member]) => name !== '...' || isWrittenOut(member))
  );
}

/** The policies that a function mentions outside its types, as a parameter's default does. */
export function policiesIn(body: ts.Node): FetchPolicy[] {
  return unique(
    descendantsOf(body).flatMap((node) => (!ts.isTypeNode(node.parent) && toPolicy(node)) || []),
  );
}

function toPolicy(node: ts.Node): FetchPolicy | undefined {
  return POLICIES.find((policy) => ts.isStringLiteralLike(node) && node.text === policy);
}
