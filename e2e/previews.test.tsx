/**
 * The recipes of docs/previews.md, run as they are printed. A router's loaders need Node's
 * `Request`, so the test brings its own document.
 */
import { printSchema } from 'graphql';
import { JSDOM } from 'jsdom';
import { buildApp } from '../testing/app';
import { snippet } from '../testing/docs';

const { window } = new JSDOM();
Object.assign(globalThis, { window, document: window.document });
globalThis.navigator ??= window.navigator;

const { startTransition, Suspense, useState } = require('react');
const { fetchQuery } = require('relay-runtime');
const { createMemoryRouter, RouterProvider, useLoaderData } = require('react-router');
const { app, createClient, Page, Screen } = require('../testing/previews');

const query = app.artifact('PageQuery');
const recipe = (heading, modules) => snippet('docs/previews.md', heading, 'tsx', modules);
const { Loading } = recipe('A shared Suspense fallback');

let client, screen;
beforeEach(() => {
  client = createClient({ missingFieldHandlers: [], isConnected: false });
  client.fetch('ListQuery');
  client.isSlow = true;
  screen = new Screen(client);
});
afterEach(() => screen.root.unmount());

// react-relay holds each query with a timer of five minutes, which would keep Jest from exiting.
const timers = jest.spyOn(globalThis, 'setTimeout');
afterAll(() => timers.mock.results.forEach(({ value }) => clearTimeout(value)));

async function expectPreviewAndThen(preview, page) {
  await screen.until(preview);
  await screen.after(client.waiting.pop().respond);
  await screen.until(page);
}

test.each([
  ['the manual', Loading, 'a', 'a', 'Notes of t1'],
  ['the manual', Loading, 'c', 'Loading…', 'no page'],
  ['the README', snippet('README.md', 'What an app gains', 'tsx').Loading, 'a', 'a', 'Notes of t1'],
])("%s's fallback stands in for a page (%#)", async (_, Fallback, name, preview, page) => {
  const fallback = <Fallback query={query} variables={{ name }} />;
  screen.show(<Suspense fallback={fallback}>{<Page name={name} />}</Suspense>);
  await expectPreviewAndThen(preview, page);
});

test('a boundary with a key shows the preview in a transition', async () => {
  const { Previewed } = recipe('Navigation in a transition', { './Loading': { Loading } });
  let navigate;
  function Route() {
    const [name, setName] = useState('a');
    navigate = (next) => startTransition(() => setName(next));
    return <Previewed query={query} variables={{ name }} children={<Page name={name} />} />;
  }
  screen.show(<Route />);
  await expectPreviewAndThen('a', 'Notes of t1');
  navigate('b');
  await expectPreviewAndThen('b', 'Notes of t2');
});

test('one query previews each kind of route', async () => {
  const { Previewed } = recipe('Navigation in a transition', { './Loading': { Loading } });
  const compile = ([operations]) => buildApp({ schema: printSchema(app.schema()), operations });
  const { RoutePreview } = recipe('One query for every route', {
    './Previewed': { Previewed },
    'react-relay': { graphql: (text) => compile(text).artifact('RoutePreviewQuery') },
  });
  const element = <RoutePreview>{<Page name="c" />}</RoutePreview>;
  const routes = ['/tasks/:name', '/nodes/:id'].map((path) => ({ path, element }));
  const router = createMemoryRouter(routes, { initialEntries: ['/tasks/a'] });
  expect(screen.show(<RouterProvider router={router} />)).toBe('a');
  router.navigate('/nodes/t2');
  await screen.until('b');
});

test("react-router's layout shows the preview while a loader awaits", async () => {
  const routes = [];
  const { Layout } = recipe('A react-router loader that awaits', {
    './Loading': { Loading },
    './routes': { routes },
  });
  const task = {
    path: 'tasks/:name',
    loader: ({ params }) => fetchQuery(client.environment, query, params).toPromise(),
    handle: { query },
    Component: () => useLoaderData().viewer.task.notes,
  };
  routes.push({ Component: Layout, children: [{ index: true, Component: () => 'List' }, task] });
  const router = createMemoryRouter(routes);
  expect(screen.show(<RouterProvider router={router} />)).toBe('List');
  router.navigate('/tasks/b');
  await expectPreviewAndThen('b', 'Notes of t2');
});
