/**
 * Who gets a request's error, and what becomes of a part of a page that no response will fill.
 *
 * @jest-environment jsdom
 */
import { Activity, Suspense, useDeferredValue, useState } from 'react';
import { useFragment } from 'react-relay';
import { fetchQuery } from 'relay-runtime';
import {
  app,
  Body,
  client,
  endAll,
  Lazy,
  open,
  rendered,
  screen,
  sent,
} from '../../../../testing/pages';
import { Boundary } from '../../../../testing/previews';

const show = (page) => screen.show(<Boundary>{page}</Boundary>, { isStrict: false });

/** A part with boundaries of its own. A new `attempt` is a retry. */
const part = (children, attempt) => (
  <>
    Page:{' '}
    <Boundary key={attempt}>
      <Suspense fallback="…">{children}</Suspense>
    </Boundary>
  </>
);
const withBody =
  (attempt) =>
  ({ viewer }) =>
    part(<Body task={viewer.task} />, attempt);

describe('when the request of a page that the cache answered in part fails', () => {
  const page = (attempt, fetchKey) => (
    <Lazy query="PartsQuery" name="a" fetchKey={fetchKey} render={withBody(attempt)} />
  );
  beforeEach(async () => {
    client.isSlow = true;
    show(page());
    await screen.until('Page: …');
    await screen.after(endAll('fail'));
  });

  // The older hooks cannot be made to throw, so there the waiting fragment has the error.
  if (RELAY_MAJOR >= 17) {
    test("the query's boundary gets the error, as in stock Relay", () => screen.until('Refused'));
  }

  test('a retry is sent however often it has failed, and the old error never returns', async () => {
    const retry = (attempt) =>
      screen.show(
        <Boundary key={RELAY_MAJOR >= 17 && attempt}>{page(attempt, attempt)}</Boundary>,
        {
          isStrict: false,
        },
      );
    for (const [attempt, end] of ['fail', 'fail', 'fail', 'respond'].entries()) {
      retry(attempt + 1);
      await screen.until('Page: …');
      await screen.after(endAll(end));
    }
    await screen.until('Page: Notes of t1');
    expect([retry(4), sent('PartsQuery')]).toEqual(['Page: Notes of t1', 5]);
  });
});

describe('with no lookup', () => {
  beforeEach(() => {
    client.fetch('FirstNameQuery');
    client.isSlow = true;
  });

  test('a plural fragment gets the error', async () => {
    const Rows = ({ tasks }) => useFragment(app.artifact('operations_rows'), tasks).length;
    show(<Lazy query="RowsQuery" render={({ viewer }) => part(<Rows tasks={viewer.tasks} />)} />);
    await screen.until('Page: …');
    await screen.after(endAll('fail'));
    await screen.until('Page: Refused');
  });

  test('the error is forgotten once the query has had a response', async () => {
    const refresh = () =>
      fetchQuery(client.environment, app.artifact('FirstQuery'), {}).subscribe({ error() {} });
    // Its root keeps no error, since the request is another's.
    const showPage = (attempt) =>
      show(<Lazy query="FirstQuery" fetchPolicy="store-only" render={withBody(attempt)} />);
    refresh();
    showPage(1);
    await screen.until('Page: …');
    await screen.after(endAll('fail'));
    await screen.until('Page: Refused');
    refresh();
    await screen.after(endAll('respond'));
    client.set('t1', 'notes', undefined);
    expect(showPage(2)).toBe('Page: undefined');
  });

  test('a fragment under no query hook is left to Relay', async () => {
    fetchQuery(client.environment, app.artifact('FirstQuery'), {}).subscribe({ error() {} });
    show(part(<Body task={client.read('FirstQuery').viewer.task} />));
    await screen.until('Page: …');
    await screen.after(endAll('fail'));
    await screen.until('Page: undefined');
  });
});

