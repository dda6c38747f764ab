import type { OperationDescriptor } from 'relay-runtime';
import { isSame, type GetRecord } from '../indexes/keys.js';
import type { Layer } from '../indexes/layers.js';
import type { Call } from '../lookups/Call.js';
import { targetsOf, type Link, type Result } from '../lookups/links.js';
import type { StoredRecord } from '../relay-internals.js';
import { isWatched } from '../store/operations.js';
import type { StoreState } from '../store/state.js';
import { lacksData, linkFinderFor, View, withNode } from '../store/View.js';

/** `storageKey` is the link's own, or that of a `@connection`'s copy. */
export interface ReadLink {
  readonly link: Link;
  readonly storageKey: string;
}

/** What an operation would read if it were rendered now. */
export interface Survey {
  readonly isMissing: boolean;
  /** Whether it reads a field that came with an error. */
  readonly hasErrors: boolean;
  /** The IDs of the records that it reads. */
  readonly reached: ReadonlySet<string>;
  readonly links: readonly ReadLink[];
  /** The records that its lookups give. */
  readonly targets: readonly { readonly call: Call; readonly id: string }[];
  /** Whether a lookup link has come to lead elsewhere since, or the data under one has gone. */
  hasMoved(): boolean;
}

export function survey(state: StoreState, original: OperationDescriptor): Survey {
  const { layers, responses, usages } = state;
  const usage = usages.of(original.root.node);
  const operation = withNode(original, usage.node);
  const find = linkFinderFor(state, operation);
  const links: ReadLink[] = [];
  const seen: Seen[] = [];
  const reached = new Set<string>();
  let hasErrors = false;
  /** The optimistic updates that a cached answer may owe some of its fields to. */
  let restsOn: Layer | undefined;

  const { get } = layers.visible;
  const view = new View((id) => (reached.add(id), get(id)), {
    watches: (record) => isWatched(usage, record),
    read(parent: StoredRecord, storageKey: string, value: unknown): unknown {
      hasErrors ||= !!parent.__errors?.[storageKey];
      const link = typeof value === 'object' && find(parent, storageKey);
      if (!link) return value;
      links.push({ link, storageKey });
      for (const result of link.results) {
        seen.push({ result, storageKey, ids: liveTargets(result, value, get) });
      }
      if (responses.cachedAt(value)) restsOn = layers.optimistic;
      return value;
    },
  });
  const isMissing = lacksData(state, operation, view);
  return {
    isMissing,
    hasErrors,
    reached,
    links,
    targets: seen.flatMap(({ result: { call }, ids = [] }) => ids.map((id) => ({ call, id }))),
    hasMoved: () =>
      (!!restsOn && restsOn !== layers.optimistic) ||
      seen.some((each) => leadsElsewhere(each, layers.visible.get)),
  };
}

/** One result of a link, as it was. */
interface Seen {
  readonly result: Result;
  readonly storageKey: string;
  readonly ids: readonly string[] | undefined;
}

function leadsElsewhere({ result, storageKey, ids }: Seen, get: GetRecord): boolean {
  const value = get(result.call.parentID)?.[storageKey];
  return !!ids && (value === undefined || !isSame(ids, liveTargets(result, value, get)));
}

/** A link to a deleted record reads as null, until a late response brings a part of it back. */
function liveTargets(result: Result, value: unknown, get: GetRecord): string[] | undefined {
  return targetsOf(result, value, get)?.filter((id) => get(id) !== null);
}
