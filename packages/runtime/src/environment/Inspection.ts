import type { OperationDescriptor, Snapshot } from 'relay-runtime';
import { isSame } from '../indexes/keys.js';
import { idOf, targetsOf, type Link } from '../lookups/links.js';
import {
  asLink,
  isSameLink,
  linkedIDs,
  responseEpochOf,
  seenRecordsOf,
  type StoredRecord,
} from '../relay-internals.js';
import { NOT_FOUND } from '../store/fallback.js';
import { isWatched } from '../store/operations.js';
import type { StoreState } from '../store/state.js';
import { givesWrongRecord, isRefused } from '../store/verdicts.js';
import { lacksData, linkFinderFor, View, withNode } from '../store/View.js';
import { findGaps } from './findGaps.js';

/** A lookup link as it was when a query was inspected. */
export interface ReadLink {
  readonly link: Link;
  /** The link's own storage key, or that of a `@connection`'s copy of it. */
  readonly storageKey: string;
  readonly value: unknown;
  /** The records of each of its results, if that was ever fetched. */
  readonly targets: readonly (readonly string[] | undefined)[];
  readonly isFromCache: boolean;
  /** Whether the cache gave it, and the query goes on to read a field that came with an error. */
  leadsToError?: boolean;
  /** Whether the cache gave it, and `shouldAnswer` was asked and has refused the query. */
  isRefused?: boolean;
}

/** What a query would read if it were rendered at one revision of the store. */
export class Inspection {
  readonly revision: number;
  readonly links: ReadLink[] = [];
  /** The IDs of the records that the query reads. */
  readonly reached = new Set<string>();
  /** Whether data is missing that a request could bring. A hole in optimistic data does not count. */
  readonly lacksServerData: boolean;
  readonly hasLinkFromCache: boolean;
  hasErrors = false;
  private readonly operation: OperationDescriptor;
  private isRefused: boolean | undefined;
  /** The latest answer of `movedLinks`, which each of a page's components asks for at an update. */
  private moved: { revision: number; links: ReadLink[] };

  constructor(
    private readonly state: StoreState,
    original: OperationDescriptor,
  ) {
    const { layers, responses, usages, revision } = state;
    const usage = usages.of(original.root.node);
    const operation = (this.operation = withNode(original, usage.node));
    const find = linkFinderFor(state, operation);
    // Read now, since the walk hides the operation's last response from the store.
    const answeredAt = responseEpochOf(state.store, operation);
    let latestUnconfirmed: ReadLink | undefined;
    const read = (parent: StoredRecord, storageKey: string, value: unknown): unknown => {
      const link = typeof value === 'object' && find(parent, storageKey);
      if (parent.__errors?.[storageKey]) {
        this.hasErrors = true;
        if (latestUnconfirmed) latestUnconfirmed.leadsToError = true;
      }
      if (!link) return value;
      const cachedAt = responses.cachedAt(value);
      const targets = this.targetsOf(link, value);
      const found = { link, storageKey, value, targets, isFromCache: !!cachedAt };
      this.links.push(found);
      if (cachedAt && cachedAt > answeredAt) latestUnconfirmed = found;
      return value;
    };
    const view = new View((id) => (this.reached.add(id), layers.visible.get(id)), {
      watches: (record) => isWatched(usage, record),
      read,
    });
    this.lacksServerData =
      lacksData(state, operation, view) &&
      (!layers.optimistic || findGaps(state, operation).isMissing);
    this.hasLinkFromCache = this.links.some(({ isFromCache }) => isFromCache);
    this.revision = revision;
    this.moved = { revision, links: [] };
  }

  /** Whether a link says "not found" only because the optimistic data under it has gone. */
  get assumesNotFound(): boolean {
    return this.links.some(({ value }) => asLink(value).__ref === NOT_FOUND);
  }

