import type { Store } from 'relay-runtime';
import type { GetRecord } from '../indexes/keys.js';
import { expirationTimeOf, type MaybeRecord } from '../relay-internals.js';
import type { Call } from './Call.js';

/**
 * Keeps an answer no fresher than the data under it. Relay dates and invalidates whole operations,
 * and one that the cache answers has no response of its own.
 */
export class Freshness {
  /** Absent when nothing expires, and then no time is kept. */
  readonly expirationTime: number | undefined;
  /** Nothing says which records have been fetched again since. */
  wasStoreInvalidated = false;
  /** By data ID, when a response last wrote the record, or else when it appeared. */
  private readonly writtenAt = new Map<string, number>();
  /** The time of the records that the source came with. */
  private snapshotTime = Date.now();

  constructor(
    store: Store,
    private readonly getBase: GetRecord,
  ) {
    this.expirationTime = expirationTimeOf(store);
  }

  /** Whether a record may become the answer to a call. */
  canAnswer(call: Call, id: string, get: GetRecord): boolean {
    return !this.wasStoreInvalidated && !this.hasExpired(id) && !invalidatedAt(call, id, get);
  }

  hasExpired(id: string): boolean {
    if (this.expirationTime === undefined || !this.getBase(id)) return false;
    return (this.writtenAt.get(id) ?? this.snapshotTime) <= Date.now() - this.expirationTime;
  }

  renew(id: string): void {
    if (this.expirationTime !== undefined && this.getBase(id)) this.writtenAt.set(id, Date.now());
  }

  beforeWrite(id: string, after: MaybeRecord): void {
    if (this.expirationTime === undefined) return;
    if (!after) this.writtenAt.delete(id);
    else if (!this.getBase(id)) this.writtenAt.set(id, Date.now());
  }

  clear(): void {
    this.writtenAt.clear();
    this.snapshotTime = Date.now();
  }
}

/** The epoch of the latest invalidation of any record that a key is read from, or 0. */
export function invalidatedAt(call: Call, id: string, get: GetRecord): number {
  let latest = 0;
  call.walk(id, (read) => {
    const record = get(read);
    latest = Math.max(latest, record?.__invalidated_at ?? 0);
    return record;
  });
  return latest;
}
