/** Whether one operation may read through a stored link, at a check. */
import type { OperationDescriptor } from 'relay-runtime';
import type { Layer } from '../indexes/layers.js';
import { invalidatedAt } from '../lookups/Freshness.js';
import { doubtAbout, type Verdict } from '../lookups/Judge.js';
import type { Link } from '../lookups/links.js';
import type { StoreState } from './state.js';

/**
 * Beyond being sound, its targets must be fresh for this operation. And a link that the cache gave
 * lasts only while the cache would give it again.
 */
export function judgeFor(
  { judge, freshness, responses }: StoreState,
  operation: OperationDescriptor,
  link: Link,
  value: unknown,
  layer: Layer,
): Verdict {
  const { get } = layer;
  const isFromCache = responses.cachedAt(value);
  return judge.judgeLink(
    link,
    value,
    layer,
    (call, id) =>
      freshness.hasExpired(id) ||
      responses.isNewTo(operation, invalidatedAt(call, id, get)) ||
      !!(isFromCache && doubtAbout(call, id, get)),
  );
}
