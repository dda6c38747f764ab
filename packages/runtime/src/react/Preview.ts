import { Changes, type Watch } from '../observers/Changes.js';
import { Relay } from '../relay.js';
import type { StoreState } from '../store/state.js';
import { Previews, type Mounted } from './Previews.js';
import type { Reading } from './Reads.js';

/** How a hook reads the cache. Only `useCachedQuery` writes links and retains records. */
export interface Reader {
  read(): Reading;
  /** Answers the lookups that the fragments below are about to read. */
  answerLinks?(): void;
  /** Keeps the data of a render that has yet to mount. */
  retainUntilMounted?(): void;
  /** Says whether the component is mounted and shows data. */
  setRetained?(isRetained: boolean): void;
}

/**
 * One use of either hook, as an external store for React. React may drop a render without a word,
 * so the store holds on to a preview only once it is subscribed to.
 */
export class Preview {
  private reading: Reading;
  /** The store's revision at that reading. */
  private revision: number;
  private hasMounted = false;
  private first: unknown;
  /** The latest data that React was given. */
  private told: unknown;

  constructor(
    private readonly state: StoreState,
    private readonly reader: Reader,
  ) {
    this.reading = reader.read();
    this.revision = state.revision;
  }

  /** The data for the first render. It stops changing when the preview mounts. */
  readonly getServerSnapshot = (): unknown => {
    if (!this.hasMounted) this.first = this.told = this.current();
    return this.first;
  };

  readonly getSnapshot = (): unknown => {
    const data = this.getServerSnapshot();
    if (data && !this.hasMounted) this.reader.retainUntilMounted?.();
    return data;
  };

  subscribe(onChange: (data: unknown) => void): () => void {
    const { state, reader } = this;
    const [previews, changes] = [state.extension(Previews), state.extension(Changes)];
    this.hasMounted = true;
    this.current();
    changes.review();
    const watch = changes.watchBy((before, after) => this.reading.reads.differ(before, after));
    const mounted: Mounted = {
      watch,
      dependsOn: (ids) => this.reading.reads.subjects.some((id) => ids.has(id)),
      answerLinks: () => void (this.reading.data && reader.answerLinks?.()),
      read: () => this.read(),
      follow: () => this.follow(watch),
      tell: () => {
        if (this.told !== this.reading.data) onChange((this.told = this.reading.data));
      },
    };
    this.follow(watch);
    previews.mounted.add(mounted);
    mounted.tell();
    return () => {
      previews.mounted.delete(mounted);
      watch.dispose();
      reader.setRetained?.(false);
    };
  }

  /** For as long as no watch says when to read again. */
  private current(): unknown {
    if (this.revision !== this.state.revision) this.read();
    return this.reading.data;
  }

  private read(): void {
    const { data, reads } = this.reader.read();
    this.reading = { reads, data: Relay.recycleNodesInto(this.reading.data, data) };
    this.revision = this.state.revision;
  }

  private follow(watch: Watch): void {
    const { data, reads } = this.reading;
    const { judge, layers } = this.state;
    watch.run((layer) => reads.repeatIn(layer));
    // Such an answer of the server's lasts only until the next optimistic update.
    watch.isOutdated =
      !!layers.optimistic && reads.links.some((link) => judge.serverWins(link, layers.base));
    this.reader.setRetained?.(!!data);
  }
}
