import { targetsOf, type Link, type Result } from '../lookups/links.js';
import { asLink, merge, patchOf, type MutableSource } from '../relay-internals.js';
import type { StoreState } from './state.js';

/** A link that leaves out a record which has taken its key since. */
interface Contradicted {
  readonly link: Link;
  readonly result: Result;
  readonly targets: readonly string[];
}

/**
 * Keeps a link in doubt when the record that contradicts it is collected. Otherwise the `null` that
 * the server once gave for "a" would be trusted again, once a newer task named "a" had left the
 * store.
 */
export class Contradictions {
  /** By the data ID of the rival. They are found when a collection begins to remove records. */
  private byRival: Map<string, Contradicted[]> | undefined;

  constructor(
    private readonly state: StoreState,
    private readonly source: MutableSource,
  ) {}

  beforeWrite(): void {
    this.byRival = undefined;
  }

  beforeCollect(id: string): void {
    const byRival = this.byRival ?? this.find();
    for (const each of byRival.get(id) ?? []) this.distrust(each);
    // Our own writes have changed no key.
    this.byRival = byRival;
  }

  private find(): Map<string, Contradicted[]> {
    const { base } = this.state.layers;
    const { judge, links, server } = this.state;
    const byRival = new Map<string, Contradicted[]>();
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
          byRival.set(id, [...(byRival.get(id) ?? []), { link, result, targets }]);
        }
      }
    });
    return byRival;
  }

  /** Open pages read the same as before, so nobody has to be told. */
  private distrust({ link, result: { list }, targets }: Contradicted): void {
    const { source, state } = this;
    // A target that still shows the key would be its only holder, and so the cache's next answer.
    for (const id of targets) if (source.get(id)) state.server.declined.add(id);
    const parent = source.get(link.parentID);
    if (!parent) return;
    let value = parent[link.storageKey];
    // A response may renew the link to a connection, and send only its other list.
    const connection = source.get(asLink(value).__ref ?? '');
    if (list && connection?.[list.field]) {
      const items = { ...asLink(connection[list.field]), __assumed: true };
      merge(source, patchOf(connection, list.field, items));
    }
    if (value === null) {
      const { lookup } = link;
      const isList = !lookup.connection && (lookup.batch ?? lookup.filter);
      // Neither of these says "not found", and Relay's readers need them to stay as they are.
      if (isList || parent.__errors?.[link.storageKey]) return;
      // A null cannot carry the mark, but a link to a deleted record reads as one. Each gets a new
      // record, since the collection under way may be about to remove an older one.
      const __ref = `client:relay-lookup:not-found:${state.revision}`;
      source.delete(__ref);
      value = { __ref };
    }
    merge(source, patchOf(parent, link.storageKey, { ...asLink(value), __assumed: true }));
  }
}
