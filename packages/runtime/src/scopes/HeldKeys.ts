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
  /** By the type of a parent or an edge, the names of its fields that hold members. */
  private readonly holders = new Map<string, Set<string>>();
  /** Those of connections and wrappers, whose types the definitions do not give. */
  private readonly lists = new Set<string>();
  /** By stored link, the key of each of its targets. */
  private readonly keys = new WeakMap<object, readonly (Key | undefined)[]>();

  constructor(private readonly state: StoreState) {}

  follow({ keys, parentTypes }: Lookup, containers: readonly ContainerShape[]): void {
    for (const { index, args } of keys) {
      const steps = index.key.filter(({ name }) => args[name] !== PARENT).flatMap(stepsOf);
      for (const type of index.types ?? []) addTo(this.steps, type, steps);
    }
    for (const { field, lists } of containers) {
      for (const type of lists ? [] : parentTypes) addTo(this.holders, type, [field]);
      for (const { field, edge } of lists ?? []) {
        if (edge) addTo(this.holders, edge.type, [edge.node]);
        else this.lists.add(field);
      }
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
      this.rememberLinksOf(written, source);
      this.flagIfRekeyed(written, source);
    }
  }

  private rememberLinksOf(written: StoredRecord, source: MutableSource): void {
    const holders = this.holders.get(written.__typename);
    if (!holders && !this.lists.size) return;
    for (const storageKey in written) {
      const value = written[storageKey];
      if (!value || typeof value !== 'object') continue;
      const field = fieldNameOf(storageKey);
      if (!holders?.has(field) && !this.lists.has(field)) continue;
      this.remember(value, this.state.layers.visible.get(written.__id)?.[storageKey], source);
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

  private flagIfRekeyed(written: StoredRecord, source: MutableSource): void {
    const steps = this.steps.get(written.__typename);
    if (!steps) return;
    for (const step of steps) {
      const cached = written[step] !== undefined && this.state.layers.visible.get(written.__id);
      if (!cached || cached[step] === undefined || isSame(cached[step], written[step])) continue;
      const flagged = source.get(written.__id)?.__rekeyed ?? cached.__rekeyed ?? [];
      if (!flagged.includes(step)) merge(source, patchOf(cached, '__rekeyed', [...flagged, step]));
    }
  }
}

function addTo(sets: Map<string, Set<string>>, key: string, items: readonly string[]): void {
  sets.set(key, new Set([...(sets.get(key) ?? []), ...items]));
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
