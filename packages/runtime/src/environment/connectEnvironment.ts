import type { IEnvironment } from 'relay-runtime';
import { stateOf } from '../store/owner.js';
import { OpenQueries } from './OpenQueries.js';
import { assertEnvironment, watchRequests } from './requests.js';

/**
 * Lets an indexed store see an environment's requests, and send one. A request that fails then
 * reaches the error boundary of a page that lacks data, and an open page whose lookup moves to
 * another record fetches the fields that it needs of it.
 */
export function connectEnvironment<Environment extends IEnvironment>(
  environment: Environment,
): Environment {
  assertEnvironment('connectEnvironment', environment);
  const state = stateOf('connectEnvironment', environment);
  const connected = (state.connected ??= state.extension(OpenQueries));
  if (connected.environments.has(environment)) return environment;
  connected.environments.add(environment);
  connected.environment = environment;
  watchRequests(environment, (operation) => connected.onRequest(operation));
  return environment;
}
