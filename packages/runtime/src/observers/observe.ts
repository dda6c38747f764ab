import type { Observable } from 'relay-runtime';
import type { Index, IndexDefinition, KeyOf } from '../definitions.js';
import { storageKeysOf } from '../indexes/keys.js';
import { assertIndex, RecordsByType, search } from '../indexes/search.js';
import { Relay } from '../relay.js';
import type { Extension, StoreState } from '../store/state.js';
import { Changes } from './Changes.js';
import { stateOf, type StoreOwner } from '../store/owner.js';

/** Emits the matches at once, and then after each store notification that changes which they are. */
export function observeIDs<I extends Index<unknown>>(
  from: StoreOwner,
  index: I,
  key: KeyOf<I>,
): Observable<readonly string[]> {
  assertIndex('observeIDs', index, 'observeIDsByType');
  return observe(stateOf('observeIDs', from), index, key);
}

/** As `observeIDs`, for every record of a concrete type. */
export function observeIDsByType(
  from: StoreOwner,
  typeName: string,
): Observable<readonly string[]> {
  if (typeof typeName !== 'string') {
    throw new TypeError("observeIDsByType: Expected a type's name. For an index, use observeIDs.");
  }
  return observe(stateOf('observeIDsByType', from), RecordsByType, { typeName });
}

function observe(
  state: StoreState,
  index: IndexDefinition,
  key: unknown,
): Observable<readonly string[]> {
  return Relay.Observable.create<readonly string[]>((sink) => {
    const changes = state.extension(Changes);
    const watch = changes.watch(new Set(index.key.flatMap(({ path }) => storageKeysOf(path))));
    let latest: ReadonlySet<string> | undefined;
    const observer = (): void => {
      changes.review();
      if (!watch.isOutdated) return;
      const ids = watch.run((layer) => search(layer, index, key));
      if (latest?.size === ids.length && ids.every((id) => latest?.has(id))) return;
      latest = new Set(ids);
      sink.next(ids);
    };
    const { observers } = state.extension(Observers);
    observers.add(observer);
    observer();
    return () => {
      observers.delete(observer);
      watch.dispose();
    };
  });
}

class Observers implements Extension {
  readonly observers = new Set<() => void>();

  afterNotify(): void {
    for (const observer of this.observers) observer();
  }
}
