import type { Lookup, LookupEvent } from '../definitions.js';
import type { Layer } from '../indexes/layers.js';
import { argumentsOf, fieldNameOf, type Source } from '../relay-internals.js';
import { slotsOf, type FindLink, type Link, type Slot } from './Link.js';
import { forget, note, roleOf, type ServerWord } from './serverWord.js';

/**
 * Decides whether a stored lookup link can still be trusted.
 *
 * A link is sound when its target has the key and no other record does, except where the server
 * said otherwise. Only those exceptions are remembered. All else is worked out when it is asked.
 */
export class LinkJudge {
  readonly serverWord: ServerWord = new Map();
  /** By parent type, then by field name. */
  readonly lookups = new Map<string, Map<string, Lookup>>();
  /** A cache of parsed storage keys, by parent ID. It may be cleared at any time. */
  readonly links = new Map<string, Map<string, Link>>();

  constructor(
    lookups: readonly Lookup[],
    readonly base: Layer,
    /** Told of each answer and each miss of the handlers. */
    readonly onLookup?: (event: LookupEvent) => void,
  ) {
    for (const lookup of lookups) {
      for (const type of lookup.parentTypes) {
        const fields = this.lookups.get(type) ?? new Map<string, Lookup>();
        this.lookups.set(type, fields.set(lookup.field, lookup));
      }
    }
  }

  readonly findLink: FindLink = ({ __id, __typename }, storageKey) => {
    const links = this.links.get(__id);
    let link = links?.get(storageKey);
    const lookup = !link && this.lookups.get(__typename)?.get(fieldNameOf(storageKey));
    if (lookup) {
      const args = argumentsOf(storageKey);
      link = { lookup, slots: args && slotsOf(lookup, __id, storageKey, args) };
      this.links.set(__id, (links ?? new Map<string, Link>()).set(storageKey, link));
    }
    return link;
  };

  isSound({ slots }: Link, value: unknown, layer: Layer): boolean {
    const { get } = layer;
    return !!slots?.every((slot) => {
      const targets = slot.targets(value, get);
      if (!targets) return true;
      const holders = slot.call.holders(layer);
      return (
        // Nothing can be read from a target that has left the store. Relay finds it missing.
        targets.every(
          (id) =>
            holders.includes(id) ||
            get(id) === undefined ||
            slot.call.matches(id, get) ||
            roleOf(this.serverWord, id, slot, get) === 'target',
        ) &&
        holders.every(
          (id) => targets.includes(id) || roleOf(this.serverWord, id, slot, get) === 'rival',
        )
      );
    });
  }

  /**
   * Takes note of the links in records that have just entered the base source: fresh from the
   * server, or else from a snapshot.
   */
  noteLinks(source: Source, isFresh: boolean): void {
    for (const id of source.getRecordIDs()) {
      const record = source.get(id);
      if (!record || !this.lookups.has(record.__typename)) continue;
      for (const storageKey in record) {
        for (const slot of this.findLink(record, storageKey)?.slots ?? []) {
          const targets = slot.targets(record[storageKey], (id) => source.get(id));
          if (targets) this.#noteSlot(slot, targets, isFresh);
        }
      }
    }
  }

  #noteSlot(slot: Slot, targets: readonly string[], isFresh: boolean): void {
    const { base, serverWord } = this;
    const { call } = slot;
    for (const id of targets) {
      forget(serverWord, id, slot.id);
      if (!base.get(id) || call.matches(id, base.get)) continue;
      // In a snapshot, a different key may well be a rename since the link was written.
      if (isFresh || !call.differences(id, base.get)) {
        note(serverWord, id, slot, 'target', base.get);
      }
    }
    if (!isFresh && targets.length) return;
    for (const id of call.holders(base)) {
      if (!targets.includes(id)) note(serverWord, id, slot, isFresh ? 'rival' : 'doubt', base.get);
    }
  }
}
