import type { OperationDescriptor } from 'relay-runtime';
import type { GetRecord } from '../indexes/keys.js';
import type { Layer } from '../indexes/layers.js';
import { targetsOf, type Link } from '../lookups/links.js';
import type { StoredRecord } from '../relay-internals.js';
import { mayHaveLinks } from '../store/operations.js';
import type { StoreState } from '../store/state.js';
import { lacksData, linkFinderFor, View, withNode } from '../store/View.js';

/** What an operation would read if it were rendered now. */
export interface Survey {
  readonly isMissing: boolean;
  /** Whether it reads a field that came with an error. */
  readonly hasErrors: boolean;
  /** Whether a lookup link has come to lead elsewhere since, or the data under one has gone. */
  hasMoved(): boolean;
}

export function survey(state: StoreState, original: OperationDescriptor): Survey {
  const { layers, responses, usages } = state;
  const usage = usages.of(original.root.node);
  const operation = withNode(original, usage.node);
  const find = linkFinderFor(state, operation);
  const links: { link: Link; storageKey: string; targets: string }[] = [];
  let hasErrors = false;
  /** The optimistic updates that a cached answer may owe some of its fields to. */
  let restsOn: Layer | undefined;

  const { get } = layers.visible;
  const view = new View(get, {
    watches: (record) => mayHaveLinks(usage, record) || !!record.__errors,
    read(parent: StoredRecord, storageKey: string, value: unknown): unknown {
      hasErrors ||= !!parent.__errors?.[storageKey];
      const link = typeof value === 'object' && find(parent, storageKey);
      if (link) links.push({ link, storageKey, targets: targetsAt(link, storageKey, get) });
      if (link && responses.cachedAt(value)) restsOn = layers.optimistic;
      return value;
    },
  });
  const isMissing = lacksData(state, operation, view);
  return {
    isMissing,
    hasErrors,
    hasMoved: () =>
      (!!restsOn && restsOn !== layers.optimistic) ||
      links.some(
        ({ link, storageKey, targets }) =>
          targetsAt(link, storageKey, layers.visible.get) !== targets,
      ),
  };
}

/** `storageKey` is the link's own, or that of a `@connection`'s copy. */
function targetsAt({ parentID, results }: Link, storageKey: string, get: GetRecord): string {
  const value = get(parentID)?.[storageKey];
  return JSON.stringify(results.map((result) => targetsOf(result, value, get)));
}
