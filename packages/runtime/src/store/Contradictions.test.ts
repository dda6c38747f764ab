import { Store } from 'relay-runtime';
import { buildApp } from '../../../../testing/app';
import { hit, listed, TasksClient, TasksServer, refetched } from '../../../../testing/tasks';

/** Nothing retains the new task, so the collection removes it. */
function createAndCollect(client, name) {
  client.mutate('CreateMutation', { id: 't3', name }).respond();
  client.retain('TitlesQuery');
  client.release('TitlesQuery');
  expect(client.source.has('t3')).toBe(false);
}

describe('a "not found" whose task has come and been collected', () => {
  let client, told;
  beforeEach(() => {
    client = listed();
    client.open('c');
    told = client.watch('c');
    createAndCollect(client, 'c');
  });

  test('is asked for again, once', () => {
    expect([client.open('c'), client.open('c')]).toEqual([refetched('t3'), hit('t3')]);
  });

  test('is asked for again after a restart', () => {
    expect(client.hydrate().open('c')).toEqual(refetched('t3'));
  });

  test('still reads as null on an open page, and in stock Relay', () => {
    client.release('ListQuery');
    client.fetch('ListQuery');
    expect([told, client.read('TaskQuery', { name: 'c' }).viewer.task]).toEqual([[], null]);
    expect(client.hydrate({ Store }).open('c')).toEqual(hit(null));
  });
});

test('a link stays in doubt when the task that took its name is collected', () => {
  const client = listed();
  client.fetch('TaskQuery', { name: 'a' });
  client.root.rows.shift();
  createAndCollect(client, 'a');
  expect(client.open('a')).toEqual(refetched('t3'));
});

test('the collection of any other task leaves the links alone', () => {
  const client = listed();
  for (const name of ['a', 'c']) client.fetch('TaskQuery', { name });
  createAndCollect(client, 'd');
  expect([client.open('a'), client.open('c')]).toEqual([hit('t1'), hit(null)]);
});

describe('a null that does not say "not found" stays as it is', () => {
  const app = buildApp({
    schema: `
      type Query { all: [Task] task(name: String!): Task @lookup batch(name: [String!]!): [Task] @lookupBatch }
      type Task { id: ID! name: String! }`,
    operations: `
      query AllQuery { all { name } }
      query TaskQuery { task(name: "a") { name } }
      query BatchQuery { batch(name: ["a"]) { name } }`,
  });

  /** The server gives null, and then a task named "a" comes and is collected. */
  function storedAfter(query, response) {
    const client = new TasksClient(app, { all: new TasksServer(['a']).rows });
    client.isSlow = true;
    client.fetch(query);
    client.waiting.pop().sink.next(response);
    client.isSlow = false;
    client.fetch('AllQuery');
    client.release('AllQuery');
    expect(client.source.has('t1')).toBe(false);
    return client.source.get('client:root');
  }

  test('in place of a list', () => {
    expect(storedAfter('BatchQuery', { data: { batch: null } })['batch(name:["a"])']).toBeNull();
  });

  // Older versions do not store a field's error.
  if (RELAY_MAJOR >= 18) {
    test('beside an error', () => {
      const response = { data: { task: null }, errors: [{ message: 'Broken', path: ['task'] }] };
      expect(storedAfter('TaskQuery', response)['task(name:"a")']).toBeNull();
    });
  }
});
