import type { OperationDescriptor } from 'relay-runtime';
import { idOf, type Link } from '../lookups/links.js';
import { asLink, patchOf, type StoredRecord } from '../relay-internals.js';
import { isServerAnswer, nextValue, type Situation } from './fallback.js';
import { isWatched, type Usage } from './operations.js';
import { isPreview } from './previews.js';
import { sourceOf } from './Publisher.js';
import type { StoreState } from './state.js';
import { lacksData, linkFinderFor, View, withNode } from './View.js';

/** An operation that was checked while some of its links rested on optimistic data. */
export interface OptimisticPage {
  readonly operation: OperationDescriptor;
  readonly usage: Usage;
  /** Its other links, which keep their records as those of any open page do. */
  readonly firm: Set<string>;
  /** What it shows under each link that does rest on optimistic data. */
  readonly provisional: Map<string, unknown>;
}

/** Where a page's link is to lead next. */
export interface Move {
  readonly link: Link;
  readonly parent: StoredRecord;
  readonly value: unknown;
  /** Whether it is true without the optimistic updates, if that has been judged. */
  readonly isFirm?: boolean | undefined;
}

/** A call with no key is not ours, and a `@connection`'s copy of a link is Relay's to write. */
export function isFollowed(link: Link, storageKey: string): boolean {
  return link.storageKey === storageKey && link.results.length > 0;
}

/**
 * Keeps pages right when the optimistic data under them goes away.
 *
 * A link that is true only of optimistic data is written to the optimistic source, and Relay drops
 * it with that source at every commit. So before subscribers hear of the commit, each such link is
 * answered again.
 */
export class OptimisticPages {
  /** By request identifier, and by whether it is a preview. */
  private readonly pages = new Map<string, OptimisticPage>();

  constructor(private readonly state: StoreState) {}

  add(page: OptimisticPage): void {
    const { request } = page.operation;
    // A preview leaves an open page's links alone, so it cannot take that page's place.
    const identifier = `${request.identifier} ${isPreview(request)}`;
    // The page of an earlier visit may still be open, and relies on these being followed.
    for (const [id, value] of this.pages.get(identifier)?.provisional ?? []) {
      page.firm.delete(id);
      if (!page.provisional.has(id)) page.provisional.set(id, value);
    }
    if (page.provisional.size) this.pages.set(identifier, page);
  }

  /** Writes each of a page's links to the layer in which it is true. */
  place(page: OptimisticPage, moves: readonly Move[]): void {
    const { judge, layers, publisher } = this.state;
    const firm: StoredRecord[] = [];
    const provisional: StoredRecord[] = [];
    for (const { link, parent, value, isFirm } of moves) {
      const patch = patchOf(parent, link.storageKey, value);
      if (!layers.optimistic || (isFirm ?? judge.isFirm(link, value, layers.base))) {
        firm.push(patch);
        page.firm.add(idOf(link));
        page.provisional.delete(idOf(link));
      } else {
        provisional.push(patch);
        this.state.provisionalValues.add(asLink(value));
        page.provisional.set(idOf(link), value);
      }
    }
    if (firm.length) publisher.publish(sourceOf(firm));
    if (provisional.length) publisher.publishOnTop(sourceOf(provisional));
  }

  /** Call when Relay has dropped the optimistic source, and replayed what is still pending. */
  afterRebase(): void {
    for (const [identifier, page] of this.pages) {
      this.follow(page);
      if (!page.provisional.size || !this.state.layers.optimistic) this.pages.delete(identifier);
    }
  }

  private follow(page: OptimisticPage): void {
    const { judge, layers, environments } = this.state;
    const { moves, isWhole } = this.findMoves(page);
    const made: Move[] = [];
    for (const [id, move] of moves) {
      const { link, stored, shown, value } = move;
      // A page may crash without the fields that its new record lacks, unless a request can get them.
      const canFetch = environments && !judge.serverWins(link, layers.base);
      const isIncomplete = !isWhole && !canFetch && isServerAnswer(this.state, move);
      const isLastResort =
        value === stored && value !== shown && !judge.isSound(link, value, layers.visible);
      // Each time it shows what is stored, and is still followed.
      if (isIncomplete || isLastResort) page.provisional.set(id, undefined);
      else made.push(move);
    }
    this.place(page, made);
  }

  /** Walks the whole operation, since a link that moves may lead to lookups on another parent. */
  private findMoves(page: OptimisticPage): {
    moves: Map<string, Move & Situation>;
    isWhole: boolean;
  } {
    const { state } = this;
    const { usage, firm, provisional } = page;
    const operation = withNode(page.operation, usage.node);
    const find = linkFinderFor(state, operation);
    const moves = new Map<string, Move & Situation>();
    let isWhole = true;

    const read = (parent: StoredRecord, storageKey: string, stored: unknown): unknown => {
      if (parent.__errors?.[storageKey]) isWhole = false;
      const link = find(parent, storageKey);
      if (!link || !isFollowed(link, storageKey) || firm.has(idOf(link))) return stored;
      const id = idOf(link);
      const situation = { link, stored, shown: provisional.get(id), operation, usage };
      const move = moves.get(id) ?? { ...situation, parent, value: nextValue(state, situation) };
      moves.set(id, move);
      return move.value;
    };
    const watches = (record: StoredRecord): boolean => isWatched(usage, record);
    const view = new View(state.layers.visible.get, { watches, read });
    if (lacksData(state, operation, view)) isWhole = false;
    return { moves, isWhole };
  }
}
