import type {
  MissingFieldHandler,
  OperationAvailability,
  OperationDescriptor,
  ReadOnlyRecordProxy,
} from 'relay-runtime';
import { warnUnconnected } from '../development.js';
import { isSame } from '../indexes/keys.js';
import type { Layer } from '../indexes/layers.js';
import { invalidatedAt } from '../lookups/Freshness.js';
import { doubtAbout, type Verdict } from '../lookups/Judge.js';
import { idOf, targetsOf, type FindLink, type Link } from '../lookups/links.js';
import { describeTypes } from '../lookups/membership.js';
import {
  despiteInvalidation,
  isInvalidatedWithStore,
  merge,
  withModules,
  type CheckOptions,
  type StoredRecord,
} from '../relay-internals.js';
import { Answers, type Place } from './Answers.js';
import { attach, type RunningCheck } from './context.js';
import { isFollowed, type OpenPages, type Page } from './OpenPages.js';
import { mayHaveLinks, type Node, type Usage } from './operations.js';
import { isPreview } from './previews.js';
import type { StoreState } from './state.js';
import { linkFinderFor, View, withNode, type Reader } from './View.js';

/** A lookup link that the checker read, or a `@connection`'s copy of one. */
interface Visit extends Place {
  readonly link: Link;
  readonly value: unknown;
  readonly verdict: Verdict | 'absent';
  /** Whether it is in a client extension, and no handler answered it. */
  isBeyondServer?: boolean;
}

/**
 * One `check` of an operation that reads lookups, in three steps.
 *
 * 1. Judging. Relay's checker reads through a view, which shows a broken link as absent.
 * 2. Answering. The checker asks the handlers for each absent link, and they write to `answers`.
 * 3. Publishing. Each answer goes to the layer of the store in which it is true.
 */
export class Check implements Reader, RunningCheck {
  readonly abstractKeys: ReadonlySet<string>;
  readonly isRefetch: boolean;
  private readonly findLink: FindLink;
  /** Whether to look at absent links too, and to keep the visits of sound ones. */
  private readonly isThorough: boolean;
  private readonly visits: Visit[] = [];
  private readonly answers = new Answers();
  /** Whether the checker has gone through a link that the cache gave, and the server has not. */
  private isAnswered = false;
  private isStale = false;

  constructor(
    private readonly state: StoreState,
    private readonly pages: OpenPages,
    private readonly operation: OperationDescriptor,
    private readonly usage: Usage,
  ) {
    this.abstractKeys = usage.abstractKeys;
    this.isRefetch = state.usages.refetches.has(operation.root.node);
    this.findLink = linkFinderFor(state, withNode(operation, usage.node));
    // An absent connection may still have a `@connection` copy, from a page of another size,
    // and a preview waits for the records that its absent links could lead to.
    this.isThorough =
      !!state.layers.optimistic || usage.readsConnections || isPreview(operation.request);
  }

  run(options: CheckOptions = {}): OperationAvailability {
    const availability = this.runChecker(options);
    for (const visit of this.visits) if (visit.verdict === 'broken') this.settleBroken(visit);
    this.publish();
    if (this.isStale) return { status: 'stale' };
    const isPartialHit = this.isAnswered && availability.status === 'missing';
    if (isPartialHit && !this.state.connected && !isPreview(this.operation.request)) {
      warnUnconnected();
    }
    return availability;
  }

  markAnswered(): void {
    this.isAnswered = true;
  }

  markStale(): void {
    this.isStale = true;
  }

  watches(record: StoredRecord): boolean {
    return mayHaveLinks(this.usage, record) || !!record.__errors;
  }

  read(parent: StoredRecord, storageKey: string, value: unknown): unknown {
    // Not `missing`: React would render the page meanwhile, and might throw the old error.
    if (this.isAnswered && parent.__errors?.[storageKey]) this.markStale();
    const mayBeLink = typeof value === 'object' || (value === undefined && this.isThorough);
    const link = mayBeLink && this.findLink(parent, storageKey);
    if (!link) return value;
    const verdict = value === undefined ? 'absent' : this.judgeVisible(link, value);
    if (verdict === 'sound') this.describeTargets(link, value);
    if (verdict === 'broken' || this.isThorough) {
      this.visits.push({ link, parent, storageKey, value, verdict });
    }
    return verdict === 'broken' ? undefined : value;
  }

  private runChecker(options: CheckOptions): OperationAvailability {
    const { state, operation, usage } = this;
    const { store, usages } = state;
    const check = (): OperationAvailability =>
      usage.readsModules
        ? withModules(
            store,
            (module: Node) => usages.of(module, false).node,
            () => this.judgeAndAnswer(options),
          )
        : this.judgeAndAnswer(options);
    // After `invalidateStore` Relay reads nothing, but no response mends a client extension's links.
    if (!usage.mayReadClient || !isInvalidatedWithStore(store, operation)) return check();
    this.markStale();
    return despiteInvalidation(store, check);
  }

  private judgeAndAnswer(options: CheckOptions): OperationAvailability {
    const { state, operation, usage, answers } = this;
    const layer = state.layers.visible;
    const view = new View(layer.get, this);
    attach(view, { state, layer, check: this });
    const { handlers = [], defaultActorIdentifier, getSourceForActor, getTargetForActor } = options;
    const isOther = (actor: string | undefined): boolean => actor !== defaultActorIdentifier;
    return state.relay.check(withNode(operation, usage.node), {
      handlers: usage.mayReadClient ? [...handlers, ...this.lastResort()] : handlers,
      defaultActorIdentifier,
      getSourceForActor: (actor) => (isOther(actor) && getSourceForActor?.(actor)) || view,
      // The caller's own target stays empty, or the environment would commit it as React renders.
      getTargetForActor: (actor) =>
        (isOther(actor) && getTargetForActor?.(actor)) || answers.source,
    });
  }

