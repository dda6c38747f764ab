import type { Selection } from '../../../artifacts/ast.js';
import { layOut, type Fetch, type Layout } from '../../../artifacts/fetches.js';
import { hasDataID } from '../../../artifacts/identity.js';
import { isInUse, type Artifacts } from '../../../artifacts/read.js';
import type { Site } from '../../../artifacts/Site.js';
import { append, unique } from '../../../collections.js';
import type { Conventions } from '../../../config/project.js';
import type { Model } from '../../../model/model.js';
import type { Schema } from '../../../schema/Schema.js';
import { nameOf } from '../../../schema/typeNodes.js';
import { MAX_PLACES, placeIn, type Place } from '../report.js';
import { Calls, type Call } from './calls.js';
import { isBelow } from './sites.js';

/** One of the app's own operations. */
export interface Outline extends Layout {
  /** Empty but for a query, since Relay asks the cache for nothing else. */
  readonly calls: readonly Call[];
}

/** A project's own operations, set against its schema and its lookups. */
export class App {
  readonly calls: Calls;
  readonly outlines: readonly Outline[];
  /** Every linked field of them all. */
  readonly fetches: readonly Fetch[];
  /** Those that are ever sent, as a preview is not. */
  readonly feeders: readonly Outline[];
  private readonly indexedTypes: ReadonlySet<string>;
  private sitesByType: ReadonlyMap<string, readonly Site[]> | undefined;

  constructor(
    readonly schema: Schema,
    readonly model: Model,
    readonly artifacts: Artifacts,
    readonly conventions: Conventions,
  ) {
    this.calls = new Calls(model);
    this.indexedTypes = new Set(model.indexes.flatMap(({ types }) => types));
    this.outlines = artifacts.operations.filter(isInUse).map((operation) => {
      const { root, fetches } = layOut(schema, artifacts, operation);
      const calls = operation.kind === 'query' ? fetches.flatMap((f) => this.callsAt(f)) : [];
      return { root, fetches, calls };
    });
    this.fetches = this.outlines.flatMap(({ fetches }) => fetches);
    this.feeders = this.outlines.filter(({ root }) => root.operation.role === 'app');
  }

  callsAt({ parentTypes, field }: Fetch): Call[] {
    return unique(parentTypes.flatMap((type) => this.calls.at(type, field) ?? []));
  }

  /** Every place where the server sends records of a type. */
  sitesOf(type: string): readonly Site[] {
    return (this.sitesByType ??= indexSites(this.feeders)).get(type) ?? [];
  }

  /** Where the first few of some operations or fragments start. */
  placesOf(names: readonly string[]): Place[] {
    return unique(names)
      .slice(0, MAX_PLACES)
      .flatMap((name) => {
        const tag = this.artifacts.tags.get(name);
        return tag
          ? placeIn(tag, name, tag.text.search(new RegExp(`^[^#\\n]*\\b${name}\\b`, 'm')))
          : [];
      });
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

function indexSites(feeders: readonly Outline[]): Map<string, Site[]> {
  const byType = new Map<string, Site[]>();
  for (const { fetches, calls } of feeders) {
    // A live list only shows what others have fetched.
    const lists = calls.filter(({ lookup }) => lookup.all).map(({ site }) => site);
    for (const { site } of fetches) {
      if (lists.some((list) => site === list || isBelow(site, list))) continue;
      for (const type of site.types) append(byType, type, site);
    }
  }
  return byType;
}
