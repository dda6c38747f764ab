import type { GetRecord } from '../indexes/keys.js';
import type { Call } from './Call.js';
import type { Slot } from './Link.js';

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
 * An entry lasts only while its record's key stays as it was. So entries are filed by data ID
 * and then by slot, leave with the record, and do not come back when an old key does.
 */
export type ServerWord = Map<string, Map<string, Entry>>;

export function note(
  word: ServerWord,
  id: string,
  { id: slot, call }: Slot,
  role: Role,
  getBase: GetRecord,
): void {
  const entries = word.get(id) ?? new Map<string, Entry>();
  word.set(id, entries.set(slot, { role, call, differences: call.differences(id, getBase) }));
}

export function forget(word: ServerWord, id: string, slot: string): void {
  const entries = word.get(id);
  if (entries?.delete(slot) && !entries.size) word.delete(id);
}

/** `get` may show optimistic keys, which suspend an entry without ending it. */
export function roleOf(word: ServerWord, id: string, slot: Slot, get: GetRecord): Role | undefined {
  const entry = word.get(id)?.get(slot.id);
  return entry && holds(entry, id, get) ? entry.role : undefined;
}

/** Call when a record's key may change in the base source, with the records as they will be. */
export function review(word: ServerWord, id: string, getBase: GetRecord): void {
  word.get(id)?.forEach((entry, slot) => {
    if (!holds(entry, id, getBase)) forget(word, id, slot);
  });
}

/**
 * Call when a handler links to a record by an optimistic key. An earlier word for that key is about
 * a link that has since been replaced, and must not vouch for this one after a rollback.
 */
export function supersede(word: ServerWord, id: string, get: GetRecord): void {
  word.get(id)?.forEach(({ role, call }, slot) => {
    if (role === 'target' && call.matches(id, get)) forget(word, id, slot);
  });
}

function holds({ role, call, differences }: Entry, id: string, get: GetRecord): boolean {
  return role === 'target' ? call.differences(id, get) === differences : call.matches(id, get);
}
