/**
 * Who gets a request's error, and what becomes of a part of a page that no response will fill.
 *
 * @jest-environment jsdom
 */
import { Suspense, useDeferredValue, useState } from 'react';
import { useFragment } from 'react-relay';
import { fetchQuery } from 'relay-runtime';
import { app, Body, client, endAll, Lazy, rendered, screen, sent } from '../../../../testing/pages';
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

function letTimePass() {
  const later = Date.now() + 2000;
  jest.spyOn(Date, 'now').mockReturnValue(later);
}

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
