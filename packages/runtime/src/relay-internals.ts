/**
 * Every use of something that Relay keeps private or leaves out of its types, each with its
 * reason. The casts here state what Relay 15 to 21 do, and the tests run against all of them.
 */
import type {
  MissingFieldHandler,
  MutableRecordSource,
  OperationDescriptor,
  Store,
} from 'relay-runtime';
import { Relay } from './relay.js';
import { watch } from './watch.js';

/** A record is a plain object of storage keys. Relay's own type for it is opaque. */
export interface StoredRecord {
  readonly __id: string;
  readonly __typename: string;
  readonly [storageKey: string]: unknown;
}

/** `null` is a deleted record, and `undefined` an unknown one. */
export type MaybeRecord = StoredRecord | null | undefined;

export type LinkedIDs = readonly (string | null | undefined)[];

/** How a record stores a link, or a list of links. */
export interface StoredLink {
  readonly __ref?: string;
  readonly __refs?: LinkedIDs;
}

export interface Source {
  get(id: string): MaybeRecord;
  getRecordIDs(): string[];
}

export interface MutableSource extends Source {
  set(id: string, record: StoredRecord): void;
}

export function asSource(source: ReturnType<Store['getSource']>): MutableSource {
  return source as unknown as MutableSource;
}

/** What `check` takes. Both published typings still describe an older form. */
export interface CheckOptions {
  readonly handlers?: readonly MissingFieldHandler[];
  readonly defaultActorIdentifier?: string;
  readonly getSourceForActor?: (actor: string | undefined) => unknown;
  readonly getTargetForActor?: (actor: string | undefined) => MutableRecordSource;
}

export interface Mutator {
  /** What the store showed when the updater began. */
  readonly _base: Source;
  /** What the updater has written since. */
  readonly _sink: Source;
}

/** A proxy says neither which store it belongs to nor what has been written through it. */
export function getMutator(proxy: object): Mutator | undefined {
  return (proxy as { __mutator?: Mutator }).__mutator;
}

/**
 * Reports each record that an updater writes to. Sink records change in place, so only the
 * mutator sees it, and every write passes through one of these two methods.
 */
export function onSinkWrite(mutator: Mutator, listener: (id: string) => void): void {
  watch(mutator, ['create', '_getSinkRecord'], listener);
}

interface StoreInternals {
  _optimisticSource: unknown;
  readonly _batch?: unknown;
  readonly _roots: Map<string, { epoch: number | null }>;
}

function internalsOf(store: Store): StoreInternals {
  return store as unknown as StoreInternals;
}

/** Makes `publish` write to the base source. Relay can otherwise only drop the optimistic one. */
export function beneathOptimisticSource(store: Store, write: () => void): void {
  const internals = internalsOf(store);
  const optimisticSource = internals._optimisticSource;
  internals._optimisticSource = null;
  try {
    write();
  } finally {
    internals._optimisticSource = optimisticSource;
  }
}

/** Within `experimental_batchUpdates`, `notify` is called but notifies nobody. */
export function isBatching(store: Store): boolean {
  return internalsOf(store)._batch != null;
}

/**
 * Relay ignores invalidations from before an operation's last response. That is wrong once a link
 * leads to records that were not in that response.
 */
export function forgetLastResponse(store: Store, operation: OperationDescriptor): void {
  const root = internalsOf(store)._roots.get(operation.request.identifier);
  if (root) root.epoch = null;
}

/** Relay exports its storage key format only for AST nodes. `args` must be in sorted order. */
export function formatStorageKey(name: string, args: Readonly<Record<string, unknown>>): string {
  const literals = Object.entries(args).map(([name, value]) => ({ kind: 'Literal', name, value }));
  const field = { name, args: literals } as unknown as Parameters<typeof Relay.getStorageKey>[0];
  return Relay.getStorageKey(field, {});
}

/** The field name in a storage key such as `task(name:"a")`. */
export function fieldNameOf(storageKey: string): string {
  return storageKey.split('(', 1)[0] ?? storageKey;
}

/**
 * The arguments in a storage key, which is the only place where Relay keeps them. Gives
 * `undefined` for a key that is not JSON: relay-compiler leaves quotes in literals unescaped.
 */
export function argumentsOf(storageKey: string): Record<string, unknown> | undefined {
  const members = storageKey
    .slice(fieldNameOf(storageKey).length + 1, -1)
    .replace(/"[^"\\]*(?:\\.[^"\\]*)*"|(\w+):/g, (text, name?: string) =>
      name ? `"${name}":` : text,
    );
  try {
    return JSON.parse(`{${members}}`) as Record<string, unknown>;
  } catch {
    return undefined;
  }
}

/** The entries of a stored link: one for a singular link, and none for any other value. */
export function linkedIDs(value: unknown): LinkedIDs {
  const { __ref, __refs }: StoredLink = value ?? {};
  return __ref ? [__ref] : (__refs ?? []);
}
