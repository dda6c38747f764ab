import type { ContainerShape, KeyField, Lookup } from '../definitions.js';
import { isSame, storageKeysOf } from '../indexes/keys.js';
import { marksOf } from '../invalidation/marks.js';
import { PARENT } from '../lookups/Call.js';
import { wasSentIn } from '../lookups/ServerAnswers.js';
import {
  asLink,
  fieldNameOf,
  linkedIDs,
  merge,
  patchOf,
  type MaybeRecord,
  type MutableSource,
  type StoredRecord,
} from '../relay-internals.js';
import type { Extension, StoreState } from '../store/state.js';

/** A record's key fields by storage key, and the epoch at which a list got it with them. */
interface Key {
  readonly __epoch: number;
  readonly [storageKey: string]: unknown;
}

/**
 * Remembers which key each record had when a list got it. A record that moves to another parent
 * takes a key there, and the lists of its old parent must not vouch for that one.
 *
 * A snapshot's lists come with no such memory. So a record whose key changes is also flagged, and
 * those lists vouch only for records with no flag.
 */
export class HeldKeys implements Extension {
  /** By type, the storage keys that its scoped keys begin with. */
  private readonly steps = new Map<string, Set<string>>();
  /** The names of the fields that can hold a member. */
  private readonly holders = new Set<string>();
  /** By stored link, the key of each of its targets. */
  private readonly keys = new WeakMap<object, readonly (Key | undefined)[]>();

  constructor(private readonly state: StoreState) {}

  follow({ keys }: Lookup, containers: readonly ContainerShape[]): void {
    for (const { index, args } of keys) {
      const steps = index.key.filter(({ name }) => args[name] !== PARENT).flatMap(stepsOf);
      for (const type of index.types ?? []) {
        this.steps.set(type, new Set([...(this.steps.get(type) ?? []), ...steps]));
      }
    }
    for (const { field, lists = [{ field }] } of containers) {
      for (const list of lists) this.holders.add(list.edge?.node ?? list.field);
    }
  }

  vouchesFor(link: unknown, record: MaybeRecord, key: readonly KeyField[]): boolean {
    const position = record ? linkedIDs(link).indexOf(record.__id) : -1;
    if (!record || position < 0) return false;
    const held = this.keys.get(asLink(link))?.[position];
    // The list may have lost the record since, with no change to its key.
    if (marksOf(this.state).epochOfLists(record.__typename) > (held?.__epoch ?? 0)) return false;
    return key
      .flatMap(stepsOf)
      .every((step) =>
        held ? isSame(held[step], record[step]) : !record.__rekeyed?.includes(step),
      );
  }

  beforeUpdate(source: MutableSource): void {
    if (!this.steps.size) return;
    for (const id of source.getRecordIDs()) {
      const written = source.get(id);
      if (!written) continue;
      const cached = this.state.layers.visible.get(id);
      for (const storageKey in written) {
        const value = written[storageKey];
        if (value && typeof value === 'object' && this.holders.has(fieldNameOf(storageKey))) {
          this.remember(value, cached?.[storageKey], source);
        }
      }
      if (cached) this.flagIfRekeyed(cached, written, source);
    }
  }

  /** A response comes with its members. An updater that edits a list knows no more of the others. */
  private remember(link: object, earlier: unknown, source: MutableSource): void {
    const { visible, optimistic } = this.state.layers;
    const known = this.keys.has(link) ? link : earlier;
    const keyOf = (id: string): Key | undefined => this.keyOf(visible.get(id), source.get(id));
    let positions: Map<unknown, number> | undefined;
    const keys = linkedIDs(link).map((id) => {
      if (!id) return undefined;
      const cached = visible.get(id);
      if (cached ? wasSentIn(source, cached) : source.get(id)) return keyOf(id);
      positions ??= new Map(linkedIDs(known).map((each, i) => [each, i]));
      const position = positions.get(id);
      return position === undefined ? keyOf(id) : this.keys.get(asLink(known))?.[position];
    });
    this.keys.set(link, keys);
    // Relay keeps the link that it has if the new one is equal.
    if (!optimistic && hasSameTargets(link, earlier)) this.keys.set(asLink(earlier), keys);
  }

  private keyOf(cached: MaybeRecord, written: MaybeRecord): Key | undefined {
    const steps = this.steps.get((written ?? cached)?.__typename ?? '');
    if (!steps) return undefined;
    const key: Key & Record<string, unknown> = { __epoch: this.state.responses.now };
    for (const step of steps) {
      key[step] = written && step in written ? written[step] : cached?.[step];
    }
    return key;
  }

  private flagIfRekeyed(cached: StoredRecord, written: StoredRecord, source: MutableSource): void {
    let flagged = cached.__rekeyed;
    for (const step of this.steps.get(cached.__typename) ?? []) {
      const [before, after] = [cached[step], written[step]];
      if (before === undefined || after === undefined || isSame(before, after)) continue;
      if (!flagged?.includes(step)) flagged = [...(flagged ?? []), step];
    }
    if (flagged !== cached.__rekeyed) merge(source, patchOf(cached, '__rekeyed', flagged));
  }
}

/** The first storage key of a field's path. An `id` never changes, so it has none here. */
function stepsOf({ path }: KeyField): string[] {
  return storageKeysOf(path)
    .slice(0, 1)
    .filter((step) => step !== 'id');
}

function hasSameTargets(link: unknown, other: unknown): boolean {
  const [a, b] = [linkedIDs(link), linkedIDs(other)];
  return a.length === b.length && a.every((id, i) => id === b[i]);
}
