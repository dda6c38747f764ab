import type { Disposable, IEnvironment, OperationDescriptor } from 'relay-runtime';
import { Changes, type Watch } from '../observers/Changes.js';
import { Relay } from '../relay.js';
import type { StoreState } from '../store/state.js';
import { Bystander } from './Bystander.js';
import { Previews, type Mounted } from './Previews.js';
import { cacheReader, type Reading } from './readCached.js';

/**
 * One use of `useCachedQuery`, as an external store for React. React may drop a render without a
 * word, so the store holds on to a preview only once it is subscribed to.
 */
export class Preview {
  private readonly previews: Previews;
  private readonly changes: Changes;
  private readonly bystander: Bystander;
  private readonly readCache: () => Reading;
  private reading: Reading;
  /** The store's revision at that reading. */
  private revision: number;
  private hasMounted = false;
  private first: unknown;
  /** The latest data that React was given. */
  private told: unknown;
  /** Present while it is mounted and has data. */
  private retention: Disposable | undefined;

  constructor(
    private readonly state: StoreState,
    private readonly environment: IEnvironment,
    private readonly operation: OperationDescriptor,
  ) {
    this.previews = state.extension(Previews);
    this.changes = state.extension(Changes);
    this.bystander = new Bystander(state, environment, operation);
    this.previews.bystanders.set(operation.request, this.bystander);
    this.readCache = cacheReader(state, operation, this.bystander);
    this.reading = this.readCache();
    this.revision = this.state.revision;
  }

  /** The data for the first render. It stops changing when the preview mounts. */
  readonly getServerSnapshot = (): unknown => {
    if (!this.hasMounted) this.first = this.told = this.current();
    return this.first;
  };

  readonly getSnapshot = (): unknown => {
    const data = this.getServerSnapshot();
    if (data && !this.hasMounted) {
      this.previews.retainUntilMounted(this.environment, this.operation);
    }
    return data;
  };

  subscribe(onChange: (data: unknown) => void): () => void {
    const { previews, changes } = this;
    this.hasMounted = true;
    this.current();
    changes.review();
    const watch = changes.watchBy((before, after) => this.reading.reads.differ(before, after));
    const mounted: Mounted = {
      watch,
      dependsOn: (ids) => this.reading.reads.subjects.some((id) => ids.has(id)),
      answerLinks: () => void (this.reading.data && this.bystander.check()),
      read: () => this.read(),
      follow: () => this.follow(watch),
      tell: () => {
        if (this.told !== this.reading.data) onChange((this.told = this.reading.data));
      },
    };
    this.follow(watch);
    previews.mount(mounted, this.operation);
    mounted.tell();
    return () => {
      previews.unmount(mounted);
      watch.dispose();
      this.release();
    };
  }

  /** For as long as no watch says when to read again. */
  private current(): unknown {
    if (this.revision !== this.state.revision) this.read();
    return this.reading.data;
  }

  private read(): void {
    const reading = this.readCache();
    this.reading = { ...reading, data: Relay.recycleNodesInto(this.reading.data, reading.data) };
    this.revision = this.state.revision;
  }

  private follow(watch: Watch): void {
    const { data, reads, isFleeting } = this.reading;
    watch.run((layer) => reads.repeatIn(layer));
    watch.isOutdated = isFleeting;
    if (data) this.retention ??= this.environment.retain(this.operation);
    else this.release();
  }

  private release(): void {
    this.retention?.dispose();
    this.retention = undefined;
  }
}
