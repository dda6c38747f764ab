import type { Lookup } from '../definitions.js';
import type { Layer } from '../indexes/layers.js';
import { argumentsOf, fieldNameOf, type Source } from '../relay-internals.js';
import { slotsOf, type FindLink, type Link, type Slot } from './Link.js';
import { ServerWord } from './ServerWord.js';

export type Verdict =
  | 'sound'
  /** It leads only to records that have left the store, so nothing wrong can be read from it. */
  | 'dangling'
  | 'broken';

/**
 * Decides whether a stored lookup link can still be trusted.
 *
 * A link is sound when its target has the key and no other record does, except where the server
 * said otherwise. Only those exceptions are remembered. All else is worked out when it is asked.
 */
export class LinkJudge {
  readonly serverWord = new ServerWord();
  /** By parent type, then by field name. */
  readonly lookups = new Map<string, Map<string, Lookup>>();
  /** A cache of parsed storage keys, by parent ID. It may be cleared at any time. */
  readonly links = new Map<string, Map<string, Link>>();

  constructor(
    lookups: readonly Lookup[],
    readonly base: Layer,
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

  judge({ slots }: Link, value: unknown, layer: Layer): Verdict {
    if (!slots) return 'broken';
    const { get } = layer;
    let verdict: Verdict = 'sound';
    for (const slot of slots) {
      const targets = slot.targets(value, get);
      if (!targets) continue;
      const holders = slot.call.holders(layer);
      for (const id of targets) {
        if (holders.includes(id) || slot.call.matches(id, get)) continue;
        if (this.serverWord.roleOf(id, slot.id, get) === 'target') continue;
        if (get(id) !== undefined) return 'broken';
        verdict = 'dangling';
      }
      for (const id of holders) {
        if (!targets.includes(id) && this.serverWord.roleOf(id, slot.id, get) !== 'rival') {
          return 'broken';
        }
      }
    }
    return verdict;
  }

  /** Takes note of the links in records that have just entered the base source: fresh from the server, or else from a snapshot. */
  noteLinks(source: Source, isFresh: boolean): void {
    for (const id of source.getRecordIDs()) {
      const record = source.get(id);
      if (!record || !this.lookups.has(record.__typename)) continue;
      for (const storageKey in record) {
        for (const slot of this.findLink(record, storageKey)?.slots ?? []) {
          const targets = slot.targets(record[storageKey], (id) => source.get(id));
          if (targets) this.noteSlot(slot, targets, isFresh);
        }
      }
    }
  }

  private noteSlot({ id: slot, call }: Slot, targets: readonly string[], isFresh: boolean): void {
    const { base, serverWord } = this;
    for (const id of targets) {
      serverWord.forget(id, slot);
      if (!base.get(id) || call.matches(id, base.get)) continue;
      // In a snapshot, a different key may well be a rename since the link was written.
      if (isFresh || !call.differences(id, base.get))
        serverWord.note(id, slot, call, 'target', base.get);
    }
    if (!isFresh && targets.length) return;
    for (const id of call.holders(base)) {
      if (!targets.includes(id))
        serverWord.note(id, slot, call, isFresh ? 'rival' : 'doubt', base.get);
    }
  }
}
