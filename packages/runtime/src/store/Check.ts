import type {
  MissingFieldHandler,
  OperationAvailability,
  OperationDescriptor,
  ReadOnlyRecordProxy,
} from 'relay-runtime';
import type { Arguments } from '../definitions.js';
import { warnUnconnected } from '../development.js';
import type { Verdict } from '../lookups/Judge.js';
import { idOf, targetsOf, type FindLink, type Link } from '../lookups/links.js';
import { describeTypes } from '../lookups/membership.js';
import {
  argumentsOf,
  asLink,
  despiteInvalidation,
  fieldNameOf,
  isInvalidatedWithStore,
  merge,
  withModules,
  type CheckOptions,
  type StoredRecord,
} from '../relay-internals.js';
import { callListener } from '../report.js';
import { Answers, type Place } from './Answers.js';
import { attach, type RunningCheck } from './context.js';
import {
  isFollowed,
  type Move,
  type OptimisticPages,
  type OptimisticPage,
} from './OptimisticPages.js';
import { isEndless, isWatched, type Node, type Usage } from './operations.js';
import { isPreview } from './previews.js';
import type { StoreState } from './state.js';
import { isFromUpdater, isRefused, judgeAtVisit } from './verdicts.js';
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
 *
 * Some operations must ask the server. A refetch does, as in stock Relay, and so does a query that
 * polls, or it would never begin to. A query that `shouldAnswer` refuses is checked anew as one of
 * them, and its first answers are never published.
 */
export class Check implements Reader, RunningCheck {
  readonly abstractKeys: ReadonlySet<string>;
  readonly mustAskServer: boolean;
  readonly events: RunningCheck['events'] = [];
  isAnswered = false;
  isStale = false;
  private readonly findLink: FindLink;
  /** Whether to look at absent links too, and to keep the visits of sound ones. */
  private isThorough: boolean;
  private readonly visits: Visit[] = [];
  /** The absent fields, links or not. It takes time to tell which are. */
  private readonly absent: Place[] = [];
  private readonly answers = new Answers();
  /** By `idOf`, the stored links that the cache gave earlier, and that the operation reads. */
  private readonly cachedLinks = new Map<string, Link>();

  constructor(
    private readonly state: StoreState,
    private readonly pages: OptimisticPages,
    private readonly operation: OperationDescriptor,
    private readonly usage: Usage,
    private readonly wasRefused = false,
  ) {
    this.abstractKeys = usage.abstractKeys;
    this.mustAskServer =
      wasRefused || state.usages.refetches.has(operation.root.node) || isEndless(operation);
    this.findLink = linkFinderFor(state, withNode(operation, usage.node));
    // An absent connection may still have a `@connection` copy, from a page of another size.
    this.isThorough = !!state.layers.optimistic || usage.readsConnections;
  }

  run(options: CheckOptions = {}): OperationAvailability {
    this.isThorough ||= !!options.isThorough;
    const { state, operation } = this;
    const availability = this.runChecker(options);
    const isComplete = availability.status === 'available' && !this.isStale;
    const refuses = this.isAnswered && !this.wasRefused && isRefused(state, operation, isComplete);
    if (!this.wasRefused) this.report(refuses);
    if (refuses) return new Check(state, this.pages, operation, this.usage, true).run(options);

    for (const visit of this.visits) if (visit.verdict === 'broken') this.settleBroken(visit);
    this.publish();
    // React renders a query that is only `missing` through the links that the store has. A refetch
    // may go on showing what they lead to, but a refused query may not.
    if (this.isStale || (this.isAnswered && this.wasRefused)) return { status: 'stale' };
    if (this.isAnswered && this.mustAskServer && availability.status === 'available') {
      return { status: 'missing' };
    }
    if (process.env.NODE_ENV !== 'production') {
      const isPartialHit = this.isAnswered && availability.status === 'missing';
      if (isPartialHit && !state.environments && !isPreview(operation.request)) {
        warnUnconnected();
      }
    }
    return availability;
  }

  watches(record: StoredRecord): boolean {
    return isWatched(this.usage, record);
  }

