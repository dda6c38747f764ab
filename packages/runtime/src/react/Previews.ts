import type { IEnvironment, OperationDescriptor, RequestDescriptor } from 'relay-runtime';
import { idOf, type FindLink } from '../lookups/links.js';
import { Changes, type Watch } from '../observers/Changes.js';
import type { Source } from '../relay-internals.js';
import type { Extension, StoreState } from '../store/state.js';
import type { Bystander } from './Bystander.js';

/** Only Node's timers have `unref`. The others are numbers. */
declare function setTimeout(callback: () => void, milliseconds: number): { unref?(): void };
declare function clearTimeout(timer: unknown): void;

/** How long after its render a preview may take to mount, and still find its records. */
const TIME_TO_MOUNT = 30_000;

/** What the store needs of a preview that is on the screen. */
export interface Mounted {
  readonly watch: Watch;
  /** Whether it reads one of these links, or a lookup of its own could give one of these records. */
  dependsOn(ids: ReadonlySet<string>): boolean;
  answerLinks(): void;
  read(): void;
  /** Watches and retains what it last read. */
  follow(): void;
  /** Gives React its data, if that has changed. */
  tell(): void;
}

/** Has a store's previews read again after each commit that concerns them. */
export class Previews implements Extension {
  readonly bystanders = new WeakMap<RequestDescriptor, Bystander>();
  private readonly mounted = new Set<Mounted>();
  private readonly changes: Changes;
  /** By request identifier, the release of a query that was rendered and has yet to mount. */
  private readonly unmounted = new Map<string, () => void>();
  private invalidation: ReturnType<StoreState['store']['lookupInvalidationState']>;

  constructor(private readonly state: StoreState) {
    this.changes = state.extension(Changes);
    this.invalidation = state.store.lookupInvalidationState([]);
  }

  /** In a transition, the fragments below a preview may render long after it. */
  retainUntilMounted(environment: IEnvironment, operation: OperationDescriptor): void {
    const { identifier } = operation.request;
    if (this.unmounted.has(identifier)) return;
    const retention = environment.retain(operation);
    const release = (): void => {
      clearTimeout(timer);
      this.unmounted.delete(identifier);
      retention.dispose();
    };
    const timer = setTimeout(release, TIME_TO_MOUNT);
    timer.unref?.();
    this.unmounted.set(identifier, release);
  }

  mount(preview: Mounted, operation: OperationDescriptor): void {
    this.mounted.add(preview);
    this.unmounted.get(operation.request.identifier)?.();
  }

  unmount(preview: Mounted): void {
    this.mounted.delete(preview);
  }

  adaptLinks(find: FindLink, { request }: OperationDescriptor): FindLink {
    return this.bystanders.get(request)?.adaptLinks(find) ?? find;
  }

  afterInvalidation(): void {
    for (const { watch } of this.mounted) watch.isOutdated = true;
  }

  /** A response can confirm a link, renew a record or refuse to give it, and change no field. */
  afterCommit(source: Source): void {
    if (!this.mounted.size) return;
    const { links, layers } = this.state;
    const ids = new Set(source.getRecordIDs());
    links.forEachIn(source, (parent, storageKey) => {
      const link = links.find(parent, storageKey);
      if (link) ids.add(idOf(link));
      for (const call of link?.calls ?? []) {
        for (const id of call.holders(layers.base)) ids.add(id);
      }
    });
    for (const preview of this.mounted) preview.watch.isOutdated ||= preview.dependsOn(ids);
  }

  /** A fragment below a preview may read a lookup, which must be answered before it is told. */
  beforeNotify(): void {
    for (const preview of this.outdated()) preview.answerLinks();
  }

  afterNotify(): void {
    const { store } = this.state;
    if (store.checkInvalidationState(this.invalidation)) {
      this.invalidation = store.lookupInvalidationState([]);
      this.afterInvalidation();
    }
    const outdated = this.outdated();
    for (const preview of outdated) preview.read();
    // The links that they have just written are part of what they read, and no change to it.
    this.changes.review();
    for (const preview of outdated) preview.follow();
    for (const preview of outdated) preview.tell();
  }

  private outdated(): Mounted[] {
    if (!this.mounted.size) return [];
    this.changes.review();
    return [...this.mounted].filter(({ watch }) => watch.isOutdated);
  }
}
