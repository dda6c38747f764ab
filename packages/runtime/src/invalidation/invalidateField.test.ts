import { deleteEverywhere, invalidateField } from 'relay-lookup-runtime';
import { BoardsClient, hit, refetched } from '../../../../testing/boards';
import { countReads } from '../../../../testing/reads';

const board = { board: 'a' };
const empty = { board: 'a', above: 3 };

let client;
beforeEach(() => {
  client = new BoardsClient();
  for (const variables of [board, empty]) client.fetch('ListQuery', variables);
});

const invalidating = (field) => (store) => invalidateField(store, store.get('a'), field);
const invalidate = (field) => client.update(invalidating(field));
const statuses = () => [board, empty].map((variables) => client.check('ListQuery', variables));
const mutate = (config) => client.mutate('RenumberMutation', { id: 'a3', number: 4 }, config);

test('each variant, empty ones too, is stale until the server sends that one again', () => {
  mutate({ updater: invalidating('list') }).respond();
  expect(statuses()).toEqual(['stale', 'stale']);
  expect(client.visit('ListQuery', empty).data.board.list).toEqual([{ id: 'a3', number: 4 }]);
  expect(statuses()).toEqual(['stale', 'available']);
  client.visit('ListQuery', board);
  expect(statuses()).toEqual(['available', 'available']);
});

test.each([
  ['a scalar', 'CountQuery', 'count'],
  ['a link', 'TopQuery', 'top'],
  ['a @connection', 'PagedQuery', 'cards'],
])('%s is fetched again once', (_, query, field) => {
  client.fetch(query, board);
  invalidate(field);
  expect([1, 2].map(() => client.visit(query, board).status)).toEqual(['stale', 'available']);
});

test('a lookup is fetched again, although the cache could answer it', () => {
  client.open('a', 1);
  invalidate('card');
  expect([client.open('a', 1), client.open('a', 1)]).toEqual([refetched('a1'), hit('a1')]);
});

test('other fields, other parents and the listed records are untouched', () => {
  const others = [
    ['TopQuery', board],
    ['ListQuery', { board: 'b' }],
    ['HomeQuery', { id: 'a1' }],
  ];
  for (const other of others) client.fetch(...other);
  invalidate('list');
  for (const other of others) expect(client.check(...other)).toBe('available');
});

test('an open page keeps its data, and hears nothing', () => {
  const { environment } = client;
  const snapshot = environment.lookup(client.operation('ListQuery', board).fragment);
  const callback = jest.fn();
  environment.subscribe(snapshot, callback);
  invalidate('list');
  expect(client.read('ListQuery', board)).toEqual(snapshot.data);
  expect(callback).not.toHaveBeenCalled();
});

test.each([
  ['another query', () => client.fetch('ListIDsQuery', board)],
  ['a mutation', () => client.mutate('TouchMutation', { id: 'a' }).respond()],
])('%s that gets the variant renews it', (_, send) => {
  invalidate('list');
  send();
  expect(statuses()).toEqual(['available', 'stale']);
});

test.each([
  ['a local updater', (updater) => client.update(updater)],
  ["a mutation's updater", (updater) => mutate({ updater }).respond()],
])('%s that edits the variant does not renew it', (_, run) => {
  invalidate('list');
  run((store) => deleteEverywhere(store, 'a1'));
  expect(statuses()).toEqual(['stale', 'stale']);
});

test('an updater can invalidate what its own payload sent', () => {
  invalidate('list');
  client.mutate('TouchMutation', { id: 'a' }, { updater: invalidating('list') }).respond();
  expect(statuses()).toEqual(['stale', 'stale']);
});

test('a variant that is deferred is fetched again once for each invalidation', () => {
  const operation = client.operation('DeferredQuery', board);
  client.isSlow = true;
  const fetch = () => {
    client.fetch('DeferredQuery', board);
    const { sink } = client.waiting.pop();
    sink.next({ data: { board: { id: 'a' } } });
    sink.next({ data: { count: 3 }, label: 'DeferredQuery$defer$Deferred_board', path: ['board'] });
    sink.complete();
  };
  fetch();
  for (let i = 0; i < 2; i++) {
    invalidate('count');
    expect(client.environment.check(operation).status).toBe('stale');
    fetch();
    expect(client.environment.check(operation).status).toBe('available');
  }
});

test('a rollback undoes it', () => {
  const mutation = mutate({ optimisticUpdater: invalidating('list') });
  client.set('a1', 'number', 7);
  expect(statuses()).toEqual(['stale', 'stale']);
  mutation.fail();
  expect(statuses()).toEqual(['available', 'available']);
});

test('a variant is renewed while an optimistic update of its record is pending', () => {
  invalidate('list');
  const mutation = mutate({ optimisticUpdater: (store) => store.get('a').setValue(1, 'count') });
  client.fetch('ListIDsQuery', board);
  expect(statuses()).toEqual(['available', 'stale']);
  mutation.fail();
  expect(statuses()).toEqual(['available', 'stale']);
});

test('like invalidateStore, it is not carried into a hydrated store', () => {
  invalidate('list');
  client = client.hydrate();
  expect(statuses()).toEqual(['available', 'available']);
  invalidate('count');
  expect(statuses()).toEqual(['available', 'available']);
});

test('once every variant is renewed, a check reads no more than before', () => {
  const before = countReads(client, statuses);
  invalidate('list');
  for (const variables of [board, empty]) client.fetch('ListQuery', variables);
  expect(countReads(client, statuses)).toBe(before);
});

test('a field that is not cached is left alone, and a wrong argument is named', () => {
  const before = client.serialize();
  invalidate('top');
  expect(client.serialize()).toEqual(before);
  client.update((store) => {
    for (const record of [undefined, 'a']) {
      expect(() => invalidateField(store, record, 'list')).toThrow(
        "invalidateField: Expected a record and a field's name.",
      );
    }
  });
});
