import { append, unique } from '../../collections.js';
import type { PathStep } from '../../model/model.js';
import type { NamedType, Schema } from '../../schema/Schema.js';
import { isID } from '../../selection/bind.js';
import type { Artifacts } from './artifacts.js';
import type { Argument, Operation, Selection } from './ast.js';

/** One field of an operation, with all its selections merged. */
export interface Field {
  readonly name: string;
  readonly args: readonly Argument[];
  /** Absent when an argument is a variable. */
  readonly storageKey: string | undefined;
  /** Whether only the client has it, so that no request is ever sent for it. */
  readonly isClient: boolean;
  /** Absent for a scalar. */
  readonly site: Site | undefined;
}

interface Origin {
  readonly schema: Schema;
  readonly splits: Artifacts['splits'];
  readonly operation: Operation;
}

/** A place in an operation where records are fetched. */
export class Site {
  private readonly fieldsByType = new Map<string, Field[]>();

  static root(schema: Schema, splits: Artifacts['splits'], operation: Operation): Site {
    return new Site(
      { schema, splits, operation },
      [],
      schema.type(schema.roots[operation.kind]),
      operation.selections,
    );
  }

  private constructor(
    private readonly origin: Origin,
    readonly path: readonly string[],
    readonly type: NamedType,
    private readonly selections: readonly Selection[],
  ) {}

  get operation(): Operation {
    return this.origin.operation;
  }

  /** The same for two sites that fetch the same. */
  get identity(): string {
    return JSON.stringify([this.type.name, this.selections]);
  }

  /** The concrete types that can be fetched here. */
  get types(): readonly string[] {
    return this.origin.schema.possibleTypes(this.type);
  }

  /** The fields that a record of a concrete type gets here. */
  fieldsOn(type: string): readonly Field[] {
    let fields = this.fieldsByType.get(type);
    if (!fields) {
      const groups = new Map<string, Found[]>();
      for (const found of this.flatten(this.selections, type, false)) {
        append(groups, JSON.stringify([found.node.name, found.node.args]), found);
      }
      fields = [...groups.values()].map((group) => this.merge(type, group));
      this.fieldsByType.set(type, fields);
    }
    return fields;
  }

  /** Whether the operation asks for this type in particular, rather than merely allowing it. */
  isAbout(type: string): boolean {
    const { fields } = this.origin.schema.type(type);
    const common = new Set(this.fieldsOn('').map(({ name }) => name));
    // relay-compiler adds the ID for every possible type.
    const isOwn = ({ name }: Field): boolean => {
      const definition = fields.get(name);
      return !common.has(name) && !!definition && !isID(definition.type);
    };
    return this.types.length === 1 || this.fieldsOn(type).some(isOwn);
  }

  /** Whether a record of the type gets the value at the end of a path. */
  fetches(type: string, [step, ...rest]: readonly PathStep[]): boolean {
    if (typeof step !== 'string') return !step || !step.includes(type) || this.fetches(type, rest);
    return this.fieldsOn(type).some(({ storageKey, site }) => {
      if (storageKey !== step) return false;
      const [condition] = rest;
      const types = site?.types.filter(
        (each) => typeof condition !== 'object' || condition.includes(each),
      );
      return !rest.length || !!types?.some((each) => site?.fetches(each, rest));
    });
  }

  private *flatten(
    selections: readonly Selection[],
    type: string,
    isClient: boolean,
  ): Generator<Found> {
    const { schema, splits } = this.origin;
    for (const node of selections) {
      if (node.kind === 'ScalarField' || node.kind === 'LinkedField') {
        yield { node, isClient };
      } else if (
        node.kind !== 'InlineFragment' ||
        node.type === this.type.name ||
        schema.possibleTypes(schema.type(node.type ?? '')).includes(type)
      ) {
        const { fragment, backingField, fragmentName } = node;
        const inner = [
          node.selections,
          typeof fragment === 'string' ? splits.get(fragment) : fragment && [fragment],
          backingField && [backingField],
          fragmentName ? splits.get(`${fragmentName}$normalization`) : undefined,
        ].flatMap((each) => each ?? []);
        yield* this.flatten(inner, type, isClient || node.kind === 'ClientExtension');
      }
    }
  }

  private merge(type: string, group: readonly Found[]): Field {
    const { schema } = this.origin;
    const node = group[0]?.node;
    const name = node?.name ?? '';
    const args = node?.args ?? [];
    const definition = schema.type(type).fields.get(name);
    const selections = group.flatMap((found) => found.node.selections ?? []);
    return {
      name,
      args,
      storageKey: args.length ? (node?.storageKey ?? undefined) : name,
      isClient: group.every((found) => found.isClient),
      site:
        definition && selections.length
          ? new Site(this.origin, [...this.path, name], schema.type(definition.type), selections)
          : undefined,
    };
  }
}

interface Found {
  readonly node: Selection;
  readonly isClient: boolean;
}

/** A linked field of an operation, on one of the concrete types that can have it. */
export interface Fetch {
  readonly parentTypes: readonly string[];
  readonly field: Field;
  readonly site: Site;
}

/** Every linked field below a site. One that several concrete types share is listed once. */
export function* fetchesBelow(parent: Site): Generator<Fetch> {
  const shared = new Map<string, Fetch & { parentTypes: string[] }>();
  for (const type of parent.types) {
    for (const field of parent.fieldsOn(type)) {
      const { site } = field;
      if (!site) continue;
      const identity = JSON.stringify([field.name, field.args, site.identity]);
      const fetch = shared.get(identity) ?? { parentTypes: [], field, site };
      shared.set(identity, fetch);
      fetch.parentTypes.push(type);
    }
  }
  for (const fetch of shared.values()) {
    yield fetch;
    yield* fetchesBelow(fetch.site);
  }
}

export function operationsOf(sites: readonly Site[]): string[] {
  return unique(sites.map(({ operation }) => operation.name)).sort();
}
