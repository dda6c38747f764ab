import { targetsOf } from '../lookups/links.js';
import { asLink, merge, type MutableSource, type Source } from '../relay-internals.js';
import { sourceOf } from '../store/Publisher.js';
import type { Extension, StoreState } from '../store/state.js';

/** The ID that Relay gives to an edge: that of its connection, its list and its position. */
const EDGE_ID = /^client:(.+):[^:]+:\d+$/;

/**
 * Learns the server's answer to a filter whose lists arrive after its link, by `@defer`, `@stream`
 * or `@module`. Such a payload has the connection or an edge, and not the lookup field.
 */
export class LateLists implements Extension {
  /** By the data ID of each connection that the server gave for a lookup, where its link is. */
  private readonly places = new Map<string, [parentID: string, storageKey: string]>();

  constructor(private readonly state: StoreState) {}

  /** A link stays the cache's for as long as its lists do, although a payload repeats it. */
  beforeUpdate(source: MutableSource): void {
    const { links, layers } = this.state;
    links.forEachIn(source, (parent, storageKey, { connection }) => {
      const stored = asLink(layers.visible.get(parent.__id)?.[storageKey]);
      if (!connection || !stored.__cached || stored.__assumed) return;
      if (!stored.__ref || stored.__ref !== asLink(parent[storageKey]).__ref) return;
      const sent = source.get(stored.__ref);
      if (connection.lists.some(({ field }) => sent?.[field] !== undefined)) return;
      merge(source, { ...parent, [storageKey]: stored });
    });
  }

  afterCommit(source: Source): void {
    const linked = new Set<string>();
    this.state.links.forEachIn(source, (parent, storageKey, { connection }) => {
      const { __ref, __assumed } = asLink(parent[storageKey]);
      if (!connection || !__ref || __assumed) return;
      this.places.set(__ref, [parent.__id, storageKey]);
      linked.add(__ref);
    });
    if (!this.places.size) return;
    const written = new Set(source.getRecordIDs().map((id) => this.connectionOf(id)));
    for (const id of written) if (id && !linked.has(id)) this.learn(id, source);
  }

  beforeRemove(id: string): void {
    this.places.delete(id);
  }

  reset(): void {
    this.places.clear();
  }

  private connectionOf(id: string): string | undefined {
    if (this.places.has(id)) return id;
    const owner = EDGE_ID.exec(id)?.[1];
    return owner && [owner, `client:${owner}`].find((each) => this.places.has(each));
  }

  private learn(connectionID: string, source: Source): void {
    const { links, server, layers, publisher } = this.state;
    const { get } = layers.base;
    const [parentID = '', storageKey = ''] = this.places.get(connectionID) ?? [];
    const parent = get(parentID);
    const value = asLink(parent?.[storageKey]);
    const link = parent && links.find(parent, storageKey);
    if (!parent || !link || value.__ref !== connectionID || value.__assumed) return;
    for (const result of link.results) {
      const field = result.list?.field ?? '';
      const { __refs: items } = asLink(get(connectionID)?.[field]);
      const wasWritten =
        source.get(connectionID)?.[field] ??
        (result.list?.edge && items?.some((id) => id && source.get(id)));
      const targets = wasWritten ? targetsOf(result, value, get) : undefined;
      if (!targets) continue;
      server.learn(link, result, targets);
      if (!value.__cached) continue;
      const { __id, __typename } = parent;
      publisher.publish(sourceOf([{ __id, __typename, [storageKey]: { __ref: connectionID } }]));
    }
  }
}
