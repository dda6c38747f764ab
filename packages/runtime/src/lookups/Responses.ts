import type { OperationDescriptor, Store } from 'relay-runtime';
import { asLink, epochOf, responseEpochOf, type StoredLink } from '../relay-internals.js';
import { idOf, type Link } from './links.js';

/**
 * Says which came later: a response, or something that the client did.
 *
 * A response outranks all that came before it. Asking again would get the same answer, and React's
 * strict mode would ask without end. So a query is not stale again until something new happens.
 */
export class Responses {
  /** The epoch of the newest of the pending optimistic updates. */
  optimisticEpoch = 0;
  /** By each link that the server has written since then, the request that it did so for, if only one. */
  private readonly writtenSince = new Map<string, string | undefined>();
  /** Those of them whose request the next notification will name. */
  private unattributed: string[] = [];
  /** The epoch at which the cache gave each of its links. */
  private readonly cached = new WeakMap<object, number>();

  constructor(private readonly store: Store) {}

  /** The epoch of what is being written: that of the next notification, as Relay counts it. */
  get now(): number {
    return epochOf(this.store) + 1;
  }

  /** Whether something happened after an operation's last response, or it has had none. */
  isNewTo(operation: OperationDescriptor, epoch: number | undefined): boolean {
    return !!epoch && epoch > responseEpochOf(this.store, operation);
  }

  /** Whether the server has written a link with the present optimistic updates pending. */
  outranksOptimism(link: Link): boolean {
    return this.writtenSince.size > 0 && this.writtenSince.has(idOf(link));
  }

  /** Whether the server has written a link for another operation, with these updates pending. */
  wasWrittenForAnother(link: Link, { request }: OperationDescriptor): boolean {
    return this.outranksOptimism(link) && this.writtenSince.get(idOf(link)) !== request.identifier;
  }

  /** When the cache gave a stored link, or `undefined` if it is the server's. */
  cachedAt(value: unknown): number | undefined {
    const link = asLink(value);
    // A serialized link has lost its epoch. It is older than any response in this store.
    return link.__cached && (this.cached.get(link) ?? 1);
  }

  /** Marks a link that has yet to be published. A response that confirms it replaces it. */
  fromCache(link: StoredLink): void {
    link.__cached = true;
    this.cached.set(link, this.now);
  }

  fromServer(link: Link): void {
    if (this.optimisticEpoch) this.unattributed.push(idOf(link));
  }

  beforeNotify(operation: OperationDescriptor | undefined): void {
    const writer = operation?.request.identifier;
    for (const id of this.unattributed) {
      const isOnlyWriter = !this.writtenSince.has(id) || this.writtenSince.get(id) === writer;
      this.writtenSince.set(id, isOnlyWriter ? writer : undefined);
    }
    this.unattributed = [];
  }

  /** Call at a new optimistic update with `now`, and with 0 once none is pending. */
  setOptimisticEpoch(epoch: number): void {
    this.optimisticEpoch = epoch;
    this.writtenSince.clear();
  }
}
