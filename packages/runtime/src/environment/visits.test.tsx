/**
 * Ordinary histories that react-relay does not check, or in which we must not step in.
 *
 * @jest-environment jsdom
 */
import { loadQuery } from 'react-relay';
import { connectEnvironment } from 'relay-lookup-runtime';
import {
  ConnectionHandler,
  Environment,
  fetchQuery,
  Network,
  Observable,
  RecordSource,
  Store,
} from 'relay-runtime';
import {
  app,
  Body,
  Lazy,
  Preloaded,
  client,
  endAll,
  open,
  rendered,
  screen,
  sent,
  start,
  switchTo,
} from '../../../../testing/pages';
import { TasksClient } from '../../../../testing/tasks';

const a = { name: 'a' };

// Relay's own size, which the tests' client otherwise sets to 0.
beforeEach(() => start({ storeOptions: { gcReleaseBufferSize: 10 } }));

const goBack = (options) => screen.after(() => screen.show('Home', options));

function visitElevenOtherPages() {
  for (let i = 0; i < 11; i++) {
    client.environment.retain(client.operation('NameQuery', { name: `other ${i}` })).dispose();
  }
  client.collect();
}

describe.each([false, true])('a page that rendered in part (strict mode: %s)', (isStrict) => {
  const options = { isStrict };
  beforeEach(async () => {
    client.isSlow = true;
    open('PartsQuery', 'a', options);
    await screen.until('a: …');
    await screen.after();
  });

  async function expectNextVisit(text) {
    rendered.clear();
    open('PartsQuery', 'a', options);
    await screen.after();
    await screen.after(endAll('respond'));
    await screen.until(text);
    expect(rendered).not.toContain(undefined);
  }

  describe.each([
    ['before', async () => (await goBack(options), screen.after(endAll('respond')))],
    ['after', async () => (await screen.after(endAll('respond')), goBack(options))],
  ])('and was left %s its response', (_, leave) => {
    beforeEach(leave);

    test('opens again once its data has been collected', async () => {
      client.letGo('ListQuery');
      visitElevenOtherPages();
      expect(client.source.has('t1')).toBe(false);
      await expectNextVisit('a: Notes of t1');
    });

    test('opens again on the task that has its name by then', async () => {
      client.rename('t1', 'z');
      client.rename('t2', 'a');
      await expectNextVisit('a: Notes of t2');
      expect([...rendered]).toEqual(['a', 'Notes of t2']);
    });
  });

  test('and was left before its request failed does not get that error again', async () => {
    await goBack(options);
    await screen.after(endAll('fail'));
    await expectNextVisit('a: Notes of t1');
  });
});

test('a page that was left before it could commit opens on the task that has its name', async () => {
  const render = ({ viewer }) => <Body task={viewer.task} />;
  const page = <Lazy query="PartsQuery" name="a" render={render} />;
  client.isSlow = true;
  screen.show(page, { isStrict: false });
  await goBack({ isStrict: false });
  await screen.after(endAll('respond'));
  client.rename('t1', 'z');
  client.rename('t2', 'a');
  screen.show(page, { isStrict: false });
  await screen.after();
  await screen.after(endAll('respond'));
  await screen.until('Notes of t2');
  expect([...rendered]).toEqual(['Notes of t2']);
});

test('a dialog that reads the query reference of an open page joins it', async () => {
  const reference = loadQuery(client.environment, app.artifact('NotesQuery'), a);
  const reader = (key) => <Preloaded key={key} query="NotesQuery" reference={reference} />;
  screen.show([reader('page')], { isStrict: false });
  await screen.after(() => client.rename('t1', 'z'));
  screen.show([reader('page'), reader('dialog')], { isStrict: false });
  expect([await screen.after(), sent('NotesQuery')]).toEqual(['Notes of t1Notes of t1', 1]);
});

test('a query that polls is sent although the cache could answer it, or it would never begin to', () => {
  expect(client.check('NameQuery', a)).toBe('available');
  client.isSlow = true;
  const page = <Lazy query="NameQuery" name="a" networkCacheConfig={{ poll: 60_000 }} />;
  expect([screen.show(page, { isStrict: false }), sent('NameQuery')]).toEqual(['a', 1]);
});

test('a page that polls waits for our request, when it opens on a link that has moved', async () => {
  client.fetch('NotesQuery', a);
  const reference = loadQuery(client.environment, app.artifact('NotesQuery'), a, {
    networkCacheConfig: { poll: 60_000 },
  });
  const page = <Preloaded query="NotesQuery" reference={reference} />;
  // The render is never committed, so react-relay keeps its result for the next one.
  const Never = () => {
    throw new Promise(() => {});
  };
  screen.show(
    <>
      {page}
      <Never />
    </>,
    { isStrict: false },
  );
  await goBack({ isStrict: false });
  client.rename('t1', 'z');
  client.rename('t2', 'a');
  client.isSlow = true;
  rendered.clear();
  screen.show(page, { isStrict: false });
  await screen.after();
  await screen.after(endAll('respond'));
  await screen.until('Notes of t2');
  expect([[...rendered], sent('NotesQuery')]).toEqual([['Notes of t2'], 2]);
});

test('a network layer may check the query that it is about to send', async () => {
  const network = Network.create(() =>
    Observable.create((sink) => {
      client.check('NotesQuery', a);
      client.waiting.push({
        respond: () => sink.next({ data: { viewer: { task: client.root.rows[0] } } }),
      });
    }),
  );
  switchTo(new TasksClient(app, client.root, { network }));
  open('NotesQuery', 'a');
  await screen.after(endAll('respond'));
  await screen.until('Notes of t1');
});

