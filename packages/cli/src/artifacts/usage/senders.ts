/** What Relay does with a query, by the function or the component that is given it. */
export const POLICIES = [
  'store-or-network',
  'store-and-network',
  'store-only',
  'network-only',
] as const;

export type FetchPolicy = (typeof POLICIES)[number];

/** A function or a component that sends the query that it is given. */
export interface Sender {
  /** What it does unless it is told otherwise. Absent if that cannot be told. */
  readonly policy?: FetchPolicy;
  /** Whether it gives nothing until all the data is there, as only the hooks do not. */
  readonly waitsForAll?: boolean;
  readonly isRefetch?: boolean;
  /** Whether it only reads the cache, and never sends the query after all. */
  readonly isPreview?: boolean;
  /** The position of the argument that holds the variables, which the options follow. */
  readonly variablesAt?: number;
}

export const RELAY_SENDERS: ReadonlyMap<string | undefined, Sender> = new Map<string, Sender>([
  ['useLazyLoadQuery', { policy: 'store-or-network', variablesAt: 1 }],
  ['useQueryLoader', { policy: 'store-or-network' }],
  ['loadQuery', { policy: 'store-or-network', variablesAt: 2 }],
  ['fetchQuery', { policy: 'network-only', waitsForAll: true, variablesAt: 2 }],
  ['fetchQuery_DEPRECATED', { policy: 'network-only', waitsForAll: true }],
  ['QueryRenderer', { policy: 'network-only', waitsForAll: true }],
  ['useCachedQuery', { policy: 'store-only', waitsForAll: true, isPreview: true, variablesAt: 1 }],
  ['createRefetchContainer', { isRefetch: true }],
  ['createPaginationContainer', { isRefetch: true }],
]);