  private valueInBase({ parent, storageKey }: Place): unknown {
    return this.state.layers.base.get(parent.__id)?.[storageKey];
  }

  /** The operation that a link was written for may not have asked about its target's type. */
  private describeTargets({ lookup, results }: Link, value: unknown): void {
    if (!this.abstractKeys.size) return;
    const { answers, abstractKeys } = this;
    const { get } = this.state.layers.visible;
    const ids = results.flatMap((result) => targetsOf(result, value, get) ?? []);
    for (const record of describeTypes(lookup, ids, abstractKeys, get)) {
      merge(answers.source, record);
    }
  }

  private judgeVisible(link: Link, value: unknown): Verdict {
    const { judge, responses, layers } = this.state;
    const { base, optimistic, visible } = layers;
    const cachedAt = responses.cachedAt(value);
    if (optimistic && judge.serverWins(link, base)) {
      const answer = base.get(link.parentID)?.[link.storageKey];
      // Another page may have covered it with optimistic data that has all which that page needs.
      if (value === answer || !this.pages.wrote(value))
        return this.judge(link, answer, base, false);
    }
    const isUnconfirmed = responses.isNewTo(this.operation, cachedAt);
    if (isUnconfirmed && this.isRefetch) return 'broken';
    const verdict = this.judge(link, value, visible, !!cachedAt);
    if (isUnconfirmed && verdict === 'sound') this.markAnswered();
    return verdict;
  }

  /** A link that the cache gave lasts only while the cache would give it again. */
  private judge(link: Link, value: unknown, layer: Layer, isFromCache: boolean): Verdict {
    const { judge, freshness, responses } = this.state;
    const { get } = layer;
    const verdict = judge.judgeLink(link, value, layer);
    if (verdict === 'broken') return verdict;
    const isOutdated = link.results.some((result) =>
      targetsOf(result, value, get)?.some(
        (id) =>
          freshness.hasExpired(id) ||
          responses.isNewTo(this.operation, invalidatedAt(result.call, id, get)) ||
          (isFromCache && get(id) && doubtAbout(result.call, id, get)),
      ),
    );
    return isOutdated ? 'broken' : verdict;
  }

  /** Handlers that answer nothing. Only a handler is told where in the operation a field stands. */
  private lastResort(): MissingFieldHandler[] {
    const handle = (field: Node, parent: ReadOnlyRecordProxy | null | undefined): undefined => {
      const visit = this.visits[this.visits.length - 1];
      const isThisField =
        visit &&
        visit.link.lookup.field === field.name &&
        visit.link.parentID === parent?.getDataID();
      if (isThisField) visit.isBeyondServer ??= !!field.isClient;
    };
    return [
      { kind: 'linked', handle },
      { kind: 'pluralLinked', handle },
    ];
  }

  /** Makes sure that nothing is read through a broken link that got no answer. */
  private settleBroken(visit: Visit): void {
    if (this.isFromUpdater(visit)) {
      this.answers.delete(visit);
      this.markStale();
    } else if (this.answers.get(visit) === undefined) {
      if (visit.isBeyondServer) {
        this.answers.set(visit, undefined);
      } else this.markStale();
    }
  }

  /** An optimistic updater that wrote a link will write it again at the next commit. */
  private isFromUpdater(visit: Visit): boolean {
    return !isSame(visit.value, this.valueInBase(visit)) && !this.pages.wrote(visit.value);
  }

  private publish(): void {
    const { state, answers } = this;
    for (const link of answers.links()) state.responses.fromCache(link);
    if (!state.layers.optimistic) return this.publishFirm();
    const visits = this.visits.filter(({ link, storageKey }) => isFollowed(link, storageKey));
    // They are placed after the records that they lead to.
    const provisional = this.takeProvisional(visits);
    this.publishFirm();
    this.openPage(visits, provisional);
  }

  private publishFirm(): void {
    const { source } = this.answers;
    if (source.size()) this.state.publisher.publish(source);
  }

  /** Takes out the answers that may be true only of optimistic data, and gives them by link. */
  private takeProvisional(visits: readonly Visit[]): Map<string, unknown> {
    const { answers } = this;
    const provisional = new Map<string, unknown>();
    for (const visit of visits) {
      if (!answers.has(visit)) continue;
      // A connection cannot be judged until its records are published.
      if (!visit.link.lookup.connection && this.isFirm(visit, answers.get(visit))) continue;
      provisional.set(idOf(visit.link), answers.get(visit));
      answers.delete(visit);
    }
    return provisional;
  }

  /** Has the links that rest on optimistic data followed when that goes away. */
  private openPage(visits: readonly Visit[], answers: ReadonlyMap<string, unknown>): void {
    const { pages, operation, usage } = this;
    const restsOnOptimism = (visit: Visit): boolean =>
      visit.verdict === 'sound' && !this.isFirm(visit, visit.value);
    const page: Page = { operation, usage, firm: new Set(), provisional: new Map() };
    for (const visit of visits) {
      const id = idOf(visit.link);
      const { link, parent } = visit;
      if (answers.has(id) && link.lookup.connection)
        pages.place(page, link, parent, answers.get(id));
      else if (answers.has(id)) pages.placeOnTop(page, link, parent, answers.get(id));
      else if (restsOnOptimism(visit)) page.provisional.set(id, visit.value);
      else page.firm.add(id);
    }
    pages.add(page);
  }

  private isFirm({ link }: Visit, value: unknown): boolean {
    const { judge, layers } = this.state;
    return judge.isFirm(link, value, layers.base);
  }
}
