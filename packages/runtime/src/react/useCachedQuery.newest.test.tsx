/**
 * A preview whose fragments would wait for a resolver, which Relay's checker cannot see.
 *
 * @jest-environment jsdom
 */
import { useFragment } from 'react-relay';
import { getSelector, readInlineData, suspenseSentinel } from 'relay-runtime';
import { buildApp } from '../../../../testing/app';
import { Screen } from '../../../../testing/previews';
import { TasksClient, TasksServer } from '../../../../testing/tasks';
import { useCachedQuery } from './index';

const app = buildApp({
  schema: `
    interface Node { id: ID! }
    type Query { node(id: ID!): Node viewer: Viewer! }
    type Viewer { tasks: [Task!]! task(name: String!): Task @lookup }
    type Task implements Node { id: ID! name: String! notes: String! }`,
  files: {
    'src/resolvers.js': `
      /**
       * @relayField Task.next: Task
       */
      export function next() {
        return { id: 't2' };
      }

      /**
       * @relayType Tag
       */
      export function Tag(id) {
        return { id };
      }

      /**
       * @relayField Task.tag: Tag
       */
      export function tag() {
        return { id: 'urgent' };
      }

      /**
       * @relayField Task.time: Int
       * @live
       */
      export function time() {
        return globalThis.liveTime;
      }`,
  },
  operations: `
    query ListQuery { viewer { tasks { name } } }
    query NextQuery { viewer { task(name: "a") { ...operations_next } } }
    fragment operations_next on Task { next @waterfall { notes } }
    query TagQuery { viewer { task(name: "a") { ...operations_tag } } }
    fragment operations_tag on Task { tag { id } }
    query InlineQuery { viewer { task(name: "a") { ...operations_inline } } }
    fragment operations_inline on Task @inline { ...operations_time }
    query TimeQuery { viewer { task(name: "a") { ...operations_time } } }
    fragment operations_time on Task { time }`,
});

let client, screen, tick;

beforeEach(() => {
  let time = suspenseSentinel();
  const listeners = new Set();
  const subscribe = (listener) => (listeners.add(listener), () => listeners.delete(listener));
  globalThis.liveTime = { read: () => time, subscribe };
  tick = () => ((time = 12), listeners.forEach((listener) => listener()));
  client = new TasksClient(app, new TasksServer(['a', 'b']));
  screen = new Screen(client);
  client.fetch('ListQuery');
});

afterEach(() => {
  screen.root.unmount();
  expect(client.requests).toEqual(['ListQuery']);
});

function Row({ fragment, task }) {
  const { time, next, tag } = useFragment(app.artifact(fragment), task);
  return time ?? tag?.id ?? next.notes;
}

function Preview({ query, fragment }) {
  const data = useCachedQuery(app.artifact(query), {});
  return data ? <Row fragment={fragment} task={data.viewer.task} /> : 'null';
}

/** As the list does when it renders its rows. */
function readInRow(name) {
  const { request } = client.operation('ListQuery');
  const row = { __id: 't2', __fragments: { [name]: {} }, __fragmentOwner: request };
  client.environment.lookup(getSelector(app.artifact(name), row));
}

const next = <Preview query="NextQuery" fragment="operations_next" />;
const time = <Preview query="TimeQuery" fragment="operations_time" />;

test('is null over a @waterfall edge in a fragment that has never been read', async () => {
  expect([screen.show(next), await screen.after()]).toEqual(['null', 'null']);
});

test("is null over that edge in a list's row, until the far side is cached", async () => {
  readInRow('operations_next');
  expect(screen.show(next)).toBe('null');
  expect(await screen.after(() => client.set('t2', 'notes', 'Cached'))).toBe('Cached');
});

test("is null while a live resolver in a list's row is pending", async () => {
  readInRow('operations_time');
  expect(screen.show(time)).toBe('null');
  expect(await screen.after(tick)).toBe('12');
});

test('becomes null if a fragment that has never been read turns out to be pending', async () => {
  screen.show(time);
  await screen.until('null');
  expect(await screen.after(tick)).toBe('12');
});

test('gives its data over an edge to a client object, which sends nothing', () => {
  expect(screen.show(<Preview query="TagQuery" fragment="operations_tag" />)).toBe('urgent');
});

test('is null over a pending fragment that an inline fragment spreads', async () => {
  function Inline() {
    const data = useCachedQuery(app.artifact('InlineQuery'), {});
    if (!data) return 'null';
    const task = readInlineData(app.artifact('operations_inline'), data.viewer.task);
    return <Row fragment="operations_time" task={task} />;
  }
  screen.show(<Inline />);
  await screen.until('null');
  expect(await screen.after(tick)).toBe('12');
});
