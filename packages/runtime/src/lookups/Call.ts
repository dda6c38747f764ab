import type { Arguments, IndexDefinition, KeyField, MissReason } from '../definitions.js';
import { findCandidates } from '../indexes/KeyFiling.js';
import {
  asID,
  covers,
  isSame,
  isWhole,
  normalize,
  readKeyField,
  readPath,
  serialize,
  wholeList,
  type GetRecord,
  type Key,
} from '../indexes/keys.js';
import type { Layer } from '../indexes/layers.js';
import { union } from '../indexes/table.js';
import { Relay } from '../relay.js';
import type { ActiveLookup, Scope } from './ActiveLookup.js';

/** Stands for the parent's data ID where a key's value would be an argument. */
export const PARENT = '__parent';

/** One value that a call asks for. */
export interface Condition {
  readonly field: KeyField;
  /** A dotted path into the arguments, or `PARENT`. */
  readonly path: string;
  /** As the caller wrote it. */
  readonly given: unknown;
  /** As the field compares it. */
  readonly value: unknown;
  /** Whether the argument or the field is an `ID`. */
  readonly isID: boolean;
}

/** A key that a call's arguments give in full. */
interface GivenKey {
  readonly index: IndexDefinition;
  readonly key: Key;
  readonly conditions: readonly Condition[];
}

/** The calls that a field makes: one, or one for each key of a batch. */
export function callsOf(lookup: ActiveLookup, parentID: string, given: Arguments): Call[] {
  const { batch, defaults } = lookup;
  const args = defaults ? { ...defaults, ...given } : given;
  if (!batch) return [new Call(lookup, parentID, args)];
  // GraphQL reads a lone value as a list of one.
  return [args[batch]].flat().map((item) => new Call(lookup, parentID, { ...args, [batch]: item }));
}

/** One request for one record: a lookup field on a parent, with its arguments. */
export class Call {
  readonly keys: GivenKey[] = [];
  /** Whether the result depends on nothing but the key. */
  private readonly isExact: boolean;

  constructor(
    readonly lookup: ActiveLookup,
    readonly parentID: string,
    readonly args: Arguments,
  ) {
    const rest = lookup.when ? lookup.when(args) : args;
    for (const { index, args: paths, ids } of rest ? lookup.keys : []) {
      const conditions = index.key.map((field): Condition => {
        const path = paths[field.name] ?? field.name;
        const given =
          path === PARENT
            ? parentID
            : (args[path] ?? path.split('.').reduce<unknown>(readMember, args));
        const isID = !!(field.isID || ids?.includes(field.name));
        return { field, path, given, isID, value: normalize(field, given) };
      });
      const key = conditions.map(({ value }) => value);
      if (isWhole(key)) this.keys.push({ index, key, conditions });
    }
    this.isExact = !!rest && Object.keys(rest).every((name) => this.isHarmless(name, args[name]));
  }

  /** Why no cached record can answer this call, whatever its key. */
  obstacle(get: GetRecord): MissReason | undefined {
    if (!this.keys.length) return 'no-key';
    if (!this.isExact) return 'other-arguments';
    const { parentPath, scope } = this.lookup;
    return parentPath && !scope && !this.isAtParentPath(get) ? 'other-parent' : undefined;
  }

  /** The records that have this call's key. */
  holders(layer: Layer): string[] {
    const { get } = layer;
    if (this.obstacle(get)) return [];
    const { keys } = this;
    const scope = this.scopeIn(get);
    let ids: string[] = [];
    for (const given of keys) {
      // A shorter key only adds records that leave some argument unmatched.
      if (keys.some((other) => other.key.length > given.key.length)) continue;
      // Without the parent in its key, an index would name the members of every parent.
      if (scope && !reads(given, PARENT)) continue;
      ids = union(ids, findCandidates(layer, given.index, given.key));
    }
    const hasKey = (id: string): boolean => this.hasKey(id, get);
    return scope
      ? [...new Set(scope.membersOf(this, ids, get).filter(hasKey))]
      : ids.filter(hasKey);
  }

