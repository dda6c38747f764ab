/** @jest-environment jsdom */
import { act, Activity, Fragment, StrictMode, Suspense, useState } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server.node';
import { connectEnvironment } from 'relay-lookup-runtime';
import {
  loadQuery,
  RelayEnvironmentProvider,
  useClientQuery,
  useFragment,
  useLazyLoadQuery,
  usePreloadedQuery,
} from 'react-relay';
import { snippet } from '../testing/docs';
import { app, ListsClient } from '../testing/lists';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

const query = app.artifact('RowsQuery');
const variables = { done: false };

let client, root, container;
/** Everything that React rendered, whether or not it reached the screen. */
let rendered;

beforeEach(() => {
  client = new ListsClient();
  client.fetch('TasksQuery');
  container = document.createElement('div');
  root = createRoot(container);
  rendered = [];
});
afterEach(() => act(async () => root.unmount()));

const perform = (action) => act(async () => void action());

function Row({ task }) {
  return useFragment(app.artifact('Row_task'), task).title;
}

function Spinner() {
  rendered.push('spinner');
}

/** Each does what must come before the render, and gives a hook for the data. */
describe.each([
  ['useLazyLoadQuery', () => () => useLazyLoadQuery(query, variables)],
  ['useClientQuery', () => () => useClientQuery(query, variables)],
  [
    'usePreloadedQuery',
    () => {
      const reference = loadQuery(client.environment, query, variables);
      return () => usePreloadedQuery(query, reference);
    },
  ],
])('a @lookupAll field through %s', (_, prepare) => {
  function show(Wrapper = Suspense) {
    const useData = prepare();
    function List() {
      const { list } = useData();
      rendered.push(list.map(({ id }) => id).join());
      return list.map((task) => <Row key={task.id} task={task} />);
    }
    return perform(() =>
      root.render(
        <Wrapper>
          <RelayEnvironmentProvider environment={client.environment}>
            <Suspense fallback={<Spinner />}>
              <List />
            </Suspense>
          </RelayEnvironmentProvider>
        </Wrapper>,
      ),
    );
  }

  test.each([
    ['', () => {}],
    [' after invalidateStore', (store) => store.invalidateStore()],
    [' after invalidateRecord', (store) => store.get('t1').invalidateRecord()],
  ])('renders once, with no request%s', async (_, updater) => {
    client.update(updater);
    await show();
    expect([container.textContent, rendered]).toEqual(['ab', ['t2,t1']]);
    expect(client.requests).toEqual(['TasksQuery']);
  });

  test('renders once for an optimistic update, and once for its refusal', async () => {
    await show();
    let mutation;
    await perform(() => (mutation = client.toggle('t1', true)));
    await perform(() => client.fetch('VersionQuery'));
    await perform(() => mutation.fail());
    expect(rendered).toEqual(['t2,t1', 't2', 't2,t1']);
  });

  test('renders only the row when the order stays the same', async () => {
    await show();
    await perform(() => client.set('t1', 'title', 'bb'));
    expect([container.textContent, rendered]).toEqual(['abb', ['t2,t1']]);
  });

  test('keeps its members when their query is released, in strict mode too', async () => {
    await show(StrictMode);
    await perform(() => client.release());
    await perform(() => client.set('t2', 'title', 'z'));
    expect([container.textContent, client.source.has('t3')]).toEqual(['bz', false]);
  });

  test('is current when it is shown again', async () => {
    await show();
    await perform(() => root.render(null));
    await perform(() => client.set('t3', 'done', false));
    rendered = [];
    await show();
    expect(rendered).toEqual(['t2,t1,t3']);
  });
});

/** Like an app's own, it throws for a null row or a missing title. */
function OpenTasks() {
  const { list } = useLazyLoadQuery(query, variables);
  return list.map((task) => <StrictRow key={task.id} task={task} />);
}

function StrictRow({ task }) {
  useState(() => rendered.push(task.id));
  return useFragment(app.artifact('Row_task'), task).title.toUpperCase();
}

function Page({ name, variables = {} }) {
  useLazyLoadQuery(app.artifact(name), variables);
}

const provided = (children) => (
  <RelayEnvironmentProvider environment={client.environment}>{children}</RelayEnvironmentProvider>
);

describe.each([
  ['', Fragment, () => {}],
  [' in strict mode, with a connected environment', StrictMode, connectEnvironment],
])('an open list%s', (_, Mode, connect) => {
  beforeEach(() => void connect(client.environment));
  const render = (children) => perform(() => root.render(<Mode>{provided(children)}</Mode>));
  // One element, since a render while it is hidden would retain its query again.
  const list = <OpenTasks />;
  const inActivity = (mode) => render(<Activity mode={mode}>{list}</Activity>);

  test('takes in a task only when it has the fields that the rows read', async () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
    await render(<OpenTasks />);
    client.root.tasks.push({ id: 't4', title: 'd', done: false });
    await perform(() => client.fetch('BareQuery'));
    expect(container.textContent).toBe('AB');
    await perform(() => client.fetch('TasksQuery'));
    expect(container.textContent).toBe('ABD');
    warn.mockRestore();
  });

  test('loses a row that is deleted while it is hidden, and keeps the state of the others', async () => {
    await inActivity('visible');
    await inActivity('hidden');
    rendered = [];
    await perform(() => client.update((store) => store.delete('t2')));
    await inActivity('visible');
    expect([container.textContent, rendered]).toEqual(['B', []]);
  });

  test('loses the rows that are collected while it is hidden', async () => {
    await inActivity('visible');
    await inActivity('hidden');
    await perform(() => client.fetch('VersionQuery'));
    await perform(() => client.release());
    await inActivity('visible');
    expect([container.textContent, client.source.has('t1')]).toEqual(['', false]);
  });

  test('keeps nothing alive once it is closed, however often it is visited', async () => {
    client = new ListsClient(app, undefined, { storeOptions: { gcReleaseBufferSize: 10 } });
    connect(client.environment);
    client.isSlow = true;
    for (let i = 1; i <= 50; i++) {
      const page = <Page name="PageQuery" variables={{ id: `p${i}` }} />;
      await render(<Suspense key={i}>{page}</Suspense>);
      await perform(() => client.waiting.pop().respond());
      if (i % 5 === 0) await render(<OpenTasks />);
      client.collect();
    }
    expect(container.textContent).toContain('P50');
    const tasks = client.source.getRecordIDs().filter((id) => id.startsWith('p'));
    expect(tasks.length).toBeLessThanOrEqual(11);
  });
});

describe('a list that a server renders before the query that feeds it', () => {
  async function hydrate(Wrapper) {
    const page = (
      <div>
        <Wrapper>
          <OpenTasks />
        </Wrapper>
        <Page name="TasksQuery" />
      </div>
    );
    client = new ListsClient();
    const html = renderToString(provided(page));
    client = client.hydrate();
    const [shell, errors] = [document.createElement('div'), []];
    shell.innerHTML = html;
    await perform(() => root.unmount());
    await perform(() => {
      root = hydrateRoot(shell, provided(page), { onRecoverableError: (e) => errors.push(e) });
    });
    return [shell.textContent, errors.length];
  }

  test("hydrates inside the manual's AfterHydration, and not without it", async () => {
    const { AfterHydration } = snippet('docs/updaters.md', 'A list with no updater', 'ts');
    // Two renderers share Relay's context here, which React warns of.
    const warnings = jest.spyOn(console, 'error').mockImplementation(() => {});
    expect([await hydrate(AfterHydration), await hydrate(Fragment)]).toEqual([
      ['AB', 0],
      ['AB', 1],
    ]);
    warnings.mockRestore();
  });
});
