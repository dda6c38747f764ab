/**
 * The values taken from relay-runtime. It is CommonJS, and Node cannot see its named exports from
 * an ES module, so they are read off the default import.
 */
import Relay from 'relay-runtime';
import type * as Types from 'relay-runtime';

export const Store: typeof Types.Store = Relay.Store;

/** @internal */
export { Relay };
