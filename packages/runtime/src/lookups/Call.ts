import type { IndexDefinition, Lookup, MissReason } from '../definitions.js';
import {
  coerce,
  hasKey,
  isSame,
  isWhole,
  readKey,
  readPath,
  serialize,
  wholeList,
  type GetRecord,
  type Key,
} from '../indexes/keys.js';
import { findInLayer, union, type Layer } from '../indexes/layers.js';
import { Relay } from '../relay.js';

export type Arguments = Readonly<Record<string, unknown>>;

/** A key that a call's arguments give in full. */
interface GivenKey {
  readonly index: IndexDefinition;
  readonly key: Key;
  /** The argument paths that it was read from. */
  readonly paths: readonly string[];
}

/** The calls that a field makes: one, or one for each key of a batch. */
export function callsOf(lookup: Lookup, parentID: string, given: Arguments): Call[] {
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
  readonly #isExact: boolean;

  constructor(
    private readonly lookup: Lookup,
    private readonly parentID: string,
    args: Arguments,
  ) {
    for (const { index, args: sources, ids } of lookup.keys) {
      const paths: string[] = [];
      const key = index.key.map(({ name, isID }) => {
        const path = sources[name] ?? name;
        paths.push(path);
        const value =
          path === '__parent'
            ? parentID
            : (args[path] ?? path.split('.').reduce<unknown>(readMember, args));
        return coerce(value, ids?.includes(name) ?? isID);
      });
      if (isWhole(key)) this.keys.push({ index, key, paths });
    }
    this.#isExact = Object.keys(args).every((name) => this.#isHarmless(name, args[name]));
  }

  /** Why no cached record can answer this call, whatever its key. */
  obstacle(get: GetRecord): MissReason | undefined {
    if (!this.keys.length) return 'no-key';
    if (!this.#isExact) return 'other-arguments';
    const { parentPath } = this.lookup;
    if (parentPath && readPath(get(Relay.ROOT_ID), parentPath, get) !== this.parentID) {
      return 'other-parent';
    }
    return undefined;
  }

  /** The records that could answer this call. */
  holders(layer: Layer): string[] {
    if (this.obstacle(layer.get)) return [];
    const { keys } = this;
    let ids: string[] = [];
    for (const { index, key } of keys) {
      // A shorter key only adds records that leave some argument unmatched.
      if (keys.some((other) => other.key.length > key.length)) continue;
      ids = union(ids, findInLayer(layer, index, key));
    }
    return keys.length > 1 ? ids.filter((id) => this.matches(id, layer.get)) : ids;
  }

  /** Whether a record matches every key argument that was given, each by at least one key. */
  matches(id: string, get: GetRecord): boolean {
    const met = this.keys.filter(({ index, key }) => hasKey(index, key, id, get));
    return this.keys.every(({ paths }) => paths.every((path) => isReadBy(met, path)));
  }

  /**
   * The values in which a record is known to differ from this call, as text to compare: empty if
   * there are none, and `undefined` if the record is gone.
   */
  differences(id: string, get: GetRecord): string | undefined {
    const record = get(id);
    if (!record) return undefined;
    const parts = this.keys.flatMap(({ index, key }) =>
      readKey(index, record, get).map(
        (value, i) =>
          value !== undefined && !isSame(value, key[i]) && typeof value + serialize(value),
      ),
    );
    return parts.some(Boolean) ? serialize(parts) : '';
  }

  #isHarmless(name: string, value: unknown): boolean {
    const { defaults, filter } = this.lookup;
    if (value == null || this.#isOnlyKey(name, value) || filter?.orders?.includes(name)) {
      return true;
    }
    if (filter?.limits?.includes(name)) return Number(value) > 0;
    return isSame(value, defaults?.[name]);
  }

  #isOnlyKey(path: string, value: unknown): boolean {
    if (isReadBy(this.keys, path)) return true;
    // In a filter, a null can be a condition: PostGraphile reads it as IS NULL.
    if (value == null) return !this.lookup.filter;
    const members = typeof value === 'object' ? Object.entries(value) : [];
    return (
      members.length > 0 &&
      members.every(([name, member]) =>
        this.#isOnlyKey(Array.isArray(value) ? path : `${path}.${name}`, member),
      )
    );
  }
}

function isReadBy(keys: readonly GivenKey[], path: string): boolean {
  return keys.some(({ paths }) => paths.includes(path));
}

function readMember(value: unknown, name: string): unknown {
  if (Array.isArray(value)) return wholeList(value.map((item) => readMember(item, name)));
  // The schema says that this is an input object. Any other value has no such member.
  return (value as Arguments | null | undefined)?.[name];
}
