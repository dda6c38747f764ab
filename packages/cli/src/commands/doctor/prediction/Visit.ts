import type { Argument } from '../../../artifacts/ast.js';
import type { Operation } from '../../../artifacts/read.js';
import { append } from '../../../collections.js';
import { canBeSame } from '../../../artifacts/arguments.js';
import type { Cache, CachedRecord, Variant } from './Cache.js';

/** A record as a query meets it. */
export interface Entity {
  readonly type: string;
  /** Several if it has no identity, and more than one cached call may be the query's. */
  readonly records: readonly CachedRecord[];
  /** By field name, the links that a lookup has made up, as it does for a connection. */
  readonly made?: ReadonlyMap<string, readonly Entity[]>;
}

/** The same for two entities that read the same. */
export function keyOf({ type, records }: Entity): string {
  return `${type} ${records.map(({ id }) => id).join()}`;
}

interface Wanted {
  readonly name: string;
  readonly args: readonly Argument[];
}

/** A link that a handler was asked for. It has no `targets` after a miss. */
interface Answer extends Wanted {
  readonly targets: readonly Entity[] | undefined;
}

/**
 * The cache as one query finds it on its first visit to a record: without what the query itself
 * fetches, and without what other calls of the same form fetch for their own records.
 */
export class Visit {
  /** By the parent's type. */
  private readonly answers = new Map<string, Answer[]>();
  private readonly supplied = new Set<string>();

  constructor(
    private readonly cache: Cache,
    private readonly query: Operation,
    private readonly unvisited: ReadonlySet<string>,
  ) {}

  get root(): Entity {
    return { type: this.cache.root.type, records: [this.cache.root] };
  }

  recordsOf(type: string): Entity[] {
    return (this.cache.records.get(type) ?? []).map((record) => ({ type, records: [record] }));
  }

  /** What a field links to, by type: nothing for a scalar, and `undefined` if it is missing. */
  read(parent: Entity, { name, args }: Wanted, form?: string): readonly Entity[] | undefined {
    if (name === '__typename' || name === '__id') return [];
    const isWanted = (other: Pick<Wanted, 'args'>): boolean =>
      canBeSame(args, other.args, this.query.setVariables);
    const answer =
      !form && this.answers.get(parent.type)?.find((each) => each.name === name && isWanted(each));
    if (answer) return answer.targets;
    return (
      parent.made?.get(name) ??
      this.follow(parent, name, (variant) => variant.form === form && isWanted(variant))
    );
  }

  /** What a field links to under any arguments, but for the calls of a lookup. */
  readAny(parent: Entity, name: string): readonly Entity[] | undefined {
    return this.follow(parent, name, ({ form }) => !form);
  }

  /** What the field with exactly this storage key links to. */
  readKey(parent: Entity, storageKey: string): readonly Entity[] | undefined {
    const [name = ''] = storageKey.split('(');
    return name === '__typename' && parent.records.length
      ? []
      : this.follow(parent, name, (variant) => variant.storageKey === storageKey);
  }

  remember(parent: Entity, { name, args }: Wanted, targets: readonly Entity[] | undefined): void {
    append(this.answers, parent.type, { name, args, targets });
  }

  /** Whether Relay has been told if a type belongs to an interface or a union. */
  knows(type: string, abstractKey: string): boolean {
    const key = `${type}.${abstractKey}`;
    const fetchers = this.cache.membership(key);
    return this.supplied.has(key) || fetchers.hasAnyBut(this.query, this.unvisited);
  }

  supply(type: string, abstractKey: string): void {
    this.supplied.add(`${type}.${abstractKey}`);
  }

  private follow(
    parent: Entity,
    name: string,
    isWanted: (variant: Variant) => boolean,
  ): Entity[] | undefined {
    let targets: Map<string, Set<CachedRecord>> | undefined;
    for (const record of parent.records) {
      for (const variant of record.fields.get(name)?.values() ?? []) {
        if (!isWanted(variant) || !variant.fetchers.hasAnyBut(this.query, this.unvisited)) continue;
        targets ??= new Map();
        for (const [type, target] of variant.targets) {
          targets.set(type, (targets.get(type) ?? new Set<CachedRecord>()).add(target));
        }
      }
    }
    return targets && Array.from(targets, ([type, records]) => ({ type, records: [...records] }));
  }
}
