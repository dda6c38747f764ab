import type {
  MutableRecordSource,
  OperationAvailability,
  OperationDescriptor,
} from 'relay-runtime';
import type { IndexDefinition, Lookup, LookupEvent } from '../definitions.js';
import { BaseLayer, UpperLayer } from '../indexes/layers.js';
import { LinkJudge } from '../lookups/LinkJudge.js';
import {
  asSource,
  beneathOptimisticSource,
  forgetLastResponse,
  type CheckOptions,
  type Source,
} from '../relay-internals.js';
import { Relay, Store } from '../relay.js';
import { watch } from '../watch.js';
import { CheckView, type HiddenLink } from './CheckView.js';
import { attach, contextOf, type Shared } from './context.js';
import { findUsage, type Usage } from './operations.js';

// Taken from the class, because Relay's own types and @types/relay-runtime differ in them.
type RelayStore = InstanceType<typeof Store>;
type RelayOptions = NonNullable<ConstructorParameters<typeof Store>[1]>;
type RelayCheckOptions = Parameters<RelayStore['check']>[1];
type RelaySource = Parameters<RelayStore['publish']>[0];

export type IndexedStoreOptions = RelayOptions & {
  /** The `indexes` export of the generated module. */
  readonly indexes: readonly (IndexDefinition | Lookup)[];
  /** Called each time that a handler is asked for a lookup field. */
  readonly onLookup?: (event: LookupEvent) => void;
};

/**
 * Relay's store, with indexes that agree with `getSource()` at all times, and a `check` that never
 * trusts a lookup link that has gone out of date.
 */
export class IndexedStore extends Store {
  private readonly lookups: readonly Lookup[];
  private readonly shared: Shared;
  private readonly usages = new WeakMap<object, Usage>();
  /** The requests whose links were all found sound, since the store last changed. */
  private sound: Set<string> | undefined;
  /** While optimistic updates are pending: their layer, and the sources published to it. */
  private optimistic: { readonly layer: UpperLayer; readonly sinks: Source[] } | undefined;

  constructor(source: MutableRecordSource, options: IndexedStoreOptions) {
    super(source, options);
    // JavaScript callers can leave anything out.
    if (!options?.indexes?.filter) {
      throw new TypeError('IndexedStore: Expected the generated `indexes` array.');
    }
    this.lookups = options.indexes.filter((definition) => 'keys' in definition);

    const records = asSource(source);
    const base = new BaseLayer(records);
    const judge = new LinkJudge(this.lookups, base);
    this.shared = { judge, onLookup: options.onLookup };
    attach(source, { shared: this.shared, layer: base });

    // Collection and live resolvers write without a publish, so only the source sees every write.
    watch(source, ['set', 'delete', 'remove'], (id, record) => {
      base.update(id, record, judge.serverWord);
      if (!record && judge.links.size) judge.links.clear();
      this.optimistic?.layer.tables.clear();
      this.sound = undefined;
    });
    watch(source, ['clear'], () => {
      for (const map of [base.tables, judge.links, judge.serverWord.entries]) map.clear();
      this.sound = undefined;
    });
    judge.noteLinks(records, false);
  }

  override check(
    operation: OperationDescriptor,
    relayOptions?: RelayCheckOptions,
  ): OperationAvailability {
    const { root, request } = operation;
    let usage = this.usages.get(root.node);
    if (!usage) this.usages.set(root.node, (usage = findUsage(root.node, this.lookups)));
    if (!usage.parentTypes.size) return super.check(operation, relayOptions);
    // The copy has all the members of the node that it was made from.
    const checked = usage.node
      ? { ...operation, root: { ...root, node: usage.node as typeof root.node } }
      : operation;
    if (this.sound?.has(request.identifier)) return super.check(checked, relayOptions);

    const { shared } = this;
    const hidden: HiddenLink[] = [];
    const context = { shared, layer: this.optimistic?.layer ?? shared.judge.base, hidden };
    const view = new CheckView(context, usage, root.node);
    const options: CheckOptions = relayOptions ?? {};
    const { defaultActorIdentifier: ownActor, getSourceForActor, getTargetForActor } = options;
    const target = getTargetForActor?.(ownActor) ?? new Relay.RecordSource();
    const viewOptions: CheckOptions = {
      ...options,
      getSourceForActor: (actor) => (actor !== ownActor && getSourceForActor?.(actor)) || view,
      getTargetForActor: getTargetForActor ?? (() => target),
    };
    // See CheckOptions for why Relay's type does not fit.
    const availability = super.check(checked, viewOptions as RelayCheckOptions);

    const unsettled = hidden.filter((link) => !this.settle(link, target));
    if (target.size()) {
      this.publishAnswers(target);
      attach(target, context);
    } else if (!hidden.length && availability.status === 'available') {
      (this.sound ??= new Set()).add(request.identifier);
    }
    if (unsettled.length) return { status: 'stale' };
    if (!hidden.length) return availability;
    // The links now lead to other records, which may have been invalidated.
    forgetLastResponse(this, operation);
    return super.check(checked);
  }

  override publish(source: RelaySource, idsMarkedForInvalidation?: Set<string>): void {
    // The target of a check, which is in the store already.
    if (contextOf(source)?.hidden) return;
    super.publish(source, idsMarkedForInvalidation);
    this.sound = undefined;
    if (this.optimistic) this.optimistic.sinks.push(asSource(source));
    // Relay passes the IDs with every payload and updater. Code that hydrates a store does not.
    else this.shared.judge.noteLinks(asSource(source), !!idsMarkedForInvalidation);
  }

  override snapshot(): void {
    super.snapshot();
    const source = asSource(this.getSource());
    const layer = new UpperLayer(this.shared.judge.base, (id) => source.get(id), []);
    watch(source, ['set'], (id) => {
      layer.written.push(id);
      this.sound = undefined;
    });
    attach(source, { shared: this.shared, layer });
    this.optimistic = { layer, sinks: [] };
  }

  override restore(): void {
    this.optimistic = this.sound = undefined;
    super.restore();
  }

  /** Whether nothing wrong can be read through a hidden link once `target` is published. */
  private settle(
    { parent, storageKey, lookup, verdict }: HiddenLink,
    target: MutableRecordSource,
  ): boolean {
    const { __id, __typename } = parent;
    // The next replay of an optimistic update would undo any answer.
    if (this.optimistic?.sinks.some((sink) => sink.get(__id)?.[storageKey] !== undefined))
      return false;
    const answers = asSource(target).get(__id);
    if (verdict === 'dangling' || answers?.[storageKey] !== undefined) return true;
    // No request can mend a client field, so its link is removed.
    if (lookup.clientOnly)
      asSource(target).set(__id, { __id, __typename, ...answers, [storageKey]: undefined });
    return !!lookup.clientOnly;
  }

  /**
   * The caller of `check` reads the store at once, but an environment with a scheduler commits
   * the handlers' answers later. So they go in now, and that commit is left only to notify.
   */
  private publishAnswers(target: MutableRecordSource): void {
    beneathOptimisticSource(this, () => super.publish(target));
    const layer = this.optimistic?.layer;
    if (
      layer &&
      target.getRecordIDs().some((id) => layer.get(id) !== this.shared.judge.base.get(id))
    ) {
      super.publish(target);
    }
  }
}
