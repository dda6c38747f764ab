import type { KeyField } from '../definitions.js';
import { isSame } from '../indexes/keys.js';
import { marksOf } from '../invalidation/marks.js';
import { wasSentIn } from '../lookups/ServerAnswers.js';
import {
  asLink,
  isSameLink,
  linkedIDs,
  type MaybeRecord,
  type Source,
} from '../relay-internals.js';
import type { Extension, StoreState } from '../store/state.js';
import { ScopedFields, stepsOf } from './ScopedFields.js';

/** A record's key fields by storage key, and the epoch at which a list got it with them. */
interface Key {
  readonly __epoch: number;
  readonly [storageKey: string]: unknown;
}

/**
 * Remembers which key each record had when a list got it. A record that moves to another parent
 * takes a key there, and the lists of its old parent must not vouch for that one.
 *
 * A snapshot's lists come with no such memory, and go by the flag of `Rekeying`.
 */
export class HeldKeys implements Extension {
  readonly fields = new ScopedFields();
  /** By stored link, the key of each of its targets. */
  private readonly keys = new WeakMap<object, readonly (Key | undefined)[]>();

  constructor(private readonly state: StoreState) {}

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

  beforeUpdate(source: Source): void {
    const { fields, state } = this;
    for (const id of fields.steps.size ? source.getRecordIDs() : []) {
      const written = source.get(id);
      if (!written) continue;
      fields.forEachHolding(written, (link, storageKey) =>
        this.remember(link, state.layers.visible.get(id)?.[storageKey], source),
      );
    }
  }

  /** A response comes with its members. An updater that edits a list knows no more of the others. */
  private remember(link: object, earlier: unknown, source: Source): void {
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
    if (!optimistic && isSameLink(link, earlier)) this.keys.set(asLink(earlier), keys);
  }

  private keyOf(cached: MaybeRecord, written: MaybeRecord): Key | undefined {
    const steps = this.fields.steps.get((written ?? cached)?.__typename ?? '');
    if (!steps) return undefined;
    const key: Key & Record<string, unknown> = { __epoch: this.state.responses.now };
    for (const step of steps) {
      key[step] = written && step in written ? written[step] : cached?.[step];
    }
    return key;
  }
}
