/** How the forms that only some generated modules import join a store. */
import type { Lookup } from '../definitions.js';
import type { Connection, Scope } from '../lookups/ActiveLookup.js';
import type { StoreState } from './state.js';

/** What `defineConnection`, `containedIn` and `defineList` add to the data that they are given. */
export interface Form<Behaviour> {
  open(state: StoreState, lookup: Lookup): Behaviour;
}

export function addLookup(state: StoreState, lookup: Lookup): void {
  state.declared.push(lookup);
  // The public types leave `open` out, so that it can change.
  const open = <Behaviour>(form: object | undefined): Behaviour | undefined =>
    (form as Form<Behaviour> | undefined)?.open(state, lookup);
  if (lookup.all) open(lookup.all);
  else {
    const connection = open<Connection>(lookup.filter?.connection);
    state.links.add({ ...lookup, connection, scope: open<Scope>(lookup.within) });
  }
}
