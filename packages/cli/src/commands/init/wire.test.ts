import path from 'node:path';
import { Project, REPOSITORY, TASKS_SCHEMA } from '../../../../../testing/project';
import { wire } from './wire';

function wired(text, name = 'environment.ts') {
  const result = wire(name, text, './__lookups__');
  expect(result.state).toBe('edited');
  expect(wire(name, result.text, './__lookups__')).toEqual({ state: 'unchanged' });
  return result.text;
}

const IMPORT = "import { Environment, RecordSource, Store } from 'relay-runtime';\n";
/** The wired code, without its imports and without the call that every `new` gets. */
const lastLine = (code) =>
  wired(IMPORT + code)
    .split('\n')
    .at(-1)
    .replace(/connectEnvironment\((new .*\))\)/, '$1');

test.each(['\r\n', '\r'])('edits a file whose lines end in %j as any other', (newline) => {
  const before = `import {
  Environment,
  Store,
  RecordSource,
} from 'relay-runtime'; // Relay
class Client extends Environment {
  constructor() {
    super({
      store: new Store(new RecordSource()), // Ours
    });
  }
}
`;
  expect(wired(before.replaceAll('\n', newline))).toBe(wired(before).replaceAll('\n', newline));
});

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
import { connectEnvironment, IndexedStore } from "relay-lookup-runtime"
import { indexes, missingFieldHandlers } from "./__lookups__"

const store = new IndexedStore(new RecordSource(), {
    gcReleaseBufferSize: 20, // enough
    indexes
})
export const environment = connectEnvironment(new Environment({
    store,
    missingFieldHandlers: [
        mine, // first
        ...missingFieldHandlers,
    ],
}))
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
    'let own; if (a) own = [b]; new Environment({ store: new Store(s), missingFieldHandlers: own })',
    'let own; if (a) own = [b]; new Environment({ store: new IndexedStore(s, { indexes }), missingFieldHandlers: [...(own ?? []), ...missingFieldHandlers] })',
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
    'import { connectEnvironment, IndexedStore }',
  ],
  [
    "import { Environment as E, Store as S } from 'relay-runtime';\nnew E({ store: new S(s) });",
    'import { Environment as E } from',
  ],
  [
    "const { Environment, Store } = require('relay-runtime');\nnew Environment({ store: new Store(s) });",
    "const { connectEnvironment, IndexedStore } = require('relay-lookup-runtime');",
  ],
  [
    `// @flow\n${IMPORT}export function make(s: Source): Environment { return new Environment({ store: new Store(s) }); }`,
    'import { connectEnvironment, IndexedStore }',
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
  const result = wire('environment.ts', IMPORT + code, './x');
  expect(result).toMatchObject({ state: 'declined', reason: expect.stringContaining(reason) });
  expect(result.isElsewhere).toBe(code.includes('Environment') ? undefined : true);
});

describe('a file with two environments', () => {
  const TWO = `${IMPORT}
export function createShopEnvironment() {
  const store = new Store(a);
  return new Environment({ store });
}
export function createBackOffice() {
  const store = new Store(b);
  return new Environment({ configName: 'staff', store });
}`;
  const wireFor = (text, project, environment?) =>
    wire('environment.ts', text, `./${project}`, { project, environment });

  test('gets the handlers only in the one that is named after the project', () => {
    const { text, environment } = wireFor(TWO, 'shop');
    expect(environment).toBe('createShopEnvironment');
    expect(text).toContain(IMPORT);
    expect(text).toContain('new IndexedStore(a, { indexes: shopIndexes })');
    expect(text).toContain('new Environment({ store, missingFieldHandlers: shopHandlers })');
    expect(text.slice(text.indexOf('export function createBackOffice'))).toBe(
      TWO.slice(TWO.indexOf('export function createBackOffice')),
    );
  });

  test('can be wired for one project after the other', () => {
    const { text } = wireFor(wireFor(TWO, 'shop').text, 'staff');
    expect(text.match(/^import.*/gm)).toEqual([
      "import { Environment, RecordSource } from 'relay-runtime';",
      "import { indexes as staffIndexes, missingFieldHandlers as staffHandlers } from './staff';",
      "import { connectEnvironment, IndexedStore } from 'relay-lookup-runtime';",
      "import { indexes as shopIndexes, missingFieldHandlers as shopHandlers } from './shop';",
    ]);
    expect(text).toContain('new IndexedStore(b, { indexes: staffIndexes })');
    expect(text).toContain("'staff', store, missingFieldHandlers: staffHandlers }");
    expect([wireFor(text, 'shop').state, wireFor(text, 'staff').state]).toEqual([
      'unchanged',
      'unchanged',
    ]);
  });

  test.each(['web', 'office', undefined])('asks for a name when the project is %s', (project) => {
    expect(() => wireFor(TWO, project)).toThrow(
      'Add --environment createShopEnvironment or --environment createBackOffice.',
    );
  });

  test.each(['createBackOffice', 'staff', '9'])('takes the name or line %s', (name) => {
    const { text } = wireFor(TWO, 'web', name);
    expect(text).toContain('new Store(a)');
    expect(text).toContain('new IndexedStore(b');
    expect(wireFor(text, 'web')).toEqual({ state: 'unchanged', environment: 'createBackOffice' });
  });

  test('refuses a name that it does not have', () => {
    expect(() => wireFor(TWO, 'shop', 'typo')).toThrow('`typo` does not name exactly one');
  });

  test("leaves one alone that has another project's indexes", () => {
    expect(wireFor(wireFor(TWO, 'shop').text, 'staff', 'createShopEnvironment')).toMatchObject({
      state: 'declined',
      reason: "its store has the indexes of './shop' already",
    });
  });
});

