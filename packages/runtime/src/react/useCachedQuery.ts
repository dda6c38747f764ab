import type { GraphQLTaggedNode, OperationType } from 'relay-runtime';
import { CachedQuery } from './CachedQuery.js';
import { useReading, type Hook } from './useReading.js';

const HOOK: Hook = {
  name: 'useCachedQuery',
  nothing: null,
  open: (...args) => new CachedQuery(...args),
};

/**
 * A query's data if the cache holds all of it, fresh, fragments included. Otherwise `null`. It
 * follows the store, and never suspends or sends a request.
 */
export function useCachedQuery<Query extends OperationType>(
  query: GraphQLTaggedNode,
  variables: Query['variables'],
): Query['response'] | null {
  return useReading(HOOK, query, variables);
}
