/** @jest-environment jsdom */
import { useLazyLoadQuery, usePaginationFragment } from 'react-relay';
import { invalidateField, invalidateLists, refetchStaleQueries } from 'relay-lookup-runtime';
import { useCachedQuery } from 'relay-lookup-runtime/react';
import { __internal, createOperationDescriptor } from 'relay-runtime';
import { app, createClient } from '../../../../testing/memos';
import { Screen } from '../../../../testing/previews';
import { listed } from '../../../../testing/tasks';

let client;
beforeEach(() => (client = createClient()));

const ofMemos = (store) => invalidateLists(store, 'Memo');
const add = (updater = ofMemos) => client.mutate('AddMutation', {}, { updater }).respond();
const refetch = () => refetchStaleQueries(client.environment);
const turn = () => new Promise((resolve) => setTimeout(resolve));

function open(...queries) {
  for (const query of queries) client.fetch(query);
  client.isSlow = true;
}

/** The queries that were sent since the last mutation. */
const sent = () => client.requests.slice(client.requests.lastIndexOf('AddMutation') + 1);

describe.each([true, false])('with isConnected: %s', (isConnected) => {
  beforeEach(
    () => (client = createClient({ isConnected, storeOptions: { gcReleaseBufferSize: 9 } })),
  );

  test.each([
    ['invalidateLists', ofMemos, ['ListQuery']],
    ['invalidateField', (store) => invalidateField(store, store.getRoot(), 'list'), ['ListQuery']],
    ['invalidateRecord', (store) => store.get('m3').invalidateRecord(), ['ListQuery']],
    ['invalidateStore', (store) => store.invalidateStore(), ['ListQuery', 'MemoQuery']],
  ])('it sends the open queries that %s made stale, once', async (_, updater, expected) => {
    open('ListQuery', 'MemoQuery', 'NodesQuery');
    client.letGo('NodesQuery');
    add(updater);
    const refetches = [refetch(), refetch()];
    for (const request of client.waiting.splice(0)) request.respond();
    await Promise.all([...refetches, refetch()]);
    expect(sent()).toEqual(expected);
    expect(client.read('ListQuery').list).toHaveLength(4);
  });

  test('a request from before the mutation is waited for, and sent again', async () => {
    open('ListQuery');
    add();
    void refetch();
    add();
    const refetched = refetch();
    expect(sent()).toEqual([]);
    client.waiting.shift().respond();
    await turn();
    client.waiting.shift().respond();
    await refetched;
    expect(sent()).toEqual(['ListQuery']);
  });
});

test('it rejects if one failed, but only when all have ended', async () => {
  open('ListQuery', 'NodesQuery');
  add();
  const outcome = jest.fn();
  refetch().then(outcome, outcome);
  client.waiting[0].fail();
  await turn();
  expect(outcome).not.toHaveBeenCalled();
  client.waiting[1].respond();
  await turn();
  expect(outcome.mock.calls).toEqual([[new Error('Refused')]]);
  expect(['ListQuery', 'NodesQuery'].map((query) => client.check(query))).toEqual([
    'stale',
    'available',
  ]);
});

test('a query that polls is sent once, and the promise settles', async () => {
  const operation = createOperationDescriptor(app.artifact('ListQuery'), {}, { poll: 60_000 });
  client.environment.retain(operation);
  const polling = __internal.fetchQuery(client.environment, operation).subscribe({});
  add();
  await refetch().finally(() => polling.unsubscribe());
  expect([sent(), client.read('ListQuery').list.length]).toEqual([['ListQuery'], 4]);
});

test('the page of a task that was renamed keeps it, but not if the task was invalidated', async () => {
  client = listed();
  client.open('a');
  client.rename('t1', 'z');
  await refetch();
  expect(client.requests).not.toContain('TaskQuery');
  client.update((store) => store.get('t1').invalidateRecord());
  await refetch();
  expect(client.requests).toContain('TaskQuery');
});

describe('under React', () => {
  let screen, loadNext;
  beforeEach(() => (screen = new Screen(client)));
  afterEach(() => screen.root.unmount());

  function Pages() {
    const query = useLazyLoadQuery(app.artifact('PagedQuery'), {});
    const pages = usePaginationFragment(app.artifact('operations_pages'), query);
    loadNext = pages.loadNext;
    return pages.data.memos.edges.map(({ node }) => node.id).join(' ');
  }

  test('a connection keeps its pages meanwhile, goes back to its first, and loads on', async () => {
    screen.show(<Pages />);
    await screen.until('m3 m2');
    await screen.after(() => loadNext(2));
    await screen.until('m3 m2 m1');
    client.isSlow = true;
    add();
    expect(await screen.after(refetch)).toBe('m3 m2 m1');
    await screen.after(client.waiting.pop().respond);
    await screen.until('m4 m3');
    client.isSlow = false;
    await screen.after(() => loadNext(2));
    await screen.until('m4 m3 m2 m1');
    expect(sent()).toEqual(['PagedQuery', 'MoreQuery']);
  });

  test('a page whose refetch fails keeps its data', async () => {
    screen.show(<Pages />);
    expect(await screen.after()).toBe('m3 m2');
    client.isSlow = true;
    add();
    const refetched = refetch();
    client.waiting.pop().fail();
    await expect(refetched).rejects.toThrow('Refused');
    expect(await screen.after()).toBe('m3 m2');
  });

  test('a preview of a list goes, and its query is not sent', async () => {
    const Preview = () => String(useCachedQuery(app.artifact('ListQuery'), {})?.list.length);
    client.fetch('ListQuery');
    screen.show(<Preview />);
    await screen.until('3');
    client.letGo();
    add();
    await refetch();
    await screen.until('undefined');
    expect(sent()).toEqual([]);
  });
});
