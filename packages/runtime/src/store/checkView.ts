import type { Lookup } from '../definitions.js';
import type { FindLink } from '../lookups/Link.js';
import type { MaybeRecord, StoredRecord } from '../relay-internals.js';
import { attach, type Context } from './context.js';
import type { Node, Usage } from './operations.js';

export interface HiddenLink {
  readonly parent: StoredRecord;
  readonly storageKey: string;
  readonly lookup: Lookup;
  readonly isDangling: boolean;
}

/** All of a record source that Relay's checker uses. */
export interface CheckView {
  get(id: string): MaybeRecord;
  getStatus(id: string): string;
}

/**
 * The record source for one `check`. It judges each lookup link as the checker reads it, and shows
 * one that fails as absent, so that the checker asks the handlers again. Those go into `hidden`.
 * Links that the operation does not read cost nothing.
 */
export function createCheckView(
  context: Context,
  usage: Usage,
  operation: Node,
  hidden: HiddenLink[],
): CheckView {
  const {
    layer,
    shared: { judge },
  } = context;
  const findLink: FindLink = usage.connection?.adapt(judge.findLink, operation) ?? judge.findLink;

  function read(parent: StoredRecord, storageKey: string): unknown {
    const value = parent[storageKey];
    // An absent connection may still have a `@connection` copy, from a page of another size.
    const mayBeLink = value === undefined ? usage.connection : typeof value === 'object';
    const link = mayBeLink && findLink(parent, storageKey);
    if (!link || value === undefined) return value;
    const verdict = judge.judge(link, value, layer);
    if (verdict === 'sound') return value;
    hidden.push({ parent, storageKey, lookup: link.lookup, isDangling: verdict === 'dangling' });
    return undefined;
  }

  // The checker reads a record once for each field, so the latest one is kept.
  let latestID: string | undefined;
  let latest: MaybeRecord;
  function get(id: string): MaybeRecord {
    if (id !== latestID) {
      latestID = id;
      latest = layer.get(id);
      if (latest && usage.parentTypes.has(latest.__typename)) {
        // Relay freezes records in development, and a proxy cannot hide a frozen property.
        latest = new Proxy(Object.isFrozen(latest) ? { ...latest } : latest, { get: read });
      }
    }
    return latest;
  }

  const view: CheckView = {
    get,
    getStatus: (id) => (get(id) ? 'EXISTENT' : latest === null ? 'NONEXISTENT' : 'UNKNOWN'),
  };
  attach(view, context);
  return view;
}
