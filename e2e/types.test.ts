/** Generated modules and the built runtime's types, under each compiler that users have. */
import fs from 'node:fs';
import path from 'node:path';
import { codeBlocks, readDoc } from '../testing/docs';
import { CONFIG, Project, REPOSITORY, TASKS_SCHEMA } from '../testing/project';

const SCHEMA = `
  scalar Url scalar Money scalar Opaque
  enum Region { EU US }
  type Shop { id: ID! login: String! product(sku: ID!): Product @lookup @lookupScope(field: "shop", in: "stock") stock: Products }
  type Product @lookupIndex(fields: "url price extra", name: "Scalars") {
    id: ID! sku: ID! region: Region count: Int url: Url price: Money extra: Opaque shop: Shop parts: [Shop]
  }
  type Products { nodes: [Product] }
  type Query {
    product(sku: ID!, region: Region!): Product @lookup
    parts(logins: [String!]! @is(field: "parts[login]")): Product @lookup
    products(count: Int): Products @lookupFilter
    shop(login: String! @lookupCompare(by: "ignoreCase"), live: Boolean @lookupWhen(equals: "true")): Shop @lookup
    row(row: Int! @is(field: "id") @lookupCompare(by: "./src/keys.ts#rowID")): Product @lookup
  }`;

const usage = (from) => `
  import { Environment, Network, RecordSource, type MissingFieldHandler } from 'relay-runtime';
  import * as lookup from 'relay-lookup-runtime';
  import { indexes, missingFieldHandlers, ProductById, ProductByPartsLogin, ProductByShopAndSku, ProductBySkuAndRegion, Scalars } from '${from}';
  import type { ProductBySkuAndRegionKey } from '${from}';

  const key: ProductBySkuAndRegionKey = { sku: '1', region: 'EU' };
  const mine: MissingFieldHandler = {
    kind: 'linked',
    handle: (field, parent, args, store) => lookup.findRecord(store, ProductBySkuAndRegion, key)?.getDataID(),
  };
  const store = new lookup.IndexedStore(new RecordSource(), {
    indexes,
    gcReleaseBufferSize: 5,
    onLookup: (event) => (event.outcome === 'miss' ? event.reason : event.ids.length),
  });
  const network = Network.create(() => ({ data: {} }));
  const environment = new Environment({ network, store, missingFieldHandlers: [...missingFieldHandlers, mine] });

  export const ids: string[] = lookup.findIDs(environment, ProductByShopAndSku, { shop: 'id', sku: '1' });
  lookup.findIDs(store, Scalars, { url: 'https://a', price: { cents: 1 }, extra: 1 });
  lookup.findIDs(store, ProductById, { id: 3 });
  lookup.observeIDs(environment, ProductByPartsLogin, { partsLogin: ['a'] }).subscribe({ next: (found) => found.length });
  environment.commitUpdate((proxy) => {
    lookup.findRecord(proxy, ProductBySkuAndRegion, key)?.setValue(1, 'count');
    for (const { connection } of lookup.getConnections(proxy, proxy.getRoot(), 'key')) connection.invalidateRecord();
    // @ts-expect-error A field is missing.
    lookup.findRecords(proxy, ProductBySkuAndRegion, { sku: '1' });
  });

  // @ts-expect-error A field is misspelled.
  lookup.findIDs(store, ProductBySkuAndRegion, { skew: '1', region: 'EU' });
  // @ts-expect-error A field is not in the key.
  lookup.findIDs(store, ProductBySkuAndRegion, { sku: '1', region: 'EU', count: 1 });
  // @ts-expect-error The enum has no such value.
  lookup.findIDs(store, ProductBySkuAndRegion, { sku: '1', region: 'UK' });
  // @ts-expect-error A key is never null.
  lookup.observeIDs(store, ProductBySkuAndRegion, { sku: null, region: 'EU' });
  // @ts-expect-error Not the custom scalar's type.
  lookup.findIDs(store, Scalars, { url: 'ftp://a', price: { cents: 1 }, extra: 1 });
  // @ts-expect-error Not the imported type.
  lookup.findIDs(store, Scalars, { url: 'https://a', price: 1, extra: 1 });
  // @ts-expect-error The store needs its indexes.
  new lookup.IndexedStore(new RecordSource(), {});
`;

const PREVIEW = `
  import { createElement } from 'react';
  import { IndexedStore } from 'relay-lookup-runtime';
  import { RecordSource } from 'relay-runtime';
  import { useCachedQuery, usePreview } from 'relay-lookup-runtime/react';
  import { graphql, useFragment } from 'react-relay';
  import type { previewQuery } from './__generated__/previewQuery.graphql';
  import type { preview_task$key } from './__generated__/preview_task.graphql';

  const query = graphql\`query previewQuery($name: String!) { viewer { task(name: $name) { id ...preview_task } } }\`;
  const data = useCachedQuery<previewQuery>(query, { name: 'a' });
  export const id: string | undefined = data?.viewer.task?.id;
  const row: preview_task$key | null = data?.viewer.task ?? null;
  export const title: string | undefined = useFragment(graphql\`fragment preview_task on Task { title }\`, row)?.title;

  // @ts-expect-error It may be null.
  data.viewer;
  // @ts-expect-error The fragment masks it.
  data?.viewer.task?.title;
  // @ts-expect-error A variable is missing.
  useCachedQuery<previewQuery>(query, {});
  // @ts-expect-error Not the variable's type.
  useCachedQuery<previewQuery>(query, { name: 1 });

  const { task } = usePreview(query, { name: 'a' });
  export const heading = createElement('h1', null, task?.name, task?.__typename.length);
  export const names = Object.values(usePreview<previewQuery>(query, { name: 'a' })).map((record) => record?.name);
  // @ts-expect-error The lookup may find no record.
  task.name;
  // @ts-expect-error Not the variable's type.
  usePreview<previewQuery>(query, { name: 1 });

  new IndexedStore(new RecordSource(), {
    indexes: [],
    shouldAnswer: ({ name, variables, isComplete }) => isComplete && !name.startsWith('Edit') && !!variables.id,
  });
`;