test.each([
  [
    'class Client extends Environment { constructor(network) { super({ network, store: new Store(s) }); } } new Client(n);',
    'class Client extends Environment { constructor(network) { super({ network, store: new IndexedStore(s, { indexes }), missingFieldHandlers }); connectEnvironment(this); } } new Client(n);',
  ],
  [
    'class Client extends Environment {} new Client({ store: new Store(s) as Store });',
    'class Client extends Environment {} new Client({ store: new IndexedStore(s, { indexes }) as Store, missingFieldHandlers });',
  ],
  [
    'class Logged extends Store {} new Environment({ store: new Logged(s, { gcReleaseBufferSize: 1 }) });',
    'class Logged extends Store {} new Environment({ store: new (withIndexes(Logged))(s, { gcReleaseBufferSize: 1, indexes }), missingFieldHandlers });',
  ],
  [
    'let store; store = new Store(s); new Store(other); new Environment({ store });',
    'let store; store = new IndexedStore(s, { indexes }); new Store(other); new Environment({ store, missingFieldHandlers });',
  ],
])('%s', (before, after) => {
  expect(lastLine(before)).toBe(after);
});

test("wires another library's store through withIndexes", () => {
  expect(
    wired(`import { Environment } from 'relay-runtime';
import { Store } from '@wora/relay-store';
new Environment({ store: new Store(s) });`),
  ).toBe(`import { Environment } from 'relay-runtime';
import { connectEnvironment, withIndexes } from 'relay-lookup-runtime';
import { indexes, missingFieldHandlers } from './__lookups__';
import { Store } from '@wora/relay-store';
connectEnvironment(new Environment({ store: new (withIndexes(Store))(s, { indexes }), missingFieldHandlers }));`);
});

test('adds the handlers to an environment that has only the store', () => {
  const after = wired(`${IMPORT}import { IndexedStore } from 'relay-lookup-runtime';
import { indexes } from '@/lookups';
new Environment({ store: new IndexedStore(s, { indexes }) });`);
  expect(after).toContain("import { indexes, missingFieldHandlers } from '@/lookups';");
  expect(after).toContain('new IndexedStore(s, { indexes }), missingFieldHandlers }');
});

test.each([
  ['import { indexes } from', 'import { indexes, missingFieldHandlers } from'],
  ['import {\n  indexes,\n} from', 'import {\n  indexes,\n  missingFieldHandlers,\n} from'],
  ['const { indexes } = require(', 'const { indexes, missingFieldHandlers } = require('],
])('extends the import of the generated modules in %j', (before, after) => {
  const file = (
    start,
    handlers,
  ) => `${IMPORT}import { connectEnvironment, IndexedStore } from 'relay-lookup-runtime';
${start} './__lookups__'${start.endsWith('(') ? ')' : ''};
connectEnvironment(new Environment({ store: new IndexedStore(s, { indexes })${handlers} }));`;
  expect(wired(file(before, ''))).toBe(file(after, ', missingFieldHandlers'));
});

test('leaves a store alone whose constructor takes other arguments', () => {
  const code = `class Named extends Store { constructor(source, name) { super(source); } }
    new Environment({ store: new Named(s, name) })`;
  expect(wire('environment.ts', IMPORT + code, './x').reason).toContain('`new Named(…)`');
});

