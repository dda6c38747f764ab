/** How handlers and updater functions find the indexes of the store that they run in. */
import type { LookupEvent } from '../definitions.js';
import { warnStockStore } from '../development.js';
import type { GetRecord } from '../indexes/keys.js';
import { UpperLayer, type Layer } from '../indexes/layers.js';
import { getMutator, MUTATOR_WRITES, type Mutator } from '../relay-internals.js';
import { watch } from '../watch.js';
import type { StoreState } from './state.js';

export interface Context {
  readonly state: StoreState;
  /** The records as the caller sees them. */
  readonly layer: Layer;
  /** Only in a check, where a handler's writes are answers rather than data. */
  readonly check?: RunningCheck;
}

export interface RunningCheck {
  /** The interfaces and unions that the operation asks about. */
  readonly abstractKeys: ReadonlySet<string>;
  /** Whether the operation may use no link of the cache's that a request could fetch. */
  readonly mustAskServer: boolean;
  /** What the handlers found. It is reported once the check knows whether it may use that. */
  readonly events: { readonly event: LookupEvent; readonly isClient: boolean }[];
  /** Whether it has gone through a link that the cache gave, and that a request could fetch. */
  isAnswered: boolean;
  /** Whether the operation must wait for the server. */
  isStale: boolean;
}

/** Registered, so that the `import` and `require` builds of this package understand each other. */
const CONTEXT = Symbol.for('relay-lookup');

/** Any object can be cast to this, since only `attach` sets the property. */
interface Holder {
  /** A function, which a deep proxy around the holder, such as Vue's, leaves as it is. */
  [CONTEXT]?: () => Context;
}

export function attach(holder: object, context: Context): Context {
  // Not assigned directly: V8 would allocate it as long-lived, and keep each check with it.
  const getContext = (): Context => context;
  (holder as Holder)[CONTEXT] = getContext;
  return context;
}

export function contextOf(holder: object | undefined): Context | undefined {
  return (holder as Holder | undefined)?.[CONTEXT]?.();
}

/** The context of an updater's or a handler's store, which shows an updater its own writes. */
export function contextOfProxy(proxy: object): Context | undefined {
  const mutator = getMutator(proxy);
  const context = contextOf(mutator?._base);
  if (mutator && !context) warnStockStore();
  if (!mutator || !context || context.check) return context;
  return (
    contextOf(mutator) ??
    attach(mutator, { ...context, layer: createSinkLayer(mutator, context.layer) })
  );
}

function createSinkLayer(mutator: Mutator, below: Layer): Layer {
  const written = mutator._sink.getRecordIDs();
  watch(mutator, MUTATOR_WRITES, (id) => written.push(id));
  return new UpperLayer(below, readThrough(mutator, below.get), written);
}

/** Records as an updater sees them. Its sink holds only the fields that it wrote. */
export function readThrough({ _sink }: Mutator, getBelow: GetRecord): GetRecord {
  return (id) => {
    const written = _sink.get(id);
    return written === undefined ? getBelow(id) : written && { ...getBelow(id), ...written };
  };
}
