import type { Store } from 'relay-runtime';
import {
  beneathOptimisticSource,
  createSource,
  merge,
  takeUpdatedIDs,
  updatedIDsOf,
  type Source,
  type StoredRecord,
} from '../relay-internals.js';
import type { Layers } from './Layers.js';

/**
 * Writes the runtime's own links to the store.
 *
 * A check runs while React renders, and React reads straight after it. So a write can be read at
 * once, but subscribers hear of it at the next notification, which comes within a microtask. It
 * passes by Relay's publish queue, which would notify and replay optimistic updaters on the spot.
 */
export class Publisher {
  /** The IDs whose subscribers have yet to be told. */
  private readonly unannounced: string[] = [];
  /** The IDs written, to either layer, since the optimistic source was made. */
  private readonly writtenMeanwhile = new Set<string>();
  private isScheduled = false;

  constructor(
    private readonly store: Store,
    private readonly layers: Layers,
    /** The `publish` of Relay's own store. */
    private readonly publishInRelay: (source: Source) => void,
  ) {}

  /** For what is true with or without the pending optimistic updates. */
  publish(source: Source): void {
    const { base, optimistic } = this.layers;
    if (!optimistic) return this.write(source);
    beneathOptimisticSource(this.store, () => this.write(source));
    // An optimistic update has its own copy of each record that it wrote to, and did not delete.
    for (const id of source.getRecordIDs()) {
      const [patch, copy] = [source.get(id), optimistic.get(id)];
      if (patch && copy && copy !== base.get(id)) this.write(sourceOf([patch]));
    }
  }

  /** For what must go when the optimistic updates do. With none pending, it stays. */
  publishOnTop(source: Source): void {
    this.write(source);
  }

  /** Relay puts each subscription back to an earlier state, which knows nothing of our writes. */
  afterRestore(): void {
    for (const id of this.writtenMeanwhile) this.unannounced.push(id);
    this.writtenMeanwhile.clear();
  }

  /** Adds our writes to the notification that is about to begin. */
  announce(): void {
    for (const id of this.unannounced.splice(0)) updatedIDsOf(this.store).add(id);
  }

  private write(source: Source): void {
    const updated = takeUpdatedIDs(this.store, () => this.publishInRelay(source));
    if (!updated.size) return;
    for (const id of updated) {
      this.unannounced.push(id);
      if (this.layers.optimistic) this.writtenMeanwhile.add(id);
    }
    // Starts again any collection that is half done, which has not marked the new link's target.
    this.store.holdGC().dispose();
    this.scheduleNotification();
  }

  private scheduleNotification(): void {
    if (this.isScheduled) return;
    this.isScheduled = true;
    void Promise.resolve().then(() => {
      this.isScheduled = false;
      if (this.unannounced.length) this.store.notify();
    });
  }
}

/** Records with the same ID are merged. */
export function sourceOf(records: readonly StoredRecord[]): ReturnType<typeof createSource> {
  const source = createSource();
  for (const record of records) merge(source, record);
  return source;
}
