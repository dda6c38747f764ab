import type { CacheConfig, RequestDescriptor } from 'relay-runtime';

/** Marks a query that one of our hooks reads. It is plain data, so both builds understand it. */
export const PREVIEW: CacheConfig = { metadata: { isRelayLookupPreview: true } };

/** A preview and the fragments below it are no open page, and their query is never sent. */
export function isPreview({ cacheConfig }: RequestDescriptor): boolean {
  return !!cacheConfig?.metadata?.isRelayLookupPreview;
}
