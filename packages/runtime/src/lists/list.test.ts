import { deleteEverywhere, invalidateField } from 'relay-lookup-runtime';
import { RecordSource, requestSubscription } from 'relay-runtime';
import { app, ListsClient } from '../../../../testing/lists';
import { countReads } from '../../../../testing/reads';

let client;
beforeEach(() => {
  client = new ListsClient();
  client.fetch('TasksQuery');
});

const first = (...args) => client.show(...args).shown[0];
const create = (store, id, fields) => {
  const task = store.create(id, 'Task');
  for (const [name, value] of Object.entries({ id, ...fields })) task.setValue(value, name);
  return task;
};

describe('members', () => {
  test.each([
    ['CachedQuery', {}, 't2,t1,t3'],
    ['CachedQuery', { done: false }, 't2,t1'],
    ['CachedQuery', { by: 'ann' }, 't2,t3'],
    ['CachedQuery', { by: 'ann', done: true }, 't3'],
    ['CachedQuery', { by: 'nobody' }, ''],
    ['OpenQuery', {}, 't1,t2'],
    ['FoundQuery', { where: { done: true } }, 't3'],
    ['FoundQuery', { where: { done: null } }, 't1,t2,t3'],
    ['FoundQuery', { where: {} }, 't1,t2,t3'],
  ])('%s with %j has %j, and needs no request', (query, variables, ids) => {
    expect(client.show(query, variables)).toMatchObject({ status: 'available', shown: [ids] });
  });

  test('a literal with a quote is an argument like any other', () => {
    client.set('bob', 'login', 'a"b');
    expect(first('LiteralQuery')).toBe('t1');
  });

  test('the list is empty in a new store, and in one that was collected whole', () => {
    client.release();
    expect(first('CachedQuery')).toBe('');
    client = new ListsClient();
    expect(first('CachedQuery')).toBe('');
  });

  test('an interface has the records of each of its types', () => {
    client.fetch('NotesQuery');
    const titles = ({ list }) => list.map(({ title }) => title).join();
    expect(first('TitledQuery', {}, titles)).toBe('a,ab,b,c');
    expect(first('TitledQuery', { title: 'ab' }, titles)).toBe('ab');
  });

  test('Relay is told that the members of a union are Nodes', () => {
    client.show('ItemTypesQuery');
    const { shown } = client.show('ItemsQuery');
    client.fetch('NotesQuery');
    expect(shown).toEqual(['t1,t2,t3', 'n1,t1,t2,t3']);
    for (const type of ['Task', 'Note']) {
      expect(client.source.get(`client:__type:${type}`).__isNode).toBe(true);
    }
  });

  test('a query with a field of the server fetches that, and has its list at once', () => {
    expect(client.show('MixedQuery')).toMatchObject({ status: 'missing', shown: ['t2,t1,t3'] });
  });

  test('a response that nothing checks or retains has its list', () => {
    client.environment.execute({ operation: client.operation('MixedQuery') }).subscribe({});
    expect(client.read('MixedQuery').list).toHaveLength(3);
  });
});

describe('order', () => {
  test('numbers go by value, and a second path parts equals', () => {
    expect(first('RankedQuery')).toBe('t2,t3,t1');
  });

  test('unknown values come last in either direction, and ties go by data ID', () => {
    client.update((store) => {
      create(store, 'n', { title: null, rank: null });
      create(store, 'm', {});
    });
    expect([first('CachedQuery'), first('RankedQuery')]).toEqual(['t2,t1,t3,m,n', 't2,t3,t1,m,n']);
  });

  test('it follows a field of a linked record', () => {
    const { shown } = client.show('RankedQuery');
    client.set('ann', 'login', 'zoe');
    expect(shown).toEqual(['t2,t3,t1', 't2,t1,t3']);
  });
});

