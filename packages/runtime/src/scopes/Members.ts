import type { ContainerShape } from '../definitions.js';
import type { GetRecord } from '../indexes/keys.js';
import {
  asLink,
  fieldNameOf,
  linkedIDs,
  type MaybeRecord,
  type Source,
  type StoredRecord,
} from '../relay-internals.js';
import { Relay } from '../relay.js';
import type { Extension, StoreState } from '../store/state.js';
import { isMarked, marksOf, type Mark, type Marks } from '../invalidation/marks.js';
import { ConnectionCopies, isFirstPage, isPageOf } from '../connections/ConnectionCopies.js';

/** The stored links to the members of one variant: its own, or those of its lists and edges. */
function linksIn(
  parent: StoredRecord,
  storageKey: string,
  lists: ContainerShape['lists'],
  marks: readonly Mark[],
  get: GetRecord,
): unknown[] {
  const read = (record: MaybeRecord, key: string): unknown =>
    record && !isMarked(marks, record.__id, key) ? record[key] : undefined;
  const value = read(parent, storageKey);
  if (!lists) return [value];
  const connection = get(asLink(value).__ref ?? '');
  return lists.flatMap(({ field, edge }) => {
    const list = read(connection, field);
    return edge ? linkedIDs(list).map((id) => id && read(get(id), edge.node)) : [list];
  });
}

/** Finds what a parent's fields hold, and ends the exceptions of the records that enter them. */
export class Members implements Extension {
  private readonly copies: ConnectionCopies;
  private readonly marks: Marks;
  /** The records that were linked to since the last notification. */
  private linked: string[] = [];

  constructor(private readonly state: StoreState) {
    this.copies = state.extension(ConnectionCopies);
    this.marks = marksOf(state);
  }

  /** The stored links by which a parent holds records, or `undefined` if it has none. */
  linksOf(
    parent: StoredRecord | null | undefined,
    containers: readonly ContainerShape[],
    get: GetRecord,
  ): unknown[] | undefined {
    if (!parent) return undefined;
    let links: unknown[] | undefined;
    const add = (storageKey: string, lists: ContainerShape['lists']): void => {
      links = (links ?? []).concat(
        linksIn(parent, storageKey, lists, this.marks.on(parent.__id, storageKey), get),
      );
    };

    const storageKeys = Object.keys(parent).filter((key) => parent[key] !== undefined);
    const copies = this.copies.on(parent, get);
    const isContainer = (name: string): boolean => containers.some(({ field }) => field === name);
    for (const { field, lists } of containers) {
      const variants = storageKeys.filter(
        (key) => fieldNameOf(key) === field && !this.isAnswer(parent, key),
      );
      // Mutations edit a copy and leave the server's pages as they came, so the copy speaks for them.
      const spokenFor = new Set<string>();
      const edges = lists?.filter(({ edge }) => edge) ?? [];
      for (const copy of copies.filter(({ origins }) => edges.length && origins.includes(field))) {
        const pages = variants.filter((variant) => isPageOf(copy, parent, variant, get));
        for (const page of pages) spokenFor.add(page);
        const isCurrent = (page: string): boolean =>
          !isMarked(this.marks.on(parent.__id, page), parent.__id, copy.storageKey);
        // After an invalidation, only a first page replaces the copy's edges.
        const isRenewed = pages.every(isCurrent) || pages.filter(isFirstPage).some(isCurrent);
        if (isRenewed && copy.origins.every(isContainer)) add(copy.storageKey, edges);
      }
      for (const variant of variants) if (!spokenFor.has(variant)) add(variant, lists);
    }
    return links;
  }

  /** A record can enter a list unchanged, and must not be vouched for once it has left again. */
  afterCommit(source: Source): void {
    if (this.state.server.exceptions.isEmpty) return;
    const { EDGES, NODE } = Relay.ConnectionInterface.get();
    const { get } = this.state.layers.base;
    const nodeOf = (edge: string): string => asLink(get(edge)?.[NODE]).__ref ?? edge;
    for (const id of source.getRecordIDs()) {
      for (const [storageKey, value] of Object.entries(source.get(id) ?? {})) {
        for (const target of linkedIDs(value)) {
          if (target) this.linked.push(storageKey === EDGES ? nodeOf(target) : target);
        }
      }
    }
    this.touchLinked();
  }

  /** By now a response has renewed its invalidated fields, which hold their records again. */
  afterNotify(): void {
    if (!this.linked.length) return;
    this.touchLinked();
    this.linked = [];
    this.state.server.catchUp();
  }

  private touchLinked(): void {
    for (const id of this.linked) this.state.server.exceptions.touch(id);
  }

  /** A lookup's own link may have come from the cache, so it is no evidence. */
  private isAnswer(parent: StoredRecord, storageKey: string): boolean {
    const { links } = this.state;
    const lookup = links.lookupOf(parent.__typename, fieldNameOf(storageKey));
    if (!lookup?.filter) return !!lookup;
    return links.find(parent, storageKey)?.calls?.every(({ keys }) => keys.length) ?? true;
  }
}
