import type { MissingFieldHandler, ReadOnlyRecordProxy, RecordSourceProxy } from 'relay-runtime';
import type { Arguments, Lookup, MissReason } from '../definitions.js';
import { warnIfUnknownLookup } from '../development.js';
import type { ActiveLookup } from '../lookups/ActiveLookup.js';
import { callsOf } from '../lookups/Call.js';
import { describeTypes } from '../lookups/membership.js';
import { formatStorageKey, writeRecord } from '../relay-internals.js';
import { callListener } from '../report.js';
import { contextOfProxy, type Context } from './context.js';
import type { Node } from './operations.js';
import { chooseAtVisit, EXPIRED } from './verdicts.js';

/**
 * Relay's missing-field handlers for a list of lookups. They keep no state, and there are two
 * however many lookups there are, so a foreign field is rejected by one look at a set.
 */
export function createHandlers(lookups: readonly Lookup[]): MissingFieldHandler[] {
  // The store fills the lists of `@lookupAll` itself.
  const answered = lookups.filter(({ all }) => !all);
  const names = new Set(answered.map(({ field }) => field));

  function handle(
    { name, isClient = false }: Node & { readonly name: string },
    parent: ReadOnlyRecordProxy | null | undefined,
    args: Arguments,
    store: object,
  ): string[] | undefined {
    const context = parent && names.has(name) && contextOfProxy(store);
    if (!context) return undefined;
    const { state, layer, check } = context;
    if (check?.mustAskServer && !isClient) return undefined;
    // Taken from the store, since an answer is safe only if the store watches its link.
    const lookup = state.links.lookupOf(parent.getType(), name);
    if (!lookup) {
      warnIfUnknownLookup(answered, parent, name);
      return undefined;
    }

    const parentID = parent.getDataID();
    const result = answer(context, lookup, parentID, args, isClient);
    const isMiss = typeof result === 'string';
    const { onLookup } = state.options;
    if (onLookup) {
      const outcome = isMiss
        ? ({ outcome: 'miss', reason: result } as const)
        : ({ outcome: 'hit', ids: result } as const);
      const event = { lookup: lookup.name, args, ...outcome };
      if (check) check.events.push({ event, isClient });
      else callListener(onLookup, event);
    }
    if (isMiss) return undefined;
    if (check && !isClient) check.isAnswered = true;

    const types = check ? describeTypes(lookup, result, check.abstractKeys, layer.get) : [];
    const connection = lookup.connection?.build(
      parentID,
      formatStorageKey(name, args),
      result[0],
      layer.get,
    );
    // Relay types a handler's store as read-only, but it writes where the answer goes.
    const writable = store as RecordSourceProxy;
    for (const record of [...types, ...(connection ?? [])]) writeRecord(writable, record);
    return connection ? [connection[0].__id] : result;
  }

  return [
    {
      kind: 'linked',
      handle: (field, parent, args, store) => handle(field, parent, args, store)?.[0],
    },
    { kind: 'pluralLinked', handle },
  ];
}

function answer(
  { state, layer, check }: Context,
  lookup: ActiveLookup,
  parentID: string,
  args: Arguments,
  isClient: boolean,
): string[] | MissReason {
  const ids: string[] = [];
  for (const call of callsOf(lookup, parentID, args)) {
    // An updater may be given a record of any age.
    const choice = check ? chooseAtVisit(state, call, isClient) : state.judge.choose(call, layer);
    if (check && choice === EXPIRED) check.isStale = true;
    if (choice.reason) return choice.reason;
    ids.push(choice.id);
  }
  return ids;
}
