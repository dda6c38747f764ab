import type { MissingFieldHandler, ReadOnlyRecordProxy, RecordSourceProxy } from 'relay-runtime';
import type { Lookup, MissReason } from '../definitions.js';
import { contextOfProxy, type Context } from '../store/context.js';
import { warnIfUnknownLookup } from '../development.js';
import { callsOf, type Arguments } from './Call.js';
import { roleOf, supersede } from './serverWord.js';

/**
 * Relay's missing-field handlers for a list of lookups. They keep no state, and there are two
 * however many lookups there are, so a foreign field is rejected by one look at a set.
 */
export function createHandlers(lookups: readonly Lookup[]): MissingFieldHandler[] {
  const fields = new Set(lookups.map(({ field }) => field));

  function handle(
    { name }: { readonly name: string },
    parent: ReadOnlyRecordProxy | null | undefined,
    args: Arguments,
    store: object,
  ): string[] | undefined {
    const context = parent && fields.has(name) && contextOfProxy(store);
    if (!context) return undefined;
    // Taken from the store, since an answer is safe only if the store watches its link.
    const { judge } = context;
    const lookup = judge.lookups.get(parent.getType())?.get(name);
    if (!lookup) return void warnIfUnknownLookup(lookups, parent, name);

    const parentID = parent.getDataID();
    const result = answer(context, lookup, parentID, args);
    if (typeof result === 'string') {
      return void judge.onLookup?.({ lookup: lookup.name, args, outcome: 'miss', reason: result });
    }
    judge.onLookup?.({ lookup: lookup.name, args, outcome: 'hit', ids: result });

    const connection = lookup.filter?.connection;
    // Relay types a handler's store as read-only, but it writes where the answer goes.
    const writable = store as RecordSourceProxy;
    return connection
      ? result.map((id) => connection.write(writable, parentID, name, args, id))
      : result;
  }

  return [
    { kind: 'linked', handle: (...args) => handle(...args)?.[0] },
    { kind: 'pluralLinked', handle },
  ];
}

function answer(
  context: Context,
  lookup: Lookup,
  parentID: string,
  args: Arguments,
): string[] | MissReason {
  const { layer, judge, hidden } = context;
  // A check's answer is written to the base source, where it would create an optimistic parent
  // for good, and make the updater that creates it throw when it is replayed.
  if (hidden && !judge.base.get(parentID)) return 'other-parent';

  const ids: string[] = [];
  for (const call of callsOf(lookup, parentID, args)) {
    const [id, other] = call.holders(layer);
    if (!id) return call.obstacle(layer.get) ?? 'not-found';
    if (other) return 'ambiguous';
    if (layer !== judge.base && !call.matches(id, judge.base.get)) {
      context.isProvisional = true;
      supersede(judge.serverWord, id, layer.get);
    }
    ids.push(id);
  }

  // If the field has a link already, the checker has just found it hidden.
  const isOverruled = hidden?.[hidden.length - 1]?.slots?.some((slot) => {
    const role = roleOf(judge.serverWord, ids[slot.position] ?? '', slot, layer.get);
    return role && role !== 'target';
  });
  return isOverruled ? 'overruled' : ids;
}
