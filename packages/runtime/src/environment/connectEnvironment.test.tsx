/** @jest-environment jsdom */
import { startTransition, Suspense } from 'react';
import { useFragment, useLazyLoadQuery } from 'react-relay';
import { connectEnvironment } from 'relay-lookup-runtime';
import { Environment, Network, RecordSource, Store } from 'relay-runtime';
import {
  app,
  client,
  endAll,
  open,
  rendered,
  screen,
  sent,
  show,
  start,
} from '../../../../testing/pages';
import { App, Boundary } from '../../../../testing/previews';

describe.each([
  ['lazy', {}],
  ['preloaded', { isPreloaded: true }],
  ['strict', { isStrict: true }],
])('a %s page that renders in part', (_, options) => {
  test.each([
    ['fail', 'Refused'],
    ['respond', 'a: Notes of t1'],
  ])('shows the outcome when its request comes to %s', async (how, text) => {
    client.isSlow = true;
    open('PartsQuery', 'a', options);
    expect(await screen.after()).toBe('a: …');
    await screen.after(endAll(how));
    await screen.until(text);
    expect(rendered).not.toContain(undefined);
  });
});

test('the error reaches the boundary of a query that has no lookup', async () => {
  client.fetch('FirstNameQuery');
  client.isSlow = true;
  open('FirstQuery');
  await screen.until('a: …');
  await screen.after(endAll('fail'));
  await screen.until('Refused');
  expect(rendered).not.toContain(undefined);
});

test('the error reaches the boundary if it comes in the middle of a transition', async () => {
  client.isSlow = true;
  // It renders after the page's root, and before the part that lacks data.
  const Outage = () => endAll('fail')();
  function Page() {
    const data = useLazyLoadQuery(app.artifact('PartsQuery'), { name: 'a' });
    return [<Outage key="outage" />, show(data)];
  }
  const page = (
    <App client={client} isStrict={false}>
      <Boundary>
        <Page />
      </Boundary>
    </App>
  );
  startTransition(() => screen.root.render(page));
  await screen.until('Refused');
  expect(rendered).not.toContain(undefined);
});

const Part = ({ viewer }) =>
  show({ viewer: useFragment(app.artifact('operations_viewer'), viewer) });
function DeferredPage({ name }) {
  const { viewer } = useLazyLoadQuery(app.artifact('DeferredQuery'), { name });
  return (
    <>
      Page:{' '}
      <Boundary>
        <Suspense fallback="…">
          <Part viewer={viewer} />
        </Suspense>
      </Boundary>
    </>
  );
}

describe('a deferred lookup whose cached task was renamed', () => {
  describe.each([false, true])('in strict mode: %s', (isStrict) => {
    test.each([
      [
        'its payload',
        'not found',
        (sink) => {
          const label = 'DeferredQuery$defer$operations_viewer';
          sink.next({ data: { task: null }, label, path: ['viewer'] });
          sink.complete();
        },
      ],
      ['the failure', 'Cut off', (sink) => sink.error(new Error('Cut off'))],
    ])('waits for %s', async (_, text, end) => {
      client.fetch('NotesQuery', { name: 'a' });
      client.rename('t1', 'z');
      client.isSlow = true;
      screen.show(<DeferredPage name="a" />, { isStrict });
      const { sink } = client.waiting.pop();
      await screen.after(() => sink.next({ data: { viewer: { tasks: [] } } }));
      await screen.until('Page: …');
      // Strict mode is still to mount the page again, which after a failure would be a new visit.
      await screen.after();
      end(sink);
      await screen.until(`Page: ${text}`);
      expect(rendered).not.toContain('Notes of t1');
    });
  });
});

test('a page with no deferred part awaits no further payload, even if its task expires at once', async () => {
  start({ storeOptions: { queryCacheExpirationTime: 0 } });
  client.isSlow = true;
  open('NotesQuery', 'a');
  const { sink } = client.waiting.pop();
  sink.next({ data: { viewer: { task: { id: 't1', notes: 'Live' } } } });
  await screen.until('Live');
});

describe('a lookup in a deferred fragment', () => {
  let sink;
  beforeEach(async () => {
    client.isSlow = true;
    screen.show(<DeferredPage name="c" />, { isStrict: false });
    ({ sink } = client.waiting.pop());
    await screen.after(() => sink.next({ data: { viewer: { tasks: [] } } }));
    await screen.until('Page: …');
  });

  test("fails in the fragment's own boundary", async () => {
    sink.error(new Error('Cut off'));
    await screen.until('Page: Cut off');
  });

  test('is kept whole when its link moves', async () => {
    sink.next({
      data: { task: null },
      label: 'DeferredQuery$defer$operations_viewer',
      path: ['viewer'],
    });
    sink.complete();
    await screen.until('Page: not found');
    client.rename('t1', 'c');
    expect(await screen.after(() => client.check('NameQuery', { name: 'c' }))).toBe(
      'Page: not found',
    );
    expect(sent('DeferredQuery')).toBe(2);
  });
});

