/**
 * The readers that only recent versions of Relay have, in a connected environment.
 *
 * @jest-environment jsdom
 */
import { Suspense } from 'react';
import { useFragment, useLazyLoadQuery } from 'react-relay';
import { IndexedStore } from 'relay-lookup-runtime';
import { fetchQuery, Store, suspenseSentinel } from 'relay-runtime';
import { observeQuery, waitForFragmentData } from 'relay-runtime/experimental';
import { buildApp } from '../../../../testing/app';
import { Boundary, Screen } from '../../../../testing/previews';
import { TasksClient, TasksServer } from '../../../../testing/tasks';

const app = buildApp({
  schema: `
    scalar JSDependency
    interface Node { id: ID! }
    type Query { node(id: ID!): Node viewer: Viewer! }
    type Viewer { tasks: [Task!]! task(name: String!): Task @lookup first: Task }
    type Task implements Node { id: ID! name: String! notes: String! js(module: String!, id: String): JSDependency }
    type Mutation { renameTask(id: ID!, name: String!): Task! }`,
  files: {
    'src/resolvers.js': `
      /**
       * @relayType Clock
       * @weak
       */
      export const Clock = {};

      /**
       * @relayField Query.clock: Clock
       */
      export function clock() {
        return {};
      }

      /**
       * @relayField Query.selected: Task
       */
      export function selected() {
        return { id: 't1' };
      }

      /**
       * @relayField Clock.time: Int
       * @live
       */
      export function time() {
        return globalThis.liveTime;
      }`,
  },
  operations: `
    query ListQuery { viewer { tasks { name } } }
    query NameQuery($name: String!) { viewer { task(name: $name) { name } } }
    query ClockQuery($name: String!) { viewer { task(name: $name) { notes } } clock { ...operations_clock } }
    fragment operations_clock on Clock { time }
    query SelectedQuery { viewer { __typename } selected @waterfall { notes } }
    query FirstNameQuery { viewer { first { name } } }
    query FirstQuery { viewer { first { ...operations_body } } }
    query NotesQuery { viewer { first { notes } } }
    fragment operations_body on Task { notes }
    query ModuleQuery { viewer { first { ...operations_module @module(name: "Body") } } }
    fragment operations_module on Task { notes }
    mutation RenameMutation($id: ID!, $name: String!) { renameTask(id: $id, name: $name) { name } }`,
});

function createClient(options) {
  const server = new TasksServer(['a', 'b']);
  server.viewer.first = () => server.rows[0];
  const client = new TasksClient(app, server, options);
  client.fetch('ListQuery');
  return client;
}

describe('a fragment that suspends on a live field gets its value', () => {
  let client, screen, tick;
  beforeEach(() => {
    let time = suspenseSentinel();
    const listeners = new Set();
    const subscribe = (listener) => (listeners.add(listener), () => listeners.delete(listener));
    globalThis.liveTime = { read: () => time, subscribe };
    tick = () => ((time = 12), listeners.forEach((listener) => listener()));
    client = createClient();
    screen = new Screen(client);
  });
  afterEach(() => screen.root.unmount());

  const Time = ({ clock }) => useFragment(app.artifact('operations_clock'), clock).time;
  function Page({ name }) {
    const { viewer, clock } = useLazyLoadQuery(app.artifact('ClockQuery'), { name });
    return (
      <>
        {viewer.task?.notes ?? 'Not found'} at{' '}
        <Suspense fallback="…">
          <Time clock={clock} />
        </Suspense>
      </>
    );
  }

  async function expectTime(notes) {
    client.isSlow = true;
    screen.show(<Page name="a" />, { isStrict: false });
    await screen.after(() => client.waiting.pop().respond());
    await screen.until(`${notes} at …`);
    tick();
    await screen.until(`${notes} at 12`);
  }

  test('in a page whose link has moved', async () => {
    client.root.renameTask({ id: 't1', name: 'z' });
    client.root.renameTask({ id: 't2', name: 'a' });
    await expectTime('Notes of t2');
  });

  test('in a page that opened with an optimistic update pending', async () => {
    client.environment.applyUpdate({
      storeUpdater: (store) => store.get('t2').setValue('z', 'name'),
    });
    await expectTime('Notes of t1');
  });
});

describe('when the request of a query with no lookup fails', () => {
  /** Gives all that a reader was told. */
  async function outcomeOn(Class, query, read) {
    const client = createClient({ Store: Class });
    client.fetch('FirstNameQuery');
    client.isSlow = true;
    client.retain(query);
    fetchQuery(client.environment, app.artifact(query), {}).subscribe({ error() {} });
    const told = [];
    read(client, (value) => told.push(value));
    client.waiting.pop().fail();
    await new Promise((resolve) => setTimeout(resolve));
    return told;
  }

  test('observeQuery does as in stock Relay', async () => {
    const read = ({ environment }, next) =>
      observeQuery(environment, app.artifact('NotesQuery'), {}).subscribe({ next, error: next });
    const told = await outcomeOn(IndexedStore, 'NotesQuery', read);
    expect(told).toEqual(await outcomeOn(Store, 'NotesQuery', read));
    expect(told.map(({ state }) => state)).toEqual(['loading']);
  });

  test('waitForFragmentData does as in stock Relay', async () => {
    const read = (client, next) => {
      const { first } = client.read('FirstQuery').viewer;
      waitForFragmentData(client.environment, app.artifact('operations_body'), first).then(
        next,
        next,
      );
    };
    const told = await outcomeOn(IndexedStore, 'FirstQuery', read);
    expect(told).toEqual(await outcomeOn(Store, 'FirstQuery', read));
    expect(told).toEqual([]);
  });
});

test("a client edge's failed request reaches the boundary, although the cache gave its link", async () => {
  jest.spyOn(console, 'error').mockImplementation(() => {});
  const client = createClient();
  const screen = new Screen(client);
  client.fetch('SelectedQuery');
  client.isSlow = true;
  const Page = () => String(useLazyLoadQuery(app.artifact('SelectedQuery'), {}).selected.notes);
  screen.show(
    <Boundary>
      <Page />
    </Boundary>,
    { isStrict: false },
  );
  expect(client.events.at(-1)).toMatchObject({ lookup: 'Query.node', outcome: 'hit' });
  await screen.after(() => client.waiting.pop().fail());
  await screen.until('Refused');
  screen.root.unmount();
  jest.restoreAllMocks();
});

test("a @module loads with the environment's loader alone", () => {
  const operationLoader = { get: (name) => app.artifact(name.replace('.graphql', '')), load() {} };
  const client = createClient({ operationLoader });
  client.root.rows[0].js = ({ module }) => module;
  client.fetch('ModuleQuery');
  expect(client.check('ModuleQuery')).toBe('available');
  client.collect();
  expect(client.source.get('t1').notes).toBe('Notes of t1');
});
