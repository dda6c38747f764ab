/** @jest-environment jsdom */
import fc from 'fast-check';
import { startTransition, Suspense, version } from 'react';
import { flushSync } from 'react-dom';
import { hydrateRoot } from 'react-dom/client';
import { invalidateField, invalidateLists, refetchStaleQueries } from 'relay-lookup-runtime';
import { Store } from 'relay-runtime';
import { createScheduler } from '../../../../testing/client';
import {
  App,
  app,
  createClient,
  Page,
  Preview,
  rendered,
  Screen,
} from '../../../../testing/previews';
import { useCachedQuery } from './index';

let client, screen, errors;

function start(options) {
  screen?.root.unmount();
  client = createClient(options);
  screen = new Screen(client);
}

function swapNames() {
  client.rename('t1', 'z');
  client.rename('t2', 'a');
}

beforeEach(() => {
  start();
  rendered.length = 0;
  errors = jest.spyOn(console, 'error');
});

afterEach(() => {
  screen.root.unmount();
  const { calls } = errors.mock;
  jest.restoreAllMocks();
  expect(calls).toEqual([]);
  expect(rendered).not.toContain('undefined');
  expect(client.requests.filter((name) => /^(Row|Title|Inner)Query/.test(name))).toEqual([]);
});

test(`these tests run on React ${REACT_MAJOR} and react-relay ${RELAY_MAJOR}`, () => {
  expect(parseInt(version)).toBe(REACT_MAJOR);
  expect(parseInt(require('react-relay/package.json').version)).toBe(RELAY_MAJOR);
});

describe.each(['RowQuery', 'TitleQuery', 'InnerQuery'])('a preview by %s', (query) => {
  const showListed = () => {
    client.fetch('ListQuery');
    return screen.show(<Preview query={query} />);
  };

  test('shows a listed task at once, and its edits', async () => {
    expect(showListed()).toBe('Title of t1');
    expect(rendered).not.toContain('nothing');
    expect(await screen.after(() => client.set('t1', 'title', 'Edited'))).toBe('Edited');
  });

  test('shows nothing until a list brings all of its fields', async () => {
    expect(screen.show(<Preview query={query} />)).toBe('nothing');
    expect(await screen.after(() => client.fetch('NamesQuery'))).toBe('nothing');
    expect(await screen.after(() => client.fetch('ListQuery'))).toBe('Title of t1');
  });

  test.each([
    ['deleted', () => client.mutate('DeleteMutation', { id: 't1' }).respond()],
    ['renamed', () => client.rename('t1', 'z')],
    ['no longer the only one with its name', () => client.rename('t2', 'a')],
    [
      'taken out of its list',
      () =>
        client.update((store) => {
          store
            .getRoot()
            .getLinkedRecord('viewer')
            .setLinkedRecords([store.get('t2')], 'tasks');
        }),
    ],
    ['invalidated', () => client.update((store) => store.get('t1').invalidateRecord())],
    ['invalidated with the store', () => client.update((store) => store.invalidateStore())],
    [
      'invalidated in one field',
      () => client.update((store) => invalidateField(store, store.get('t1'), 'title')),
    ],
    [
      'refused by the server under another key',
      () => {
        client.root.rows.shift();
        client.fetch('NodeQuery', { id: 't1' });
      },
    ],
  ])('shows nothing once its task is %s', async (_, change) => {
    showListed();
    await screen.after();
    expect(await screen.after(change)).toBe('nothing');
  });

  test('moves to the task that takes its name', async () => {
    showListed();
    expect(await screen.after(swapNames)).toBe('Title of t2');
  });

  test('moves to it in one commit that also edits the task that it leaves', async () => {
    showListed();
    await screen.after();
    const swap = (store) => {
      store.get('t1').setValue('z', 'name').setValue('Edited', 'title');
      store.get('t2').setValue('a', 'name');
    };
    expect(await screen.after(() => client.update(swap))).toBe('Title of t2');
    expect(rendered).not.toContain('Edited');
  });

  test('follows an optimistic task, and its refusal', async () => {
    client.fetch('ListQuery');
    screen.show(<Preview query={query} name="c" />);
    let mutation;
    const create = () => {
      const createTask = { id: 'draft', name: 'c', title: 'Draft' };
      const config = { optimisticResponse: { createTask } };
      mutation = client.mutate('CreateMutation', { id: 't3', name: 'c' }, config);
    };
    expect(await screen.after(create)).toBe('Draft');
    expect(await screen.after(() => client.set('t1', 'title', 'Edited'))).toBe('Draft');
    expect(await screen.after(() => mutation.fail())).toBe('nothing');
    await screen.after(create);
    expect(await screen.after(() => mutation.respond())).toBe('Title of t3');
  });
});

