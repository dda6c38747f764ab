import type { OperationDescriptor } from 'relay-runtime';
import type { Source } from '../relay-internals.js';
import { isQuery } from '../store/operations.js';
import type { Extension } from '../store/state.js';

/** Knows which requests in flight were sent since the last mutation, subscription or updater. */
export class CurrentRequests implements Extension {
  private readonly identifiers = new Map<string, object>();

  /** Gives the function to call when the request ends. */
  add({ request: { identifier } }: OperationDescriptor): () => void {
    const token = {};
    this.identifiers.set(identifier, token);
    // A later request for the same query may have taken its place.
    return () => this.identifiers.get(identifier) === token && this.identifiers.delete(identifier);
  }

  has({ request }: OperationDescriptor): boolean {
    return this.identifiers.has(request.identifier);
  }

  beforeNotify(operation: OperationDescriptor | undefined, commits: readonly Source[]): void {
    if (commits.length && !(operation && isQuery(operation.request))) this.identifiers.clear();
  }
}
