import { getFieldVariants, invalidateField, invalidateLists } from 'relay-lookup-runtime';
import { RelayFeatureFlags } from 'relay-runtime';
import { createClient } from '../../../../testing/memos';

let client;
beforeEach(() => (client = createClient()));

const add = (config) => client.mutate('AddMutation', {}, config);
const ofMemos = (store) => invalidateLists(store, 'Memo');
const ofField = (name, where) => (store) => invalidateField(store, store.getRoot(), name, where);

describe('invalidateLists', () => {
  test.each([
    ['a plain list', 'ListQuery'],
    ['an empty list', 'ListQuery', { word: 'none' }],
    ['an included list', 'MaybeQuery', { wanted: true }],
    ['nodes', 'NodesQuery'],
    ['edges', 'EdgesQuery'],
    ['a @connection', 'LeftQuery'],
    ['a wrapper', 'ShelfQuery'],
    ['a list of an interface', 'ItemsQuery'],
    ['an empty list of a union', 'ResultsQuery', { word: 'none' }],
  ])('makes %s stale until its own query is fetched', (_, query, variables = {}) => {
    client.fetch(query, variables);
    add({ updater: ofMemos }).respond();
    client.fetch('RightQuery');
    const statuses = [1, 2].map(() => client.visit(query, variables).status);
    expect(statuses).toEqual(['stale', 'available']);
  });

  test.each([
    ['one memo', 'MemoQuery'],
    ['a list of another type', 'TagsQuery'],
    ['a skipped list', 'MaybeQuery', { wanted: false }],
    ['only a count', 'CountQuery'],
  ])('leaves a query of %s', (_, query, variables = {}) => {
    client.fetch(query, variables);
    add({ updater: ofMemos }).respond();
    expect(client.check(query, variables)).toBe('available');
  });

  test('holds when optimistic until each query is answered, and a rollback undoes it', () => {
    const queries = ['ListQuery', 'NodesQuery'];
    const statuses = () => queries.map((query) => client.check(query));
    for (const query of queries) client.fetch(query);
    const mutation = add({ optimisticUpdater: ofMemos });
    client.fetch('ListQuery');
    client.set('m1', 'text', 'Forces a replay');
    expect(statuses()).toEqual(['available', 'stale']);
    mutation.fail();
    expect(statuses()).toEqual(['available', 'available']);
  });

  test('ends at a response that changes nothing, where only changes move the epoch', () => {
    const { OPTIMIZE_NOTIFY } = RelayFeatureFlags;
    RelayFeatureFlags.OPTIMIZE_NOTIFY = true;
    try {
      client.fetch('ListQuery');
      client.update(ofMemos);
      expect([1, 2].map(() => client.visit('ListQuery').status)).toEqual(['stale', 'available']);
    } finally {
      RelayFeatureFlags.OPTIMIZE_NOTIFY = OPTIMIZE_NOTIFY;
    }
  });

  test('names a wrong argument', () => {
    expect(() => invalidateLists(client.store, 'Memo')).toThrow(
      'invalidateLists: Expected the store',
    );
    const errors = client.update((store) =>
      [undefined, '[Memo]'].map((name) => {
        try {
          return invalidateLists(store, name);
        } catch ({ message }) {
          return message;
        }
      }),
    );
    expect(errors).toEqual(Array(2).fill(expect.stringContaining('Expected the name of a type')));
  });
});

describe('invalidateField', () => {
  test.each([
    ['memos', 'CountQuery', 'NodesQuery'],
    ['memos', 'NodesQuery', 'CountQuery'],
    ['memos', 'CursorsQuery', 'EdgesQuery'],
    ['memos', 'LeftQuery', 'RightQuery'],
    ['shelf', 'TotalQuery', 'ShelfQuery'],
  ])('of %s is not renewed by %s for %s', (field, first, second) => {
    for (const query of [first, second]) client.fetch(query);
    add({ updater: ofField(field) }).respond();
    const visits = [first, second, first, second].map((query) => client.visit(query).status);
    expect(visits).toEqual(['stale', 'stale', 'available', 'available']);
  });

  test('is not renewed by another variant', () => {
    for (const query of ['EdgesQuery', 'CursorsQuery']) client.fetch(query);
    client.update(ofField('memos'));
    client.fetch('CursorsQuery');
    client.fetch('LeftQuery');
    expect(['CursorsQuery', 'EdgesQuery'].map((query) => client.check(query))).toEqual([
      'available',
      'stale',
    ]);
  });

  test('is not renewed by a further page', () => {
    client.fetch('PagedQuery');
    client.update(ofField('memos'));
    client.fetch('LeftQuery');
    client.fetch('MoreQuery', { after: 'm2' });
    expect(client.check('PagedQuery')).toBe('stale');
  });

  test('takes the variants that `where` picks, and those whose arguments cannot be read', () => {
    const queries = [['ListQuery'], ['ListQuery', { word: 'x' }], ['QuotedQuery']];
    for (const query of queries) client.fetch(...query);
    const where = jest.fn(({ word }) => word === 'x');
    client.update(ofField('list', where));
    expect(queries.map((query) => client.check(...query))).toEqual(['available', 'stale', 'stale']);
    expect(where.mock.calls).toEqual([[{}], [{ word: 'x' }]]);
  });

  test('warns in development of a name that is no field', () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
    client.fetch('LeftQuery');
    for (const name of ['memos(first:2)', 'Left_memos', 'memos', 'tags']) {
      client.update(ofField(name));
    }
    client.update((store) => getFieldVariants(store, store.getRoot(), 'list(word:"x")'));
    const messages = warn.mock.calls.map(([text]) => /`(.*?)` is (.*?),/.exec(text).slice(1));
    warn.mockRestore();
    expect(messages).toEqual(
      process.env.NODE_ENV === 'production'
        ? []
        : [
            ['memos(first:2)', 'a storage key'],
            ['Left_memos', 'the key of a @connection'],
            ['list(word:"x")', 'a storage key'],
          ],
    );
  });
});
