import type { FindLink, Link } from '../lookups/Link.js';
import type { MaybeRecord, StoredRecord } from '../relay-internals.js';
import { attach, type CheckContext } from './context.js';
import type { Node, Usage } from './operations.js';

export interface HiddenLink extends Link {
  readonly parent: StoredRecord;
  readonly storageKey: string;
}

/**
 * The record source that Relay's checker reads during one `check`.
 *
 * It judges each lookup link as the checker reads it, and shows one that fails as absent, so that
 * the checker asks the handlers again. Links that the operation does not read cost nothing.
 */
export class CheckView {
  readonly #findLink: FindLink;
  /** The checker reads a record once for each field, so the latest one is kept. */
  #id: string | undefined;
  #record: MaybeRecord;

  constructor(
    private readonly context: CheckContext,
    private readonly usage: Usage,
    operation: Node,
  ) {
    const { findLink } = context.judge;
    this.#findLink = usage.connection?.adapt(findLink, operation) ?? findLink;
    attach(this, context);
  }

  get(id: string): MaybeRecord {
    return id === this.#id ? this.#record : this.#load(id);
  }

  getStatus(id: string): string {
    const record = this.get(id);
    return record ? 'EXISTENT' : record === null ? 'NONEXISTENT' : 'UNKNOWN';
  }

  #load(id: string): MaybeRecord {
    let record = this.context.layer.get(id);
    if (record && this.usage.parentTypes.has(record.__typename)) {
      // Relay freezes records in development, and a proxy cannot hide a frozen property.
      record = new Proxy(Object.isFrozen(record) ? { ...record } : record, {
        get: (parent, storageKey: string) => this.#read(parent, storageKey),
      });
    }
    this.#id = id;
    return (this.#record = record);
  }

  #read(parent: StoredRecord, storageKey: string): unknown {
    // Most of these keys are seen once, and a plain read would spend time on caching each.
    const value: unknown = Reflect.get(parent, storageKey);
    // An absent connection may still have a `@connection` copy, from a page of another size.
    const mayBeLink = typeof value === 'object' || this.usage.connection;
    const link = mayBeLink && this.#findLink(parent, storageKey);
    if (!link || value === undefined) return value;

    const { judge, layer, hidden } = this.context;
    if (judge.isSound(link, value, layer)) return value;
    hidden.push({ ...link, parent, storageKey });
    return undefined;
  }
}
