import { findIDs, getIDsByType } from 'relay-lookup-runtime';
import { RecordSource, Store } from 'relay-runtime';
import { bookkeepingOf, createScheduler } from '../../../../testing/client';
import {
  app,
  hit,
  listed,
  missed,
  refetched,
  TasksClient,
  TasksServer,
} from '../../../../testing/tasks';

describe('garbage collection', () => {
  test('takes a task out of the index, and the index does not hold it back', () => {
    const client = listed();
    client.open('a');
    client.release('ListQuery');
    expect(getIDsByType(client.store, 'Task')).toEqual(['t1']);
    expect([client.open('a'), client.open('b')]).toEqual([hit('t1'), missed('t2')]);
  });

  test('leaves a link to a collected task missing, as stock Relay does', () => {
    const client = listed();
    client.open('a');
    client.open('b');
    client.release('ListQuery');
    client.release('TaskQuery', { name: 'a' });
    expect(client.open('a')).toEqual(missed('t1'));
  });

  test('leaves no bookkeeping behind', () => {
    const client = listed();
    client.root.matches = (task, name) => task.name === name.toLowerCase();
    for (const name of ['a', 'a', 'B', 'nothing']) client.open(name);
    const aboutData = () =>
      bookkeepingOf(client.source).filter((text) => /^t\d|client:|task\(/.test(text));
    expect(aboutData()).toContain('t2');
    client.release();
    client.store.notify();
    expect(aboutData()).toEqual([]);
  });
});

describe.each([
  ['a new record source', (client) => client.hydrate()],
  [
    'a publish',
    (client) => {
      const fresh = new TasksClient(app, client.root);
      fresh.store.publish(new RecordSource(client.serialize()));
      fresh.store.notify();
      return fresh;
    },
  ],
])('hydration through %s', (_, hydrate) => {
  test('finds the tasks of the snapshot', () => {
    expect(hydrate(listed()).open('b')).toEqual(hit('t2'));
  });

  test('does not trust a link from before a rename', () => {
    const client = listed();
    client.open('a');
    client.rename('t1', 'z');
    expect(hydrate(client).open('a')).toEqual(refetched(null));
  });

  test("points such a link at the key's new holder", () => {
    const client = listed();
    client.open('a');
    client.rename('t1', 'z');
    client.rename('t2', 'a');
    expect(hydrate(client).open('a')).toEqual(hit('t2'));
  });

  test('refetches a link that never matched, once', () => {
    const client = listed();
    client.root.matches = (task, name) => task.name === name.toLowerCase();
    client.open('A');
    const hydrated = hydrate(client);
    expect([hydrated.open('A'), hydrated.open('A')]).toEqual([refetched('t1'), hit('t1')]);
  });

  test('trusts a link whose target shows no key, until it shows another', () => {
    const client = new TasksClient(app, new TasksServer(['a']));
    client.open('a');
    const hydrated = hydrate(client);
    expect(hydrated.open('a')).toEqual(hit('t1'));
    hydrated.rename('t1', 'z');
    expect(hydrated.open('a')).toEqual(refetched(null));
  });

  test('keeps a null until a task takes the name', () => {
    const client = listed();
    client.open('c');
    const hydrated = hydrate(client);
    expect(hydrated.open('c')).toEqual(hit(null));
    hydrated.mutate('CreateMutation', { id: 't3', name: 'c' }).respond();
    expect(hydrated.open('c')).toEqual(hit('t3'));
  });

  test('refetches once when the snapshot has both a null and a task of that name', () => {
    const client = listed();
    client.root.deleteTask({ id: 't1' });
    client.fetch('TaskQuery', { name: 'a' });
    const hydrated = hydrate(client);
    expect([hydrated.open('a'), hydrated.open('a')]).toEqual([refetched(null), hit(null)]);
  });
});

test("a serialized store is stock Relay's but for a mark on the cache's links, and opens in it", () => {
  const client = listed();
  const stock = listed(['a', 'b'], { Store, missingFieldHandlers: [] });
  client.open('a');
  stock.open('a');
  const expected = stock.serialize();
  expected['client:root:viewer']['task(name:"a")'].__cached = true;
  expect(client.serialize()).toEqual(expected);
  expect(client.hydrate({ Store, missingFieldHandlers: [] }).open('a')).toEqual(hit('t1'));
});

describe('an asynchronous scheduler', () => {
  let client, scheduler;
  beforeEach(() => {
    scheduler = createScheduler();
    client = listed(['a', 'b'], { scheduler });
  });
  const swap = (store) => {
    store.get('t1').setValue('b', 'name');
    store.get('t2').setValue('a', 'name');
  };

  test('lets a hit be read straight after the check', () => {
    expect(client.open('a')).toEqual(hit('t1'));
  });

  test.each([
    ['committed', () => client.update(swap)],
    ['optimistic', () => client.environment.applyUpdate({ storeUpdater: swap })],
  ])(
    'never shows the old target after a %s swap, and tells subscribers of the new one',
    async (_, apply) => {
      client.open('a');
      apply();
      scheduler.flush();
      const shown = [];
      const snapshot = client.environment.lookup(
        client.operation('TaskQuery', { name: 'a' }).fragment,
      );
      client.environment.subscribe(snapshot, ({ data }) => shown.push(data.viewer.task.id));
      expect(client.open('a')).toEqual(hit('t2'));
      await Promise.resolve();
      expect(shown).toEqual(['t2']);
    },
  );

  test("does not let a late commit of an answer overwrite the server's", () => {
    client.root.deleteTask({ id: 't1' });
    client.fetch('TaskQuery', { name: 'a' });
    client.check('TaskQuery', { name: 'a' });
    scheduler.flush();
    expect(client.read('TaskQuery', { name: 'a' }).viewer.task).toBeNull();
  });
});

describe('invalidation', () => {
  test.each([
    ['the record', (store) => store.get('t1').invalidateRecord()],
    ['the store', (store) => store.invalidateStore()],
  ])('of %s makes a lookup stale', (_, invalidate) => {
    const client = listed();
    client.update(invalidate);
    expect([client.open('a'), client.open('a')]).toEqual([refetched('t1'), hit('t1')]);
  });

  test('counts for the new holder of a key, though the query was fetched since', () => {
    const client = listed();
    client.update((store) => store.get('t2').invalidateRecord());
    client.fetch('TaskQuery', { name: 'a' });
    client.rename('t1', 'z');
    client.rename('t2', 'a');
    expect([client.open('a'), client.open('a')]).toEqual([refetched('t2'), hit('t2')]);
  });
});

describe('the record source', () => {
  const named = (client, name) => findIDs(client.store, app.TaskByName, { name });

  test('may be written to directly, and cleared', () => {
    const client = listed();
    expect(client.store.getSource()).toBe(client.source);
    expect(named(client, 'a')).toEqual(['t1']);
    client.source.set('t9', { __id: 't9', __typename: 'Task', name: 'a' });
    client.source.remove('t1');
    expect(named(client, 'a')).toEqual(['t9']);
    client.source.clear();
    expect(bookkeepingOf(client.source)).not.toContain('t9');
  });

  test("may be the user's own class", () => {
    class Persisted extends RecordSource {
      saved = [];
      set(id, record) {
        this.saved.push(id);
        super.set(id, record);
      }
      delete(id) {
        this.set(id, null);
      }
    }
    const client = listed(['a', 'b'], { source: new Persisted() });
    expect(client.open('a')).toEqual(hit('t1'));
    client.update((store) => store.delete('t1'));
    expect([named(client, 'a'), named(client, 'b')]).toEqual([[], ['t2']]);
    expect(client.source.saved).toContain('t2');
  });
});
