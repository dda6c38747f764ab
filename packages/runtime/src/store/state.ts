import type { Disposable, OperationAvailability, OperationDescriptor, Store } from 'relay-runtime';
import type { Lookup, LookupEvent } from '../definitions.js';
import { Freshness } from '../lookups/Freshness.js';
import { Judge } from '../lookups/Judge.js';
import { Links, type FindLink } from '../lookups/links.js';
import { ServerAnswers } from '../lookups/ServerAnswers.js';
import type { CheckOptions, Source } from '../relay-internals.js';
import { Layers } from './Layers.js';
import { Publisher } from './Publisher.js';

/** The methods of Relay's own store that the indexed one overrides, and still needs. */
export interface RelayMethods {
  check(operation: OperationDescriptor, options?: CheckOptions): OperationAvailability;
  publish(source: Source): void;
}

/** How a feature outside the core follows a store. It is added when it is first used. */
export interface Extension {
  /** A record is about to look different, in any layer. */
  beforeChange?(id: string): void;
  /** The source's whole content is being replaced. */
  reset?(): void;
  /** Around the publishing of a payload or an updater's writes to the base source. */
  beforeCommit?(source: Source): void;
  afterCommit?(source: Source): void;
  /** `operation` is the one whose response is being notified, if any is. */
  beforeNotify?(operation: OperationDescriptor | undefined): void;
  afterNotify?(): void;
  beforeCheck?(operation: OperationDescriptor): void;
  /** May give the check another result. */
  afterCheck?(operation: OperationDescriptor): OperationAvailability | undefined;
  retain?(operation: OperationDescriptor): Disposable | undefined;
  /** Adapts the finding of links to one reading of an operation. */
  adaptLinks?(find: FindLink, operation: OperationDescriptor): FindLink;
}

/** All that an indexed store adds to Relay's. */
export class StoreState {
  /** Every lookup that the store was given, live lists included. */
  readonly declared: Lookup[] = [];
  readonly links = new Links();
  readonly layers: Layers;
  readonly freshness: Freshness;
  readonly server: ServerAnswers;
  readonly judge: Judge;
  readonly publisher: Publisher;
  readonly extensions: Extension[] = [];

  constructor(
    readonly store: Store,
    source: Source,
    readonly relay: RelayMethods,
    readonly onLookup: ((event: LookupEvent) => void) | undefined,
  ) {
    this.layers = new Layers(source);
    this.freshness = new Freshness(store, this.layers.base.get);
    this.server = new ServerAnswers(this.links, this.layers.base, this.freshness);
    this.judge = new Judge(this.server);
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