  /** Whether a record has this call's key, in its parent. */
  matches(id: string, get: GetRecord): boolean {
    return this.hasKey(id, get) && !!this.isInScope(id, get);
  }

  /** Gives `undefined` when the cache holds nothing that could say. */
  isInScope(id: string, get: GetRecord): boolean | undefined {
    const scope = this.scopeIn(get);
    return !scope || scope.contains(this, id, get);
  }

  /** The parent at the end of `parentPath` needs no scope. */
  scopeIn(get: GetRecord): Scope | undefined {
    const { scope } = this.lookup;
    return scope && !this.isAtParentPath(get) ? scope : undefined;
  }

  /** Gets each record that a match with this call is read from, and compares nothing. */
  walk(id: string, get: GetRecord): void {
    const record = get(id);
    for (const { conditions } of this.keys) {
      for (const { field } of conditions) {
        if (field.path.length > 1) readPath(record, field.path, get);
      }
    }
    this.isInScope(id, get);
  }

  /** The values in which a record is known to differ from this call, as text. Empty if none. */
  differences(id: string, get: GetRecord): string {
    const record = get(id);
    const parts = this.keys.flatMap(({ conditions }) =>
      conditions.map((condition) => {
        const value = readKeyField(condition.field, record, get);
        return value !== undefined && !meets(condition, value) && typeof value + serialize(value);
      }),
    );
    return parts.some(Boolean) ? serialize(parts) : '';
  }

  /** Whether a record matches every key argument that was given, each by at least one key. */
  private hasKey(id: string, get: GetRecord): boolean {
    const record = get(id);
    const isMet = (condition: Condition): boolean => {
      const value = readKeyField(condition.field, record, get);
      // The parent's own fields stand in for a link back to it that was never fetched.
      if (value === undefined) return condition.path === PARENT && !!this.lookup.scope;
      return meets(condition, value);
    };
    const isHeld = ({ index, conditions }: GivenKey): boolean =>
      covers(index, record) && conditions.every(isMet);
    const { keys } = this;
    // Most calls have one key, and this runs for every member of a scope.
    if (keys.length < 2) return keys.every(isHeld);
    const met = keys.filter(isHeld);
    return keys.every(({ conditions }) =>
      conditions.every(({ path }) => met.some((given) => reads(given, path))),
    );
  }

  private isAtParentPath(get: GetRecord): boolean {
    const { parentPath } = this.lookup;
    return !!parentPath && readPath(get(Relay.ROOT_ID), parentPath, get) === this.parentID;
  }

  private isHarmless(name: string, value: unknown): boolean {
    const { defaults, filter } = this.lookup;
    if (value == null || this.isOnlyKey(name, value) || filter?.orders?.includes(name)) return true;
    if (filter?.limits?.includes(name)) return Number(value) > 0;
    return isSame(value, defaults?.[name]);
  }

  private isOnlyKey(path: string, value: unknown): boolean {
    if (this.keys.some((given) => reads(given, path))) return true;
    // In a filter, a null can be a condition: PostGraphile reads it as IS NULL.
    if (value == null) return !this.lookup.filter;
    const members = typeof value === 'object' ? Object.entries(value) : [];
    return (
      members.length > 0 &&
      members.every(([name, member]) =>
        this.isOnlyKey(Array.isArray(value) ? path : `${path}.${name}`, member),
      )
    );
  }
}

/** Whether a key field's value is the one that was asked for. */
export function meets({ value, isID }: Condition, found: unknown): boolean {
  return isID ? isSame(asID(value), asID(found)) : isSame(value, found);
}

function reads({ conditions }: GivenKey, path: string): boolean {
  return conditions.some((condition) => condition.path === path);
}

function readMember(value: unknown, name: string): unknown {
  if (Array.isArray(value)) return wholeList(value.map((item) => readMember(item, name)));
  // The schema says that this is an input object. Any other value has no such member.
  return (value as Arguments | null | undefined)?.[name];
}
