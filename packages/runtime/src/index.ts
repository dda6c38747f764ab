export type {
  Index,
  IndexDefinition,
  IndexOptions,
  KeyOf,
  Lookup,
  LookupEvent,
  MissReason,
} from './definitions.js';
export { compareBy, ignoreCase } from './comparisons/compare.js';
export { defineConnection } from './connections/connection.js';
export { containedIn } from './scopes/containment.js';
export { defineList } from './lists/list.js';
export { whenArguments } from './comparisons/when.js';
export { connectEnvironment } from './environment/connectEnvironment.js';
export { refetchStaleQueries } from './environment/refetchStaleQueries.js';
export { invalidateLists } from './invalidation/invalidateLists.js';
export { auditLookups, type AuditEvent } from './observers/audit.js';
export { findIDs, getIDsByType } from './observers/ids.js';
export { observeIDs, observeIDsByType } from './observers/observe.js';
export type { StoreOwner } from './store/owner.js';
export { createHandlers } from './store/handlers.js';
export { IndexedStore, type IndexedStoreOptions } from './store/IndexedStore.js';
export { withIndexes, type Reindexable } from './store/withIndexes.js';
export { deleteEverywhere } from './updaters/deleteEverywhere.js';
export { invalidateField } from './invalidation/invalidateField.js';
export { findRecord, findRecords, getAllByType, type StoreProxy } from './updaters/records.js';
export {
  getConnections,
  getFieldVariants,
  type ConnectionVariant,
  type FieldVariant,
} from './updaters/variants.js';
