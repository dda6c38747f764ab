import type { MutableRecordSource } from 'relay-runtime';
import type { IndexOptions } from '../definitions.js';
import { Store } from '../relay.js';
import { withIndexes, type Reindexable, type RelayStore } from './withIndexes.js';

export type IndexedStoreOptions = NonNullable<ConstructorParameters<typeof Store>[1]> &
  IndexOptions;

// Spelt out, so that the declaration file does not hold the types of one version of Relay.
const Base: new (
  source: MutableRecordSource,
  options: IndexedStoreOptions,
) => RelayStore & Reindexable = withIndexes(Store);

/**
 * Relay's store, with indexes that agree with `getSource()` at all times, and a `check` that never
 * trusts a lookup link that has gone out of date.
 */
export class IndexedStore extends Base {}
