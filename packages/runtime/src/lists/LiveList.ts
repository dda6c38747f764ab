import type { Arguments } from '../definitions.js';
import { storageKeysOf } from '../indexes/keys.js';
import type { Layer } from '../indexes/layers.js';
import { RecordsByType, search } from '../indexes/search.js';
import type { ActiveLookup } from '../lookups/ActiveLookup.js';
import { Call } from '../lookups/Call.js';
import { Changes, type Watch } from '../observers/Changes.js';
import { asLink, patchOf, type StoredLink, type StoredRecord } from '../relay-internals.js';
import { sourceOf } from '../store/Publisher.js';
import type { StoreState } from '../store/state.js';
import { sortRecords } from './ordering.js';

/** A `@lookupAll` field of one record, with one set of arguments. */
export class LiveList {
  readonly watch: Watch;
  private readonly call: Call;
  /** The stored link itself wherever they are equal, so that the next comparison is free. */
  private value: StoredLink = {};

  constructor(
    private readonly state: StoreState,
    private readonly lookup: ActiveLookup,
    parentID: string,
    args: Arguments,
  ) {
    this.call = new Call(lookup, parentID, { ...lookup.defaults, ...withoutBlanks(lookup, args) });
    const fields = [
      ...lookup.keys.flatMap(({ index }) => index.key),
      ...(lookup.all?.orderBy ?? []),
    ];
    this.watch = state
      .extension(Changes)
      .watch(new Set(fields.flatMap(({ path }) => storageKeysOf(path))));
  }

  /** Brings the parent's link up to date, and gives it. */
  update(parent: StoredRecord, storageKey: string, stored: unknown): StoredLink {
    const { layers, publisher } = this.state;
    if (this.watch.isOutdated) this.value = this.watch.run((layer) => this.find(layer));
    if (isSameList(this.value, asLink(stored))) return (this.value = asLink(stored));

    const source = sourceOf([patchOf(parent, storageKey, this.value)]);
    const { base, optimistic } = layers;
    const isFirm =
      !optimistic || (base.get(parent.__id) && isSameList(this.value, this.find(base)));
    if (isFirm) publisher.publish(source);
    else publisher.publishOnTop(source);
    return this.value;
  }

  private find(layer: Layer): StoredLink {
    const { call, lookup } = this;
    const { types = [], orderBy = [] } = lookup.all ?? {};
    const isUnfiltered =
      !call.keys.length && Object.values(call.args).every((each) => each == null);
    const ids = isUnfiltered
      ? types.flatMap((typeName) => search(layer, RecordsByType, { typeName }))
      : call.holders(layer);
    return { __refs: sortRecords(ids, orderBy, layer.get) };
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

function isSameList({ __refs: a }: StoredLink, { __refs: b }: StoredLink): boolean {
  return a === b || (a?.length === b?.length && !!a?.every((id, i) => id === b?.[i]));
}
