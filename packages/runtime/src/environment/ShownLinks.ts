import type { Snapshot } from 'relay-runtime';
import type { Inspection, ReadLink } from './Inspection.js';
import type { Query } from './Query.js';

/** Compares the lookup links that a page has been shown with those that the store has now. */
export class ShownLinks {
  /** The query as the page's components have been shown it. */
  known: Inspection;
  /** The links that no new component may read through, until a response has replaced them. */
  private outdated: readonly ReadLink[] = [];

  constructor(private readonly query: Query) {
    this.known = query.inspect();
  }

  get haveMoved(): boolean {
    return this.known.movedLinks().length > 0;
  }

  get areOutdated(): boolean {
    return this.outdated.length > 0;
  }

  /** Whether the links are as the query's own response left them, so that no request can help. */
  get areAnswered(): boolean {
    const { answer } = this.query;
    return !!answer && this.suspects.every((link) => answer.stillHas(link));
  }

  /** Whether the page would lack data, or show what it may not, if it followed the links now. */
  get leadToGap(): boolean {
    const now = this.query.inspect();
    return (
      (now.lacksServerData && now.hasGapBehind(this.suspects, 'absent')) ||
      (now.hasErrors && now.hasGapBehind(this.known.movedLinks(), 'failed')) ||
      this.known.hasMovedToOldList() ||
      (this.haveMoved && now.refusedLinks().length > 0)
    );
  }

  /** Whether a new component may have read through an outdated link. */
  mislead(snapshot: Snapshot): boolean {
    return this.outdated.some((link) => this.known.misleads(link, snapshot));
  }

  /** Judges the links for a page that opens, and says whether it may have to wait for any. */
  open(): boolean {
    const { query } = this;
    if (query.inspect().outdatedLinks().length) query.environment.check(query.operation);
    const now = query.inspect();
    this.outdated = now.outdatedLinks();
    if (this.areOutdated || !now.lacksServerData) return this.areOutdated;
    if (!query.answer) return now.links.length + this.known.links.length > 0;
    // A gap that a response or a mutation has left behind the query's own links is not ours.
    return now.hasGapBehind(query.foreignLinks, 'absent');
  }

  /** A response's first payload leaves the links of a deferred fragment as they were. */
  beforeResponse(): void {
    const now = this.query.inspect();
    const wrong = now.links.filter((link) => now.givesWrongRecord(link));
    this.outdated = [...wrong, ...now.refusedLinks()];
  }

  /** Takes the links as they now stand for the ones that the page shows. */
  accept(): void {
    const now = this.query.inspect();
    // While a refused query is in flight, a preview or another query may be given its link.
    const hasNewLinks = now.links.length > this.known.links.length;
    const refused = hasNewLinks ? now.refusedLinks() : [];
    this.outdated = [...this.outdated.filter((link) => now.isOutdated(link)), ...refused];
    this.known = now;
  }

  /** Where no link has moved, a rollback may still have taken away data from behind any of them. */
  private get suspects(): readonly ReadLink[] {
    return this.haveMoved ? this.known.movedLinks() : this.query.inspect().links;
  }
}
