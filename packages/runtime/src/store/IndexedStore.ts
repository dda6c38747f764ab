import type {
  MutableRecordSource,
  OperationAvailability,
  OperationDescriptor,
  RequestDescriptor,
} from 'relay-runtime';
import type { IndexDefinition, Lookup, LookupEvent } from '../definitions.js';
import { assertIndexes } from '../development.js';
import { BaseLayer, UpperLayer } from '../indexes/layers.js';
import { LinkJudge } from '../lookups/LinkJudge.js';
import { review } from '../lookups/serverWord.js';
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
import { attach, contextOf, type CheckContext } from './context.js';
import { findUsage, type Usage } from './operations.js';

// Taken from the class, because Relay's own types and @types/relay-runtime differ in them.
type RelayStore = InstanceType<typeof Store>;
type RelayOptions = NonNullable<ConstructorParameters<typeof Store>[1]>;
/** Ours are cast to this. See `CheckOptions` for why it does not fit. */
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
  readonly #lookups: readonly Lookup[];
  readonly #judge: LinkJudge;
  readonly #usages = new WeakMap<object, Usage>();
  /** The requests whose links were all found sound, since the store last changed. */
  #sound: Set<string> | undefined;
  /** While optimistic updates are pending: their layer, and the sources published to it. */
  #optimistic: { readonly layer: UpperLayer; readonly sinks: Source[] } | undefined;
  /** The operations that were answered from optimistic data, each with its handlers. */
  readonly #provisional = new Map<OperationDescriptor, CheckOptions>();

  constructor(source: MutableRecordSource, options: IndexedStoreOptions) {
    super(source, options);
    assertIndexes(options);
    this.#lookups = options.indexes.filter((definition) => 'keys' in definition);

    const records = asSource(source);
    const base = new BaseLayer(records);
    const judge = (this.#judge = new LinkJudge(this.#lookups, base, options.onLookup));
    attach(source, { judge, layer: base });

    // Collection and live resolvers write without a publish, so only the source sees every write.
    watch(source, ['set', 'delete', 'remove', 'clear'], (id, record) => {
      // Only `clear` has no ID.
      if (id) {
        base.update(id, record ?? null, (changed, get) => review(judge.serverWord, changed, get));
      } else for (const map of [base.tables, judge.serverWord]) map.clear();
      if (!record && judge.links.size) judge.links.clear();
      this.#optimistic?.layer.tables.clear();
      this.#sound = undefined;
    });
    judge.noteLinks(records, false);
  }

  override check(
    operation: OperationDescriptor,
    relayOptions?: RelayCheckOptions,
  ): OperationAvailability {
    const { root, request } = operation;
    let usage = this.#usages.get(root.node);
    if (!usage) this.#usages.set(root.node, (usage = findUsage(root.node, this.#lookups)));
    if (!usage.parentTypes.size) return super.check(operation, relayOptions);
    // The copy has all the members of the node that it was made from.
    const checked = usage.node
      ? { ...operation, root: { ...root, node: usage.node as typeof root.node } }
      : operation;
    if (this.#sound?.has(request.identifier)) return super.check(checked, relayOptions);

    const hidden: HiddenLink[] = [];
    const judge = this.#judge;
    const context: CheckContext = { judge, layer: this.#optimistic?.layer ?? judge.base, hidden };
    const view = new CheckView(context, usage, root.node);
    const options: CheckOptions = relayOptions ?? {};
    const { defaultActorIdentifier: ownActor, getSourceForActor, getTargetForActor } = options;
    const target = getTargetForActor?.(ownActor) ?? new Relay.RecordSource();
    const viewOptions: CheckOptions = {
      handlers: options.handlers,
      defaultActorIdentifier: ownActor,
      getSourceForActor: (actor) => (actor !== ownActor && getSourceForActor?.(actor)) || view,
      getTargetForActor: getTargetForActor ?? (() => target),
    };
    const availability = super.check(checked, viewOptions as RelayCheckOptions);

    const settled = hidden.map((link) => this.#settle(link, target, usage));
    if (target.size()) {
      this.#publishAnswers(target);
      attach(target, context);
      if (context.isProvisional) this.#provisional.set(operation, { handlers: options.handlers });
    } else if (!hidden.length && availability.status === 'available') {
      (this.#sound ??= new Set()).add(request.identifier);
    }
    if (settled.includes(false)) return { status: 'stale' };
    if (!hidden.length) return availability;
    // The links now lead to other records, which may have been invalidated.
    forgetLastResponse(this, operation);
    return super.check(checked, { ...options, handlers: [] } as CheckOptions as RelayCheckOptions);
  }

  override publish(source: RelaySource, idsMarkedForInvalidation?: Set<string>): void {
    // The target of a check, which is in the store already.
    if (contextOf(source)?.hidden) return;
    super.publish(source, idsMarkedForInvalidation);
    this.#sound = undefined;
    if (this.#optimistic) this.#optimistic.sinks.push(asSource(source));
    // Relay passes the IDs with every payload and updater. Code that hydrates a store does not.
    else this.#judge.noteLinks(asSource(source), !!idsMarkedForInvalidation);
  }

  /**
   * An optimistic record gives way to the real one, and a rollback can return a key to its owner.
   * A page that was opened in between would go blank, or keep the wrong record, so it follows.
   */
  override notify(
    sourceOperation?: OperationDescriptor,
    invalidateStore?: boolean,
  ): readonly RequestDescriptor[] {
    this.#provisional.forEach((options, operation) => {
      if (!this.#optimistic) this.#provisional.delete(operation);
      this.check(operation, options as RelayCheckOptions);
    });
    return super.notify(sourceOperation, invalidateStore);
  }

  override snapshot(): void {
    super.snapshot();
    const source = asSource(this.getSource());
    const layer = new UpperLayer(this.#judge.base, (id) => source.get(id), []);
    watch(source, ['set'], (id) => {
      layer.written.push(id);
      this.#sound = undefined;
    });
    attach(source, { judge: this.#judge, layer });
    this.#optimistic = { layer, sinks: [] };
  }

  override restore(): void {
    this.#optimistic = this.#sound = undefined;
    super.restore();
  }

  /** Whether nothing wrong can be read through a hidden link once `target` is published. */
  #settle(
    { parent, storageKey, lookup }: HiddenLink,
    target: MutableRecordSource,
    usage: Usage,
  ): boolean {
    const { __id, __typename } = parent;
    // The next replay of an optimistic update would undo any answer.
    if (this.#optimistic?.sinks.some((sink) => sink.get(__id)?.[storageKey] !== undefined)) {
      return false;
    }
    const answers = asSource(target).get(__id);
    if (answers?.[storageKey] !== undefined) return true;
    if (!usage.isClientOnly.get(lookup.field)) return false;
    // No request will mend the link, so it is removed.
    asSource(target).set(__id, { __id, __typename, ...answers, [storageKey]: undefined });
    return true;
  }

  /**
   * The caller of `check` reads the store at once, but an environment with a scheduler commits
   * the handlers' answers later. So they go in now, and that commit is left only to notify.
   */
  #publishAnswers(target: MutableRecordSource): void {
    beneathOptimisticSource(this, () => super.publish(target));
    const layer = this.#optimistic?.layer;
    if (layer && target.getRecordIDs().some((id) => layer.get(id) !== this.#judge.base.get(id))) {
      super.publish(target);
    }
  }
}
