/** What an open page shows under a link that has lost its optimistic data. */
import type { OperationDescriptor } from 'relay-runtime';
import { isSame } from '../indexes/keys.js';
import { holdsKeys } from '../lookups/Judge.js';
import { storedValueOf, targetsOf, type Link } from '../lookups/links.js';
import { describeTypes } from '../lookups/membership.js';
import { isSameLink, type StoredLink } from '../relay-internals.js';
import type { Usage } from './operations.js';
import { isPreview } from './previews.js';
import { sourceOf } from './Publisher.js';
import type { StoreState } from './state.js';
import { isRefused } from './verdicts.js';

/** A deleted record. A link to it reads as null, and unlike a null it can carry a mark. */
export const NOT_FOUND = 'client:relay-lookup:not-found';

export interface Situation {
  readonly link: Link;
  /** The link as the store has it now, and as the page showed it before. */
  readonly stored: unknown;
  readonly shown: unknown;
  readonly operation: OperationDescriptor;
  readonly usage: Usage;
}

/** The key's holder, else what the server last said, else "not found". */
export function nextValue(state: StoreState, situation: Situation): unknown {
  const { judge, freshness, responses, layers } = state;
  const { link, stored, shown, operation } = situation;
  const { base, visible } = layers;

  // The link is shared, and another query may need more than the optimistic data has.
  // A preview has no response of its own, and a refused query may not be given an optimistic record.
  const yields = (): boolean => isPreview(operation.request) || isRefused(state, operation, true);
  const wasWritten =
    responses.wasWrittenForAnother(link, operation) ||
    (responses.outranksOptimism(link) && yields());
  const isAnothers = wasWritten && !responses.cachedAt(stored);
  // That query's response may have left this page's list of a connection as it was.
  if (isAnothers && (judge.serverWins(link, base) || holdsKeys(link, stored, visible))) {
    return stored;
  }
  // It must have a target, and undo neither a pending delete nor an updater's edit of the link.
  const mayKeepShown =
    isSame(stored, storedValueOf(link, base.get)) &&
    link.results.every((each) => targetsOf(each, shown, base.get)?.some((id) => visible.get(id)));
  // The server has confirmed it, even if a later optimistic update has renamed it again.
  if (mayKeepShown && judge.isFirm(link, shown, base)) {
    // The stored link is the same, but for the mark that says that the cache gave it.
    return isSameLink(shown, stored) && judge.isSound(link, stored, base) ? stored : shown;
  }
  if (judge.isSound(link, stored, visible)) return stored;

  const calls = link.calls ?? [];
  const holders = calls.map((call) => judge.choose(call, visible).id);
  const isTrusted = calls.every((call, i) => {
    const id = holders[i];
    return id && freshness.canAnswer(call, id, visible.get);
  });
  if (isTrusted) {
    const value = writeTargets(state, situation, holders);
    responses.fromCache(value);
    return value;
  }
  // Holders that are not fresh, or that fill only part of a batch, yield to a newer response.
  if (judge.serverWins(link, base)) return stored;
  if (holders.every((id) => !id) && judge.isFirm(link, stored, base)) return stored;
  const ids = holders.map((id, position) => id ?? standIn(state, situation, position));
  return { ...writeTargets(state, situation, ids), __assumed: true };
}

/** Whether the store has the server's answer for the link, and it shows no wrong record. */
export function isServerAnswer(
  { judge, layers }: StoreState,
  { link, stored }: Situation,
): boolean {
  const { base } = layers;
  if (stored === undefined) return false;
  const isNotFound = link.results.every((each) => targetsOf(each, stored, base.get)?.length === 0);
  return isNotFound || judge.isFirm(link, stored, base);
}

/** For a call that no holder may answer anew. */
function standIn(
  { judge, layers: { visible } }: StoreState,
  { link, stored, shown }: Situation,
  position: number,
): string | undefined {
  const result = link.results.find((each) => each.position === position);
  if (!result) return undefined;
  const { get } = visible;
  // A batch keeps the stored items that are still right.
  if (link.lookup.batch && judge.judgeResult(result, stored, visible) === 'sound') {
    return targetsOf(result, stored, get)?.[0];
  }
  // A page keeps the holder that it shows, even if there are two or it has left its list.
  return targetsOf(result, shown, get)?.find(
    (id) => result.call.matches(id, get) && !judge.isOverruled(result.call, id, get),
  );
}

/** Publishes the records that a link to these IDs needs beside them, and gives the link. */
function writeTargets(
  { publisher, layers: { visible } }: StoreState,
  { link: { lookup, parentID, storageKey }, usage }: Situation,
  ids: readonly (string | undefined)[],
): StoredLink {
  const [id] = ids;
  const connection = lookup.connection?.build(parentID, storageKey, id, visible.get);
  const types = describeTypes(lookup, ids, usage.abstractKeys, visible.get);
  const source = sourceOf([...types, ...(connection ?? [])]);
  const isSingular = !lookup.batch && !lookup.filter;
  if (isSingular && !id) source.delete(NOT_FOUND);
  publisher.publish(source);

  if (isSingular) return { __ref: id ?? NOT_FOUND };
  if (connection) return { __ref: connection[0].__id };
  return { __refs: lookup.batch ? ids.map((each) => each ?? null) : id ? [id] : [] };
}
