export type {
  Index,
  IndexDefinition,
  KeyOf,
  Lookup,
  LookupEvent,
  MissReason,
} from './definitions.js';
export { defineConnection } from './lookups/connection.js';
export { createHandlers } from './lookups/handlers.js';
export { IndexedStore, type IndexedStoreOptions } from './store/IndexedStore.js';
export { findIDs, getIDsByType, type StoreOwner } from './updaters/ids.js';
export { observeIDs } from './updaters/observe.js';
export { findRecord, findRecords, getAllByType, type StoreProxy } from './updaters/records.js';
export {
  getConnections,
  getFieldVariants,
  type ConnectionVariant,
  type FieldVariant,
} from './updaters/variants.js';