describe.each(['PartsQuery', 'SidebarQuery'])('when the server gives %s another task', (query) => {
  async function openAndRespond(Content) {
    client.isSlow = true;
    show(<Lazy query={query} name="a" render={({ viewer }) => <Content task={viewer.task} />} />);
    await screen.until('Page: …');
    client.root.renameTask({ id: 't1', name: 'z' });
    client.root.renameTask({ id: 't2', name: 'a' });
    await screen.after(endAll('respond'));
  }

  test('a fragment whose parent renders late waits for it', async () => {
    await openAndRespond(({ task }) => part(<Body task={useDeferredValue(task)} />));
    await screen.until('Page: Notes of t2');
    expect([...rendered]).toEqual(['Notes of t2']);
  });

  test('a fragment that keeps the former task gets an error, and no gap', async () => {
    await openAndRespond(({ task }) => part(<Body task={useState(task)[0]} />));
    await screen.until(
      'Page: relay-lookup: operations_body lacks its data, because the record t1 is no longer ' +
        `the one that ${query} finds.`,
    );
    expect([...rendered]).toEqual([]);
  });
});

test('two pages under one fallback that fail slowly are each sent once', async () => {
  client.isSlow = true;
  const widget = (name) => (
    <Boundary key={name}>
      <Lazy query="NotesQuery" name={name} />
    </Boundary>
  );
  screen.show([widget('a'), widget('b')], { isStrict: false });
  await screen.after(() => client.waiting.shift().fail());
  jest.spyOn(Date, 'now').mockReturnValue(Date.now() + 5000);
  await screen.after(() => client.waiting.shift().fail());
  await screen.until('RefusedRefused');
  expect(sent('NotesQuery')).toBe(2);
});

test('a page that fails behind a pending navigation works when it is loaded again', async () => {
  client.isSlow = true;
  open('PartsQuery', 'a', { isPreloaded: true });
  await screen.until('a: …');
  open('PartsQuery', 'c', { isPreloaded: true });
  await screen.after(() => client.waiting.shift().fail());
  open('PartsQuery', 'a', { isPreloaded: true });
  await screen.after(endAll('respond'));
  await screen.until('a: Notes of t1');
});

test('a page that no component waits on stays when its request fails', async () => {
  client.isSlow = true;
  show(<Lazy query="PartsQuery" name="a" render={({ viewer }) => viewer.task.name} />);
  await screen.until('a');
  expect(await screen.after(endAll('fail'))).toBe('a');
});

test('a request that is rejected with nothing counts as a failure', async () => {
  client.isSlow = true;
  open('PartsQuery', 'a');
  await screen.until('a: …');
  await screen.after(() => client.waiting.pop().sink.error(undefined));
  await screen.until('A request failed.');
});

if (REACT_MAJOR >= 19) {
  test('a fragment on the former task waits for a parent that is hidden', async () => {
    const Tab = ({ viewer }) => {
      const { task } = useFragment(app.artifact('operations_tab'), viewer);
      return task ? (
        <Suspense fallback="…">
          <Body task={task} />
        </Suspense>
      ) : (
        'not found'
      );
    };
    const page = (mode) => {
      const render = ({ viewer }) => (
        <Activity mode={mode}>
          <Tab viewer={viewer} />
        </Activity>
      );
      return <Lazy query="TabQuery" name="a" render={render} />;
    };
    client.isSlow = true;
    show(page('visible'));
    await screen.until('…');
    await screen.after(() => show(page('hidden')));
    client.root.renameTask({ id: 't1', name: 'z' });
    await screen.after(endAll('respond'));
    // It stays hidden for longer than a fragment waits for a parent that is on the screen.
    await new Promise((resolve) => setTimeout(resolve, 2000));
    await screen.after(() => show(page('visible')));
    await screen.until('not found');
  });
}

describe('a page that was closed after it showed an error is sent again at its next visit', () => {
  async function expectRecovery(text) {
    await screen.after(endAll('fail'));
    await screen.after(() => screen.show('Home', { isStrict: false }));
    open('PartsQuery', 'a');
    await screen.after();
    await screen.after(endAll('respond'));
    await screen.until(text);
  }

  test('if another query had given its link', async () => {
    client.fetch('NameQuery', { name: 'a' });
    client.isSlow = true;
    open('PartsQuery', 'a');
    await screen.until('a: …');
    await expectRecovery('a: Notes of t1');
  });

  test('if its link had moved', async () => {
    open('PartsQuery', 'a');
    await screen.until('a: Notes of t1');
    client.root.renameTask({ id: 't1', name: 'z' });
    client.root.renameTask({ id: 't2', name: 'a' });
    client.isSlow = true;
    client.fetch('NameQuery', { name: 'a' });
    await screen.after(client.waiting.pop().respond);
    await expectRecovery('a: Notes of t2');
  });
});
