import type {
  Disposable,
  IEnvironment,
  OperationAvailability,
  OperationDescriptor,
  SingularReaderSelector,
  Snapshot,
  Store,
} from 'relay-runtime';
import type { IndexOptions, Lookup } from '../definitions.js';
import { Freshness } from '../lookups/Freshness.js';
import { Judge } from '../lookups/Judge.js';
import { Links, type FindLink } from '../lookups/links.js';
import { Responses } from '../lookups/Responses.js';
import { ServerAnswers } from '../lookups/ServerAnswers.js';
import { type CheckOptions, type MutableSource, type Source } from '../relay-internals.js';
import { Layers } from './Layers.js';
import { Usages } from './operations.js';
import { Publisher } from './Publisher.js';

/** The methods of Relay's own store that the indexed one overrides, and still needs. */
export interface RelayMethods {
  check(operation: OperationDescriptor, options?: CheckOptions): OperationAvailability;
  publish(source: Source): void;
  retain(operation: OperationDescriptor): Disposable;
}

/** How a feature outside the core follows a store. It is added when it is first used. */
export interface Extension {
  /** A record is about to look different, in any layer. */
  beforeChange?(id: string): void;
  /** A field or a type's lists have been invalidated, or no longer are. No record shows it. */
  afterInvalidation?(): void;
  /** A record is about to be deleted or collected from the base source. */
  beforeRemove?(id: string): void;
  /** The source's whole content is being replaced. */
  reset?(): void;
  /** A payload or an updater's writes are about to be published, to either source. */
  beforeUpdate?(source: MutableSource): void;
  /** Records from elsewhere are about to be published to the base source. */
  beforeSnapshot?(source: MutableSource): void;
  /** The optimistic source was dropped. The updates that are still pending will be replayed. */
  afterRestore?(): void;
  /** A payload or an updater's writes have been published to the base source. */
  afterCommit?(source: Source): void;
  /** `commits` came since the last notification. `operation` is there if they were its response. */
  beforeNotify?(operation: OperationDescriptor | undefined, commits: readonly Source[]): void;
  afterNotify?(): void;
  beforeCheck?(operation: OperationDescriptor): void;
  /** May give the check another result. */
  afterCheck?(operation: OperationDescriptor): OperationAvailability | undefined;
  retain?(operation: OperationDescriptor): Disposable | undefined;
  beforeLookup?(selector: SingularReaderSelector): void;
  /** May give the reader another snapshot. */
  afterLookup?(snapshot: Snapshot): Snapshot;
  /** What it gives is disposed of with the subscription. */
  beforeSubscribe?(snapshot: Snapshot): Disposable | undefined;
  /** Adapts the finding of links to one reading of an operation. */
  adaptLinks?(find: FindLink, operation: OperationDescriptor): FindLink;
}

/** All that an indexed store adds to Relay's. */
export class StoreState {
  /** Every lookup that the store was given, live lists included. */
  readonly declared: Lookup[] = [];
  readonly links = new Links();
  readonly usages = new Usages(this.links);
  readonly layers: Layers;
  readonly responses: Responses;
  readonly freshness: Freshness;
  readonly server: ServerAnswers;
  readonly judge: Judge;
  readonly publisher: Publisher;
  readonly extensions: Extension[] = [];
  /** The environments that `connectEnvironment` was given. Absent until there is one. */
  environments: WeakSet<IEnvironment> | undefined;
  /** The links that we wrote to the optimistic source, as opposed to those of an updater. */
  readonly provisionalValues = new WeakSet<object>();
  /** It moves at each write and each notification. While it stands, a reading gives the same. */
  revision = 0;

  constructor(
    readonly store: Store,
    source: Source,
    readonly relay: RelayMethods,
    readonly options: IndexOptions,
  ) {
    this.layers = new Layers(source);
    this.freshness = new Freshness(store, this.layers.base.get);
    this.responses = new Responses(store);
    this.server = new ServerAnswers(this.links, this.layers.base, this.freshness, this.responses);
    this.judge = new Judge(this.server, this.responses);
    this.publisher = new Publisher(store, this.layers, (records) => relay.publish(records));
  }

  /** This store's only instance of an extension. */
  extension<Kind extends Extension>(Class: new (state: StoreState) => Kind): Kind {
    const known = this.extensions.find((each): each is Kind => each instanceof Class);
    if (known) return known;
    const created = new Class(this);
    this.extensions.push(created);
    return created;
  }
}