/** Unlike a link, a copy resolves relay-runtime's types from the project. */
function copyInto(project, name, entries = ['.']) {
  for (const entry of entries) {
    fs.cpSync(
      fs.realpathSync(path.join(REPOSITORY, 'node_modules', name, entry)),
      project.path(`node_modules/${name}/${entry}`),
      { recursive: true },
    );
  }
}

function errorsOf(project, compiler, args = []) {
  const tsc = path.join(REPOSITORY, 'node_modules', compiler, 'bin/tsc');
  const { stdout, stderr } = project.spawn(process.execPath, [tsc, ...args, '--pretty', 'false']);
  return stdout + stderr;
}

const SETUPS = {
  bundler: {
    type: 'module',
    from: './__lookups__',
    options: { module: 'esnext', moduleResolution: 'bundler', verbatimModuleSyntax: true },
  },
  'nodenext, as ES modules': {
    type: 'module',
    from: './__lookups__/index.js',
    options: { module: 'nodenext', verbatimModuleSyntax: true },
  },
  'nodenext, as CommonJS': {
    type: 'commonjs',
    from: './__lookups__',
    options: { module: 'nodenext' },
  },
};

function createApp({ type, from, options }, typings) {
  const strict = {
    strict: true,
    noUnusedLocals: true,
    exactOptionalPropertyTypes: true,
    isolatedModules: true,
    declaration: true,
    skipDefaultLibCheck: true,
  };
  const project = new Project({
    'relay.config.json': {
      ...CONFIG,
      schemaExtensions: ['client'],
      customScalarTypes: {
        Url: '`https://${string}`',
        Money: { name: 'Money', path: '../money' },
      },
    },
    'schema.graphql': SCHEMA,
    'package.json': { type },
    'tsconfig.json': {
      compilerOptions: { ...options, ...strict, target: 'es2022', types: [], noEmit: true },
      include: ['src'],
    },
    'client/lists.graphql':
      'extend type Query { cached(region: Region): [Product] @lookupAll(orderBy: "-count") }',
    'src/keys.ts': codeBlocks(readDoc('docs/directives.md'), 'ts')[0],
    'src/money.ts': 'export interface Money { cents: number }',
    'src/usage.ts': usage(from),
  });
  copyInto(project, 'relay-lookup-runtime', ['package.json', 'dist']);
  if (typings.startsWith('@types')) {
    project.link('relay-runtime', 'node_modules/relay-runtime-20').link(typings);
  } else project.link('relay-runtime');
  project.generate();
  return project;
}

describe.each(["Relay's own types", '@types/relay-runtime'])('with %s', (typings) => {
  let apps;
  beforeAll(() => {
    apps = Object.values(SETUPS).map((setup) => createApp(setup, typings));
  });

  test.each(['typescript-5', 'typescript', 'typescript-7'])(
    'the modules of each set-up compile under %s, and a wrong key does not',
    (compiler) => {
      const build = ['--build', '--force', ...apps.map(({ directory }) => directory)];
      // Relay 21's own declarations have errors. skipLibCheck would hide any in ours as well.
      const errors = errorsOf(apps[0], compiler, build)
        .split('\n')
        .filter((line) => line && !/^\S*\/relay-runtime\/store\//.test(line));
      expect(errors).toEqual([]);
    },
  );

  test("the hooks have relay-compiler's types", () => {
    const project = new Project({
      'schema.graphql': TASKS_SCHEMA,
      'src/preview.ts': PREVIEW,
      'tsconfig.json': {
        compilerOptions: {
          module: 'preserve',
          strict: true,
          skipLibCheck: true,
          types: [],
          noEmit: true,
        },
      },
    });
    copyInto(project, 'relay-lookup-runtime', ['package.json', 'dist']);
    project.link('@types/react');
    if (typings.startsWith('@types')) {
      project.link('relay-runtime', 'node_modules/relay-runtime-20').link(typings);
      copyInto(project, '@types/react-relay');
    } else project.link('relay-runtime').link('react-relay');
    project.compile();
    expect(errorsOf(project, 'typescript-7')).toBe('');
  });
});

test.each([
  ['(value: string | number) => String(value)', false],
  ['(value: string) => value.trim()', true],
  ['3', true],
])('a comparison by %s is a type error: %s', (source, isError) => {
  const project = new Project({
    'schema.graphql': `type Post { id: ID! }
      type Query { post(id: Int! @lookupCompare(by: "./src/keys.ts#rowID")): Post @lookup }`,
    'src/keys.ts': `export const rowID = ${source};`,
    'tsconfig.json': {
      compilerOptions: {
        strict: true,
        module: 'nodenext',
        skipLibCheck: true,
        types: [],
        noEmit: true,
      },
    },
  });
  project.link('relay-lookup-runtime').generate();
  expect(errorsOf(project, 'typescript-7')).toEqual(
    isError ? expect.stringMatching(/PostById\.ts.* error TS2345/) : '',
  );
});
