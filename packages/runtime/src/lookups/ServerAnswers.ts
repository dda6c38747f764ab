import type { BaseLayer } from '../indexes/layers.js';
import { asLink, type MaybeRecord, type Source } from '../relay-internals.js';
import { Exceptions } from './Exceptions.js';
import type { Freshness } from './Freshness.js';
import { targetsOf, type Link, type Links, type Result } from './links.js';
import { warnIfKeyedByOtherField } from './mismatch.js';
import type { Responses } from './Responses.js';

/** Updaters and handlers write patches, but the server sends each record with its ID. */
export function wasSentIn(source: Source, record: MaybeRecord): boolean {
  return !!record && source.get(record.__id)?.id === record.id;
}

/**
 * Learns from the links that enter the base source. Most agree with the cached keys, and leave
 * nothing to remember.
 */
export class ServerAnswers {
  readonly exceptions: Exceptions;
  /** The records that the server would not give for a key that they hold, and has not sent since. */
  readonly declined = new Set<string>();
  /** Since the last notification, which tells whether a response or an updater did so. */
  private readonly passedOver: string[] = [];
  /** It is read when first needed, so that hydration does not wait for that. */
  private unreadSnapshot: Source | undefined;

  constructor(
    private readonly links: Links,
    private readonly base: BaseLayer,
    private readonly freshness: Freshness,
    private readonly responses: Responses,
  ) {
    this.exceptions = new Exceptions(base.get);
  }

  /** Call before reading `exceptions` or `declined`. */
  catchUp(): void {
    this.readSnapshot();
    this.exceptions.review();
  }

  beforeWrite(id: string, after: MaybeRecord): void {
    this.readSnapshot();
    this.exceptions.touch(id);
    if (after) return;
    this.exceptions.forget(id);
    this.declined.delete(id);
  }

  /** Call when records from elsewhere, of any age, have entered the base source. */
  afterSnapshot(source: Source): void {
    this.catchUp();
    this.unreadSnapshot = source;
  }

  /** For a snapshot that is published to a store in use, which counts as fetched now. */
  renewRecordsIn(source: Source): void {
    for (const id of this.sentIn(source)) this.freshness.renew(id);
  }

  /** Call when a payload or an updater's writes have entered the base source. */
  afterCommit(source: Source): void {
    this.catchUp();
    this.forEachResult(source, (link, result, targets) => {
      this.passedOver.push(...this.learn(link, result, targets));
    });
  }

  /** Takes what the base source now has for a result as the server's. Gives the other holders. */
  learn(link: Link, result: Result, targets: readonly string[]): string[] {
    const { base, exceptions, responses } = this;
    const { call } = result;
    responses.fromServer(link);
    for (const id of targets) {
      this.receive(id);
      exceptions.remove(id, result);
      if (!base.get(id) || call.matches(id, base.get)) continue;
      exceptions.add('linked', id, result);
      warnIfKeyedByOtherField(call, id, base.get);
    }
    const passedOver = call.holders(base).filter((holder) => !targets.includes(holder));
    for (const id of passedOver) exceptions.add('passed-over', id, result);
    return passedOver;
  }

  /** Relay names an operation only in the notification of its response. */
  beforeNotify(isResponse: boolean, commits: readonly Source[]): void {
    const passedOver = this.passedOver.splice(0);
    if (isResponse) {
      for (const id of passedOver) this.declined.add(id);
      for (const source of commits) for (const id of this.sentIn(source)) this.receive(id);
    }
    this.exceptions.review();
  }

  clear(): void {
    this.exceptions.clear();
    this.declined.clear();
    this.unreadSnapshot = undefined;
  }

  /** Gives none while nothing is remembered that sending a record would end. */
  private sentIn(source: Source): string[] {
    if (!this.declined.size && this.freshness.expirationTime === undefined) return [];
    return source.getRecordIDs().filter((id) => wasSentIn(source, this.base.get(id)));
  }

  private receive(id: string): void {
    this.declined.delete(id);
    this.freshness.renew(id);
  }

  private readSnapshot(): void {
    const { base, declined, exceptions, unreadSnapshot: snapshot } = this;
    if (!snapshot) return;
    this.unreadSnapshot = undefined;
    this.forEachResult(snapshot, (_, result, targets) => {
      const { call } = result;
      let isContradicted = false;
      for (const id of targets) {
        exceptions.remove(id, result);
        // Format 3 does not say whether the server wrote this link, or the cache did.
        if (base.get(id)?.__removed === true) declined.add(id);
        // A record that shows another key may well have been renamed since the link was written.
        const isSilent = !call.differences(id, base.get) && call.isInScope(id, base.get) !== false;
        isContradicted ||= !isSilent || !base.get(id);
        if (isSilent && base.get(id) && !call.matches(id, base.get)) {
          exceptions.add('linked', id, result);
        }
      }
      // Nothing says whether the link or another holder of its key is the later one, unless the
      // snapshot itself shows that the key has passed from the one record to the other.
      for (const id of call.holders(base)) {
        if (!targets.includes(id) && !(isContradicted && snapshot.get(id))) declined.add(id);
      }
    });
  }

  private forEachResult(
    source: Source,
    visit: (link: Link, result: Result, targets: readonly string[]) => void,
  ): void {
    this.links.forEachIn(source, (parent, storageKey) => {
      const value = parent[storageKey];
      if (asLink(value).__assumed) return;
      const link = this.links.find(parent, storageKey);
      if (!link) return;
      for (const result of link.results) {
        const targets = targetsOf(result, value, (id) => source.get(id));
        if (targets) visit(link, result, targets);
      }
    });
  }
}
