import { app, ListsClient } from '../../../../testing/lists';
import { countReads } from '../../../../testing/reads';

let client, warn;
beforeEach(() => {
  warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  client = new ListsClient();
  client.fetch('BareQuery');
});
afterEach(() => warn.mockRestore());

test('a task joins when it has the fields that the list reads, and a warning names them', () => {
  const { shown } = client.show('DetailsQuery');
  client.fetch('TasksQuery');
  expect(shown).toEqual(['', 't2,t1,t3']);
  const warning = /INCOMPLETE_MEMBER: Query.cachedTasks .* Task.notes, Task.owner, .* DetailsQuery/;
  const expected = process.env.NODE_ENV === 'production' ? [] : [[expect.stringMatching(warning)]];
  expect(warn.mock.calls).toEqual(expected);
});

test('a member leaves while it links to a record that lacks a field', () => {
  client.fetch('TasksQuery');
  client.set('t1', 'owner', null);
  const { shown } = client.show('DetailsQuery');
  client.update((store) => store.get('t1').setLinkedRecord(store.create('cy', 'User'), 'owner'));
  client.set('cy', 'login', 'cy');
  expect(shown).toEqual(['t2,t1,t3', 't2,t3', 't2,t1,t3']);
});

test('a task that has a field only optimistically leaves at the rollback', () => {
  const { shown } = client.show('RowsQuery');
  const storeUpdater = (store) => store.get('t1').setValue('a', 'title');
  client.environment.applyUpdate({ storeUpdater }).dispose();
  expect(shown).toEqual(['', 't1', '']);
});

test.each([
  [{ long: false }, 't1,t2;'],
  [{ long: true }, ';'],
])('each list of a query needs only what is read of it, with %j', (variables, expected) => {
  const ids = (data) => [data.list, data.closed].map((list) => list.map(({ id }) => id)).join(';');
  expect(client.show('EitherQuery', variables, ids).shown).toEqual([expected]);
});

test("a fragment's own variables and one on an interface count", () => {
  client.set('t1', 'notes', 'New');
  client.set('t2', 'title', 'New');
  const split = client.show('SplitQuery', {}, () => client.source.get('client:root').cachedTasks);
  split.close();
  expect(split.shown).toEqual([{ __refs: ['t1'] }]);
  expect(client.show('TitledTasksQuery').shown).toEqual(['t2']);
});

test('a list that two queries share has what both can show', async () => {
  client.set('t1', 'title', 'a');
  const { shown } = client.show('CachedQuery');
  const rows = client.show('RowsQuery');
  await Promise.resolve();
  rows.close();
  await Promise.resolve();
  expect([shown, rows.shown]).toEqual([['t1,t2,t3', 't1', 't1,t2,t3'], ['t1']]);
});

test("a `@connection` needs its own copy, and not only the server's field", () => {
  client.fetch('CommentsQuery');
  const { shown } = client.show('CommentedQuery');
  client.fetch('PagedCommentsQuery');
  expect(shown).toEqual(['', 't1,t2,t3']);
});

test('a module from before `clientFields` admits every match', () => {
  const indexes = app.indexes.map((each) =>
    each.all ? { ...each, all: { ...each.all, clientFields: undefined } } : each,
  );
  client = client.hydrate({ storeOptions: { indexes } });
  expect(client.show('DetailsQuery').shown).toEqual(['t1,t2,t3']);
});

test('a change to a field that is only shown reads no other member, though some lack it', () => {
  function readsWith(count) {
    const tasks = Array.from({ length: count }, (_, i) => ({ id: `t${i}`, notes: null }));
    client = new ListsClient(app, { tasks });
    client.fetch('TasksQuery');
    client.update((store) => store.create('partial', 'Task'));
    client.retain('DetailsQuery');
    return countReads(client, () => client.set('t1', 'notes', 'New'));
  }
  expect(readsWith(200)).toBe(readsWith(10));
});
