/** What the runtime's handler would give for a call. */
import { memoizeWeakly, unique } from '../../../collections.js';
import {
  PARENT,
  type ConnectionModel,
  type KeyFieldModel,
  type KeyModel,
  type LookupModel,
  type PathStep,
} from '../../../model/model.js';
import type { CachedRecord } from './Cache.js';
import { pathsOf, type Call } from './calls.js';
import { resultSites, waysToRecords } from './sites.js';
import type { Entity, Visit } from './Visit.js';

/** `ambiguous` is for a type with no identity, of which each place that fetches it makes a copy. */
export type Miss = 'not-found' | 'ambiguous';

/** The field's value, or why there is none. */
export function answer(visit: Visit, parent: Entity, call: Call): Entity[] | Miss {
  const { lookup, obstacle } = call;
  if (obstacle) return 'not-found';
  if (lookup.all) return [];

  const held = call.isScopedByContainment ? findHeld(visit, parent, lookup) : undefined;
  const matches = wantedTypes(call).map((type) =>
    visit
      .recordsOf(type)
      .filter((match) =>
        isFound(visit, call, match, held && match.records.some((each) => held.has(each))),
      ),
  );
  const records = matches.filter(({ length }) => length === 1).flat();
  if (!records.length) return matches.some(({ length }) => length) ? 'ambiguous' : 'not-found';

  for (const { name } of lookup.abstractTypes ?? []) {
    for (const { type } of records) visit.supply(type, `__is${name}`);
  }
  const connection = lookup.filter?.connection;
  return connection ? [makeConnection(connection, records)] : records;
}

/** The concrete types that a call is after. Of a union, those that it selects anything from. */
export function wantedTypes(call: Call): string[] {
  const lists = call.lookup.all ? [call.lookup.all] : call.keys.map(({ index }) => index);
  const selected = resultSites(call).flatMap((site) => {
    const asked = site.type.kind === 'union' ? site.types.filter((t) => site.isAbout(t)) : [];
    return asked.length ? asked : site.types;
  });
  if (!selected.length) return unique(lists.flatMap(({ types }) => types));
  return unique(selected).filter((type) => lists.some((list) => covers(list, type)));
}

const setOf = memoizeWeakly((types: readonly string[]) => new Set(types));

/** Whether an index or a live list takes a type. That of `node(id:)` may take thousands. */
export function covers({ types }: { readonly types: readonly string[] }, type: string): boolean {
  return setOf(types).has(type);
}

/** `isHeld` is whether the parent's containers hold the record, if the lookup has any. */
function isFound(visit: Visit, call: Call, record: Entity, isHeld: boolean | undefined): boolean {
  const met = call.keys.filter(
    (key) =>
      covers(key.index, record.type) &&
      fieldsToFetch(key, isHeld)?.every(({ path }) => hasPath(visit, record, path)),
  );
  return met.length > 0 && call.required.every((path) => met.flatMap(pathsOf).includes(path));
}

/**
 * The key fields that a record needs. A container stands in for the link back to the parent, and
 * without either the record cannot answer.
 */
export function fieldsToFetch(
  { index, args }: KeyModel,
  isHeld: boolean | undefined,
): readonly KeyFieldModel[] | undefined {
  const own = index.key.filter(({ name }) => args[name] !== PARENT);
  if (isHeld) return own;
  return isHeld === undefined || own.length < index.key.length ? index.key : undefined;
}

function hasPath(visit: Visit, record: Entity, [step, ...rest]: readonly PathStep[]): boolean {
  if (!step) return true;
  if (typeof step !== 'string') return step.includes(record.type) && hasPath(visit, record, rest);
  const targets = visit.readKey(record, step);
  return !!targets && (!rest.length || targets.some((target) => hasPath(visit, target, rest)));
}

/** The records in a parent's containers. */
function findHeld(visit: Visit, parent: Entity, { within = [] }: LookupModel): Set<CachedRecord> {
  const below = (entities: readonly Entity[], field: string): readonly Entity[] =>
    entities.flatMap((entity) => visit.readAny(entity, field) ?? []);
  const held = within.flatMap(({ field, lists }) =>
    waysToRecords(lists).flatMap((way) => [field, ...way].reduce(below, [parent])),
  );
  return new Set(held.flatMap(({ records }) => records));
}

function makeConnection(
  { type, lists, count, pageInfo }: ConnectionModel,
  nodes: readonly Entity[],
): Entity {
  type Member = readonly [string, readonly Entity[]];
  const make = (type: string, members: readonly Member[]): Entity => ({
    type,
    records: [],
    made: new Map(members),
  });
  const scalar = (name: string): Member => [name, []];
  const members = lists.map(({ field, edge }): Member => [
    field,
    edge ? [make(edge.type, [[edge.node, nodes]])] : nodes,
  ]);
  if (count) members.push(scalar(count));
  if (pageInfo) members.push([pageInfo.field, [make(pageInfo.type, pageInfo.flags.map(scalar))]]);
  return make(type, members);
}
