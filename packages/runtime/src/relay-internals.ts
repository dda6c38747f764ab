/**
 * Every use of something that Relay keeps private or leaves out of its types, each with its
 * reason. The casts here state what Relay 15 to 21 do, and the tests run against all of them.
 */
import type {
  IEnvironment,
  MissingFieldHandler,
  MutableRecordSource,
  Observable,
  OperationDescriptor,
  ReaderFragment,
  RecordSourceProxy,
  RequestDescriptor,
  SingularReaderSelector,
  Snapshot,
  Store,
  Variables,
} from 'relay-runtime';
import type { Arguments } from './definitions.js';
import { Relay } from './relay.js';
import { intercept } from './intercept.js';

/** A record is a plain object of storage keys. Relay's own type for it is opaque. */
export interface StoredRecord {
  readonly __id: string;
  readonly __typename: string;
  /** The write epoch of the latest `invalidateRecord`. Relay never removes it. */
  readonly __invalidated_at?: number;
  /** By storage key, the errors that the server sent for a field. */
  readonly __errors?: Readonly<Record<string, unknown>>;
  /**
   * Ours: it was taken out of a list, and no response has sent it since. The value is `true` in the
   * stores of format 3, whose links do not say whether the cache gave them.
   */
  readonly __removed?: 'from-list' | true;
  /** Ours: the fields of a scoped key that it took after a list may have got it. */
  readonly __rekeyed?: readonly string[];
  readonly [storageKey: string]: unknown;
}

/** `null` is a deleted record, and `undefined` an unknown one. */
export type MaybeRecord = StoredRecord | null | undefined;

export type LinkedIDs = readonly (string | null | undefined)[];

/** How a record stores a link, or a list of links. */
export interface StoredLink {
  readonly __ref?: string;
  readonly __refs?: LinkedIDs;
  /** Ours, and ignored by Relay: the link is there for an open page, and no check may trust it. */
  readonly __assumed?: true;
  /** Ours, and ignored by Relay: the cache gave the link, and no response has confirmed it. */
  __cached?: true;
}

export interface Source {
  get(id: string): MaybeRecord;
  getRecordIDs(): string[];
}

export interface MutableSource extends Source {
  set(id: string, record: StoredRecord): void;
  delete(id: string): void;
  size(): number;
}

export function asSource(source: ReturnType<Store['getSource']>): MutableSource {
  return source as unknown as MutableSource;
}

export function createSource(): MutableSource & MutableRecordSource {
  return new Relay.RecordSource() as MutableSource & MutableRecordSource;
}

/** What `check` takes. Both published typings still describe an older form. */
export interface CheckOptions {
  readonly handlers?: readonly MissingFieldHandler[];
  /** Ours: the caller is to be shown absent lookup links too, as a preview waits for them. */
  readonly isThorough?: boolean;
  readonly defaultActorIdentifier?: string;
  readonly getSourceForActor?: (actor: string | undefined) => unknown;
  readonly getTargetForActor?: (actor: string | undefined) => unknown;
}

export interface Mutator {
  /** What the store showed when the updater began. */
  readonly _base: Source;
  /** What the updater has written since. */
  readonly _sink: Source;
  copyFieldsFromRecord(record: StoredRecord, id: string): void;
}

/** A proxy says neither which store it belongs to nor what has been written through it. */
export function getMutator(proxy: object): Mutator | undefined {
  return (proxy as { __mutator?: Mutator }).__mutator;
}

/** Sink records change in place, so only the mutator sees it, in one of these methods. */
export const MUTATOR_WRITES = ['create', '_getSinkRecord'];

/** A proxy takes fields only one by one, and no value that Relay would not have made itself. */
export function writeRecord(store: RecordSourceProxy, record: StoredRecord): void {
  if (!store.get(record.__id)) store.create(record.__id, record.__typename);
  getMutator(store)?.copyFieldsFromRecord(record, record.__id);
}

/** A query that is retained, or is in the release buffer. */
interface Root {
  epoch: number | null;
  refCount?: number;
  operation?: OperationDescriptor;
}

type OperationLoader = { get(reference: unknown): unknown } | null;

