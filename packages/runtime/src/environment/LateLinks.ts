import type { OperationDescriptor, Snapshot } from 'relay-runtime';
import { targetsOf } from '../lookups/links.js';
import { seenRecordsOf } from '../relay-internals.js';
import { visitNodes, type Node } from '../store/operations.js';
import type { StoreState } from '../store/state.js';
import { judgeFor } from '../store/verdicts.js';
import type { ReadLink } from './survey.js';

/**
 * The broken links that a response's first payload left as they were, since a later part brings
 * them. React renders from that payload on, with no check, and Relay takes a deferred fragment for
 * complete if the store has any data for it.
 */
export class LateLinks {
  private readonly links: readonly ReadLink[];

  constructor(
    private readonly state: StoreState,
    private readonly operation: OperationDescriptor,
    read: readonly ReadLink[],
  ) {
    const candidates = hasLateParts(operation.root.node) ? read : [];
    this.links = candidates.filter((each) => this.wrongTargetsOf(each).length);
  }

  /** Whether some have yet to come. */
  get areAwaited(): boolean {
    return this.links.some((each) => this.wrongTargetsOf(each).length);
  }

  /** Whether a fragment may have come to a record through one. Its own record it was given. */
  mislead(snapshot: Snapshot): boolean {
    const isReached = (id: string): boolean =>
      id !== snapshot.selector.dataID && seenRecordsOf(snapshot).has(id);
    return this.links.some((each) => this.wrongTargetsOf(each).some(isReached));
  }

  private wrongTargetsOf({ link, storageKey }: ReadLink): string[] {
    const { state, operation } = this;
    const { base } = state.layers;
    const value = base.get(link.parentID)?.[storageKey];
    if (!value || judgeFor(state, operation, link, value, base) !== 'broken') return [];
    return link.results.flatMap((result) => targetsOf(result, value, base.get) ?? []);
  }
}

/** Otherwise no payload need come to mend a link, although a live query stays in flight. */
function hasLateParts(operation: Node): boolean {
  let isFound = false;
  visitNodes(operation, ({ kind }) => {
    isFound ||= ['Defer', 'Stream', 'ModuleImport'].includes(kind);
  });
  return isFound;
}
