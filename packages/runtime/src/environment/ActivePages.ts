import type { OperationDescriptor } from 'relay-runtime';
import type { Extension, StoreState } from '../store/state.js';
import { rememberAnswer } from './answers.js';
import type { Page } from './Page.js';
import { RequestLimit } from './RequestLimit.js';
import { isPageQuery } from './requests.js';

/** The pages of one store that are on the screen or in flight, and so hear of its changes. */
export class ActivePages implements Extension {
  private readonly pages = new Set<Page>();
  private isMutation = false;

  constructor(private readonly state: StoreState) {
    // It must hear first that a notification has ended, or no page could be sent then.
    state.extension(RequestLimit);
  }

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

  beforeNotify(operation: OperationDescriptor | undefined): void {
    this.isMutation = operation?.request.node.params.operationKind === 'mutation';
    if (!operation || !isPageQuery(this.state, operation.request)) return;
    const pages = this.of(operation);
    const queries = pages.map(({ query }) => query);
    rememberAnswer(this.state, operation, queries);
    for (const page of pages) page.beforeResponse();
  }

  afterNotify(): void {
    const { isMutation } = this;
    for (const page of this.pages) {
      page.review();
      if (isMutation) page.afterMutation();
      this.update(page);
    }
  }
}
