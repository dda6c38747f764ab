/** Which fields of the schema an app calls, how often, and with which arguments. */
import { append, unique } from '../collections.js';
import type { Schema } from '../schema/Schema.js';
import type { Argument } from './ast.js';
import { layOut } from './fetches.js';
import { isInUse, type Artifacts } from './read.js';

export interface FieldCall {
  readonly query: string;
  /** With the variables that the source writes out filled in. `presenceOf` looks for a key in them. */
  readonly args: readonly Argument[];
  /** The names of the fields that it selects from the result. */
  readonly selected: readonly string[];
}

/**
 * The linked fields in the app's own queries, by coordinate on a concrete type, such as
 * `Viewer.task`. The field in most queries comes first.
 */
export function findCalls(schema: Schema, artifacts: Artifacts): Map<string, FieldCall[]> {
  const calls = new Map<string, FieldCall[]>();
  for (const operation of artifacts.operations) {
    if (!isInUse(operation) || operation.kind !== 'query') continue;
    for (const { parentTypes, field, site } of layOut(schema, artifacts, operation).fetches) {
      const selected = site.fields.filter(({ copyOf }) => !copyOf).map(({ name }) => name);
      const call = { query: operation.name, args: field.args, selected: unique(selected) };
      for (const type of parentTypes) append(calls, `${type}.${field.name}`, call);
    }
  }
  const counts = new Map(Array.from(calls, ([name, each]) => [name, countQueries(each)]));
  return new Map([...calls].sort(([a], [b]) => (counts.get(b) ?? 0) - (counts.get(a) ?? 0)));
}

export function countQueries(calls: readonly FieldCall[]): number {
  return new Set(calls.map(({ query }) => query)).size;
}
