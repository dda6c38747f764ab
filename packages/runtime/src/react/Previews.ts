import type { OperationDescriptor, RequestDescriptor } from 'relay-runtime';
import { idOf, type FindLink } from '../lookups/links.js';
import { Changes, type Watch } from '../observers/Changes.js';
import type { Source } from '../relay-internals.js';
import type { Extension, StoreState } from '../store/state.js';
import { UnmountedQueries } from './UnmountedQueries.js';

/** What the store needs of a preview that is on the screen. */
export interface Mounted {
  readonly watch: Watch;
  /** Whether it reads one of these links, or a lookup of its own could give one of these records. */
  dependsOn(ids: ReadonlySet<string>): boolean;
  answerLinks(): void;
  read(): void;
  /** Watches and retains what it last read. */
  follow(): void;
  /** Gives React its data, if that has changed. */
  tell(): void;
}

/** Has a store's previews read again after each commit that concerns them. */
export class Previews implements Extension {
  /** How each `useCachedQuery` finds links, by its own request. */
  readonly adapters = new WeakMap<RequestDescriptor, (find: FindLink) => FindLink>();
  readonly mounted = new Set<Mounted>();
  readonly unmounted: UnmountedQueries;
  private readonly changes: Changes;
  private invalidation: ReturnType<StoreState['store']['lookupInvalidationState']>;

  constructor(private readonly state: StoreState) {
    this.unmounted = new UnmountedQueries(state);
    this.changes = state.extension(Changes);
    this.invalidation = state.store.lookupInvalidationState([]);
  }

  adaptLinks(find: FindLink, { request }: OperationDescriptor): FindLink {
    return this.adapters.get(request)?.(find) ?? find;
  }

  readAll(): void {
    this.afterInvalidation();
    this.afterNotify();
  }

  afterInvalidation(): void {
    for (const { watch } of this.mounted) watch.isOutdated = true;
  }

  /** A response can confirm a link, renew a record or refuse to give it, and change no field. */
  afterCommit(source: Source): void {
    if (!this.mounted.size) return;
    const { links, layers } = this.state;
    const ids = new Set(source.getRecordIDs());
    links.forEachIn(source, (parent, storageKey) => {
      const link = links.find(parent, storageKey);
      if (link) ids.add(idOf(link));
      for (const call of link?.calls ?? []) {
        for (const id of call.holders(layers.base)) ids.add(id);
      }
    });
    for (const preview of this.mounted) preview.watch.isOutdated ||= preview.dependsOn(ids);
  }

  /** A fragment below a preview may read a lookup, which must be answered before it is told. */
  beforeNotify(): void {
    for (const preview of this.outdated()) preview.answerLinks();
  }

  afterNotify(): void {
    const { store } = this.state;
    if (store.checkInvalidationState(this.invalidation)) {
      this.invalidation = store.lookupInvalidationState([]);
      this.afterInvalidation();
    }
    const outdated = this.outdated();
    for (const preview of outdated) preview.read();
    // The links that they have just written are part of what they read, and no change to it.
    this.changes.review();
    for (const preview of outdated) preview.follow();
    for (const preview of outdated) preview.tell();
  }

  private outdated(): Mounted[] {
    if (!this.mounted.size) return [];
    this.changes.review();
    return [...this.mounted].filter(({ watch }) => watch.isOutdated);
  }
}
