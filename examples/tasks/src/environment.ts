import { IndexedStore, type LookupEvent } from 'relay-lookup-runtime';
import { Environment, Network, RecordSource, Store, type FetchFunction } from 'relay-runtime';
import { indexes, missingFieldHandlers } from './__lookups__';

export type Mode = 'stock' | 'lookup';

export const MODE_NAMES: Record<Mode, string> = { stock: 'Stock Relay', lookup: 'relay-lookup' };

export function createEnvironment(
  mode: Mode,
  send: FetchFunction,
  onLookup?: (event: LookupEvent) => void,
): Environment {
  const network = Network.create(send);
  if (mode === 'stock') return new Environment({ network, store: new Store(new RecordSource()) });

  const store = new IndexedStore(new RecordSource(), { indexes, onLookup });
  return new Environment({ network, store, missingFieldHandlers });
}
