import type { IEnvironment, MissingFieldHandler, OperationDescriptor } from 'relay-runtime';
import type { FindLink, Link } from '../lookups/links.js';
import { createSource, handlersOf, type CheckOptions } from '../relay-internals.js';
import { Relay } from '../relay.js';
import type { StoreState } from '../store/state.js';
import { fieldsReadBy, withNode } from '../store/View.js';
import { OpenPages } from './OpenPages.js';
import { Previews } from './Previews.js';

/**
 * Checks a preview's query as a visit would, but leaves alone each link that an open page reads.
 * Moving one would change the page's record under it, to one that may lack the page's fields.
 */
export class Bystander {
  /** The lookup links that the latest check read. */
  links: Link[] = [];
  private isChecking = false;
  /** Whether the running check needs a link that is not its to write. */
  private isBarred = false;

  constructor(
    private readonly state: StoreState,
    private readonly environment: IEnvironment,
    private readonly operation: OperationDescriptor,
  ) {
    state.extension(Previews).adapters.set(operation.request, (find) => this.adaptLinks(find));
  }

  /** Whether the query is cached and fresh. Unlike `environment.check`, it is safe in a commit. */
  check(): boolean {
    const { store, publisher } = this.state;
    const target = createSource();
    const options: CheckOptions = {
      handlers: handlersOf(this.environment).map((handler) => this.unlessBarred(handler)),
      defaultActorIdentifier: 'preview',
      getSourceForActor: () => store.getSource(),
      getTargetForActor: () => target,
      isThorough: true,
    };
    this.links = [];
    this.isBarred = false;
    this.isChecking = true;
    try {
      // See `CheckOptions` for why Relay's own type does not fit.
      const { status } = store.check(this.operation, options as Parameters<typeof store.check>[1]);
      if (target.size()) publisher.publish(target);
      return status === 'available' && !this.isBarred;
    } finally {
      this.isChecking = false;
    }
  }

  /** A link that is not found is neither judged nor moved. */
  private adaptLinks(find: FindLink): FindLink {
    const { judge, layers } = this.state;
    return (parent, storageKey) => {
      const link = find(parent, storageKey);
      if (!link) return undefined;
      if (this.isChecking) this.links.push(link);
      const value = parent[storageKey];
      if (judge.isSound(link, value, layers.visible) || !this.isOnScreen(link, value)) return link;
      this.isBarred = true;
      return undefined;
    };
  }

  private unlessBarred<Handler extends MissingFieldHandler>(handler: Handler): Handler {
    const handle = (...args: unknown[]): unknown =>
      this.isBarred ? undefined : Reflect.apply(handler.handle, handler, args);
    return { ...handler, kind: handler.kind, handle };
  }

  private isOnScreen(link: Link, value: unknown): boolean {
    const owners = this.state.extension(OpenPages).thatMayRead(link.storageKey);
    return owners.some((owner) => {
      // A page that is waiting for an absent link can only gain by it.
      const isWaiting = value === undefined && this.environment.isRequestActive(owner.identifier);
      if (isWaiting) return false;
      return this.reads(Relay.createOperationDescriptor(owner.node, owner.variables), link);
    });
  }

  private reads(operation: OperationDescriptor, { parentID, storageKey }: Link): boolean {
    const { state } = this;
    const { node } = state.usages.of(operation.root.node);
    const fields = fieldsReadBy(state, withNode(operation, node), state.layers.visible.get);
    return fields.some(([id, key]) => id === parentID && key === storageKey);
  }
}