test('a fragment that holds the lookup never sees it unanswered', async () => {
  client.fetch('ListQuery');
  screen.show(<Preview query="InnerQuery" />);
  await screen.after();
  const replaceViewer = (store) => {
    store.getRoot().setLinkedRecord(store.create('other', 'Viewer'), 'viewer');
  };
  flushSync(() => client.update(replaceViewer));
  expect(screen.text).toBe('Title of t1');
});

test('stands in for a page under network-only, which sends its one request', async () => {
  client.fetch('ListQuery');
  client.isSlow = true;
  const page = (
    <Suspense fallback={<Preview />}>
      <Page fetchPolicy="network-only" />
    </Suspense>
  );
  expect(screen.show(page, { isStrict: false })).toBe('Title of t1');
  await screen.after(() => client.waiting.pop().respond());
  await screen.until('Notes of t1');
  expect(client.requests).toEqual(['ListQuery', 'PageQuery']);
});

test("never shows a link's former task, nor the last name's", async () => {
  client.fetch('ListQuery');
  client.fetch('PageQuery', { name: 'a' });
  client.rename('t1', 'z');
  expect(screen.show(<Preview />)).toBe('nothing');
  expect(screen.show(<Preview name="b" />)).toBe('Title of t2');
  expect(screen.show(<Preview name="c" />)).toBe('nothing');
  expect(rendered).not.toContain('Title of t1');
});

test('shows what the server said of a name that no task has', () => {
  client.fetch('PageQuery', { name: 'c' });
  expect(screen.show(<Preview name="c" />)).toBe('not found');
});

test('shows an expired task again once a list has renewed it, unchanged', async () => {
  start({ storeOptions: { queryCacheExpirationTime: 60_000 } });
  client.fetch('ListQuery');
  jest.spyOn(Date, 'now').mockReturnValue(Date.now() + 61_000);
  expect(screen.show(<Preview />)).toBe('nothing');
  expect(await screen.after(() => client.fetch('ListQuery'))).toBe('Title of t1');
});

