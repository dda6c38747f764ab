/** A declaration is a claim about the server. An audit holds it against the server's answers. */
import type { Disposable, OperationDescriptor } from 'relay-runtime';
import type { Arguments } from '../definitions.js';
import { isSame, type GetRecord } from '../indexes/keys.js';
import type { Call } from '../lookups/Call.js';
import type { Choice } from '../lookups/Judge.js';
import { targetsOf } from '../lookups/links.js';
import { findMismatch } from '../lookups/mismatch.js';
import { asLink, fieldNameOf, linkedIDs, type Source } from '../relay-internals.js';
import { Relay } from '../relay.js';
import { callListener } from '../report.js';
import type { Extension, StoreState } from '../store/state.js';
import { stateOf, type StoreOwner } from '../store/owner.js';

export type AuditEvent = {
  /** The field's schema coordinate, such as `Viewer.task`. */
  readonly lookup: string;
  /** With the schema's defaults. A batch has one event for each key. */
  readonly args: Arguments;
  /** The data ID that the cache would have answered with, if any. */
  readonly cachedID: string | undefined;
  /** The data IDs that the server gave. */
  readonly serverIDs: readonly string[];
} & (
  | { readonly verdict: 'contradicted' | 'not-cached' }
  | {
      readonly verdict: 'confirmed';
      /**
       * The record's cached fields that the response changed. A translation or a draft that shares
       * its ID shows up here.
       */
      readonly differing: readonly string[];
    }
  | {
      readonly verdict: 'unmatched';
      /** The argument that the record's key does not match, as a dotted path. */
      readonly argument: string;
      /** The record's fields that do equal it. */
      readonly fields: readonly string[];
    }
);

type Listener = (event: AuditEvent) => void;

/** Compares each of the server's answers to a lookup with what the cache held just before. */
export function auditLookups(from: StoreOwner, listener: Listener): Disposable {
  if (typeof listener !== 'function') throw new TypeError('auditLookups: Expected a listener.');
  const { subscriptions } = stateOf('auditLookups', from).extension(Audit);
  const subscription = { listener };
  subscriptions.add(subscription);
  return { dispose: () => subscriptions.delete(subscription) };
}

interface Comparison {
  readonly call: Call;
  readonly cached: Choice;
  readonly serverIDs: readonly string[];
  readonly differing: readonly string[];
}

class Audit implements Extension {
  readonly subscriptions = new Set<{ readonly listener: Listener }>();
  /** Those of the commits since the last notification, which may have been an updater's. */
  private comparisons: Comparison[] = [];
  private readonly events: AuditEvent[] = [];

  constructor(private readonly state: StoreState) {}

  beforeUpdate(source: Source): void {
    const { links, judge, layers } = this.state;
    if (!this.subscriptions.size || layers.optimistic) return;
    links.forEachIn(source, (parent, storageKey) => {
      const value = parent[storageKey];
      // The edges and the nodes of a connection are one answer.
      const answers = new Map<Call, string[]>();
      for (const result of links.find(parent, storageKey)?.results ?? []) {
        const targets = targetsOf(result, value, (id) => source.get(id));
        if (targets && !asLink(value).__assumed) answers.set(result.call, targets);
      }
      for (const [call, serverIDs] of answers) {
        const cached = judge.choose(call, layers.base);
        const differing = cached.id ? changedFields(cached.id, layers.base.get, source) : [];
        this.comparisons.push({ call, serverIDs, cached, differing });
      }
    });
  }

  beforeNotify(operation: OperationDescriptor | undefined): void {
    for (const each of operation ? this.comparisons : []) this.events.push(this.toEvent(each));
    this.comparisons = [];
  }

  afterNotify(): void {
    for (const event of this.events.splice(0)) {
      for (const { listener } of this.subscriptions) callListener(listener, event);
    }
  }

  private toEvent({ call, cached, serverIDs, differing }: Comparison): AuditEvent {
    const cachedID = cached.id;
    const common = { lookup: call.lookup.name, args: call.args, cachedID, serverIDs };
    const [id, other] = serverIDs;
    if (cachedID) {
      return id === cachedID && !other
        ? { ...common, verdict: 'confirmed', differing }
        : { ...common, verdict: 'contradicted' };
    }
    const mismatch =
      id && cached.reason !== 'ambiguous' && findMismatch(call, id, this.state.layers.base.get);
    return mismatch
      ? { ...common, verdict: 'unmatched', ...mismatch }
      : { ...common, verdict: 'not-cached' };
  }
}

/** An object with no ID of its own, such as `attributes`, counts as a part of its record. */
function changedFields(id: string, getCached: GetRecord, response: Source): string[] {
  const cached = getCached(id);
  const isChanged = (before: unknown, after: unknown): boolean => {
    const ids = linkedIDs(after);
    if (!ids.length) return !isSame(before, after);
    return (
      !isSame(linkedIDs(before), ids) ||
      ids.some(
        (part) => part && isPartOf(id, part) && changedFields(part, getCached, response).length,
      )
    );
  };
  const names = Object.entries(response.get(id) ?? {})
    .filter(([key]) => !key.startsWith('__') && cached?.[key] !== undefined)
    .filter(([key, value]) => isChanged(cached?.[key], value))
    .map(([key]) => fieldNameOf(key));
  return [...new Set(names)];
}

/** Relay names such an object after the record that holds it. */
function isPartOf(id: string, part: string): boolean {
  return part.startsWith(Relay.generateClientID(id, ''));
}