  read(parent: StoredRecord, storageKey: string, value: unknown): unknown {
    // Not `missing`: React would render the page meanwhile, and might throw the old error.
    if (this.isAnswered && parent.__errors?.[storageKey]) this.isStale = true;
    if (value === undefined) this.absent.push({ parent, storageKey });
    const mayBeLink = typeof value === 'object' || (value === undefined && this.isThorough);
    const link = mayBeLink && this.findLink(parent, storageKey);
    if (!link) return value;
    const verdict = value === undefined ? 'absent' : this.judge(link, value);
    if (verdict === 'sound') this.describeTargets(link, value);
    if (verdict === 'broken' || this.isThorough) {
      this.visits.push({ link, parent, storageKey, value, verdict });
    }
    return verdict === 'broken' ? undefined : value;
  }

  private runChecker(options: CheckOptions): OperationAvailability {
    const { state, operation, usage } = this;
    const { store, usages } = state;
    if (!usage.mayReadClient) return this.judgeAndAnswer(options);
    // After `invalidateStore` Relay reads nothing, but no response mends a client extension's links.
    this.isStale = isInvalidatedWithStore(store, operation);
    return despiteInvalidation(store, () =>
      withModules(
        store,
        (module: Node) => usages.of(module, false).node,
        () => this.judgeAndAnswer(options),
      ),
    );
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

  private judge(link: Link, value: unknown): Verdict {
    const { verdict, isFromCache } = judgeAtVisit(this.state, this.operation, link, value);
    if (isFromCache && verdict === 'sound' && this.usage.serverLookups.has(link.lookup)) {
      this.isAnswered = true;
      if (this.state.options.shouldAnswer) this.cachedLinks.set(idOf(link), link);
    }
    return verdict;
  }

  private report(refuses: boolean): void {
    const { onLookup } = this.state.options;
    if (!onLookup) return;
    const refuse = (lookup: string, args: Arguments): void =>
      callListener(onLookup, { lookup, args, outcome: 'miss', reason: 'refused' });
    for (const { lookup, storageKey } of refuses ? this.cachedLinks.values() : []) {
      refuse(lookup.name, argumentsOf(storageKey) ?? {});
    }
    for (const { event, isClient } of this.events) {
      if (refuses && event.outcome === 'hit' && !isClient) refuse(event.lookup, event.args);
      else callListener(onLookup, event);
    }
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
    if (isFromUpdater(this.state, visit.parent, visit.storageKey)) {
      this.answers.delete(visit);
      this.isStale = true;
    } else if (this.answers.get(visit) === undefined) {
      if (visit.isBeyondServer) this.answers.set(visit, undefined);
      else this.isStale = true;
    }
  }

  private publish(): void {
    const { state, pages, answers, operation, usage } = this;
    for (const place of [...this.absent, ...this.visits]) {
      const answer = answers.get(place);
      const isLookup =
        answer && state.links.lookupOf(place.parent.__typename, fieldNameOf(place.storageKey));
      if (isLookup) state.responses.fromCache(asLink(answer));
    }
    if (!state.layers.optimistic) return this.publishAnswers();
    const page: OptimisticPage = { operation, usage, firm: new Set(), provisional: new Map() };
    const moves = this.visits.map((visit) => this.sort(visit, page)).filter((move) => !!move);
    this.publishAnswers();
    pages.place(page, moves);
    pages.add(page);
  }

  private publishAnswers(): void {
    const { source } = this.answers;
    if (source.size()) this.state.publisher.publish(source);
  }

  /**
   * Notes whether a page's link rests on optimistic data. An answer that may is taken out and given,
   * to be placed after the records that it leads to.
   */
  private sort(visit: Visit, page: OptimisticPage): Move | undefined {
    const { state, answers } = this;
    const { link, parent, storageKey, verdict } = visit;
    if (!isFollowed(link, storageKey)) return undefined;
    const isAnswer = answers.has(visit);
    const value = isAnswer ? answers.get(visit) : visit.value;
    // A new connection cannot be judged until its records are published.
    const isFirm =
      isAnswer && link.lookup.connection
        ? undefined
        : (!isAnswer && verdict !== 'sound') || state.judge.isFirm(link, value, state.layers.base);
    if (isFirm) page.firm.add(idOf(link));
    else if (!isAnswer) page.provisional.set(idOf(link), value);
    else {
      answers.delete(visit);
      return { link, parent, value, isFirm };
    }
    return undefined;
  }
}
