import type { OperationDescriptor } from 'relay-runtime';
import type { StoreState } from '../store/state.js';
import { retainPreview } from './retain.js';

/** Only Node's timers have `unref`. The others are numbers. */
declare function setTimeout(callback: () => void, milliseconds: number): { unref?(): void };
declare function clearTimeout(timer: unknown): void;

/** How long after its render a preview may take to mount, and still find its records. */
const TIME_TO_MOUNT = 30_000;

/**
 * Retains the queries that `useCachedQuery` has rendered, and that have yet to mount. In a
 * transition, the fragments below a preview may render long after it.
 */
export class UnmountedQueries {
  /** By request identifier. */
  private readonly releases = new Map<string, () => void>();

  constructor(private readonly state: StoreState) {}

  add(operation: OperationDescriptor): void {
    const { identifier } = operation.request;
    if (this.releases.has(identifier)) return;
    const retention = retainPreview(this.state, operation);
    const timer = setTimeout(() => this.release(operation), TIME_TO_MOUNT);
    timer.unref?.();
    this.releases.set(identifier, () => {
      clearTimeout(timer);
      retention.dispose();
    });
  }

  release({ request: { identifier } }: OperationDescriptor): void {
    this.releases.get(identifier)?.();
    this.releases.delete(identifier);
  }
}
