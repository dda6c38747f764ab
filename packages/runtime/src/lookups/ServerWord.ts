import type { GetRecord } from '../indexes/keys.js';
import type { Call } from './Call.js';

export type Role =
  /** The server linked to this record, which did not show the key. */
  | 'target'
  /** This record had the key, and the server did not link to it. */
  | 'rival'
  /** This record had the key in a snapshot, and may or may not be a rival. */
  | 'doubt';

interface Entry {
  readonly role: Role;
  readonly call: Call;
  /** How a target differed from the call when the server linked to it. */
  readonly differences: string | undefined;
}

/**
 * The places where the server's answer to a lookup disagreed with the cached keys.
 *
 * An entry lasts only while its record's key stays as it was. So entries are filed by record,
 * leave with it, and do not come back when an old key does.
 */
export class ServerWord {
  /** By data ID, then by the slot of the link. */
  readonly entries = new Map<string, Map<string, Entry>>();

  note(id: string, slot: string, call: Call, role: Role, getBase: GetRecord): void {
    const entries = this.entries.get(id) ?? new Map<string, Entry>();
    entries.set(slot, { role, call, differences: call.differences(id, getBase) });
    this.entries.set(id, entries);
  }

  forget(id: string, slot: string): void {
    const entries = this.entries.get(id);
    if (entries?.delete(slot) && !entries.size) this.entries.delete(id);
  }

  /** `get` may show optimistic keys, which suspend an entry without ending it. */
  roleOf(id: string, slot: string, get: GetRecord): Role | undefined {
    const entry = this.entries.get(id)?.get(slot);
    return entry && holds(entry, id, get) ? entry.role : undefined;
  }

  /** Call when a record's key may have changed in the base source. */
  review(id: string, getBase: GetRecord): void {
    this.entries.get(id)?.forEach((entry, slot) => {
      if (!holds(entry, id, getBase)) this.forget(id, slot);
    });
  }
}

function holds({ role, call, differences }: Entry, id: string, get: GetRecord): boolean {
  return role === 'target' ? call.differences(id, get) === differences : call.matches(id, get);
}
