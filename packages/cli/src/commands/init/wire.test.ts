import { wire } from './wire';

function wired(text, name = 'environment.ts') {
  const result = wire(name, text, './__lookups__');
  expect(result.state).toBe('edited');
  expect(wire(name, result.text, './__lookups__')).toEqual({ state: 'unchanged' });
  return result.text;
}

const IMPORT = "import { Environment, RecordSource, Store } from 'relay-runtime';\n";
const lastLine = (code) =>
  wired(IMPORT + code)
    .split('\n')
    .at(-1);

test("keeps the user's options, handlers, comments and style", () => {
  const before = `import {
    Environment,
    Store,
    RecordSource
} from "relay-runtime" // Relay

const store = new Store(new RecordSource(), {
    gcReleaseBufferSize: 20 // enough
})
export const environment = new Environment({
    store,
    missingFieldHandlers: [
        mine, // first
    ],
})
`;
  expect(wired(before)).toBe(`import {
    Environment,
    RecordSource
} from "relay-runtime" // Relay
import { IndexedStore } from "relay-lookup-runtime"
import { indexes, missingFieldHandlers } from "./__lookups__"

const store = new IndexedStore(new RecordSource(), {
    gcReleaseBufferSize: 20, // enough
    indexes
})
export const environment = new Environment({
    store,
    missingFieldHandlers: [
        mine, // first
        ...missingFieldHandlers,
    ],
})
`);
});

test.each([
  [
    'new Environment({ store: new Store(source, options) })',
    'new Environment({ store: new IndexedStore(source, { ...options, indexes }), missingFieldHandlers })',
  ],
  [
    'new Environment({ network })',
    'new Environment({ network, store: new IndexedStore(new RecordSource(), { indexes }), missingFieldHandlers })',
  ],
  [
    'const missingFieldHandlers = [a], indexes = 1; new Environment({ store: new Store(s, {}), missingFieldHandlers })',
    'const missingFieldHandlers = [a], indexes = 1; new Environment({ store: new IndexedStore(s, { indexes: lookupIndexes }), missingFieldHandlers: [...missingFieldHandlers, ...lookupHandlers] })',
  ],
  [
    'new Environment({ store: new Store(s), missingFieldHandlers: a ? b : null })',
    'new Environment({ store: new IndexedStore(s, { indexes }), missingFieldHandlers: [...((a ? b : null) ?? []), ...missingFieldHandlers] })',
  ],
])('%s', (before, after) => {
  expect(lastLine(before)).toBe(after);
});

test('keeps the import of Store while it is still used', () => {
  expect(
    wired(`${IMPORT}const store: Store = new Store(s); new Environment({ store });`),
  ).toContain(IMPORT);
});

test.each([
  [
    "import * as Relay from 'relay-runtime';\nnew Relay.Environment({ store: new Relay.Store(s) });",
    'import { IndexedStore }',
  ],
  [
    "import { Environment as E, Store as S } from 'relay-runtime';\nnew E({ store: new S(s) });",
    'import { Environment as E } from',
  ],
  [
    "const { Environment, Store } = require('relay-runtime');\nnew Environment({ store: new Store(s) });",
    "const { IndexedStore } = require('relay-lookup-runtime');",
  ],
  [
    `// @flow\n${IMPORT}export function make(s: Source): Environment { return new Environment({ store: new Store(s) }); }`,
    'import { IndexedStore }',
  ],
])('understands %j', (before, expected) => {
  const after = wired(before, 'environment.js');
  expect(after).toContain(expected);
  expect(after).toContain('store: new IndexedStore(s, { indexes }), missingFieldHandlers }');
});

test.each([
  ['new Environment(config)', 'not all written in the call'],
  ['new Environment({ ...config, store: new Store(s) })', 'not all written in the call'],
  ['new Store(a); new Environment({ store: getStore() })', 'not made by'],
  ['new Environment({ store: new Store(...args) })', 'not plain to see'],
  ['new Environment({ store: new Store(s) }); if (', 'cannot parse'],
  ['new Environment({ network, operationLoader })', 'would need `operationLoader` too'],
  ['new Store(s)', 'no `new Environment'],
])('leaves %j alone', (code, reason) => {
  expect(wire('environment.ts', IMPORT + code, './x')).toEqual({
    state: 'not-understood',
    reason: expect.stringContaining(reason),
  });
});
