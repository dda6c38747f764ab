import type { OperationAvailability, OperationDescriptor } from 'relay-runtime';
import { patchOf, type Source, type StoredRecord } from '../relay-internals.js';
import { isClientOnly, prepare, type Node } from '../store/operations.js';
import { sourceOf } from '../store/Publisher.js';
import type { Extension, StoreState } from '../store/state.js';
import { traverse, View, withNode } from '../store/View.js';
import { hasAnyMark, markOf, Marks } from './marks.js';

interface Variant {
  readonly id: string;
  readonly storageKey: string;
}

/** Finds a query stale if it reads a marked variant, and takes off the marks of those that arrive. */
export class InvalidatedFields implements Extension {
  private readonly marks: Marks;
  /** What was committed since the last notification. */
  private sources: Source[] = [];
  /** The marked records that have changed since then. */
  private readonly changed = new Set<string>();
  /**
   * The queries that still read a mark after a response that came since the latest invalidation.
   * Asking again would not help: the field is the client's, or it is deferred, and Relay publishes
   * a deferred payload as it does an updater's writes.
   */
  private readonly answered = new Set<string>();
  private readonly prepared = new WeakMap<Node, Node>();

  constructor(private readonly state: StoreState) {
    this.marks = state.extension(Marks);
  }

  add(id: string): void {
    this.marks.ids.add(id);
    this.answered.clear();
  }

  beforeChange(id: string): void {
    if (this.marks.ids.has(id)) this.changed.add(id);
  }

  afterCommit(source: Source): void {
    if (this.marks.ids.size) this.sources.push(source);
  }

  beforeNotify(operation: OperationDescriptor | undefined): void {
    if (operation && this.marks.ids.size) this.afterResponse(operation);
    this.sources = [];
    const { base, visible } = this.state.layers;
    for (const id of this.changed) {
      if (!hasAnyMark(base.get(id)) && !hasAnyMark(visible.get(id))) this.marks.ids.delete(id);
    }
    this.changed.clear();
    if (!this.marks.ids.size) this.answered.clear();
  }

  afterCheck(operation: OperationDescriptor): OperationAvailability | undefined {
    if (isClientOnly(operation) || this.answered.has(operation.request.identifier)) return;
    return this.findInvalidated(operation, this.state.layers.visible.get).length
      ? { status: 'stale' }
      : undefined;
  }

  /** A mutation's updater writes to the payload's source, so only what is selected counts as sent. */
  private afterResponse(operation: OperationDescriptor): void {
    const { layers, publisher } = this.state;
    const { base, visible } = layers;
    const unmarkSent = (get: Source['get']): StoredRecord[] =>
      this.findInvalidated(operation, get).flatMap((variant) => {
        const record = get(variant.id);
        return record && this.wasSent(variant)
          ? [patchOf(record, markOf(variant.storageKey), undefined)]
          : [];
      });
    publisher.publishBeneath(sourceOf(unmarkSent(base.get)));
    // An optimistic update has its own copy of each record that it wrote to.
    if (visible !== base) publisher.publishOnTop(sourceOf(unmarkSent(visible.get)));

    const { identifier, node } = operation.request;
    const isQuery = node.params.operationKind === 'query';
    if (isQuery && this.findInvalidated(operation, visible.get).length) {
      this.answered.add(identifier);
    }
  }

  /** An updater may have invalidated what its own payload sent. */
  private wasSent({ id, storageKey }: Variant): boolean {
    return this.sources.some((source) => {
      const sent = source.get(id);
      return sent?.[storageKey] !== undefined && !sent[markOf(storageKey)];
    });
  }

  /** The invalidated variants that an operation reads. */
  private findInvalidated(operation: OperationDescriptor, get: Source['get']): Variant[] {
    const { marks, prepared } = this;
    if (!marks.ids.size) return [];
    const variants: Variant[] = [];
    const view = new View(get, {
      watches: ({ __id }) => marks.ids.has(__id),
      read(record, storageKey, value) {
        if (marks.isInvalidated(record, storageKey)) variants.push({ id: record.__id, storageKey });
        return value;
      },
    });
    const { node } = operation.root;
    const copy = prepared.get(node) ?? prepare(node);
    prepared.set(node, copy);
    traverse(this.state, withNode(operation, copy), view);
    return variants;
  }
}