interface StoreInternals {
  _optimisticSource: unknown;
  _updatedRecordIDs: Set<string>;
  _globalInvalidationEpoch: number | null;
  _operationLoader: OperationLoader;
  readonly _currentWriteEpoch: number;
  readonly _batch?: unknown;
  readonly _queryCacheExpirationTime?: number | null;
  readonly _resolverCache: { invalidateDataIDs(ids: Set<string>): void };
  _roots: Map<string, Root>;
  readonly _storeSubscriptions: { readonly _subscriptions: Set<{ snapshot: Snapshot }> };
}

function internalsOf(store: Store): StoreInternals {
  return store as unknown as StoreInternals;
}

function withMember<Name extends keyof StoreInternals, Result>(
  store: Store,
  name: Name,
  value: StoreInternals[Name],
  work: () => Result,
): Result {
  const internals = internalsOf(store);
  const original = internals[name];
  internals[name] = value;
  try {
    return work();
  } finally {
    internals[name] = original;
  }
}

/** Makes the store work on the base source. Relay can otherwise only drop the optimistic one. */
export function beneathOptimisticSource<Result>(store: Store, work: () => Result): Result {
  return withMember(store, '_optimisticSource', null, work);
}

/** After `invalidateStore`, `check` gives up before it has read anything. */
export function despiteInvalidation<Result>(store: Store, check: () => Result): Result {
  return withMember(store, '_globalInvalidationEpoch', null, check);
}

/** The checker asks the store's loader for the selections of a `@module`, and nothing else can. */
export function withModules<Module, Result>(
  store: Store,
  adapt: (module: Module) => Module,
  check: () => Result,
): Result {
  // With no loader the checker would throw. A module that cannot be had is missing data.
  const loader = internalsOf(store)._operationLoader;
  const get = (reference: unknown): unknown => {
    const module = loader?.get(reference);
    return module && adapt(module as Module);
  };
  return withMember(store, '_operationLoader', { get }, check);
}

/** Joins a request that is in flight, as the hooks do. The public `fetchQuery` also reads and logs. */
export function sendQuery(
  environment: IEnvironment,
  operation: OperationDescriptor,
): Observable<unknown> {
  return Relay.__internal.fetchQuery(environment, operation);
}

export function requestInFlight(
  environment: IEnvironment,
  { request }: OperationDescriptor,
): Observable<unknown> | undefined {
  return Relay.__internal.getObservableForActiveRequest(environment, request) ?? undefined;
}

/**
 * A snapshot that makes its component throw an error, or suspend on a promise. The hooks can be
 * given neither, but they read `isMissingData` as they render.
 */
export function throwingSnapshot(
  snapshot: Snapshot,
  thrown: unknown,
  stillThrows: () => boolean = () => true,
): Snapshot {
  return Object.defineProperty({ ...snapshot }, 'isMissingData', {
    enumerable: false,
    get() {
      if (stillThrows()) throw thrown;
      return snapshot.isMissingData;
    },
  });
}

/**
 * The hooks of Relay 15 and 16 keep the snapshot of a component that never committed, and give it to
 * the next one without a read. They read again if it seems to wait for a live resolver.
 */
export function expiringSnapshot(snapshot: Snapshot, hasExpired: () => boolean): Snapshot {
  if (isThrowing(snapshot) || snapshot.isMissingData) return snapshot;
  return Object.defineProperty({ ...snapshot }, 'missingLiveResolverFields', {
    enumerable: false,
    get: () => (hasExpired() ? [{}] : undefined),
  });
}

export function isThrowing(snapshot: Snapshot): boolean {
  return !Object.prototype.propertyIsEnumerable.call(snapshot, 'isMissingData');
}

/** Whether a snapshot waits for a live resolver or a client edge, which Relay sees to itself. */
export function isSuspendedByResolver(snapshot: Snapshot): boolean {
  const { missingLiveResolverFields, missingClientEdges } = snapshot as {
    missingLiveResolverFields?: readonly unknown[] | null;
    missingClientEdges?: readonly unknown[] | null;
  };
  return !!(missingLiveResolverFields?.length || missingClientEdges?.length);
}

/** Whether a member of a record is one that Relay reads for its own use, and that may be absent. */
export function isBookkeeping(storageKey: string): boolean {
  return storageKey === '__invalidated_at' || storageKey === '__errors';
}