  /** Whether a rollback could move a link, or take away the fields behind one that the cache gave. */
  restsOnOptimism(): boolean {
    const { base, optimistic } = this.state.layers;
    if (!optimistic) return false;
    if (this.links.some((each) => this.valueOf(each) !== this.valueOf(each, base))) return true;
    const view = new View(base.get, { watches: () => false, read: () => undefined });
    return this.hasLinkFromCache && lacksData(this.state, this.operation, view);
  }

  givesWrongRecord(read: ReadLink): boolean {
    return givesWrongRecord(this.state, read.link, this.valueOf(read));
  }

  /** Whether a page may not open on a link. */
  isOutdated(read: ReadLink): boolean {
    const isStillRefused = read.isRefused && this.state.responses.cachedAt(this.valueOf(read));
    return !!(read.leadsToError ?? isStillRefused) || this.givesWrongRecord(read);
  }

  /** The links of the cache's that the query has been refused. `shouldAnswer` is asked only once. */
  refusedLinks(): ReadLink[] {
    const { state, operation } = this;
    const { serverLookups } = state.usages.of(operation.request.node.operation);
    const given = this.links.filter(
      ({ link, isFromCache }) =>
        isFromCache && link.results.length && serverLookups.has(link.lookup),
    );
    this.isRefused ??= given.length > 0 && isRefused(state, operation, !this.lacksServerData);
    for (const read of given) read.isRefused = this.isRefused;
    return this.isRefused ? given : [];
  }

  outdatedLinks(): ReadLink[] {
    this.refusedLinks();
    return this.links.filter((read) => this.isOutdated(read));
  }

  /** Whether a component may have read through an outdated link. Its own record was given to it. */
  misleads(read: ReadLink, snapshot: Snapshot): boolean {
    const targets = read.targets.flatMap((ids) => ids ?? []);
    const ids = targets.length
      ? targets.filter((id) => id !== snapshot.selector.dataID)
      : [read.link.parentID, ...linkedIDs(this.valueOf(read))];
    return ids.some((id) => id && seenRecordsOf(snapshot).has(id)) && this.isOutdated(read);
  }

  /** The links that have come to lead elsewhere since the inspection. */
  movedLinks(): ReadLink[] {
    const { revision } = this.state;
    const hasMoved = (read: ReadLink): boolean =>
      !isSame(read.targets, this.targetsOf(read.link, this.valueOf(read)));
    if (this.moved.revision !== revision) {
      this.moved = { revision, links: this.links.filter(hasMoved) };
    }
    return this.moved.links;
  }

  /** Whether the inspection has this link too, and nothing has replaced or moved it since. */
  stillHas({ link, storageKey }: ReadLink): boolean {
    const own = this.links.find(
      (each) => each.storageKey === storageKey && each.link.parentID === link.parentID,
    );
    return !!own && this.valueOf(own) === own.value && !this.movedLinks().includes(own);
  }

  /** A response renews only its own query's lists, so the connection that it links to may have old ones. */
  hasMovedToOldList(): boolean {
    return this.movedLinks().some((read) => {
      const value = this.valueOf(read);
      const isOther = !isSameLink(read.value, value) && !asLink(value).__assumed;
      return !!read.link.lookup.connection && isOther && this.givesWrongRecord(read);
    });
  }

  /** Whether the query reads an absent or a failed field through these links alone. */
  hasGapBehind(links: readonly ReadLink[], kind: 'absent' | 'failed'): boolean {
    const count = (skipped?: Set<string>): number =>
      findGaps(this.state, this.operation, skipped)[kind].size;
    return count() > count(new Set(links.map(({ link }) => idOf(link))));
  }

  private valueOf({ link, storageKey }: ReadLink, layer = this.state.layers.visible): unknown {
    return layer.get(link.parentID)?.[storageKey];
  }

  /** A link to a deleted record reads as null, until a late response brings a part of it back. */
  private targetsOf({ results }: Link, value: unknown): ReadLink['targets'] {
    if (value === undefined) return [];
    const { get } = this.state.layers.visible;
    return results.map((each) => targetsOf(each, value, get)?.filter((id) => get(id) !== null));
  }
}