describe('an open list', () => {
  let shown;
  beforeEach(() => ({ shown } = client.show('CachedQuery', { done: false })));
  const changes = () => shown.slice(1);

  test.each([
    [
      'a query',
      () => {
        client.root.tasks[2].done = false;
        client.fetch('TasksQuery');
      },
      't2,t1,t3',
    ],
    ['a mutation', () => client.mutate('SaveMutation', { id: 't1', done: true }).respond(), 't2'],
    [
      'a subscription',
      () => {
        const subscription = app.artifact('SavedSubscription');
        requestSubscription(client.environment, { subscription, variables: { id: 't4' } });
        client.waiting.pop().respond();
      },
      't2,t1,t4',
    ],
    ['a rename', () => client.set('t2', 'title', 'z'), 't1,t2'],
    ['store.delete', () => client.update((store) => store.delete('t2')), 't1'],
    ['deleteEverywhere', () => client.update((store) => deleteEverywhere(store, 't2')), 't1'],
    [
      'published records',
      () => {
        const t3 = { __id: 't3', __typename: 'Task', done: false };
        client.store.publish(new RecordSource({ t3 }));
        client.store.notify();
      },
      't2,t1,t3',
    ],
  ])('follows %s, in the same notification and no other', async (_, change, ids) => {
    const notify = jest.spyOn(client.store, 'notify');
    change();
    expect(changes()).toEqual([ids]);
    const count = notify.mock.calls.length;
    await Promise.resolve();
    expect([changes(), notify.mock.calls.length]).toEqual([[ids], count]);
  });

  test('shows a change of a member and of the order together', () => {
    const titles = client.show('TitlesQuery', {}, ({ list }) => list.map(({ title }) => title));
    client.set('t2', 'title', 'z');
    expect(titles.shown.map(String)).toEqual(['a,b,c', 'b,c,z']);
  });

  test('hears nothing while its members and their order are the same', async () => {
    client.set('t1', 'title', 'bb');
    client.set('t1', 'notes', 'New');
    client.set('t3', 'title', '0');
    client.fetch('VersionQuery');
    client.check('CachedQuery', { done: false });
    await Promise.resolve();
    expect(changes()).toEqual([]);
  });

  test('follows a key that is read through a link', () => {
    const byZoe = client.show('CachedQuery', { by: 'zoe' });
    client.set('bob', 'login', 'zoe');
    client.update((store) => store.get('t3').setLinkedRecord(store.get('bob'), 'owner'));
    client.set('bob', 'login', 'bob');
    expect(byZoe.shown).toEqual(['', 't1', 't1,t3', '']);
  });

  test('follows an optimistic update and its rollback', () => {
    const mutation = client.toggle('t1', true);
    expect(changes()).toEqual(['t2']);
    mutation.fail();
    expect(changes()).toEqual(['t2', 't2,t1']);
  });

  test('does not flicker when other commits come first, or when the server agrees', async () => {
    const mutation = client.toggle('t1', true);
    client.set('t3', 'notes', 'New');
    client.fetch('VersionQuery');
    client.set('t3', 'notes', 'Newer');
    mutation.respond();
    await Promise.resolve();
    expect(changes()).toEqual(['t2']);
  });

  test('keeps what was committed beneath an optimistic update that is rolled back', () => {
    const mutation = client.toggle('t1', true);
    client.set('t3', 'done', false);
    mutation.fail();
    expect(changes()).toEqual(['t2', 't2,t3', 't2,t1,t3']);
  });

  test('swaps a temporary record for the real one', () => {
    const optimisticUpdater = (store) => create(store, 'temporary', { title: 'z', done: false });
    client.mutate('SaveMutation', { id: 't4', done: false }, { optimisticUpdater }).respond();
    expect(changes()).toEqual(['t2,t1,temporary', 't2,t1,t4']);
  });

  test('follows an optimistic deleteEverywhere and its rollback', () => {
    const storeUpdater = (store) => deleteEverywhere(store, 't1');
    client.environment.applyUpdate({ storeUpdater }).dispose();
    expect(changes()).toEqual(['t2', 't2,t1']);
  });

  test('is put right if an updater overwrites it', () => {
    client.update((store) => store.getRoot().setLinkedRecords([], 'cachedTasks', { done: false }));
    expect(changes()).toEqual([]);
  });
});

test('a list that opens on optimistic data follows the rollback', () => {
  const mutation = client.toggle('t1', true);
  const [done, all] = [{ done: true }, {}].map((each) => client.show('CachedQuery', each));
  client.set('t2', 'notes', 'New');
  mutation.fail();
  expect([done.shown, all.shown]).toEqual([['t1,t3', 't3'], ['t2,t1,t3']]);
});

test('two queries share a list, and each outlives the other', () => {
  const [ids, rows] = ['CachedQuery', 'RowsQuery'].map((query) => client.show(query));
  client.set('t2', 'title', 'z');
  ids.close();
  client.set('t2', 'title', 'a');
  expect(rows.shown).toEqual(['t2,t1,t3', 't1,t3,t2', 't2,t1,t3']);
});