/** `check` says `stale` and no more for an operation that reaches an invalidated record. */
export function asIfJustFetched<Result>(
  store: Store,
  { request }: OperationDescriptor,
  check: () => Result,
): Result {
  return withMember(store, '_roots', new Map([[request.identifier, { epoch: Infinity }]]), check);
}

/** The AST of a `@refetchable` fragment's query. Its own artifact does not say that it is one. */
export function refetchQueryOf({ node }: SingularReaderSelector): object | undefined {
  type Artifact = { readonly operation?: object; readonly default?: Artifact };
  const metadata = node.metadata as { refetch?: { operation?: Artifact } } | null | undefined;
  const artifact = metadata?.refetch?.operation;
  return (artifact?.default ?? artifact)?.operation;
}

/** The query that relay-compiler makes for a `@waterfall`. Only its name says that it is one. */
export function isClientEdgeQuery({ node }: RequestDescriptor): boolean {
  return node.params.name.startsWith('ClientEdgeQuery_');
}

/**
 * Gives the IDs that a publish updates, and keeps them from the store, where a `notify` that is
 * under way would clear them unseen. Resolvers are invalidated at once: Relay waits for `notify`.
 */
export function takeUpdatedIDs(store: Store, publish: () => void): Set<string> {
  const ids = new Set<string>();
  withMember(store, '_updatedRecordIDs', ids, publish);
  internalsOf(store)._resolverCache.invalidateDataIDs(ids);
  return ids;
}

/** The IDs whose subscribers the next `notify` tells. */
export function updatedIDsOf(store: Store): Set<string> {
  return internalsOf(store)._updatedRecordIDs;
}

/** With `OPTIMIZE_NOTIFY`, the epoch moves only at a notification that has an updated ID. */
export function countAsWrite(store: Store): void {
  updatedIDsOf(store).add('client:relay-lookup:write');
}

/** The operations that something retains now. Those in the release buffer are not among them. */
export function retainedOperationsOf(store: Store): OperationDescriptor[] {
  return rootsOf(store).flatMap(({ operation, refCount }) =>
    operation && refCount ? operation : [],
  );
}

export function isRetained(store: Store, { identifier }: RequestDescriptor): boolean {
  return !!internalsOf(store)._roots.get(identifier)?.refCount;
}

/** An object that the store keeps for as long as it keeps a query's data. */
export function rootOf(store: Store, { identifier }: RequestDescriptor): object | undefined {
  return internalsOf(store)._roots.get(identifier);
}

/** Call before a query is released. Its last release then puts nothing in the release buffer. */
export function dropRootIfLast(store: Store, identifier: string): void {
  const roots = internalsOf(store)._roots;
  if (roots.get(identifier)?.refCount === 1) roots.delete(identifier);
}

/** Only some typings have this public method. */
export function scheduleCollection(store: Store): void {
  (store as Store & { scheduleGC(): void }).scheduleGC();
}

export function rootsOf(store: Store): Root[] {
  return [...internalsOf(store)._roots.values()];
}

/** Within `experimental_batchUpdates`, `notify` is called but notifies nobody. */
export function isBatching(store: Store): boolean {
  return internalsOf(store)._batch != null;
}

/** Whether `invalidateStore` has made an operation stale. */
export function isInvalidatedWithStore(store: Store, operation: OperationDescriptor): boolean {
  return (internalsOf(store)._globalInvalidationEpoch ?? -1) >= responseEpochOf(store, operation);
}

/** Read from the store, since a subclass may set it for the user. */
export function expirationTimeOf(store: Store): number | undefined {
  return internalsOf(store)._queryCacheExpirationTime ?? undefined;
}

/** Counts the store's notifications. Only some typings have `getEpoch`. */
export function epochOf(store: Store): number {
  return internalsOf(store)._currentWriteEpoch;
}

/** The epoch of an operation's last response, or 0. Only later invalidations count against it. */
export function responseEpochOf(
  store: Store,
  { request }: Pick<OperationDescriptor, 'request'>,
): number {
  return internalsOf(store)._roots.get(request.identifier)?.epoch ?? 0;
}

/** Relay names a record that has no ID after its place. Not every version exports its own test. */
export function isClientID(id: string): boolean {
  return id.startsWith('client:');
}

/** Where Relay keeps what the server has said about a type's interfaces and unions. */
export function typeRecordOf(typeName: string): StoredRecord {
  return { __id: `client:__type:${typeName}`, __typename: '__TypeSchema' };
}

