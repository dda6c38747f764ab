/** The rules of a visit: which stored links an operation may read, and what the cache may give it. */
import type { OperationDescriptor } from 'relay-runtime';
import { isSame, type GetRecord } from '../indexes/keys.js';
import type { Layer } from '../indexes/layers.js';
import type { Call } from '../lookups/Call.js';
import { invalidatedAt } from '../lookups/Freshness.js';
import { doubtAbout, type Choice, type Verdict } from '../lookups/Judge.js';
import { storedListOf, storedValueOf, type Link } from '../lookups/links.js';
import { asLink, type StoredRecord } from '../relay-internals.js';
import { callListener } from '../report.js';
import { isPreview } from './previews.js';
import type { StoreState } from './state.js';

/** Judges the link that a visit finds in the store. `isFromCache` is false once it is confirmed. */
export function judgeAtVisit(
  state: StoreState,
  operation: OperationDescriptor,
  link: Link,
  value: unknown,
): { verdict: Verdict; isFromCache: boolean } {
  const { judge, responses, layers, provisionalValues } = state;
  if (layers.optimistic && judge.serverWins(link, layers.base)) {
    const answer = storedValueOf(link, layers.base.get);
    // The page that the server answered may have put a whole optimistic record over it.
    // An assumed link would only be put back after another request.
    const stored = asLink(value);
    const isCovered = value !== answer && provisionalValues.has(stored) && !stored.__assumed;
    if (!isCovered) {
      return { verdict: judgeFor(state, operation, link, answer, layers.base), isFromCache: false };
    }
  }
  const { get } = layers.visible;
  const readsCachedList = link.results.some((each) => storedListOf(each, value, get).__cached);
  return {
    verdict: judgeFor(state, operation, link, value, layers.visible),
    isFromCache: readsCachedList || responses.isNewTo(operation, responses.cachedAt(value)),
  };
}

/** Whether an optimistic updater wrote a link. It will again at the next commit, over any answer. */
export function isFromUpdater(
  { layers, provisionalValues }: StoreState,
  parent: StoredRecord,
  storageKey: string,
): boolean {
  const [value, inBase] = [parent[storageKey], layers.base.get(parent.__id)?.[storageKey]];
  return !isSame(value, inBase) && !provisionalValues.has(asLink(value));
}

/** The only match has expired or was invalidated, so a visit has to wait for the server. */
export const EXPIRED: Choice = { reason: 'stale' };

/** Chooses the record that the cache gives a visit which has no link to go by. */
export function chooseAtVisit(state: StoreState, call: Call, isClient: boolean): Choice {
  const { base, visible } = state.layers;
  // The answer may go to the base source, where it would create an optimistic parent for good, and
  // make the updater that creates it throw when it is replayed.
  if (!base.get(call.parentID)) return { reason: 'other-parent' };
  const choice = state.judge.choose(call, visible);
  // No request can renew a client's field, so there an old record is better than none.
  const isTooOld =
    choice.id && !isClient && !state.freshness.canAnswer(call, choice.id, visible.get);
  return isTooOld ? EXPIRED : choice;
}

/** Whether the app's `shouldAnswer` keeps a query from the links that the cache gave. */
export function isRefused(
  { options: { shouldAnswer } }: StoreState,
  { request }: OperationDescriptor,
  isComplete: boolean,
): boolean {
  if (!shouldAnswer || isPreview(request)) return false;
  const { node, variables } = request;
  return !callListener(shouldAnswer, { name: node.params.name, variables, isComplete });
}

/**
 * Beyond being sound, its targets must be fresh for this operation. And a link that the cache gave
 * lasts only while the cache would give it again.
 */
function judgeFor(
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
  state: StoreState,
  operation: OperationDescriptor,
  call: Call,
  id: string,
  get: GetRecord,
): boolean {
  return (
    state.freshness.hasExpired(id) || countsAgainst(state, operation, invalidatedAt(call, id, get))
  );
}

/** Whether a record's invalidation, given by its epoch, came after the operation's response. */
export function countsAgainst(
  { responses }: StoreState,
  operation: OperationDescriptor,
  epoch: number,
): boolean {
  // An epoch that is yet to come was serialized by an earlier store, before any response of ours.
  return responses.isNewTo(operation, epoch < responses.now ? epoch : 1);
}
