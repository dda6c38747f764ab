import { connectEnvironment, IndexedStore, type LookupEvent } from 'relay-lookup-runtime';
import { Environment, Network, RecordSource, Store, type FetchFunction } from 'relay-runtime';
import { indexes, missingFieldHandlers } from './__lookups__';

export const MODES = ['stock', 'audit', 'lookup'] as const;

export type Mode = (typeof MODES)[number];

export const MODE_NAMES: Record<Mode, string> = {
  stock: 'Stock Relay',
  audit: 'Audit only',
  lookup: 'relay-lookup',
};

export function createEnvironment(
  mode: Mode,
  send: FetchFunction,
  onLookup?: (event: LookupEvent) => void,
): Environment {
  const network = Network.create(send);
  if (mode === 'stock') return new Environment({ network, store: new Store(new RecordSource()) });

  const store = new IndexedStore(new RecordSource(), { indexes, onLookup });
  // Without the handlers the server still answers, so an audit can compare the cache with it.
  const handlers = mode === 'audit' ? [] : missingFieldHandlers;
  return connectEnvironment(new Environment({ network, store, missingFieldHandlers: handlers }));
}
