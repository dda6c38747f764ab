import type {
  Disposable,
  OperationAvailability,
  OperationDescriptor,
  RequestDescriptor,
  SingularReaderSelector,
  Snapshot,
} from 'relay-runtime';
import type { IndexOptions } from '../definitions.js';
import { asSource } from '../relay-internals.js';
import { assertStoreMembers } from '../relay-support.js';
import type { Store } from '../relay.js';
import { Coordinator } from './Coordinator.js';
import { addLookup } from './forms.js';
import { StoreState, type RelayMethods } from './state.js';

// Taken from the class, because Relay's own types and @types/relay-runtime differ in them.
export type RelayStore = InstanceType<typeof Store>;
type RelayArguments = ConstructorParameters<typeof Store>;
type RelayCheckOptions = Parameters<RelayStore['check']>[1];
type RelaySource = Parameters<RelayStore['publish']>[0];

export interface Reindexable {
  /** Takes the source's content as a new snapshot, after a library has filled it without `set`. */
  reindex(): void;
}

/** A constructor's arguments, of which the last also has our options. */
export type WithIndexOptions<Arguments extends unknown[]> =
  Required<Arguments> extends [infer Source, ...infer Middle, infer Options]
    ? [source: Source, ...Middle, options: NonNullable<Options> & IndexOptions]
    : [...Required<Arguments>, options: IndexOptions];

/** The indexed form of Relay's `Store`, or of any class that acts as it does. */
export function withIndexes<Arguments extends unknown[], Instance extends object>(
  StoreClass: new (...args: Arguments) => Instance,
): new (...args: WithIndexOptions<Arguments>) => Instance & Reindexable {
  // Stores of other packages are typed against other versions of Relay, so the signature asks
  // little of them, and TypeScript cannot relate a class that extends a parameter to it.
  const Base = StoreClass as unknown as typeof Store;
  return indexedFormOf(Base) as unknown as ReturnType<typeof withIndexes<Arguments, Instance>>;
}

function indexedFormOf(Base: typeof Store): new (...args: RelayArguments) => RelayStore {
  return class extends Base implements Reindexable {
    /** A function, which a deep proxy around the store, such as Vue's, leaves as it is. */
    private readonly coordinator: () => Coordinator;

    constructor(...args: RelayArguments) {
      super(...args);
      const options = findOptions(args);
      assertStoreMembers(this);
      const source = asSource(args[0]);
      // See `CheckOptions` and `Source` for why Relay's own types do not fit.
      const relay: RelayMethods = {
        check: (operation, options) => super.check(operation, options as RelayCheckOptions),
        publish: (records) => super.publish(records as RelaySource),
        retain: (operation) => super.retain(operation),
      };
      const state = new StoreState(this, source, relay, options);
      for (const definition of options.indexes) {
        if ('keys' in definition) addLookup(state, definition);
      }
      const coordinator = new Coordinator(state, source);
      this.coordinator = () => coordinator;
    }

    reindex(): void {
      this.coordinator().reindex();
    }

    override check(
      operation: OperationDescriptor,
      options?: RelayCheckOptions,
    ): OperationAvailability {
      return this.coordinator().check(operation, options);
    }

    override lookup(selector: SingularReaderSelector): Snapshot {
      return this.coordinator().lookup(selector, () => super.lookup(selector));
    }

    override subscribe(snapshot: Snapshot, callback: (snapshot: Snapshot) => void): Disposable {
      return this.coordinator().subscribe(snapshot, () => super.subscribe(snapshot, callback));
    }

    override retain(operation: OperationDescriptor): Disposable {
      return this.coordinator().retain(operation, super.retain(operation));
    }

    override publish(source: RelaySource, idsMarkedForInvalidation?: Set<string>): void {
      // Relay passes the IDs with every payload and updater. Code that hydrates a store does not.
      this.coordinator().publish(asSource(source), !!idsMarkedForInvalidation, () =>
        super.publish(source, idsMarkedForInvalidation),
      );
    }

    override notify(
      sourceOperation?: OperationDescriptor,
      invalidateStore?: boolean,
    ): readonly RequestDescriptor[] {
      this.coordinator().beforeNotify(sourceOperation, invalidateStore);
      try {
        return super.notify(sourceOperation, invalidateStore);
      } finally {
        // A subscriber may throw.
        this.coordinator().afterNotify();
      }
    }

    override snapshot(): void {
      super.snapshot();
      this.coordinator().afterSnapshot(asSource(super.getSource()));
    }

    override restore(): void {
      this.coordinator().restore(() => super.restore());
    }
  };
}

/** Stores differ in which of their arguments is the options. */
function findOptions(args: readonly unknown[]): IndexOptions {
  const options = args.find((each): each is IndexOptions =>
    // JavaScript callers can pass anything, and any value can be asked for a member.
    Array.isArray((each as Partial<IndexOptions> | null | undefined)?.indexes),
  );
  if (options) return options;
  throw new TypeError('IndexedStore: Expected the generated `indexes` array as an option.');
}