test('a link in a row that came later is watched too', async () => {
  client.root.viewer.others = [];
  const Page = () =>
    useLazyLoadQuery(app.artifact('OthersQuery'), { name: 'c' }).viewer.others.map((viewer) =>
      show({ viewer }),
    );
  screen.show(<Page />, { isStrict: false });
  await screen.after();
  client.isSlow = true;
  const edit = (change) => screen.after(() => client.update(change));
  await edit((store) => {
    const row = store.create('row', 'Viewer').setValue(null, 'task', { name: 'c' });
    store.getRoot().getLinkedRecord('viewer').setLinkedRecords([row], 'others');
  });
  const text = await edit((store) =>
    store.get('row').setLinkedRecord(store.get('t1'), 'task', { name: 'c' }),
  );
  expect([text, sent('OthersQuery')]).toEqual(['not found', 2]);
});

test('a refresh that fails under a whole page stays quiet', async () => {
  client.isSlow = true;
  open('NameQuery', 'a', { fetchPolicy: 'store-and-network' });
  await screen.after();
  expect(await screen.after(endAll('fail'))).toBe('a');
});

describe.each([
  ['NotesQuery', 'Notes of t3'],
  ['PartsQuery', 'c: Notes of t3'],
])('an open %s', (query, text) => {
  const create = (config) => client.mutate('CreateMutation', { id: 't3', name: 'c' }, config);

  describe.each([
    ['a check', () => client.check('NameQuery', { name: 'c' })],
    ['a response', () => client.fetch('NameQuery', { name: 'c' })],
  ])('whose link %s moves', (_, move) => {
    beforeEach(async () => {
      open(query, 'c');
      await screen.until('not found');
      create().respond();
      move();
      client.isSlow = true;
    });

    test('is sent once, and shows the record only when it is whole', async () => {
      await screen.after();
      await screen.after(endAll('respond'));
      await screen.until(text);
      expect([sent(query), rendered.has(undefined)]).toEqual([2, false]);
    });

    test('follows edits of its new record', async () => {
      await screen.after();
      await screen.after(endAll('respond'));
      await screen.after(() => client.set('t3', 'notes', 'Edited'));
      await screen.until(text.replace('Notes of t3', 'Edited'));
    });
  });

  test('keeps its screen meanwhile, and never has a gap if that request fails', async () => {
    open(query, 'c');
    await screen.until('not found');
    create().respond();
    client.isSlow = true;
    expect(await screen.after(() => client.check('NameQuery', { name: 'c' }))).toBe('not found');
    // Before Relay 17, the hooks read a snapshot as it arrives, and cannot be made to throw.
    expect(await screen.after(endAll('fail'))).toMatch(
      RELAY_MAJOR < 17 ? /Refused|not found/ : 'Refused',
    );
    expect([sent(query), rendered.has(undefined)]).toEqual([2, false]);
  });

  test('goes from a draft to the real record, whatever the mutation selects', async () => {
    const optimisticUpdater = (store) =>
      store
        .create('draft', 'Task')
        .setValue('draft', 'id')
        .setValue('c', 'name')
        .setValue('Draft', 'notes');
    const mutation = create({ optimisticUpdater });
    client.isSlow = true;
    open(query, 'c');
    const draft = text.replace('Notes of t3', 'Draft');
    await screen.until(draft);
    expect(await screen.after(mutation.respond)).toBe(draft);
    await screen.after(endAll('respond'));
    await screen.until(text);
    expect([sent(query), rendered.has(undefined)]).toEqual([1, false]);
  });
});

test('a page that moves to a record with all its fields sends nothing', async () => {
  open('NameQuery', 'c');
  await screen.until('not found');
  client.rename('t1', 'c');
  client.check('NotesQuery', { name: 'c' });
  await screen.until('c');
  expect(sent('NameQuery')).toBe(1);
});

test('a query that is only retained is not sent when its link moves', async () => {
  client.fetch('NotesQuery', { name: 'c' });
  client.rename('t1', 'c');
  await screen.after(() => client.check('NameQuery', { name: 'c' }));
  expect(sent('NotesQuery')).toBe(1);
});

test('it gives the same environment, and a second call does nothing', () => {
  const { environment } = client;
  const { execute } = environment;
  expect(connectEnvironment(environment)).toBe(environment);
  expect(environment.execute).toBe(execute);
});

test('a stock store and a store without its environment are named', () => {
  const network = Network.create(() => {});
  const stock = new Environment({ network, store: new Store(new RecordSource()) });
  expect(() => connectEnvironment(stock)).toThrow('connectEnvironment: Expected an IndexedStore');
  expect(() => connectEnvironment(client.store)).toThrow('Expected a Relay environment.');
});

test('without it, the first partial hit warns once in development', () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  client.check('PartsQuery', { name: 'a' });
  start({ isConnected: false });
  client.check('NameQuery', { name: 'a' });
  expect(warn).not.toHaveBeenCalled();
  for (const name of ['a', 'b']) client.check('PartsQuery', { name });
  const expected =
    process.env.NODE_ENV === 'production' ? [] : [[expect.stringMatching(/UNCONNECTED/)]];
  expect(warn.mock.calls).toEqual(expected);
});
