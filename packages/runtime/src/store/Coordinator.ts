import type {
  Disposable,
  OperationAvailability,
  OperationDescriptor,
  SingularReaderSelector,
  Snapshot,
} from 'relay-runtime';
import {
  isBatching,
  refetchQueryOf,
  type CheckOptions,
  type MaybeRecord,
  type MutableSource,
  type Source,
} from '../relay-internals.js';
import { watch, WRITES } from '../watch.js';
import { Check } from './Check.js';
import { attach } from './context.js';
import { Contradictions } from './Contradictions.js';
import { OptimisticPages } from './OptimisticPages.js';
import { Removals } from './Removals.js';
import type { StoreState } from './state.js';

/** Tells the parts of a store's state, in the right order, of all that happens to the store. */
export class Coordinator {
  private readonly pages: OptimisticPages;
  private readonly removals: Removals;
  /** Whether Relay has dropped the optimistic source since the last notification. */
  private wasRestored = false;
  /** Since the last notification. */
  private readonly commits: Source[] = [];

  constructor(
    private readonly state: StoreState,
    private readonly source: MutableSource,
  ) {
    this.pages = new OptimisticPages(state);
    this.removals = new Removals(state.layers, state.publisher);
    attach(source, { state, layer: state.layers.base });
    // Collection and live resolvers write without a publish, so only the source sees every write.
    watch(source, WRITES, (id, record) => this.beforeBaseWrite(id, record));
    const contradictions = new Contradictions(state, source);
    watch(source, ['set', 'delete', 'clear'], () => contradictions.beforeWrite());
    watch(source, ['remove'], (id) => contradictions.beforeCollect(id));
    watch(source, ['clear'], () => this.reindex());
    state.server.afterSnapshot(source);
  }

  check(operation: OperationDescriptor, options: CheckOptions | undefined): OperationAvailability {
    const { state } = this;
    for (const extension of state.extensions) extension.beforeCheck?.(operation);
    const usage = state.usages.of(operation.root.node);
    let availability = usage.lookups.length
      ? new Check(state, this.pages, operation, usage).run(options)
      : state.relay.check(operation, options);
    for (const extension of state.extensions) {
      availability = extension.afterCheck?.(operation) ?? availability;
    }
    return availability;
  }

  lookup(selector: SingularReaderSelector, lookUpInRelay: () => Snapshot): Snapshot {
    const { usages, extensions } = this.state;
    const refetchQuery = refetchQueryOf(selector);
    if (refetchQuery) usages.refetches.add(refetchQuery);
    for (const extension of extensions) extension.beforeLookup?.(selector);
    let snapshot = lookUpInRelay();
    for (const extension of extensions) snapshot = extension.afterLookup?.(snapshot) ?? snapshot;
    usages.fragments.set(selector.node.name, selector.node);
    return snapshot;
  }

  subscribe(snapshot: Snapshot, subscribeInRelay: () => Disposable): Disposable {
    const others = this.state.extensions.map((each) => each.beforeSubscribe?.(snapshot));
    return together([subscribeInRelay(), ...others]);
  }

  retain(operation: OperationDescriptor, retention: Disposable): Disposable {
    const others = this.state.extensions.map((each) => each.retain?.(operation));
    return together([...others, retention]);
  }

  /** `isCommit` is true for a payload or an updater, and false for records from elsewhere. */
  publish(source: MutableSource, isCommit: boolean, publishInRelay: () => void): void {
    const { layers, responses, server, extensions } = this.state;
    if (layers.optimistic) {
      this.beforeUpdate(source);
      publishInRelay();
      // After a restore, Relay is only replaying the updates that were there before.
      if (!this.wasRestored) responses.setOptimisticEpoch(responses.now);
    } else if (isCommit) {
      this.beforeUpdate(source);
      publishInRelay();
      this.commits.push(source);
      for (const extension of extensions) extension.afterCommit?.(source);
      server.afterCommit(source);
    } else {
      for (const extension of extensions) extension.beforeSnapshot?.(source);
      publishInRelay();
      server.afterSnapshot(source);
      server.renewRecordsIn(source);
    }
  }

  beforeNotify(operation: OperationDescriptor | undefined, invalidatesStore = false): void {
    const { store, freshness, responses, server, publisher, extensions } = this.state;
    const commits = this.commits.splice(0);
    freshness.wasStoreInvalidated ||= invalidatesStore;
    responses.beforeNotify(operation);
    server.beforeNotify(!!operation, commits);
    this.removals.beforeNotify(operation);
    if (this.wasRestored) this.afterRebase();
    for (const extension of extensions) extension.beforeNotify?.(operation, commits);
    if (!isBatching(store)) publisher.announce();
  }

  afterNotify(): void {
    const { store, extensions } = this.state;
    this.state.revision++;
    if (!isBatching(store)) for (const extension of extensions) extension.afterNotify?.();
  }

  afterSnapshot(optimisticSource: Source): void {
    const { state } = this;
    const layer = state.layers.addOptimistic(optimisticSource);
    attach(optimisticSource, { state, layer });
    watch(optimisticSource, WRITES, (id) => {
      this.beforeChange(id);
      layer.written.push(id);
    });
  }

  restore(restoreInRelay: () => void): void {
    const { layers, publisher, extensions } = this.state;
    for (const id of layers.optimistic?.written ?? []) this.beforeChange(id);
    layers.optimistic = undefined;
    restoreInRelay();
    publisher.afterRestore();
    for (const extension of extensions) extension.afterRestore?.();
    this.wasRestored = true;
  }

  reindex(): void {
    const { layers, links, server, freshness, extensions } = this.state;
    for (const part of [layers.base, server, freshness]) part.clear();
    links.forgetParsed();
    server.afterSnapshot(this.source);
    this.state.revision++;
    for (const extension of extensions) extension.reset?.();
  }

  private beforeUpdate(source: MutableSource): void {
    this.removals.beforeUpdate(source);
    for (const extension of this.state.extensions) extension.beforeUpdate?.(source);
  }

  private afterRebase(): void {
    const { layers, responses } = this.state;
    this.wasRestored = false;
    if (!layers.optimistic) responses.setOptimisticEpoch(0);
    this.pages.afterRebase();
  }

  private beforeBaseWrite(id: string, after: MaybeRecord): void {
    const { layers, links, server, freshness, extensions } = this.state;
    // First, since it may have a snapshot to read as the source was.
    server.beforeWrite(id, after);
    freshness.beforeWrite(id, after);
    layers.base.beforeWrite(id, after);
    this.beforeChange(id);
    if (after) return;
    links.forgetParsed();
    for (const extension of extensions) extension.beforeRemove?.(id);
  }

  private beforeChange(id: string): void {
    this.state.revision++;
    for (const extension of this.state.extensions) extension.beforeChange?.(id);
  }
}

/** Each part is disposed of once, however often the whole is. */
function together(parts: (Disposable | undefined)[]): Disposable {
  return { dispose: () => parts.splice(0).forEach((each) => each?.dispose()) };
}
