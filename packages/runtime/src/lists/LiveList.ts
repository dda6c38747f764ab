import type { OperationDescriptor } from 'relay-runtime';
import type { Arguments } from '../definitions.js';
import { isSame, storageKeysOf } from '../indexes/keys.js';
import type { Layer } from '../indexes/layers.js';
import { RecordsByType, search } from '../indexes/search.js';
import type { ActiveLookup } from '../lookups/ActiveLookup.js';
import { Call } from '../lookups/Call.js';
import { describeTypes } from '../lookups/membership.js';
import { Changes, type Watch } from '../observers/Changes.js';
import {
  asLink,
  isSameLink,
  patchOf,
  type StoredLink,
  type StoredRecord,
} from '../relay-internals.js';
import type { Node, Usage } from '../store/operations.js';
import { sourceOf } from '../store/Publisher.js';
import type { StoreState } from '../store/state.js';
import { Admission } from './Admission.js';
import { sortRecords } from './ordering.js';

interface Place {
  readonly parentID: string;
  readonly storageKey: string;
  readonly args: Arguments;
}

/** An open query that reads a list. */
interface Reader {
  readonly operation: OperationDescriptor;
  readonly plan: Usage;
}

/**
 * A `@lookupAll` field of one record, with one set of arguments. Its members are the matches that
 * have all the fields that its readers select. Its link lasts only as long as it has a reader.
 */
export class LiveList {
  readonly watch: Watch;
  private readonly call: Call;
  private readonly admission: Admission;
  /** What each selects of a member. */
  private readonly readers = new Map<Reader, Set<Node>>();
  /** The stored link itself wherever they are equal, so that the next comparison is free. */
  private value: StoredLink = {};

  constructor(
    private readonly state: StoreState,
    private readonly lookup: ActiveLookup,
    private readonly place: Place,
    private readonly onClose: () => void,
  ) {
    const args = { ...lookup.defaults, ...withoutBlanks(lookup, place.args) };
    this.call = new Call(lookup, place.parentID, args);
    this.admission = new Admission(state, lookup);
    const fields = [
      ...lookup.keys.flatMap(({ index }) => index.key),
      ...(lookup.all?.orderBy ?? []),
    ];
    const storageKeys = fields.flatMap(({ path }) => storageKeysOf(path));
    this.watch = state
      .extension(Changes)
      .watchBy(
        (before, after) =>
          storageKeys.some((key) => !isSame(before[key], after[key])) ||
          this.admission.isAffectedBy(before, after),
      );
  }

  addReader(reader: Reader, selection: Node): void {
    const selections = this.readers.get(reader) ?? new Set();
    if (selections.has(selection)) return;
    this.readers.set(reader, selections.add(selection));
    this.watch.isOutdated = true;
  }

  removeReader(reader: Reader): void {
    this.readers.delete(reader);
    this.watch.isOutdated = true;
    if (!this.readers.size) this.close();
  }

  /** Brings the parent's link up to date, and gives it. */
  update(parent: StoredRecord, stored: unknown): StoredLink {
    const { layers, publisher } = this.state;
    if (this.watch.isOutdated) this.value = this.watch.run((layer) => this.find(layer));
    if (isSameLink(this.value, stored)) return (this.value = asLink(stored));

    const source = sourceOf([patchOf(parent, this.place.storageKey, this.value)]);
    const { base, optimistic } = layers;
    const isFirm =
      !optimistic || (base.get(parent.__id) && isSameLink(this.value, this.find(base)));
    if (isFirm) publisher.publish(source);
    else publisher.publishOnTop(source);
    return this.value;
  }

  /** A query in Relay's release buffer would keep the members alive through the link. */
  private close(): void {
    const { layers, publisher } = this.state;
    const { parentID, storageKey } = this.place;
    this.watch.dispose();
    this.onClose();
    const parent = layers.base.get(parentID);
    if (parent?.[storageKey]) publisher.publish(sourceOf([patchOf(parent, storageKey, undefined)]));
  }

  private find(layer: Layer): StoredLink {
    const { state, lookup, admission } = this;
    let ids = this.findMatches(layer);
    for (const [{ operation, plan }, selections] of this.readers) {
      const types = describeTypes(lookup, ids, plan.abstractKeys, layer.get);
      if (types.length) state.publisher.publish(sourceOf(types));
      for (const node of selections) ids = admission.filter(ids, operation, node, layer.get);
    }
    return { __refs: sortRecords(ids, lookup.all?.orderBy ?? [], layer.get) };
  }

  private findMatches(layer: Layer): string[] {
    const { call, lookup } = this;
    const isUnfiltered =
      !call.keys.length && Object.values(call.args).every((each) => each == null);
    if (!isUnfiltered) return call.holders(layer);
    return (
      lookup.all?.types.flatMap((typeName) => search(layer, RecordsByType, { typeName })) ?? []
    );
  }
}

/** An input object that sets nothing is as good as no argument. */
function withoutBlanks({ keys }: ActiveLookup, args: Arguments): Arguments {
  const isBlank = (value: unknown): boolean =>
    value == null ||
    (typeof value === 'object' && !Array.isArray(value) && Object.values(value).every(isBlank));
  const isKey = (name: string): boolean =>
    keys.some((key) => Object.values(key.args).includes(name));
  return Object.fromEntries(
    Object.entries(args).filter(([name, value]) => isKey(name) || !isBlank(value)),
  );
}
