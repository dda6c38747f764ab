/** Whether one operation may read through a stored link, at a check. */
import type { OperationDescriptor } from 'relay-runtime';
import type { GetRecord } from '../indexes/keys.js';
import type { Layer } from '../indexes/layers.js';
import type { Call } from '../lookups/Call.js';
import { invalidatedAt } from '../lookups/Freshness.js';
import { doubtAbout, type Verdict } from '../lookups/Judge.js';
import type { Link } from '../lookups/links.js';
import type { StoreState } from './state.js';

/**
 * Beyond being sound, its targets must be fresh for this operation. And a link that the cache gave
 * lasts only while the cache would give it again.
 */
export function judgeFor(
  state: StoreState,
  operation: OperationDescriptor,
  link: Link,
  value: unknown,
  layer: Layer,
): Verdict {
  const { get } = layer;
  const isFromCache = state.responses.cachedAt(value);
  return state.judge.judgeLink(
    link,
    value,
    layer,
    (call, id) =>
      isOutdated(state, operation, call, id, get) || !!(isFromCache && doubtAbout(call, id, get)),
  );
}

/** Whether a stored link fails the rules about keys. How old its data is does not count here. */
export function givesWrongRecord(
  { judge, layers, responses }: StoreState,
  link: Link,
  value: unknown,
): boolean {
  const { base, visible } = layers;
  if (value === undefined || judge.serverWins(link, base)) return false;
  const isDoubted = (call: Call, id: string): boolean =>
    !!responses.cachedAt(value) && !!doubtAbout(call, id, visible.get);
  return judge.judgeLink(link, value, visible, isDoubted) === 'broken';
}

/** Whether a target has expired, or its key was invalidated since the operation's response. */
export function isOutdated(
  { freshness, responses }: StoreState,
  operation: OperationDescriptor,
  call: Call,
  id: string,
  get: GetRecord,
): boolean {
  const epoch = invalidatedAt(call, id, get);
  // An epoch that is yet to come was serialized by an earlier store, before any response of ours.
  return (
    freshness.hasExpired(id) || responses.isNewTo(operation, epoch < responses.now ? epoch : 1)
  );
}
