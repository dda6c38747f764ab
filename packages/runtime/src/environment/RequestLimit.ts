import type { OperationDescriptor } from 'relay-runtime';
import type { Extension } from '../store/state.js';

const MAX_REQUESTS = 2;

/**
 * Limits how often a query is sent for one change to the store. Two queries that share a lookup
 * would otherwise take turns for ever, if the server gave each of them a different record.
 */
export class RequestLimit implements Extension {
  /** Nothing is sent meanwhile. A response that came at once would be published in the middle. */
  isNotifying = false;
  /** By request identifier, how often it has been sent since the last change. */
  private readonly counts = new Map<string, number>();
  /** The requests of ours that are in flight. Their responses do not count as changes. */
  private readonly inFlight = new Set<string>();

  /** Says whether a new request may be sent now, and counts it if so. */
  allows(identifier: string): boolean {
    const count = this.counts.get(identifier) ?? 0;
    if (this.isNotifying || count === MAX_REQUESTS || this.inFlight.has(identifier)) return false;
    this.counts.set(identifier, count + 1);
    this.inFlight.add(identifier);
    return true;
  }

  /** A request that failed has set nothing off, so a user may retry it as often as they like. */
  afterRequest(identifier: string, error: Error | undefined): void {
    this.inFlight.delete(identifier);
    if (error) this.counts.delete(identifier);
  }

  beforeNotify(operation: OperationDescriptor | undefined): void {
    this.isNotifying = true;
    if (!this.counts.size) return;
    // A deferred payload names no operation, so it may belong to any request.
    const isOurs = operation ? this.inFlight.has(operation.request.identifier) : this.inFlight.size;
    if (!isOurs) this.counts.clear();
  }

  afterNotify(): void {
    this.isNotifying = false;
  }
}