/** The field of a type's record that says whether it belongs to an interface or a union. */
export function abstractKeyOf(abstractType: string): string {
  return `__is${abstractType}`;
}

/** Relay exports its storage key format only for AST nodes. `args` must be in sorted order. */
export function formatStorageKey(name: string, args: Arguments): string {
  const literals = Object.entries(args).map(([name, value]) => ({ kind: 'Literal', name, value }));
  return storageKeyOf({ name, args: literals }, {});
}

/** The storage key of a field in an AST. Our `Node` has the members that Relay reads. */
export function storageKeyOf(field: object, variables: Variables): string {
  return Relay.getStorageKey(field as Parameters<typeof Relay.getStorageKey>[0], variables);
}

/** The field name in a storage key such as `task(name:"a")`. */
export function fieldNameOf(storageKey: string): string {
  const end = storageKey.indexOf('(');
  return end < 0 ? storageKey : storageKey.slice(0, end);
}

/**
 * The arguments in a storage key, which is the only place where Relay keeps them. Gives
 * `undefined` for a key that is not JSON: relay-compiler leaves quotes in literals unescaped.
 */
export function argumentsOf(storageKey: string): Arguments | undefined {
  const members = storageKey
    .slice(fieldNameOf(storageKey).length + 1, -1)
    .replace(/"[^"\\]*(?:\\.[^"\\]*)*"|(\w+):/g, (text, name?: string) =>
      name ? `"${name}":` : text,
    );
  try {
    return JSON.parse(`{${members}}`) as Arguments;
  } catch {
    return undefined;
  }
}

/** Any value of a record can be read as this: a scalar has none of its members. */
export function asLink(value: unknown): StoredLink {
  return value ?? {};
}

/** The entries of a stored link: one for a singular link, and none for any other value. */
export function linkedIDs(value: unknown): LinkedIDs {
  const { __ref, __refs } = asLink(value);
  return __ref ? [__ref] : (__refs ?? []);
}

/** Whether two values are links with the same entries. An absent list is not an empty one. */
export function isSameLink(one: unknown, other: unknown): boolean {
  if (one === other) return true;
  const [a, b] = [linkedIDs(one), linkedIDs(other)];
  return !!one && !!other && a.length === b.length && a.every((id, i) => id === b[i]);
}

/** A record that sets one field of another when it is published. */
export function patchOf(record: StoredRecord, storageKey: string, value: unknown): StoredRecord {
  return { __id: record.__id, __typename: record.__typename, [storageKey]: value };
}

export function merge(source: MutableSource, record: StoredRecord): void {
  source.set(record.__id, { ...source.get(record.__id), ...record });
}

interface EnvironmentInternals {
  readonly _missingFieldHandlers?: readonly MissingFieldHandler[];
  readonly _operationLoader?: OperationLoader;
  readonly multiActorEnvironment?: EnvironmentInternals;
}

/** The object that holds an environment's options. An actor's environment shares them. */
export function ownerOf(environment: IEnvironment): EnvironmentInternals {
  const internals = environment as EnvironmentInternals;
  return internals.multiActorEnvironment ?? internals;
}

/** An environment shows its handlers only to its own `check`, which may commit and notify. */
export function handlersOf(environment: IEnvironment): readonly MissingFieldHandler[] {
  return ownerOf(environment)._missingFieldHandlers ?? [];
}

/** An environment passes its loader only to a store that it makes itself. */
export function shareOperationLoader(environment: IEnvironment, store: Store): void {
  internalsOf(store)._operationLoader ??= ownerOf(environment)._operationLoader ?? null;
}

/** react-relay has checked a query for a component, and has sent it if its policy says so. */
export interface QueryFetchEvent {
  readonly name: 'queryresource.fetch';
  readonly operation: OperationDescriptor;
  readonly fetchPolicy: string;
  readonly renderPolicy: string;
  readonly queryAvailability: { readonly status: string };
}

type LogEvent =
  | QueryFetchEvent
  /** A query's root is about to suspend. */
  | { readonly name: 'suspense.query'; readonly operation: OperationDescriptor }
  /** A fragment is about to suspend. */
  | {
      readonly name: 'pendingoperation.found';
      readonly fragment: object;
      readonly fragmentOwner: RequestDescriptor;
    };

/** Only an environment's log tells react-relay's doings from those of other readers. */
export function watchLog(environment: IEnvironment, listener: (event: LogEvent) => void): void {
  const logged = environment as unknown as { __log(event: LogEvent): void };
  const log = intercept(logged, '__log', (event) => {
    log(event);
    listener(event);
  });
}

export interface RequestObserver {
  complete(): void;
}

/**
 * Those who wait for a query's request. Relay keeps them in a subject that it gives to nobody, so
 * this joins the request for a moment, and sees which subject is subscribed to.
 */
export function observersOf(
  environment: IEnvironment,
  operation: OperationDescriptor,
): RequestObserver[] {
  if (!requestInFlight(environment, operation)) return [];
  interface Subject {
    readonly _sinks: Set<RequestObserver>;
    subscribe: (this: Subject) => { unsubscribe(): void };
  }
  const prototype = Relay.ReplaySubject.prototype as unknown as Subject;
  const { subscribe } = prototype;
  let observers: RequestObserver[] = [];
  prototype.subscribe = function () {
    observers = [...this._sinks];
    return { unsubscribe: () => undefined };
  };
  try {
    // This registers nothing, and to unsubscribe would cancel a request that is only starting.
    sendQuery(environment, operation).subscribe({});
  } finally {
    prototype.subscribe = subscribe;
  }
  return observers;
}

export function subscriptionsOf(store: Store): { snapshot: Snapshot }[] {
  return [...internalsOf(store)._storeSubscriptions._subscriptions];
}

export function subscriptionCountOf(store: Store): number {
  return internalsOf(store)._storeSubscriptions._subscriptions.size;
}

/** The name of each fragment that is spread in some data, and the object that is its reference. */
export function spreadsIn(data: unknown, seen = new Set<unknown>()): [string, object][] {
  // A resolver may give any object, even one that contains itself.
  if (typeof data !== 'object' || !data || seen.has(data)) return [];
  seen.add(data);
  const { __fragments = {} } = data as { __fragments?: Readonly<Record<string, unknown>> };
  const own = Object.keys(__fragments).map((name): [string, object] => [name, data]);
  const fields = Object.entries(data).filter(([key]) => !key.startsWith('__'));
  // The data of an `@inline` fragment stands where another has its arguments.
  const values: unknown[] = [
    ...Object.values(__fragments),
    ...fields.map(([, value]): unknown => value),
  ];
  return [...own, ...values.flatMap((value) => spreadsIn(value, seen))];
}

/** The selector for one record of a fragment, plural or not. The typings lack this export. */
export function selectorOf(fragment: ReaderFragment, reference: object): SingularReaderSelector {
  const relay = Relay as unknown as { getSingularSelector: typeof selectorOf };
  return relay.getSingularSelector(fragment, reference);
}

/** What each subscriber last read. Nothing else says which queries are on the screen. */
export function subscribedSnapshotsOf(store: Store): Snapshot[] {
  return subscriptionsOf(store).map(({ snapshot }) => snapshot);
}

/** The IDs of the records that a snapshot read. The typings still describe a map of records. */
export function seenRecordsOf({ seenRecords }: Snapshot): ReadonlySet<string> {
  return seenRecords as unknown as ReadonlySet<string>;
}

interface FieldError {
  readonly kind?: string;
  readonly shouldThrow?: boolean;
  readonly handled?: boolean;
}

/** Whether Relay's hooks would throw for a snapshot. Its errors have had three forms. */
export function wouldThrow(snapshot: Snapshot): boolean {
  const { missingRequiredFields, fieldErrors, errorResponseFields, selector } = snapshot as {
    missingRequiredFields?: { action: string } | null;
    fieldErrors?: FieldError[] | null;
    errorResponseFields?: FieldError[] | null;
    selector: { node: { metadata?: object | null } };
  };
  const isStrict = 'throwOnFieldError' in (selector.node.metadata ?? {});
  const throws = ({ kind, shouldThrow, handled }: FieldError): boolean =>
    !handled && (kind ? !!shouldThrow || kind.endsWith('.throw') : isStrict);
  const errors = fieldErrors ?? errorResponseFields ?? [];
  return missingRequiredFields?.action === 'THROW' || errors.some(throws);
}
