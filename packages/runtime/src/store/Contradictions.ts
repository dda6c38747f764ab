import { storedValueOf, targetsOf, type Link } from '../lookups/links.js';
import {
  asLink,
  merge,
  patchOf,
  type MutableSource,
} from '../relay-internals.js';
import type { StoreState } from './state.js';

/**
 * Keeps a link in doubt when the record that contradicts it is collected. Otherwise the `null` that
 * the server once gave for "a" would be trusted again, once a newer task named "a" had left the
 * store.
 */
export class Contradictions {
  /** By data ID, the links that a record contradicts. They are found when a collection begins. */
  private byHolder: Map<string, Link[]> | undefined;

  constructor(
    private readonly state: StoreState,
    private readonly source: MutableSource,
  ) {}

  beforeWrite(): void {
    this.byHolder = undefined;
  }

  beforeCollect(id: string): void {
    const byHolder = this.byHolder ?? this.find();
    for (const link of byHolder.get(id) ?? []) this.distrust(link);
    // Our own writes have changed no key.
    this.byHolder = byHolder;
  }

  private find(): Map<string, Link[]> {
    const { base } = this.state.layers;
    const { judge, links, server } = this.state;
    const byHolder = new Map<string, Link[]>();
    server.catchUp();
    links.forEachIn(this.source, (parent, storageKey) => {
      const value = parent[storageKey];
      const { __ref, __assumed } = asLink(value);
      // Most old links have lost their own record, and Relay finds them missing.
      const isTrusted = !__assumed && !(__ref && base.get(__ref) === undefined);
      const link = isTrusted && links.find(parent, storageKey);
      if (!link) return;
      for (const result of link.results) {
        const targets = targetsOf(result, value, base.get);
        if (!targets) continue;
        for (const id of judge.rivalsAmong(result.call.holders(base), result, targets, base.get)) {
          byHolder.set(id, [...(byHolder.get(id) ?? []), link]);
        }
      }
    });
    return byHolder;
  }

  /** Open pages read the same as before, so nobody has to be told. */
  private distrust(link: Link): void {
    const { source } = this;
    const parent = source.get(link.parentID);
    if (!parent) return;
    // A null cannot carry the mark, but a link to a deleted record reads as one. The collection
    // under way could remove a deleted record that is already there, so each gets a new one.
    let value = storedValueOf(link, (id) => source.get(id));
    if (value === null) {
      const __ref = `client:relay-lookup:not-found:${this.state.revision}`;
      source.delete(__ref);
      value = { __ref };
    }
    merge(source, patchOf(parent, link.storageKey, { ...asLink(value), __assumed: true }));
  }
}
