import type { OperationDescriptor } from 'relay-runtime';
import type { Extension } from '../store/state.js';
import type { Page } from './Page.js';

/** The pages on one store that have a subscriber or a request in flight, and so hear of its changes. */
export class ActivePages implements Extension {
  isNotifying = false;
  private readonly pages = new Set<Page>();

  add(page: Page): void {
    this.pages.add(page);
  }

  update(page: Page): void {
    if (page.subscribers.size || page.query.isInFlight()) this.pages.add(page);
    else this.pages.delete(page);
  }

  of({ request: { identifier } }: OperationDescriptor): Page[] {
    return [...this.pages].filter(({ query }) => query.operation.request.identifier === identifier);
  }

  beforeNotify(operation: OperationDescriptor | undefined): void {
    this.isNotifying = true;
    if (operation) for (const page of this.of(operation)) page.beforeResponse();
  }

  afterNotify(): void {
    this.isNotifying = false;
    for (const page of this.pages) page.afterNotify();
  }
}
