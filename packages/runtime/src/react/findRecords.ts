/** Follows a query's lookups as a visit would, and writes nothing. */
import type { OperationDescriptor } from 'relay-runtime';
import { marksOf } from '../invalidation/marks.js';
import { targetsOf, type FindLink, type Link } from '../lookups/links.js';
import {
  asLink,
  isInvalidatedWithStore,
  storageKeyOf,
  type StoredRecord,
} from '../relay-internals.js';
import { Relay } from '../relay.js';
import { mayRead } from '../store/operations.js';
import type { StoreState } from '../store/state.js';
import { chooseAtVisit, countsAgainst, isFromUpdater, judgeAtVisit } from '../store/verdicts.js';
import { linkFinderFor } from '../store/View.js';
import type { Reads } from './Reads.js';
import { linkedFieldsOf, type Selected } from './selections.js';

/** A field to look at, and the record that has it, if that is cached. */
interface Place extends Selected {
  readonly parent: StoredRecord | undefined;
  /** The schema's type for the parent. It is absent for an interface or a union. */
  readonly parentType: string | null | undefined;
}

/** By the alias or the name of each lookup field, outermost first, the record that it finds. */
export function findRecords(
  state: StoreState,
  operation: OperationDescriptor,
  reads: Reads,
): Map<string, StoredRecord | undefined> {
  const found = new Map<string, StoredRecord | undefined>();
  const findLink = linkFinderFor(state, operation);
  const places: Place[] = [];
  const enter = (
    within: Selected,
    id: string | undefined,
    parentType: Place['parentType'],
  ): void => {
    const record = (id && reads.get(id)) || undefined;
    // The way to a lookup must be fresh too, or it may lead to the records of another parent.
    const isOld =
      !within.isClient && countsAgainst(state, operation, record?.__invalidated_at ?? 0);
    const parent = isOld ? undefined : record;
    for (const field of linkedFieldsOf(within, parent, reads.get)) {
      places.push({ ...field, parent, parentType });
    }
  };
  const { root } = operation;
  // This also teaches the store the arguments that relay-compiler wrote.
  state.usages.of(root.node);
  enter(
    { node: root.node, variables: root.variables, isClient: false },
    Relay.ROOT_ID,
    Relay.ROOT_TYPE,
  );

  // The list grows as it is read, so the fields come in order of depth.
  for (const place of places) {
    const { node, parent, variables } = place;
    const lookup = lookupAt(state, place);
    if (!lookup) {
      const storageKey = storageKeyOf(node, variables);
      const isFresh = parent && !isInvalidated(state, operation, parent.__id, storageKey);
      const id = isFresh ? asLink(parent[storageKey]).__ref : undefined;
      if (!node.plural) enter(place, id, node.concreteType);
    } else if (!lookup.batch) {
      const id = targetAt(state, operation, place, findLink, reads);
      const name = node.alias ?? lookup.field;
      if (!found.has(name)) found.set(name, (id && reads.get(id)) || undefined);
      // What a filter selects stands below a list.
      if (!lookup.filter) enter(place, id, node.concreteType);
    }
  }
  return found;
}

/** Whether `invalidateField` has outdated a field since the operation's last response. */
export function isInvalidated(
  state: StoreState,
  operation: OperationDescriptor,
  id: string,
  storageKey: string,
): boolean {
  const marks = marksOf(state).on(id, storageKey);
  return marks.some(
    ({ epoch, outdated }) =>
      state.responses.isNewTo(operation, epoch) && outdated.get(id)?.has(storageKey),
  );
}

function lookupAt(
  { links }: StoreState,
  { node, parent, parentType }: Place,
): Link['lookup'] | undefined {
  const type = parent?.__typename ?? parentType;
  return type
    ? links.lookupOf(type, node.name ?? '')
    : links.lookups.find((lookup) => mayRead(node, lookup));
}

function targetAt(
  state: StoreState,
  operation: OperationDescriptor,
  { node, variables, parent, isClient }: Place,
  findLink: FindLink,
  reads: Reads,
): string | undefined {
  const storageKey = storageKeyOf(node, variables);
  const link = parent && findLink(parent, storageKey);
  if (!link) return undefined;
  reads.addLink(link);
  if (!link.lookup.filter && isInvalidated(state, operation, link.parentID, storageKey)) {
    return undefined;
  }
  const value = parent[storageKey];
  const verdict =
    value === undefined ? 'absent' : judgeAtVisit(state, operation, link, value).verdict;
  if (verdict === 'broken' && isFromUpdater(state, parent, storageKey)) return undefined;
  if (verdict === 'absent' || verdict === 'broken') {
    const [call] = link.calls ?? [];
    return call && chooseAtVisit(state, call, isClient).id;
  }
  // Relay's own check sees to this for a visit.
  if (!isClient && isInvalidatedWithStore(state.store, operation)) return undefined;
  const targets = new Set(link.results.flatMap((each) => targetsOf(each, value, reads.get) ?? []));
  return targets.size === 1 ? [...targets][0] : undefined;
}
