/** `@lookupScope(in:)`: a record belongs to the parent whose own fields hold it. */
import type { ContainerShape, Containment, Lookup } from '../definitions.js';
import { readKeyField, type GetRecord } from '../indexes/keys.js';
import type { Scope, ScopedCall } from '../lookups/ActiveLookup.js';
import { PARENT } from '../lookups/Call.js';
import { asLink, linkedIDs } from '../relay-internals.js';
import type { Form } from '../store/forms.js';
import type { StoreState } from '../store/state.js';
import { HeldKeys } from './HeldKeys.js';
import { Members } from './Members.js';
import { Rekeying } from './Rekeying.js';

export function containedIn(containers: readonly ContainerShape[]): Containment {
  const form: Form<Scope> = { open: (state, lookup) => createScope(state, lookup, containers) };
  return { containers, ...form };
}

function createScope(
  state: StoreState,
  lookup: Lookup,
  containers: readonly ContainerShape[],
): Scope {
  const members = state.extension(Members);
  const heldKeys = state.extension(HeldKeys);
  heldKeys.fields.add(lookup, containers);
  state.extension(Rekeying);
  const linksOf = ({ parentID }: ScopedCall, get: GetRecord): unknown[] | undefined =>
    members.linksOf(get(parentID), containers, get);

  return {
    membersOf(call, candidates, get) {
      const ids = candidates.filter((id) => linksBack(call, id, get));
      for (const link of linksOf(call, get) ?? []) {
        for (const id of linkedIDs(link)) if (id) ids.push(id);
      }
      return ids;
    },
    contains: (call, id, get) =>
      linksBack(call, id, get) || linksOf(call, get)?.some((link) => leadsTo(link, id)),
    vouchesFor(call, id, get) {
      if (linksBack(call, id, get)) return true;
      const key = call.keys.flatMap(({ conditions }) =>
        conditions.flatMap(({ field, path }) => (path === PARENT ? [] : field)),
      );
      const vouches = (link: unknown): boolean =>
        leadsTo(link, id) && heldKeys.vouchesFor(link, get(id), key);
      return !!linksOf(call, get)?.some(vouches);
    },
  };
}

function leadsTo(link: unknown, id: string): boolean {
  const { __ref, __refs } = asLink(link);
  return __ref === id || !!__refs?.includes(id);
}

function linksBack({ keys, parentID }: ScopedCall, id: string, get: GetRecord): boolean {
  const link = keys[0]?.conditions.find(({ path }) => path === PARENT);
  return !!link && readKeyField(link.field, get(id), get) === parentID;
}