test('a page whose query reference is disposed of while it loads does not crash', async () => {
  client.isSlow = true;
  const reference = open('PartsQuery', 'a', { isPreloaded: true });
  await screen.until('a: …');
  await screen.after(() => reference.dispose());
  await screen.after(() => client.rename('t2', 'z'));
  await screen.after(endAll('respond'));
  await screen.until('a: Notes of t1');
  expect(rendered).not.toContain(undefined);
});

test('published records that link a name to another task outrank the cached holder', async () => {
  const server = new TasksClient(app, client.root, { Store });
  server.rename('t1', 'z');
  server.root.createTask({ id: 't3', name: 'a' });
  server.fetch('NotesQuery', a);
  const { 'client:root': root, 'client:root:viewer': viewer, t3 } = server.serialize();
  client.set('t1', 'notes', 'Notes of t1');
  client.store.publish(new RecordSource({ [root.__id]: root, [viewer.__id]: viewer, t3 }));
  client.store.notify();
  open('NotesQuery', 'a');
  await screen.until('Notes of t3');
  expect([...rendered]).toEqual(['Notes of t3']);
});

describe('after a restart with no network, a task that left a list of favourites', () => {
  function unfavourAndRestart() {
    client.fetch('FavouritesQuery');
    const connections = [
      ConnectionHandler.getConnectionID('client:root:viewer', 'List_favourites'),
    ];
    client.mutate('UnfavourMutation', { id: 't1', connections }).respond();
    switchTo(client.hydrate());
    client.isSlow = true;
    open('NameQuery', 'a');
    return screen.after(endAll('fail'));
  }

  test('is shown if the server gave it', async () => {
    client.fetch('NameQuery', a);
    expect([await unfavourAndRestart(), client.requests]).toEqual(['a', []]);
  });

  test('is asked for if only the cache gave it', async () => {
    expect(client.check('NameQuery', a)).toBe('available');
    await unfavourAndRestart();
    await screen.until('Refused');
  });
});

describe('an optimistic comment that lacks a field', () => {
  function comment(id, mutation = 'RenameMutation', variables = { id: 't2', name: 'b' }) {
    const optimisticUpdater = (store) => {
      const task = store.get('t1');
      const row = store.create(id, 'Comment').setValue(id, 'id');
      task.setLinkedRecords([...task.getLinkedRecords('comments'), row], 'comments');
    };
    return client.mutate(mutation, variables, { optimisticUpdater });
  }

  test('neither holds back nor sends a page that the cache answered', async () => {
    client.fetch('ThreadsQuery');
    client.isSlow = true;
    open('ThreadQuery', 'a');
    await screen.after();
    expect(await screen.after(() => comment('m1'))).toBe('a[]');
    await screen.after(() => client.rename('t2', 'y'));
    expect(await screen.after(() => client.rename('t1', 'z'))).toBe('z[]');
    expect(sent('ThreadQuery')).toBe(0);
  });

  test('leaves the page alone when the server confirms it without that field', async () => {
    client.fetch('ThreadsQuery');
    client.root.comment = () => ({ id: 't1', comments: [{ id: 'm1' }] });
    open('ThreadQuery', 'a');
    await screen.after();
    const mutation = comment('draft', 'CommentMutation', { id: 't1' });
    await screen.until('a[]');
    expect([await screen.after(mutation.respond), sent('ThreadQuery')]).toEqual(['a[]', 0]);
  });

  test('never gets the error of a fetch that the app has handled', async () => {
    open('FirstThreadQuery');
    await screen.until('a');
    const first = comment('m1');
    await screen.until('a[]');
    client.isSlow = true;
    const error = jest.fn();
    fetchQuery(client.environment, app.artifact('FirstThreadQuery'), {}).subscribe({ error });
    await screen.after(endAll('fail'));
    await screen.after(first.fail);
    comment('m2');
    await screen.until('a[]');
    expect(error.mock.calls).toEqual([[new Error('Refused')]]);
  });
});

test('two queries that share a link do not take turns for ever, if each response has a new ID', async () => {
  let count = 0;
  client.root.viewer.task = ({ name }) => ({ id: `new${count++}`, name, notes: 'Notes' });
  client.isSlow = true;
  const subscriptions = ['NameQuery', 'NotesQuery'].map((query) => {
    client.fetch(query, { name: 'c' });
    endAll('respond')();
    return client.subscribe(query, { name: 'c' });
  });
  for (let round = 0; round < 20; round++) await screen.after(endAll('respond'));
  expect(client.waiting).toEqual([]);
  expect(count).toBeGreaterThan(2);
  expect(count).toBeLessThanOrEqual(6);
  for (const each of subscriptions) each.dispose();
});

test('of two environments on one store, each sends its own queries', async () => {
  const others = [];
  const network = Network.create(({ name }) => (others.push(name), Observable.create(() => {})));
  connectEnvironment(new Environment({ network, store: client.store }));
  open('NotesQuery', 'c');
  await screen.until('not found');
  client.rename('t1', 'c');
  client.check('NameQuery', { name: 'c' });
  await screen.until('Notes of t1');
  expect([sent('NotesQuery'), others]).toEqual([2, []]);
});

test('a fetch that joins the request of a page that has left still gets its error', async () => {
  client.isSlow = true;
  open('PartsQuery', 'a');
  await screen.until('a: …');
  const error = jest.fn();
  fetchQuery(client.environment, app.artifact('PartsQuery'), a).subscribe({ error });
  await goBack({ isStrict: false });
  await screen.after(endAll('fail'));
  expect([error.mock.calls, sent('PartsQuery')]).toEqual([[[new Error('Refused')]], 1]);
});
