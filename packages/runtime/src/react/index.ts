export { useCachedQuery } from './useCachedQuery.js';
export { usePreview } from './usePreview.js';
