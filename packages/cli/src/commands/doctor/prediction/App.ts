import type { Selection } from '../../../artifacts/ast.js';
import { hasDataID } from '../../../artifacts/identity.js';
import { isInUse, type Artifacts } from '../../../artifacts/read.js';
import { fetchesBelow, Site, type Fetch } from '../../../artifacts/Site.js';
import { unique } from '../../../collections.js';
import type { Conventions } from '../../../config/project.js';
import type { Model } from '../../../model/model.js';
import type { Schema } from '../../../schema/Schema.js';
import { nameOf } from '../../../schema/typeNodes.js';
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
  /** Those that are ever sent, as a preview is not. */
  readonly feeders: readonly Outline[];
  private readonly indexedTypes: ReadonlySet<string>;

  constructor(
    readonly schema: Schema,
    readonly model: Model,
    readonly artifacts: Artifacts,
    readonly conventions: Conventions,
  ) {
    this.calls = new Calls(model);
    this.indexedTypes = new Set(model.indexes.flatMap(({ types }) => types));
    this.outlines = artifacts.operations.filter(isInUse).map((operation) => {
      const root = Site.root(schema, artifacts, operation);
      const fetches = fetchesBelow(root);
      const calls = operation.kind === 'query' ? fetches.flatMap((f) => this.callsAt(f)) : [];
      return { root, fetches, calls };
    });
    this.feeders = this.outlines.filter(({ root }) => root.operation.role === 'app');
  }

  callsAt({ parentTypes, field }: Fetch): Call[] {
    return unique(parentTypes.flatMap((type) => this.calls.at(type, field) ?? []));
  }

  hasType(type: string, { type: condition }: Selection): boolean {
    return !condition || this.schema.isPossibleType(this.schema.type(condition), type);
  }

  /** Whether a user would see a scalar. A page uses IDs, flags and the targets of links, unseen. */
  isVisible(type: string, field: string): boolean {
    const result = this.schema.type(type).fields.get(field)?.type;
    if (!result || ['ID', 'Boolean'].includes(nameOf(result))) return false;
    return !/^(_?id|\w+(ID|Id|_id)|slug|href|cursor)$/.test(field);
  }

  /** Whether Relay makes one record of two that are the same on the server. */
  hasIdentity(type: string): boolean {
    if (hasDataID(this.schema.type(type), this.conventions)) return true;
    return this.artifacts.hasOwnDataIDs && this.indexedTypes.has(type);
  }
}
