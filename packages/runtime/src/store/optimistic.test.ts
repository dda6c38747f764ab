import { findIDs, findRecord } from 'relay-lookup-runtime';
import { app, hit, listed, refetched } from '../../../../testing/tasks';

let client;
beforeEach(() => (client = listed()));

const named = (name) => findIDs(client.environment, app.TaskByName, { name });
const rename = (id, name) =>
  client.mutate(
    'RenameMutation',
    { id, name },
    { optimisticResponse: { renameTask: { id, name } } },
  );
const remove = (id) =>
  client.mutate('DeleteMutation', { id }, { optimisticUpdater: (store) => store.delete(id) });
const create = (id, name) =>
  client.mutate(
    'CreateMutation',
    { id, name },
    { optimisticResponse: { createTask: { id: 'draft', name, title: 'New' } } },
  );

describe('an optimistic create', () => {
  let mutation;
  beforeEach(() => {
    mutation = create('t3', 'c');
    expect(client.open('c')).toEqual(hit('draft'));
  });

  test('gives way to the real record when confirmed', () => {
    mutation.respond();
    expect(client.open('c')).toEqual(hit('t3'));
  });

  test('hands a page that is open over to the real record', () => {
    const shown = client.watch('c');
    mutation.respond();
    expect(shown).toEqual(['t3']);
  });

  test('is gone when rolled back', () => {
    mutation.fail();
    expect(named('c')).toEqual([]);
    expect(client.open('c')).toEqual(refetched(null));
  });
});

describe('an optimistic rename', () => {
  let mutation;
  beforeEach(() => {
    client.open('a');
    mutation = rename('t1', 'z');
    expect(client.open('z')).toEqual(hit('t1'));
    expect(client.check('TaskQuery', { name: 'a' })).toBe('stale');
  });

  test('stands when confirmed', () => {
    mutation.respond();
    expect([client.open('z'), client.open('a')]).toEqual([hit('t1'), refetched(null)]);
  });

  test('leaves nothing under the new name when rolled back', () => {
    mutation.fail();
    expect([client.open('z'), client.open('a')]).toEqual([refetched(null), hit('t1')]);
  });
});

describe('an optimistic delete', () => {
  let mutation;
  beforeEach(() => {
    client.open('a');
    mutation = remove('t1');
    expect(named('a')).toEqual([]);
    expect(client.check('TaskQuery', { name: 'a' })).toBe('stale');
  });

  test('stands when confirmed', () => {
    mutation.respond();
    expect(client.open('a')).toEqual(refetched(null));
  });

  test('brings the task back when rolled back', () => {
    mutation.fail();
    expect(client.open('a')).toEqual(hit('t1'));
  });
});

test("a page that was opened during an optimistic swap returns to the key's owner on a rollback", () => {
  const swap = [rename('t1', 'b'), rename('t2', 'a')];
  expect(client.open('a')).toEqual(hit('t2'));
  const shown = client.watch('a');
  for (const mutation of swap) mutation.fail();
  expect(shown).toEqual(['t1']);
});

test.each([
  ['a rename away from the key', () => rename('t1', 'z'), 't1'],
  ['a second record with the key', () => create('t3', 'a'), 't1'],
  ['a delete', () => remove('t1'), null],
])("the server's answer holds against %s that was pending when it came", (_, change, id) => {
  change();
  expect([client.open('a').requests, client.open('a')]).toEqual([1, hit(id)]);
  rename('t2', 'y');
  expect(client.check('TaskQuery', { name: 'a' })).toBe('stale');
});

describe('with no connection, a page that needs more than an optimistic record has', () => {
  const variables = { name: 'z' };
  let mutation, shown;
  beforeAll(() => jest.spyOn(console, 'warn').mockImplementation(() => {}));
  afterAll(() => console.warn.mockRestore());
  beforeEach(() => {
    client = listed(['a', 'b'], { isConnected: false });
    mutation = rename('t1', 'z');
    expect(client.visit('NotesQuery', variables).data.viewer.task).toBeNull();
    shown = client.subscribe('NotesQuery', variables, (data) => data.viewer.task?.notes);
  });

  test("keeps the server's null, through a second check and the confirmation", async () => {
    expect(client.check('NotesQuery', variables)).toBe('available');
    await Promise.resolve();
    mutation.respond();
    expect([shown, client.check('NotesQuery', variables)]).toEqual([[], 'missing']);
  });

  test('gets the record once that has all its fields', () => {
    client.fetch('NotesQuery', { name: 'a' });
    expect(shown).toEqual(['Notes of t1']);
  });
});

test('stacked updates are replayed over a commit, and undone in any order', () => {
  const first = rename('t1', 'x');
  const second = rename('t2', 'a');
  client.mutate('CreateMutation', { id: 't3', name: 'c' }).respond();
  expect(['a', 'b', 'c', 'x'].map(named)).toEqual([['t2'], [], ['t3'], ['t1']]);
  first.fail();
  expect(named('a').sort()).toEqual(['t1', 't2']);
  second.fail();
  expect(['a', 'b', 'c', 'x'].map(named)).toEqual([['t1'], ['t2'], ['t3'], []]);
});

test('an updater sees its own writes and those of the updaters before it, on a rebase too', () => {
  rename('t1', 'x');
  const seen = [];
  client.environment.applyUpdate({
    storeUpdater(store) {
      const find = (name) => findRecord(store, app.TaskByName, { name })?.getDataID();
      const before = [find('x'), find('a')];
      store.get('t1').setValue('y', 'name');
      const renamed = [find('y'), find('x')];
      store.get('t1').setValue('z', 'name');
      store.create('new', 'Task').setValue('n', 'name');
      store.delete('t2');
      seen.push([...before, ...renamed, find('z'), find('n'), find('b')]);
    },
  });
  client.set('t1', 'title', 'Forces a rebase');
  expect(seen).toEqual(Array(2).fill(['t1', undefined, 't1', undefined, 't1', 'new', undefined]));
});

test('a broken link that an optimistic update wrote is stale, since a replay would undo a repair', () => {
  client.environment.applyUpdate({
    storeUpdater: (store) =>
      store
        .getRoot()
        .getLinkedRecord('viewer')
        .setLinkedRecord(store.get('t2'), 'task', { name: 'a' }),
  });
  expect(client.check('TaskQuery', { name: 'a' })).toBe('stale');
});

test('no lookup or write lists the store once the index is built', () => {
  named('a');
  const listings = [jest.spyOn(client.source, 'getRecordIDs'), jest.spyOn(client.source, 'toJSON')];
  const mutation = rename('t1', 'x');
  expect(client.open('x')).toEqual(hit('t1'));
  client.update((store) => findRecord(store, app.TaskByName, { name: 'b' }).setValue('y', 'name'));
  mutation.fail();
  expect(client.open('x')).toEqual(refetched(null));
  for (const listing of listings) expect(listing).not.toHaveBeenCalled();
});
