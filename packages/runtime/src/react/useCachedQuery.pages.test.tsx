/**
 * Previews must cost the app's pages nothing, and must come back after an invalidation.
 *
 * @jest-environment jsdom
 */
import { useLazyLoadQuery } from 'react-relay';
import { invalidateLists } from 'relay-lookup-runtime';
import { buildApp } from '../../../../testing/app';
import { Screen } from '../../../../testing/previews';
import { TasksClient, TasksServer } from '../../../../testing/tasks';
import { useCachedQuery } from './index';

const app = buildApp({
  schema: `
    interface Label { id: ID! }
    type Tag implements Label { id: ID! }
    type Query { viewer: Viewer! motto: String }
    type Viewer {
      tasks: [Task!]!
      task(name: String!): Task @lookup
      search(name: String): Tasks @lookupFilter
    }
    type Tasks { nodes: [Task] }
    type Task { id: ID! name: String! labels: [Label!] }`,
  operations: `
    query MottoQuery { motto }
    query ListQuery { viewer { tasks { name labels { id } } } }
    query SpreadQuery($key: String!) { viewer { ...operations_viewer @arguments(name: $key) } }
    fragment operations_viewer on Viewer @argumentDefinitions(name: { type: "String!" }) @no_inline {
      task(name: $name) { name }
    }
    query NamesQuery { viewer { tasks { name } } }
    query NameQuery($name: String!) { viewer { task(name: $name) { name } } }
    query LabelsQuery($name: String!) { viewer { task(name: $name) { labels { id } } } }
    query SearchQuery($name: String) { viewer { search(name: $name) { nodes { name } } } }`,
  config: { featureFlags: { no_inline: { kind: 'enabled' } } },
});

const NAMES = [...'abcdefghijkl'];
let client, screen;

beforeEach(() => {
  const server = new TasksServer(NAMES);
  server.motto = 'Motto';
  for (const row of server.rows) row.labels = [{ __typename: 'Tag', id: 'tag' }];
  client = new TasksClient(app, server, { storeOptions: { gcReleaseBufferSize: 10 } });
  screen = new Screen(client);
  client.fetch('ListQuery');
});
afterEach(() => screen.root.unmount());

const Preview = ({ query = 'NameQuery', name = 'a' }) =>
  useCachedQuery(app.artifact(query), { name }) ? name : 'null';
const invalidate = () => client.update((store) => invalidateLists(store, 'Task'));

test('previews do not push a page that was left out of the release buffer', async () => {
  const Page = () => useLazyLoadQuery(app.artifact('MottoQuery'), {}).motto;
  await screen.after(() => screen.show(<Page />));
  for (const name of NAMES) expect(screen.show(<Preview key={name} name={name} />)).toBe(name);
  await screen.after(() => screen.show(null));
  client.collect();
  expect([screen.show(<Page />), client.requests]).toEqual(['Motto', ['ListQuery', 'MottoQuery']]);
});

test('a preview that leaves starts no collection, which would empty a hydrated store', async () => {
  screen.root.unmount();
  client = client.hydrate({ storeOptions: { gcReleaseBufferSize: 10 } });
  screen = new Screen(client);
  expect(screen.show(<Preview />)).toBe('a');
  await screen.after(() => screen.show(null));
  client.collect();
  expect(client.check('ListQuery')).toBe('available');
});

test('a preview works beside a page whose fragment has variables of its own', () => {
  client.fetch('SpreadQuery', { key: 'b' });
  client.subscribe('SpreadQuery', { key: 'b' });
  expect(screen.show(<Preview />)).toBe('a');
});

test('in strict mode, an invalidated list whose rows hold previews is sent once', async () => {
  const List = () =>
    useLazyLoadQuery(app.artifact('NamesQuery'), {}).viewer.tasks.map(({ name }) => (
      <Preview key={name} name={name} />
    ));
  invalidate();
  client.isSlow = true;
  screen.show(<List />);
  await screen.after(client.waiting.pop().respond);
  await screen.until(NAMES.join(''));
  await screen.after();
  expect(client.requests).toEqual(['ListQuery', 'NamesQuery']);
});

describe('after invalidateLists, a preview is null until a response has sent', () => {
  test('the list of an interface that it reads', async () => {
    expect(screen.show(<Preview query="LabelsQuery" />)).toBe('a');
    expect(await screen.after(invalidate)).toBe('null');
    expect(await screen.after(() => client.fetch('NamesQuery'))).toBe('null');
    expect(await screen.after(() => client.fetch('ListQuery'))).toBe('a');
    expect(await screen.after(invalidate)).toBe('null');
  });

  test('the record that its filter finds', async () => {
    expect(screen.show(<Preview query="SearchQuery" />)).toBe('a');
    expect(await screen.after(invalidate)).toBe('null');
    expect(await screen.after(() => client.fetch('MottoQuery'))).toBe('null');
    expect(await screen.after(() => client.fetch('ListQuery'))).toBe('a');
  });

  test('a list that has no lookup above it', async () => {
    invalidate();
    expect(screen.show(<Preview query="NamesQuery" />)).toBe('null');
    expect(await screen.after(() => client.fetch('ListQuery'))).toBe('a');
  });
});
