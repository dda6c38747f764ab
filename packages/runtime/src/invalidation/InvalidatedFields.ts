import type { OperationAvailability, OperationDescriptor } from 'relay-runtime';
import { summarize } from '../connections/copies.js';
import type { GetRecord } from '../indexes/keys.js';
import type { Source } from '../relay-internals.js';
import { isClientOnly, prepare, type Node } from '../store/operations.js';
import type { Extension, StoreState } from '../store/state.js';
import { fieldsReadBy, withNode, type Field } from '../store/View.js';
import { isMarked, marksOf, type Mark, type Marks } from './marks.js';
import { announceInvalidation } from './announce.js';

/** Finds a query stale if it reads outdated fields through a marked variant, until they arrive. */
export class InvalidatedFields implements Extension {
  /** The names of the fields that were ever invalidated. Other operations cost nothing more. */
  readonly names = new Set<string>();
  private readonly marks: Marks;
  private readonly prepared = new WeakMap<Node, Node>();

  constructor(private readonly state: StoreState) {
    this.marks = marksOf(state);
  }

  afterCheck(operation: OperationDescriptor): OperationAvailability | undefined {
    const { layers, responses } = this.state;
    const fields = this.fieldsReadBy(operation, layers.visible.get);
    const marks = fields
      .flatMap((field) => this.marks.on(...field))
      .filter(({ epoch }) => responses.isNewTo(operation, epoch));
    return fields.some((field) => isMarked(marks, ...field)) ? { status: 'stale' } : undefined;
  }

  /** A mutation's updater writes to the payload's source, so only what is selected counts as sent. */
  beforeNotify(operation: OperationDescriptor | undefined, commits: readonly Source[]): void {
    const { layers, responses } = this.state;
    const sent = (operation ? this.fieldsReadBy(operation, layers.base.get) : []).filter(
      // The handler of a `@connection` renews its copy without writing the link to it.
      ([id, key]) =>
        key.startsWith('__') || commits.some((source) => source.get(id)?.[key] !== undefined),
    );
    for (const variant of sent) {
      const mark = this.marks.firmOn(...variant);
      // An updater may have invalidated what its own payload sent.
      if (mark && mark.epoch < responses.now) this.renew(variant, mark, sent);
    }
  }

  private renew(variant: Field, { outdated }: Mark, sent: readonly Field[]): void {
    const { get } = this.state.layers.base;
    for (const [id, storageKey] of sent) outdated.get(id)?.delete(storageKey);
    for (const [id, keys] of outdated) if (!keys.size || !get(id)) outdated.delete(id);
    if (!outdated.size) this.marks.remove(...variant);
    announceInvalidation(this.state);
  }

  /** Gives none for an operation that cannot read a marked variant. */
  private fieldsReadBy(operation: OperationDescriptor, get: GetRecord): Field[] {
    const { node } = operation.root;
    if (this.marks.isEmpty || isClientOnly(operation) || !this.mayReadMarks(node)) return [];
    const copy = this.prepared.get(node) ?? prepare(node);
    this.prepared.set(node, copy);
    return fieldsReadBy(this.state, withNode(operation, copy), get);
  }

  private mayReadMarks(operation: Node): boolean {
    const { names, copies } = summarize(operation);
    return (
      names.has('ModuleImport') ||
      [...this.names].some((name) => names.has(name) || copies.has(name))
    );
  }
}
