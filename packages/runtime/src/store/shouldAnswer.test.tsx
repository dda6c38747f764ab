/** @jest-environment jsdom */
import { Suspense } from 'react';
import { loadQuery, useFragment, useRefetchableFragment } from 'react-relay';
import { findRecord } from 'relay-lookup-runtime';
import { useCachedQuery } from 'relay-lookup-runtime/react';
import { Store } from 'relay-runtime';
import {
  app,
  client,
  endAll,
  Lazy,
  open,
  Preloaded,
  rendered,
  screen,
  sent,
  show,
  start,
} from '../../../../testing/pages';
import { createClient } from '../../../../testing/previews';

const a = { name: 'a' };
const refusal = { lookup: 'Viewer.task', args: a, outcome: 'miss', reason: 'refused' };

let shouldAnswer;

/** The list has the notes too, and the server's have changed since. `NotesQuery` is a form. */
beforeEach(() => {
  shouldAnswer = jest.fn(
    ({ name }) => !['NotesQuery', 'EditorQuery', 'DeferredQuery'].includes(name),
  );
  start({ storeOptions: { shouldAnswer } });
  client.set('t1', 'notes', 'Old');
});

async function expectServerNotes() {
  await screen.after();
  await screen.after(endAll('respond'));
  await screen.until('Notes of t1');
  expect([[...rendered], sent('NotesQuery')]).toEqual([['Notes of t1'], 1]);
}

test('is told the query, and whether the cache would hold all of it', () => {
  expect([client.check('NameQuery', a), client.check('ThreadQuery', a)]).toEqual([
    'available',
    'missing',
  ]);
  expect(shouldAnswer.mock.calls).toEqual([
    [{ name: 'NameQuery', variables: a, isComplete: true }],
    [{ name: 'ThreadQuery', variables: a, isComplete: false }],
  ]);
});

test('is not asked about a miss, or about a link that the server gave', () => {
  client.check('NotesQuery', { name: 'c' });
  client.fetch('NameQuery', a);
  expect([client.check('NotesQuery', a), shouldAnswer.mock.calls]).toEqual(['available', []]);
});

test('a refused query leaves the store as stock Relay does, and is cached once it is answered', () => {
  const before = client.serialize();
  expect(client.check('NotesQuery', a)).toBe(
    client.hydrate({ Store, missingFieldHandlers: [] }).check('NotesQuery', a),
  );
  expect([client.serialize(), client.events]).toEqual([before, [refusal]]);
  expect([client.visit('NotesQuery', a).requests, client.visit('NotesQuery', a).requests]).toEqual([
    1, 0,
  ]);
});

describe.each([
  ['lazy', {}],
  ['preloaded', { isPreloaded: true }],
  ['strict', { isStrict: true }],
  ['store-and-network', { fetchPolicy: 'store-and-network' }],
])("a refused %s page never shows the list's copy", (_, options) => {
  beforeEach(() => void (client.isSlow = true));

  test('by itself', () => (open('NotesQuery', 'a', options), expectServerNotes()));

  test('when another query has been given the link', () => {
    expect(client.check('NameQuery', a)).toBe('available');
    open('NotesQuery', 'a', options);
    expect(client.events.at(-1)).toEqual(refusal);
    return expectServerNotes();
  });
});

test("nor when its fallback's preview is given the link while it waits", async () => {
  const Preview = () => useCachedQuery(app.artifact('NameQuery'), a)?.viewer.task.name;
  const page = () => (
    <Suspense fallback={<Preview />}>{<Lazy query="NotesQuery" name="a" />}</Suspense>
  );
  client.isSlow = true;
  expect(screen.show(page(), { isStrict: false })).toBe('a');
  expect(await screen.after(() => screen.show(page(), { isStrict: false }))).toBe('a');
  await expectServerNotes();
});

describe('when the cache has moved the link of a form that the server answered', () => {
  let page;
  function moveLink() {
    client.set('t2', 'notes', 'Old');
    client.rename('t1', 'z');
    client.rename('t2', 'a');
    client.isSlow = true;
    client.check('NameQuery', a);
  }
  beforeEach(() => {
    const reference = loadQuery(client.environment, app.artifact('NotesQuery'), a);
    page = <Preloaded query="NotesQuery" reference={reference} />;
  });

  test.each([
    ['an open form', () => [screen.show(page, { isStrict: false }), moveLink()]],
    ['its query reference', () => [moveLink(), screen.show(page, { isStrict: false })]],
  ])('%s asks the server', async (_, act) => {
    act();
    await screen.after();
    await screen.after(endAll('respond'));
    await screen.until('Notes of t2');
    expect(rendered).not.toContain('Old');
  });
});

test("a refused refetch does not show the list's copy through another query's link", async () => {
  let refetch;
  function Editor({ root }) {
    const [data, load] = useRefetchableFragment(app.artifact('operations_editor'), root);
    refetch = load;
    return show(data);
  }
  screen.show(<Lazy query="EditorPageQuery" render={(root) => <Editor root={root} />} />, {
    isStrict: false,
  });
  await screen.until('Notes of t2');
  client.check('NameQuery', a);
  client.isSlow = true;
  await screen.after(() => refetch({ key: 'a' }));
  await screen.after(endAll('respond'));
  await screen.until('Notes of t1');
  expect(rendered).not.toContain('Old');
});

test("nor does a refused query's deferred fragment, after the first payload", async () => {
  const Part = ({ viewer }) =>
    show({ viewer: useFragment(app.artifact('operations_viewer'), viewer) });
  const render = ({ viewer }) => <Suspense fallback="…">{<Part viewer={viewer} />}</Suspense>;
  client.check('NameQuery', a);
  client.isSlow = true;
  screen.show(<Lazy query="DeferredQuery" name="a" render={render} />, { isStrict: false });
  const { sink } = client.waiting.pop();
  sink.next({ data: { viewer: { tasks: [] } } });
  await screen.until('…');
  const label = 'DeferredQuery$defer$operations_viewer';
  sink.next({ data: { task: { id: 't1', notes: 'New' } }, label, path: ['viewer'] });
  sink.complete();
  await screen.until('New');
  expect([[...rendered], sent('DeferredQuery')]).toEqual([['New'], 1]);
});

test('if it throws, the error is reported and the query is refused', () => {
  const error = new Error('Broken');
  globalThis.reportError = jest.fn();
  shouldAnswer.mockImplementation(() => {
    throw error;
  });
  expect([client.check('NameQuery', a), client.events]).toEqual(['missing', [refusal]]);
  expect(globalThis.reportError.mock.calls).toEqual([[error]]);
  delete globalThis.reportError;
});

test('an updater and a lookup in a client extension do not ask it', () => {
  const other = createClient({ storeOptions: { shouldAnswer } });
  other.fetch('ListQuery');
  const find = (store) => findRecord(store, other.app.TaskByName, a).getDataID();
  const read = () => other.visit('ClientQuery', a).data.cachedTask.__id;
  expect([other.update(find), read(), read()]).toEqual(['t1', 't1', 't1']);
  expect(shouldAnswer).not.toHaveBeenCalled();
});
