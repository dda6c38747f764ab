export { useCachedQuery } from './useCachedQuery.js';
