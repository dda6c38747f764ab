/**
 * Checks that Relay has the private members that `relay-internals.ts` uses. Without some of them
 * the runtime would not fail, but would serve expired data or a wrong record.
 */
import type { IEnvironment, MissingFieldHandler, OperationDescriptor, Store } from 'relay-runtime';
import {
  createSource,
  MUTATOR_WRITES,
  ownerOf,
  rootsOf,
  subscriptionsOf,
} from './relay-internals.js';
import { Relay } from './relay.js';

/** Each path is a member's name, or several names with dots between them. */
function assertMembers(owner: string, object: unknown, paths: readonly string[]): void {
  for (const path of paths) {
    let value = object;
    for (const name of path.split('.')) {
      if (!(name in Object(value))) {
        throw new Error(
          `relay-lookup: Expected ${owner} to have the private member \`${path}\`. ` +
            'The supported versions are Relay 15 to 21. Check which version of relay-runtime is ' +
            'installed, and that your build does not rename its members.',
        );
      }
      // It has just been seen to have this member.
      value = (value as Record<string, unknown>)[name];
    }
  }
}

let hasProbed = false;

export function assertStoreMembers(store: Store): void {
  assertMembers('the store', store, [
    '_currentWriteEpoch',
    '_globalInvalidationEpoch',
    '_operationLoader',
    '_optimisticSource',
    '_queryCacheExpirationTime',
    '_resolverCache.invalidateDataIDs',
    '_roots',
    '_storeSubscriptions._subscriptions',
    '_updatedRecordIDs',
    ...('experimental_batchUpdates' in store ? ['_batch'] : []),
  ]);
  // The probe is left out of production bundles, which have the Relay that development had.
  if (process.env.NODE_ENV !== 'production') probeOnce();
}

function probeOnce(): void {
  if (hasProbed) return;
  // Set first, since `Relay.Store` may itself have been replaced by an indexed store.
  hasProbed = true;
  try {
    probeRelay();
  } catch (error) {
    hasProbed = false;
    throw error;
  }
}

/** The other members belong to objects that Relay makes as it works, so a spare store makes them. */
function probeRelay(): void {
  const source = createSource();
  const store = new Relay.Store(source);
  const field = (kind: string, name: string, plural = false): object => ({
    kind,
    name,
    plural,
    selections: [],
  });
  const selections = [field('LinkedField', 'one'), field('LinkedField', 'many', true)];
  const node = { selections, argumentDefinitions: [] };
  // This is as much of an artifact as the store reads.
  const artifact = { operation: node, fragment: node, params: { id: 'probe' } } as never;
  const operation: OperationDescriptor = Relay.createOperationDescriptor(artifact, {});
  let proxy: unknown;
  const handlers: MissingFieldHandler[] = [
    { kind: 'linked', handle: (...args) => ((proxy = args[3]), Relay.ROOT_ID) },
    { kind: 'pluralLinked', handle: () => [] },
  ];
  // See `CheckOptions` for why Relay's own type does not fit.
  store.check(operation, {
    handlers,
    getSourceForActor: () => source,
    getTargetForActor: () => source,
  } as never);
  store.publish(createSource(), new Set([Relay.ROOT_ID]));
  store.retain(operation);
  store.subscribe(store.lookup(operation.fragment), () => undefined);

  const mutator = ['_base', '_sink', 'copyFieldsFromRecord', ...MUTATOR_WRITES];
  assertMembers(
    "an updater's store",
    proxy,
    mutator.map((name) => `__mutator.${name}`),
  );
  const record = ['__id', '__typename', '__invalidated_at', 'one.__ref', 'many.__refs'];
  assertMembers('a record', source.get(Relay.ROOT_ID), record);
  assertMembers('a retained query', rootsOf(store)[0], ['epoch', 'operation', 'refCount']);
  assertMembers('a subscription', subscriptionsOf(store)[0], [
    'snapshot.seenRecords',
    'snapshot.isMissingData',
  ]);
}

export function assertEnvironmentMembers(environment: IEnvironment): void {
  assertMembers('the environment', environment, ['__log']);
  assertMembers('the environment', ownerOf(environment), [
    '_missingFieldHandlers',
    '_operationLoader',
  ]);
  assertMembers("relay-runtime's `__internal`", Relay.__internal, [
    'fetchQuery',
    'getObservableForActiveRequest',
  ]);
  assertMembers('a `ReplaySubject`', new Relay.ReplaySubject(), ['_sinks']);
}