describe('an environment that has the store and the handlers', () => {
  const file = (names, code) => `${IMPORT}import { ${names} } from 'relay-lookup-runtime';
import { indexes, missingFieldHandlers } from './__lookups__';
${code.replace('OPTIONS', '{ ...rest, store: new IndexedStore(s, { indexes }), missingFieldHandlers }')}`;

  test.each([
    [
      'export default new Environment(OPTIONS);',
      'export default connectEnvironment(new Environment(OPTIONS));',
    ],
    [
      'class A extends Environment {\n\tconstructor() {\n\t\tsuper(OPTIONS) // Why\n\t}\n}',
      'class A extends Environment {\n\tconstructor() {\n\t\tsuper(OPTIONS) // Why\n\t\tconnectEnvironment(this)\n\t}\n}',
    ],
  ])('is connected in %j', (before, after) => {
    expect(wired(file('IndexedStore', before))).toBe(
      file('IndexedStore, connectEnvironment', after),
    );
  });

  test.each([
    'const environment = new Environment(OPTIONS); connect(environment);',
    'function create() { return new Environment(OPTIONS); } export default connect(create());',
    'class A extends Environment { constructor() { super(OPTIONS); } } connect(new A());',
  ])('is not connected again in %j', (code) => {
    const text = file('IndexedStore, connectEnvironment as connect', code);
    expect(wire('environment.ts', text, './__lookups__').state).toBe('unchanged');
  });
});

test.each([
  ['{ Environment, Store }', '{ Environment }'],
  ['{Store, Environment}', '{Environment}'],
  ['{ Environment, Store, }', '{ Environment, }'],
  ['{\n  Store, // a\n  Environment, // b\n}', '{\n  // a\n  Environment, // b\n}'],
  ['{\n  Environment, // a\n  Store, // b\n}', '{\n  Environment, // a\n  // b\n}'],
  ['{\n  Environment, // a\n  Store\n}', '{\n  Environment // a\n}'],
  ['{\n  Network, Store, // a\n  Environment\n}', '{\n  Network, // a\n  Environment\n}'],
  ["{ Store } from 'relay-runtime';\nimport { Environment }", '{ Environment }'],
])('takes Store out of %j, and leaves each comment on its line', (before, after) => {
  const start = (names) => `import ${names} from 'relay-runtime';\n`;
  const text = wired(`${start(before)}new Environment({ store: new Store(s) });`);
  expect(text.slice(0, text.search(/import \{ ?connectEnvironment/))).toBe(start(after));
});

test('gives code that TypeScript accepts', () => {
  const cases = [
    'store: new Store(source, undefined), missingFieldHandlers: null',
    'store: new Store(source), missingFieldHandlers: undefined',
    'store: new Store(source, none)',
    'store: new Store(source, unset)',
    'store: new Store(source), missingFieldHandlers: isOn ? [] : []',
    'store: new Store(source), missingFieldHandlers: isOn ? own : null',
    'store: new Store(source), missingFieldHandlers: own ?? []',
    'store: new Store(source), missingFieldHandlers: [] as MissingFieldHandler[]',
  ];
  const project = new Project({
    'schema.graphql': TASKS_SCHEMA,
    'src/environment.ts': `import { Environment, Store } from 'relay-runtime';
      import type { MissingFieldHandler, Network, RecordSource } from 'relay-runtime';
      declare const network: ReturnType<typeof Network.create>, source: RecordSource;
      const none = undefined;
      let unset: { gcReleaseBufferSize: number } | undefined = undefined;
      declare const isOn: boolean, own: MissingFieldHandler[] | undefined;
      ${cases.map((options, i) => `export const e${i} = new Environment({ network, ${options} });`).join('\n')}`,
  })
    .link('relay-runtime')
    .link('relay-lookup-runtime', 'packages/runtime');
  project.generate();
  const wireOne = (text, _, i) =>
    wire('a.ts', text, './__lookups__', { environment: `e${i}` }).text;
  project.write({
    'src/environment.ts': cases.reduce(wireOne, project.read('src/environment.ts')),
  });
  const flags = ['--noEmit', '--strict', '--noUnusedLocals', '--skipLibCheck'];
  expect(
    project.spawn(process.execPath, [
      path.join(REPOSITORY, 'node_modules/typescript-7/bin/tsc'),
      ...flags,
      'src/environment.ts',
    ]),
  ).toMatchObject({ status: 0, stdout: '' });
});