test('is neither sent by refetchStaleQueries, nor shown from an invalidated list', async () => {
  client.fetch('ListQuery');
  client.retain('NamesQuery');
  screen.show([<Preview key="row" />, <Preview key="list" query="NamesQuery" />]);
  client.letGo();
  expect(await screen.after()).toMatch(/^Title of t1{"viewer"/);
  const invalidate = () => client.update((store) => invalidateLists(store, 'Task'));
  expect(await screen.after(invalidate)).toBe('Title of t1nothing');
  client.update((store) => store.invalidateStore());
  await refetchStaleQueries(client.environment);
  expect(client.requests).toEqual(['ListQuery']);
});

test('after any history, a mounted preview shows what a new one would', async () => {
  const id = fc.constantFrom('t1', 't2');
  const name = fc.constantFrom('a', 'b', 'c');
  const pending = [];
  const actions = {
    list: () => client.fetch('ListQuery'),
    names: () => client.fetch('NamesQuery'),
    page: (_, name) => client.fetch('PageQuery', { name }),
    rename: (id, name) => client.rename(id, name),
    renameElsewhere: (id, name) => client.root.renameTask({ id, name }),
    renameOptimistically(id, name) {
      const optimisticResponse = { renameTask: { id, name } };
      pending.push(client.mutate('RenameMutation', { id, name }, { optimisticResponse }));
    },
    accept: () => pending.shift()?.respond(),
    refuse: () => pending.pop()?.fail(),
    delete: (id) => client.update((store) => store.delete(id)),
    invalidate: (id) => client.update((store) => store.get(id)?.invalidateRecord()),
    collect: () => client.release(),
  };
  const steps = fc.array(fc.tuple(fc.constantFrom(...Object.keys(actions)), id, name), {
    minLength: 8,
  });
  const property = fc.asyncProperty(
    steps,
    fc.constantFrom('RowQuery', 'InnerQuery'),
    async (history, query) => {
      start();
      pending.length = 0;
      screen.show(<Preview query={query} />);
      for (const [action, ...args] of history) {
        flushSync(() => void actions[action](...args));
        await null;
        const shown = screen.show(<Preview query={query} />);
        const other = new Screen(client);
        expect(shown).toBe(other.show(<Preview query={query} />));
        other.root.unmount();
        expect(rendered.splice(0)).not.toContain('undefined');
      }
    },
  );
  await fc.assert(property, { numRuns: 40, seed: 1 });
});

describe.each([true, false])('beside an open page, connected: %s', (isConnected) => {
  // In strict mode, older Relays check a page again when it next renders.
  const showBoth = (name, page) =>
    screen.show(
      [<Page key="page" name={name} {...page} />, ' and ', <Preview key="preview" name={name} />],
      { isStrict: false },
    );

  beforeEach(() => {
    start({ isConnected });
    client.fetch('ListQuery');
    // The page's own partial hit warns of an environment that is not connected.
    jest.spyOn(console, 'warn').mockImplementation(() => {});
  });

  test('leaves the page its task when another takes the name', async () => {
    showBoth('a');
    await screen.until('Notes of t1 and Title of t1');
    expect(await screen.after(swapNames)).toBe('Notes of t1 and nothing');
    expect(client.requests.filter((name) => name === 'PageQuery')).toHaveLength(1);
  });

  test('leaves a page that found nothing as it is', async () => {
    showBoth('c');
    await screen.until('no page and not found');
    expect(await screen.after(() => client.rename('t1', 'c'))).toBe('no page and nothing');
  });

  test('gives a store-only page no task that lacks its fields', async () => {
    showBoth('c', { fetchPolicy: 'store-only' });
    await screen.after();
    expect(await screen.after(() => client.rename('t1', 'c'))).toBe('no page and nothing');
  });

  test('is not held back by a page of another name', async () => {
    showBoth('a', { name: 'b' });
    await screen.until('Notes of t2 and Title of t1');
    expect(await screen.after(swapNames)).toBe('Notes of t2 and Title of t2');
  });
});

describe('retention', () => {
  const has = (id) => !!client.source.get(id);

  test('lasts until the preview unmounts', async () => {
    client.fetch('ListQuery');
    screen.show(<Preview />);
    expect(await screen.after(() => client.release())).toBe('Title of t1');
    expect([has('t1'), has('t2')]).toEqual([true, false]);
    await screen.after(() => screen.show(null));
    client.collect();
    expect(has('t1')).toBe(false);
  });

  test('covers a collection between the render of a transition and its commit', async () => {
    client.fetch('ListQuery');
    function Collector() {
      client.release();
    }
    function Late() {
      const data = useCachedQuery(app.artifact('TitleQuery'), { name: 'a' });
      return [<Collector key="collector" />, data && <Preview key="preview" />];
    }
    startTransition(() =>
      screen.root.render(
        <App client={client}>
          <Late />
        </App>,
      ),
    );
    await screen.until('Title of t1');
    expect(rendered).not.toContain('nothing');
  });

  test('ends for a render that never mounts', async () => {
    client.fetch('ListQuery');
    const timers = jest.spyOn(globalThis, 'setTimeout');
    function Never() {
      throw new Promise(() => {});
    }
    screen.show([<Preview key="preview" />, <Never key="never" />]);
    await screen.after(() => client.release());
    expect(has('t1')).toBe(true);
    for (const [callback, delay] of timers.mock.calls) if (delay === 30_000) callback();
    client.collect();
    expect(has('t1')).toBe(false);
  });
});

test('a transition that a commit interrupts shows no task under its old name', async () => {
  client.fetch('ListQuery');
  let renamed;
  function Slow() {
    renamed ??= Promise.resolve().then(() => client.rename('t1', 'z'));
    // Long enough for React to yield.
    for (const end = performance.now() + 10; performance.now() < end;);
  }
  const shown = [];
  startTransition(() =>
    screen.root.render(
      <App client={client}>
        <Preview />
        <Slow />
        <p ref={() => void shown.push(screen.text)} />
      </App>,
    ),
  );
  await screen.until('nothing');
  expect(rendered).toContain('Title of t1');
  expect(shown).not.toContain('Title of t1');
});

test('renders on a server, retains nothing there, and hydrates', async () => {
  globalThis.TextEncoder ??= require('node:util').TextEncoder;
  const { renderToString } = require('react-dom/server.node');
  const page = (client) => (
    <App client={client}>
      <Preview />
      <Preview name="c" />
    </App>
  );
  client.fetch('ListQuery');
  const browser = client.hydrate();
  const container = document.createElement('div');
  container.innerHTML = renderToString(page(client));
  expect(container.textContent).toBe('Title of t1nothing');
  client.release();
  expect(client.source.get('t1')).toBeUndefined();

  const onRecoverableError = jest.fn();
  screen.root.unmount();
  Object.assign(screen, {
    container,
    root: hydrateRoot(container, page(browser), { onRecoverableError }),
  });
  expect(await screen.after()).toBe('Title of t1nothing');
  await screen.after(() => browser.rename('t2', 'c'));
  await screen.until('Title of t1Title of t2');
  expect(onRecoverableError).not.toHaveBeenCalled();
});

test('a commit that does not concern a preview neither checks nor renders it', async () => {
  client.fetch('ListQuery');
  screen.show([<Preview key="a" query="TitleQuery" />, <Preview key="c" name="c" />]);
  await screen.after();
  const check = jest.spyOn(client.store, 'check');
  rendered.length = 0;
  await screen.after(() => {
    client.set('t2', 'title', 'Edited');
    client.rename('t2', 'y');
    client.fetch('PageQuery', { name: 'y' });
    client.fetch('NodeQuery', { id: 't2' });
  });
  expect([check.mock.calls, rendered]).toEqual([[], []]);
});

test('a lookup in a client extension needs all the fields below it too', async () => {
  client.fetch('NamesQuery');
  expect(screen.show(<Preview query="ClientQuery" />)).toBe('nothing');
  expect(await screen.after(() => client.fetch('ListQuery'))).toBe('Title of t1');
  expect(await screen.after(() => client.rename('t1', 'z'))).toBe('nothing');
});

test('a scoped lookup sees a new list of its parent', async () => {
  client.fetch('BoardQuery');
  client.fetch('ListQuery');
  expect(screen.show(<Preview query="CardQuery" name="b" />)).toBe('nothing');
  expect(await screen.after(() => client.fetch('CardsQuery'))).toContain('Title of t2');
});

test('a live list grows', async () => {
  jest.spyOn(console, 'warn').mockImplementationOnce(() => {});
  expect(screen.show(<Preview query="AllQuery" />)).toBe('{"cachedTasks":[]}');
  expect(await screen.after(() => client.fetch('NamesQuery'))).toBe('{"cachedTasks":[]}');
  expect(await screen.after(() => client.fetch('ListQuery'))).toMatch(/t1.*t2/);
});

test('a required field that is null gives nothing, where a page would throw', async () => {
  client.fetch('ListQuery');
  expect(screen.show(<Preview query="DueQuery" />)).toBe('nothing');
  expect(await screen.after(() => client.set('t1', 'due', 'Monday'))).toContain('Monday');
});

test("the app's own handlers answer too, at once under a scheduler", async () => {
  const scheduler = createScheduler();
  const pinned = { kind: 'linked', handle: ({ name }) => (name === 'pinned' ? 't2' : undefined) };
  start({ scheduler, missingFieldHandlers: [pinned] });
  client.fetch('ListQuery');
  scheduler.flush();
  expect(screen.show(<Preview query="PinnedQuery" />)).toContain('Title of t2');
});

test('with a stock store it shows nothing, and says why', () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  start({ Store });
  client.fetch('ListQuery');
  expect(screen.show(<Preview />)).toBe('nothing');
  const isProduction = process.env.NODE_ENV === 'production';
  expect(warn.mock.calls).toEqual(isProduction ? [] : [[expect.stringContaining('STOCK_STORE')]]);
});

test('refuses a mutation', () => {
  function Wrong() {
    try {
      useCachedQuery(app.artifact('DeleteMutation'), { id: 't1' });
    } catch (error) {
      return error.message;
    }
  }
  expect(screen.show(<Wrong />)).toBe(
    'useCachedQuery: Expected a query, but DeleteMutation is a mutation.',
  );
});
