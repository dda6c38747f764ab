import type { OperationDescriptor } from 'relay-runtime';
import { isSame, type GetRecord } from '../indexes/keys.js';
import {
  argumentsOf,
  asLink,
  fieldNameOf,
  linkedIDs,
  type StoredRecord,
} from '../relay-internals.js';
import { Relay } from '../relay.js';
import type { Extension } from '../store/state.js';
import { summarize } from './copies.js';

/** A `@connection`'s copy of a field. */
export interface Copy {
  readonly storageKey: string;
  /** The fields that it may be a copy of. */
  readonly origins: readonly string[];
}

/** Learns from the operations that a store sees which field each copy is of. */
export class ConnectionCopies implements Extension {
  /** By the name of each copy. */
  private readonly origins = new Map<string, Set<string>>();

  on(parent: StoredRecord, get: GetRecord): Copy[] {
    const storageKeys = Object.keys(parent).filter((key) => parent[key] !== undefined);
    // No field of a schema begins so, and no other key that does has a link.
    const isCopy = (key: string): boolean => key.startsWith('__') && !!asLink(parent[key]).__ref;
    const typeAt = (key: string): string | undefined =>
      get(asLink(parent[key]).__ref ?? '')?.__typename;
    // In a hydrated store the operation may not have run. Then any field of its type may be meant.
    const guessOrigins = (copy: string): string[] =>
      storageKeys
        .filter((key) => asLink(parent[key]).__ref && !isCopy(key))
        .filter((key) => (typeAt(key) ?? typeAt(copy)) === typeAt(copy))
        .map(fieldNameOf);
    return storageKeys.filter(isCopy).map((storageKey) => ({
      storageKey,
      origins: [...(this.origins.get(fieldNameOf(storageKey)) ?? guessOrigins(storageKey))],
    }));
  }

  beforeCheck(operation: OperationDescriptor): void {
    this.learn(operation);
  }

  retain(operation: OperationDescriptor): undefined {
    this.learn(operation);
  }

  beforeNotify(operation: OperationDescriptor | undefined): void {
    if (operation) this.learn(operation);
  }

  private learn({ root }: OperationDescriptor): void {
    for (const [copy, field] of summarize(root.node).copies) {
      this.origins.set(copy, (this.origins.get(copy) ?? new Set<string>()).add(field));
    }
  }
}

/** Whether a variant may have fed a copy: it has the copy's filters, and edges with cursors. */
export function isPageOf(
  copy: Copy,
  parent: StoredRecord,
  variant: string,
  get: GetRecord,
): boolean {
  const { EDGES, CURSOR } = Relay.ConnectionInterface.get();
  const connection = get(asLink(parent[variant]).__ref ?? '');
  if (connection && connection[EDGES] === undefined) return false;
  const [firstEdge] = linkedIDs(connection?.[EDGES]);
  if (firstEdge && get(firstEdge)?.[CURSOR] === undefined) return false;
  const args = argumentsOf(variant);
  return Object.entries(argumentsOf(copy.storageKey) ?? {}).every(
    ([name, value]) => !args || name === '__dynamicKey' || isSame(args[name], value),
  );
}

export function isFirstPage(variant: string): boolean {
  const { after, before } = argumentsOf(variant) ?? {};
  return after == null && before == null;
}