describe('below the root', () => {
  const own = (user) => user?.ownTasks.map(({ id }) => id).join();

  test('a parent that arrives later, or is replaced, has its list in the same notification', () => {
    const { shown } = client.show('MineQuery', {}, ({ me }) => own(me));
    client.fetch('MineQuery');
    client.update((store) => store.getRoot().setLinkedRecord(store.get('bob'), 'me'));
    expect(shown).toEqual([undefined, 't2,t3', 't1']);
  });

  test('a parent that a lookup finds has its list at once', () => {
    expect(client.show('UserQuery', { login: 'ann' }, ({ user }) => own(user))).toMatchObject({
      status: 'available',
      shown: ['t2,t3'],
    });
  });

  test('the members of a list have lists of their own, optimistic ones too', () => {
    const { shown } = client.show('NestedQuery', {}, ({ cachedUsers }) =>
      cachedUsers.map((user) => `${user.login}: ${own(user)}`).join('; '),
    );
    client.set('t3', 'done', false);
    const storeUpdater = (store) => {
      const user = store.create('cy', 'User').setValue('cy', 'login');
      store.get('t1').setLinkedRecord(user, 'owner');
    };
    const update = client.environment.applyUpdate({ storeUpdater });
    client.set('t1', 'notes', 'New');
    update.dispose();
    expect(shown).toEqual([
      'ann: t2; bob: t1',
      'ann: t2,t3; bob: t1',
      'ann: t2,t3; bob: ; cy: t1',
      'ann: t2,t3; bob: t1',
    ]);
    expect(client.source.get('cy')).toBeUndefined();
  });
});

describe('retention', () => {
  test('a retained query retains its members, later ones too, and no other records', () => {
    client.show('CachedQuery', { done: false });
    client.update((store) => create(store, 't4', { done: false }));
    client.release();
    expect(['t1', 't2', 't3', 't4'].filter((id) => client.source.has(id))).toEqual([
      't1',
      't2',
      't4',
    ]);
  });

  test.each([
    ['OwnersQuery', ['t2,t3']],
    ['CachedQuery', ['t2,t3', '']],
  ])('a linked key outlives collection only if the query selects it: %s', (query, expected) => {
    const { shown } = client.show(query, { by: 'ann' });
    client.release();
    client.fetch('VersionQuery');
    expect(shown).toEqual(expected);
  });

  test('a closed list retains nothing from the release buffer', () => {
    client = new ListsClient(app, undefined, { storeOptions: { gcReleaseBufferSize: 1 } });
    client.fetch('TasksQuery');
    client.letGo();
    client.show('CachedQuery').close();
    client.collect();
    expect(client.source.getRecordIDs()).toEqual(['client:root']);
  });

  test('a closed list is current when it is read or opened again', () => {
    client.show('CachedQuery', { done: false }).close();
    client.set('t3', 'done', false);
    expect(client.read('CachedQuery', { done: false }).list).toHaveLength(3);
    expect(first('CachedQuery', { done: false })).toBe('t2,t1,t3');
  });

  test('a list that is only read closes at the next commit', () => {
    client.read('CachedQuery');
    expect(client.source.get('client:root').cachedTasks).toBeDefined();
    client.fetch('VersionQuery');
    expect(client.source.get('client:root').cachedTasks).toBeUndefined();
  });

  test('a list that is only subscribed to stays current', () => {
    const told = client.subscribe('CachedQuery', {}, ({ list }) => list.map(({ id }) => id));
    client.update((store) => store.delete('t1'));
    expect(told).toEqual([['t2', 't3']]);
  });

  test('a hydrated store does not show the list that it came with', () => {
    client.show('CachedQuery', { done: false });
    const records = client.serialize();
    records.t3.done = false;
    client = client.hydrate({ source: new RecordSource(records) });
    expect(first('CachedQuery', { done: false })).toBe('t2,t1,t3');
  });
});

test.each([
  ['the store', (store) => store.invalidateStore()],
  ['a member', (store) => store.get('t1').invalidateRecord()],
  ["a member's field", (store) => invalidateField(store, store.get('t1'), 'title')],
])('a list needs no request after %s is invalidated, and stays current', (_, invalidate) => {
  client.update(invalidate);
  const { status, shown } = client.show('TitlesQuery');
  client.set('t2', 'title', 'z');
  expect([status, shown]).toEqual(['available', ['t2,t1,t3', 't1,t3,t2']]);
});

describe('the records that a commit reads do not grow with the members', () => {
  function readsWith(members, query, commit) {
    client = new ListsClient();
    client.update((store) => {
      for (let i = 0; i < members; i++) {
        const owner = store.create(`u${i}`, 'User').setValue(`u${i}`, 'login');
        create(store, `t${i}`, { title: 'a', done: false }).setLinkedRecord(owner, 'owner');
      }
    });
    client.retain(query, { done: false });
    client.fetch('NotesQuery');
    return countReads(client, commit);
  }

  describe.each(['CachedQuery', 'RankedQuery', 'NestedQuery'])('of %s', (query) => {
    test.each([
      ['another type', () => client.set('n1', 'title', 'New')],
      ['the root', () => client.fetch('VersionQuery')],
      ['a field that is in no key', () => client.set('t1', 'notes', 'New')],
    ])('if it changes %s', (_, commit) => {
      expect(readsWith(200, query, commit)).toBe(readsWith(10, query, commit));
    });
  });
});
