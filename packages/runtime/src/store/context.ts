/** How handlers and updater functions find the indexes of the store that they run in. */
import type { GetRecord } from '../indexes/keys.js';
import { UpperLayer, type Layer } from '../indexes/layers.js';
import type { LinkJudge } from '../lookups/LinkJudge.js';
import { getMutator, onSinkWrite, type Mutator } from '../relay-internals.js';
import { warnStockStore } from '../development.js';
import type { HiddenLink } from './CheckView.js';

export interface Context {
  readonly judge: LinkJudge;
  readonly layer: Layer;
  /** Only in `check`, whose writes are answers rather than data: the links that it has hidden. */
  readonly hidden?: HiddenLink[];
  /** Set in `check` by an answer that is true only while optimistic updates are pending. */
  isProvisional?: boolean;
}

export type CheckContext = Context & { readonly hidden: HiddenLink[] };

/** Registered, so that the `import` and `require` builds of this package understand each other. */
const CONTEXT = Symbol.for('relay-lookup');

/** Any object can be cast to this, since only `attach` sets the property. */
interface Holder {
  [CONTEXT]?: Context;
}

export function attach(holder: object, context: Context): Context {
  return ((holder as Holder)[CONTEXT] = context);
}

export function contextOf(holder: object | undefined): Context | undefined {
  return (holder as Holder | undefined)?.[CONTEXT];
}

/** The context of an updater's or a handler's store, which shows an updater its own writes. */
export function contextOfProxy(proxy: object): Context | undefined {
  const mutator = getMutator(proxy);
  const context = contextOf(mutator?._base);
  if (!context) warnStockStore();
  if (!mutator || !context || context.hidden) return context;
  return (
    contextOf(mutator) ??
    attach(mutator, { ...context, layer: createSinkLayer(mutator, context.layer) })
  );
}

function createSinkLayer(mutator: Mutator, below: Layer): Layer {
  const written = mutator._sink.getRecordIDs();
  onSinkWrite(mutator, (id) => written.push(id));
  return new UpperLayer(below, readThrough(mutator, below.get), written);
}

/** Records as an updater sees them. Its sink holds only the fields that it wrote. */
export function readThrough({ _sink }: Mutator, getBelow: GetRecord): GetRecord {
  return (id) => {
    const written = _sink.get(id);
    return written === undefined ? getBelow(id) : written && { ...getBelow(id), ...written };
  };
}
