import type { OperationDescriptor } from 'relay-runtime';
import { rootOf } from '../relay-internals.js';
import type { Extension, StoreState } from '../store/state.js';
import { Inspection } from './Inspection.js';
import type { Page } from './Page.js';
import { isPageQuery } from './requests.js';

/** The pages of one store that are on the screen or in flight, and so hear of its changes. */
export class ActivePages implements Extension {
  isNotifying = false;
  private readonly pages = new Set<Page>();
  /** Each query as its last response left it, by its root in the store, or else by its page. */
  private readonly answers = new WeakMap<object, Inspection>();

  constructor(private readonly state: StoreState) {}

  add(page: Page): void {
    this.pages.add(page);
  }

  update(page: Page): void {
    if (page.isOnScreen || page.query.isInFlight) this.pages.add(page);
    else this.pages.delete(page);
  }

  of({ request: { identifier } }: OperationDescriptor): Page[] {
    return [...this.pages].filter(({ query }) => query.operation.request.identifier === identifier);
  }

  answerFor(page: Page): Inspection | undefined {
    return this.answers.get(rootOf(this.state.store, page.query.operation.request) ?? page);
  }

  beforeNotify(operation: OperationDescriptor | undefined): void {
    const { state } = this;
    this.isNotifying = true;
    if (!operation || !isPageQuery(state, operation.request)) return;
    const pages = this.of(operation);
    const root = rootOf(state.store, operation.request);
    if (!root && !pages.length) return;
    const answer = pages[0]?.query.inspect() ?? new Inspection(state, operation);
    for (const key of root ? [root] : pages) this.answers.set(key, answer);
    for (const page of pages) page.beforeResponse(answer);
  }

  afterNotify(): void {
    this.isNotifying = false;
    for (const page of this.pages) {
      page.review();
      this.update(page);
    }
  }
}
