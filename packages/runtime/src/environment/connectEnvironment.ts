import type { IEnvironment, OperationAvailability } from 'relay-runtime';
import { shareOperationLoader, watchLog } from '../relay-internals.js';
import { assertEnvironmentMembers } from '../relay-support.js';
import { stateOf } from '../store/owner.js';
import type { StoreState } from '../store/state.js';
import { intercept } from '../intercept.js';
import { CurrentRequests } from './CurrentRequests.js';
import { Pages } from './Pages.js';
import { assertEnvironment, watchRequests } from './requests.js';
import type { Reading } from './Subscriber.js';
import { Suspensions } from './Suspensions.js';

/**
 * Lets an indexed store see an environment's requests, and send one. A request that fails then
 * reaches the components that wait for it, and a page whose lookup leads to a record that lacks its
 * fields fetches them.
 */
export function connectEnvironment<Environment extends IEnvironment>(
  environment: Environment,
): Environment {
  assertEnvironment('connectEnvironment', environment);
  const state = stateOf('connectEnvironment', environment);
  if (state.environments?.has(environment)) return environment;
  assertEnvironmentMembers(environment);
  (state.environments ??= new WeakSet()).add(environment);
  connect(environment, state);
  return environment;
}

function connect(environment: IEnvironment, state: StoreState): void {
  shareOperationLoader(environment, state.store);
  const relay: Reading = {
    lookup: intercept(environment, 'lookup', (selector) =>
      suspensions.afterRead(pages.lookup(selector)),
    ),
    subscribe: intercept(environment, 'subscribe', (...args) => pages.subscribe(...args)),
  };
  const pages = new Pages(state, environment, relay);
  const suspensions = new Suspensions(state, environment);

  const check = intercept(environment, 'check', (operation): OperationAvailability => {
    pages.beforeCheck(operation);
    return check(operation);
  });
  watchLog(environment, (event) => {
    if (event.name === 'queryresource.fetch') pages.afterQueryFetch(event);
    else if (event.name === 'suspense.query') {
      suspensions.beforeRootSuspends(event.operation.request);
    } else if (event.name === 'pendingoperation.found') {
      suspensions.beforeFragmentSuspends(event.fragmentOwner, event.fragment);
    }
  });
  watchRequests(environment, (operation) => {
    const forget = state.extension(CurrentRequests).add(operation);
    return (error) => {
      forget();
      suspensions.afterRequest(operation.request.identifier, error);
      pages.afterRequest(operation, error);
    };
  });
}
