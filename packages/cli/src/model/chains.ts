/** Chains of fields without arguments, such as `viewer`, that lead from the root to one record. */
import { memoizeWeakly, sortBy, unique } from '../collections.js';
import { isComposite, type FieldOnType, type Schema } from '../schema/Schema.js';
import { listDepth } from '../schema/typeNodes.js';

interface RootStep {
  readonly field: string;
  /** The type that the field returns. */
  readonly type: string;
}

/** Of two equally short paths, the one through these fields is meant. */
const PREFERRED = ['viewer', 'me', 'currentUser'];

/** The last step of a chain. Chains share their earlier steps, so a long one costs no more. */
interface Arrival extends RootStep {
  /** The type that has the field. */
  readonly from: string;
  /** Lower for a chain that is shorter, or preferred. */
  readonly rank: number;
}

const arrivalsOf = memoizeWeakly((schema: Schema): ReadonlyMap<string, Arrival | undefined> => {
  const arrivals = new Map<string, Arrival | undefined>([[schema.roots.query, undefined]]);
  const visited = new Set<string>();
  // A map's iterator visits the entries that are added on the way, so this is breadth first.
  for (const from of arrivals.keys()) {
    const fields = sortBy(schema.type(from).fields, ([field]) =>
      PREFERRED.includes(field) ? ` ${field}` : field,
    );
    for (const [field, { type, arguments: args }] of fields) {
      const result = schema.type(type);
      if (args?.length || listDepth(type) || !isComposite(result) || visited.has(result.name)) {
        continue;
      }
      visited.add(result.name);
      const arrival = { field, type: result.name, from, rank: arrivals.size };
      for (const concrete of schema.possibleTypes(result)) {
        if (!arrivals.has(concrete)) arrivals.set(concrete, arrival);
      }
    }
  }
  return arrivals;
});

export function hasChain(schema: Schema, type: string): boolean {
  return arrivalsOf(schema).has(type);
}

/** The shortest chain to any of these concrete types, which are not the root's. */
export function chainTo(schema: Schema, types: readonly string[]): RootStep[] | undefined {
  const arrivals = arrivalsOf(schema);
  const [last] = types.flatMap((type) => arrivals.get(type) ?? []).sort((a, b) => a.rank - b.rank);
  const steps: RootStep[] = [];
  for (let step = last; step; step = arrivals.get(step.from)) steps.push(step);
  return last && steps.reverse();
}

/**
 * A field, off the chain, that can return one of the types on it. The parent at the end is then one
 * of many. `parents` adds the other types that have the lookup.
 */
export function otherWayTo(
  schema: Schema,
  chain: readonly RootStep[],
  parents: readonly string[] = [],
): FieldOnType | undefined {
  for (const [i, { field, type }] of chain.entries()) {
    const owners = schema.possibleTypes(schema.type(chain[i - 1]?.type ?? schema.roots.query));
    const types = [...schema.possibleTypes(schema.type(type)), ...(chain[i + 1] ? [] : parents)];
    for (const each of waysTo(schema, unique(types))) {
      const isRepeat = owners.includes(each.owner.name) || isPayload(schema, each.owner.name);
      if (each.field.name.value !== field || !isRepeat) return each;
    }
  }
  return undefined;
}

/** The fields that can return a record of some concrete types. */
function* waysTo(schema: Schema, names: readonly string[]): Generator<FieldOnType> {
  for (const name of names) {
    const isViewer = name === 'Viewer';
    // Relay keeps every `Viewer` without an ID in one record.
    if (isViewer && !schema.type(name).fields.has('id')) continue;
    for (const type of [name, ...schema.abstractTypesOf(name)]) {
      // A `Viewer` is a `Node` so that its fragments can be refetched, not to show someone else's.
      if (!isViewer || type !== 'Node') yield* schema.fieldsReturning(type);
    }
  }
}

/** A mutation's payload may repeat a field such as `viewer`, and means the same record by it. */
export function isPayload(schema: Schema, name: string): boolean {
  const returners = schema.fieldsReturning(name);
  return returners.length > 0 && returners.every(({ owner }) => schema.isWriteRoot(owner.name));
}
