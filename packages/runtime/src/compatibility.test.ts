/** The modules and the serialized store of each released format, on today's runtime. */
import fs from 'node:fs';
import path from 'node:path';
import { findIDs } from 'relay-lookup-runtime';
import { RecordSource } from 'relay-runtime';
import { buildApp } from '../../../testing/app';
import { Client } from '../../../testing/client';

const [ann, bob] = ['ann', 'bob'].map((login, i) => ({
  id: login,
  login,
  stock: { nodes: [{ id: `p${i + 1}` }] },
}));
const server = {
  viewer: {},
  books: [{ id: 'b1', isbn: '123' }],
  products: [
    { id: 'p1', sku: '1', slug: 'lamp', region: 'EU', width: 10, shop: ann, makers: [ann] },
    { id: 'p2', sku: '1', slug: 'desk', region: 'US', width: 90, shop: bob, makers: [ann, bob] },
  ],
};

function loadFixture(format) {
  const pathOf = (file) => path.join(__dirname, `../../../testing/format-${format}`, file);
  const read = (file) =>
    fs.existsSync(pathOf(file)) ? fs.readFileSync(pathOf(file), 'utf8') : undefined;
  const current = buildApp({
    schema: read('schema.graphql'),
    lookups: read('lookups.graphql'),
    extensions: read('client.graphql'),
    operations: read('operations.graphql'),
    files: { 'src/keys.js': read('keys.js') },
  });
  const fixture = {
    format,
    /** Each of them finds the product p1. */
    queries: [...read('operations.graphql').matchAll(/^query (\w+)/gm)]
      .map(([, name]) => name)
      .filter((name) => !/^(List|All|Assumed|Removed|Rekeyed)Query$/.test(name)),
    records: () => new RecordSource(JSON.parse(read('store.json'))),
  };
  const released = { ...current, ...require(pathOf('__lookups__/index.js')) };
  return [
    { ...fixture, modules: 'the released modules', app: released, isReleased: true },
    { ...fixture, modules: "today's modules for the released declarations", app: current },
  ];
}

const FIXTURES = [1, 2, 3].flatMap(loadFixture);

describe.each(FIXTURES)('of format $format, $modules', (fixture) => {
  const { format, queries, records, app, isReleased } = fixture;
  const restore = () => new Client(app, server, { source: records() });

  function expectHit(client, query) {
    // The first modules do not say that a Product is a Node, so Relay asks.
    const asks = format === 1 && isReleased && query === 'ItemQuery';
    expect(client.check(query)).toBe(asks ? 'missing' : 'available');
    expect(new Set(JSON.stringify(client.read(query)).match(/\bp\d\b/g))).toEqual(new Set(['p1']));
  }

  test.each(queries)('answer %s from a list', (query) => {
    const client = new Client(app, server);
    client.fetch('ListQuery');
    expectHit(client, query);
  });

  test.each(queries)('trust the released store for %s, until its record goes', (query) => {
    const client = restore();
    expectHit(client, query);
    client.update((store) => store.delete('p1'));
    expect(client.check(query)).toBe('stale');
  });

  test('index the released store', () => {
    const key = { shopLogin: 'bob', region: 'US' };
    expect(findIDs(restore().store, app.ProductByShopLoginAndRegion, key)).toEqual(['p2']);
  });

  if (format < 2) return;

  test("keep the released store's live list up to date", () => {
    const client = restore();
    const listed = () => client.visit('AllQuery').data.cachedProducts.map(({ id }) => id);
    expect(listed()).toEqual(['p1']);
    client.set('p2', 'region', 'EU');
    // The list is in descending order of slugs, and the store of format 3 has another slug for p2.
    expect(listed()).toEqual(format < 3 ? ['p1', 'p2'] : ['p2', 'p1']);
  });

  test("do not trust the released store's assumed link", () => {
    const client = restore();
    expect(client.read('AssumedQuery').viewer.product).toBeNull();
    expect(client.check('AssumedQuery')).toBe('stale');
    client.set('p2', 'slug', 'sofa');
    expect(client.visit('AssumedQuery')).toMatchObject({
      requests: 0,
      data: { viewer: { product: { id: 'p2' } } },
    });
  });

  if (format < 3) return;

  test("do not trust the released store's link to a record that left its list", () => {
    const client = restore();
    expect(client.read('RemovedQuery').viewer.product.id).toBe('p3');
    expect(client.check('RemovedQuery')).toBe('stale');
  });

  test("do not find a record by a key that it took after the released store's list got it", () => {
    const client = restore();
    expect([client.check('RekeyedQuery'), client.missReason]).toEqual(['missing', 'not-found']);
  });
});
