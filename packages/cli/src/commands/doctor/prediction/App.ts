import { hasDataID } from '../../../artifacts/identity.js';
import type { Artifacts } from '../../../artifacts/read.js';
import { fetchesBelow, Site, type Fetch } from '../../../artifacts/Site.js';
import { unique } from '../../../collections.js';
import type { Conventions } from '../../../config/project.js';
import type { Model } from '../../../model/model.js';
import type { Schema } from '../../../schema/Schema.js';
import { Cache } from './Cache.js';
import { Calls, type Call } from './calls.js';

/** One of the app's own operations. */
export interface Outline {
  readonly root: Site;
  readonly fetches: readonly Fetch[];
  /** Empty but for a query, since Relay asks the cache for nothing else. */
  readonly calls: readonly Call[];
}

/** A project's own operations, set against its schema and its lookups. */
export class App {
  readonly calls: Calls;
  readonly outlines: readonly Outline[];
  private readonly indexedTypes: ReadonlySet<string>;

  constructor(
    readonly schema: Schema,
    readonly model: Model,
    readonly artifacts: Artifacts,
    readonly conventions: Conventions,
  ) {
    this.calls = new Calls(model);
    this.indexedTypes = new Set(model.indexes.flatMap(({ types }) => types));
    this.outlines = artifacts.operations
      .filter(({ role }) => role === 'app')
      .map((operation) => {
        const root = Site.root(schema, artifacts, operation);
        const fetches = fetchesBelow(root);
        const calls = operation.kind === 'query' ? fetches.flatMap((f) => this.callsAt(f)) : [];
        return { root, fetches, calls };
      });
  }

  callsAt({ parentTypes, field }: Fetch): Call[] {
    return unique(parentTypes.flatMap((type) => this.calls.at(type, field) ?? []));
  }

  cacheAfter(outlines: readonly Outline[]): Cache {
    const roots = outlines.map(({ root }) => root);
    return new Cache(this.schema.roots.query, roots, this.calls, (type) => this.hasIdentity(type));
  }

  /** Whether Relay makes one record of two that are the same on the server. */
  hasIdentity(type: string): boolean {
    if (hasDataID(this.schema.type(type), this.conventions)) return true;
    return this.artifacts.hasOwnDataIDs && this.indexedTypes.has(type);
  }
}
