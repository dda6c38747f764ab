import type { FindLink, Link } from '../lookups/Link.js';
import type { Verdict } from '../lookups/LinkJudge.js';
import type { MaybeRecord, StoredRecord } from '../relay-internals.js';
import { attach, type CheckContext } from './context.js';
import type { Node, Usage } from './operations.js';

export interface HiddenLink extends Link {
  readonly parent: StoredRecord;
  readonly storageKey: string;
  readonly verdict: Verdict;
}

/**
 * The record source that Relay's checker reads during one `check`.
 *
 * It judges each lookup link as the checker reads it, and shows one that fails as absent, so that
 * the checker asks the handlers again. Links that the operation does not read cost nothing.
 */
export class CheckView {
  private readonly findLink: FindLink;
  /** The checker reads a record once for each field, so the latest one is kept. */
  private id: string | undefined;
  private record: MaybeRecord;

  constructor(
    private readonly context: CheckContext,
    private readonly usage: Usage,
    operation: Node,
  ) {
    const { findLink } = context.shared.judge;
    this.findLink = usage.connection?.adapt(findLink, operation) ?? findLink;
    attach(this, context);
  }

  get(id: string): MaybeRecord {
    return id === this.id ? this.record : this.load(id);
  }

  getStatus(id: string): string {
    const record = this.get(id);
    return record ? 'EXISTENT' : record === null ? 'NONEXISTENT' : 'UNKNOWN';
  }

  private load(id: string): MaybeRecord {
    let record = this.context.layer.get(id);
    if (record && this.usage.parentTypes.has(record.__typename)) {
      // Relay freezes records in development, and a proxy cannot hide a frozen property.
      record = new Proxy(Object.isFrozen(record) ? { ...record } : record, {
        get: (parent, storageKey: string) => this.read(parent, storageKey),
      });
    }
    this.id = id;
    return (this.record = record);
  }

  private read(parent: StoredRecord, storageKey: string): unknown {
    // Most of these keys are seen once, and a plain read would spend time on caching each.
    const value: unknown = Reflect.get(parent, storageKey);
    // An absent connection may still have a `@connection` copy, from a page of another size.
    const mayBeLink = value === undefined ? this.usage.connection : typeof value === 'object';
    const link = mayBeLink && this.findLink(parent, storageKey);
    if (!link || value === undefined) return value;

    const { shared, layer, hidden } = this.context;
    const verdict = shared.judge.judge(link, value, layer);
    if (verdict === 'sound') return value;
    hidden.push({ ...link, parent, storageKey, verdict });
    return undefined;
  }
}
