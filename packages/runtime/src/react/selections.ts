/** Reads a normalization AST as Relay does, for the fields that apply to one record. */
import type { Variables } from 'relay-runtime';
import type { GetRecord } from '../indexes/keys.js';
import { argumentsOf, storageKeyOf, typeRecordOf, type StoredRecord } from '../relay-internals.js';
import { Relay } from '../relay.js';
import type { Node } from '../store/operations.js';

/** A node, with the variables that are in force at it. */
export interface Selected {
  readonly node: Node;
  readonly variables: Variables;
  /** Whether it stands in a client extension. */
  readonly isClient: boolean;
}

/** The linked fields that a node selects of a record. Any type may apply to one that is not cached. */
export function linkedFieldsOf(
  within: Selected,
  record: StoredRecord | undefined,
  get: GetRecord,
): Selected[] {
  const { variables, isClient } = within;
  return (within.node.selections ?? []).flatMap((node): Selected[] => {
    const selected = { node, variables, isClient };
    const inside = (changes?: Partial<Selected>): Selected[] =>
      linkedFieldsOf({ ...selected, ...changes }, record, get);
    switch (node.kind) {
      case 'LinkedField':
        return [selected];
      case 'Condition':
        return !!variables[node.condition ?? ''] === node.passingValue ? inside() : [];
      case 'InlineFragment':
        return !record || mayHaveType(record, node, get) ? inside() : [];
      case 'ClientExtension':
        return inside({ isClient: true });
      case 'Defer':
      case 'Stream':
        return inside();
      // Only a fragment with `@no_inline` is left as a spread.
      case 'FragmentSpread':
        return node.fragment
          ? inside({ node: node.fragment, variables: variablesIn(node, variables) })
          : [];
      default:
        return [];
    }
  });
}

function mayHaveType(record: StoredRecord, { type, abstractKey }: Node, get: GetRecord): boolean {
  if (abstractKey) return get(typeRecordOf(record.__typename).__id)?.[abstractKey] !== false;
  return record.__typename === type || record.__id === Relay.ROOT_ID;
}

function variablesIn({ args, fragment }: Node, variables: Variables): Variables {
  const local = { ...variables };
  for (const { name, defaultValue } of fragment?.argumentDefinitions ?? []) {
    const given = args?.find((argument) => argument.name === name);
    // Relay's public way to evaluate an argument is to make a storage key of it.
    const key = given && storageKeyOf({ name: 'f', args: [{ ...given, name: 'it' }] }, variables);
    local[name] = argumentsOf(key ?? '')?.it ?? defaultValue;
  }
  return local;
}
