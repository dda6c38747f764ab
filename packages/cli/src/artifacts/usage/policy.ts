/** The fetch policy that a piece of source states. */
import { ts } from 'ts-morph';
import { unique } from '../../collections.js';
import { POLICIES, type FetchPolicy } from './senders.js';
import { descendantsOf, membersOf, valueOf } from './syntax.js';

/** `unknown` is for a policy that is computed, or for options that come from elsewhere. */
export type Statement = FetchPolicy | 'unknown' | undefined;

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
