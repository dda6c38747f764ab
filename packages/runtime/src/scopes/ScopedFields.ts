import type { ContainerShape, KeyField, Lookup } from '../definitions.js';
import { storageKeysOf } from '../indexes/keys.js';
import { PARENT } from '../lookups/Call.js';
import { fieldNameOf, type StoredRecord } from '../relay-internals.js';

/** The fields that a store's scopes rest on: the members' keys, and the links that hold members. */
export class ScopedFields {
  /** By type, the storage keys that its scoped keys begin with. */
  readonly steps = new Map<string, Set<string>>();
  /** By the type of a parent or an edge, the names of its fields that hold members. */
  private readonly holders = new Map<string, Set<string>>();
  /** Those of connections and wrappers, whose types the definitions do not give. */
  private readonly lists = new Set<string>();

  add({ keys, parentTypes }: Lookup, containers: readonly ContainerShape[]): void {
    for (const { index, args } of keys) {
      const steps = index.key.filter(({ name }) => args[name] !== PARENT).flatMap(stepsOf);
      for (const type of index.types ?? []) addTo(this.steps, type, steps);
    }
    for (const { field, lists } of containers) {
      for (const type of lists ? [] : parentTypes) addTo(this.holders, type, [field]);
      for (const { field, edge } of lists ?? []) {
        if (edge) addTo(this.holders, edge.type, [edge.node]);
        else this.lists.add(field);
      }
    }
  }

  /** Visits each link of a record that may hold members. */
  forEachHolding(record: StoredRecord, visit: (link: object, storageKey: string) => void): void {
    const holders = this.holders.get(record.__typename);
    if (!holders && !this.lists.size) return;
    for (const storageKey in record) {
      const value = record[storageKey];
      if (!value || typeof value !== 'object') continue;
      const field = fieldNameOf(storageKey);
      if (holders?.has(field) || this.lists.has(field)) visit(value, storageKey);
    }
  }
}

/** The first storage key of a field's path. An `id` never changes, so it has none here. */
export function stepsOf({ path }: KeyField): string[] {
  return storageKeysOf(path)
    .slice(0, 1)
    .filter((step) => step !== 'id');
}

function addTo(sets: Map<string, Set<string>>, key: string, items: readonly string[]): void {
  sets.set(key, new Set([...(sets.get(key) ?? []), ...items]));
}
