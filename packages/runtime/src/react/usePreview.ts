import type { GraphQLTaggedNode, OperationType } from 'relay-runtime';
import { readPreview } from './readPreview.js';
import { useReading, type Hook } from './useReading.js';

/** A record's type, and those of its cached fields that take no arguments and hold no list or link. */
type Fields = { readonly __typename: string } & {
  readonly [field: string]: string | number | boolean | null | undefined;
};

type Records = { readonly [lookup: string]: Fields | undefined };

const HOOK: Hook = {
  name: 'usePreview',
  nothing: Object.freeze({}),
  open: (state, _, operation) => ({ read: () => readPreview(state, operation) }),
};

/**
 * The cached records that a query's lookups would find, by the alias or the name of each lookup
 * field. It follows the store. It writes nothing, retains nothing, sends nothing and never suspends.
 */
export function usePreview<Query extends OperationType>(
  query: GraphQLTaggedNode,
  variables: Query['variables'],
): Records {
  // `readPreview` and `nothing` both give this shape.
  return useReading(HOOK, query, variables) as Records;
}
