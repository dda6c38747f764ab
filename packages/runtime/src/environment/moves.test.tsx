/**
 * Which changes to a link make a page ask the server, and which are left to Relay.
 *
 * @jest-environment jsdom
 */
import { Suspense } from 'react';
import { createFragmentContainer, loadQuery, usePreloadedQuery } from 'react-relay';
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
} from '../../../../testing/pages';

const a = { name: 'a' };
const show = (page) => screen.show(page, { isStrict: false });
const load = (query) => loadQuery(client.environment, app.artifact(query), a);

describe("a gap that a mutation has left behind the server's own link", () => {
  let page;
  beforeEach(async () => {
    client.root.comment = () => ({ id: 't1', comments: [{ id: 'm1' }] });
    page = <Preloaded query="ThreadQuery" reference={load('ThreadQuery')} />;
    show(page);
    await screen.after(() => client.mutate('CommentMutation', { id: 't1' }).respond());
    await screen.until('a[]');
    client.isSlow = true;
  });

  test('does not hold back the rollback of a delete', async () => {
    const storeUpdater = (store) => store.delete('t1');
    const update = client.environment.applyUpdate({ storeUpdater });
    await screen.until('not found');
    expect([await screen.after(update.dispose), sent('ThreadQuery')]).toEqual(['a[]', 1]);
  });

  test('does not keep its query reference from opening again', async () => {
    await screen.after(() => show('Home'));
    expect([show(page), await screen.after(), sent('ThreadQuery')]).toEqual(['a[]', 'a[]', 1]);
  });
});

test('a page on a draft asks for its task, if the mutation leaves the name out', async () => {
  client.root.comment = () => client.root.createTask({ id: 't3', name: 'c' });
  const optimisticUpdater = (store) =>
    store.create('draft', 'Task').setValue('draft', 'id').setValue('c', 'name');
  const mutation = client.mutate('CommentMutation', { id: 't3' }, { optimisticUpdater });
  open('NameQuery', 'c');
  expect([await screen.after(), sent('NameQuery')]).toEqual(['c', 0]);
  expect([await screen.after(mutation.respond), sent('NameQuery')]).toEqual(['c', 1]);
});

test('a query reference is checked again, although a suspended container never left', async () => {
  const Notes = createFragmentContainer(({ task }) => task.notes, {
    task: app.artifact('operations_body'),
  });
  client.isSlow = true;
  const reference = load('PartsQuery');
  function Page() {
    const { task } = usePreloadedQuery(app.artifact('PartsQuery'), reference).viewer;
    if (!task) return 'not found';
    return [task.name, <Suspense key="notes" fallback="…" children={<Notes task={task} />} />];
  }
  show(<Page />);
  await screen.until('a…');
  await screen.after(() => show('Home'));
  await screen.after(endAll('respond'));
  client.rename('t1', 'z');
  expect(show(<Page />)).not.toContain('z');
  await screen.after(endAll('respond'));
  await screen.until('not found');
});

describe('a query reference whose task was renamed does not show it', () => {
  let page;
  beforeEach(() => {
    page = <Preloaded query="NotesQuery" reference={load('NotesQuery')} />;
  });

  async function expectNotFound() {
    await screen.until('not found');
    expect([...rendered]).toEqual(['not found']);
  }

  test('if its page mounts while the store notifies', async () => {
    client.subscribe('ListQuery', {}, () => show(page));
    client.rename('t1', 'z');
    await expectNotFound();
  });

  test('if a subscriber has thrown', async () => {
    client.root.renameTask({ id: 't1', name: 'z' });
    const subscription = client.subscribe('ListQuery', {}, () => {
      subscription.dispose();
      throw new Error('Broken');
    });
    expect(() => client.set('t1', 'name', 'z')).toThrow('Broken');
    show(page);
    await expectNotFound();
  });
});

test('a page that polls waits for the deferred part of its new task', async () => {
  const label = 'LateNotesQuery$defer$operations_body';
  async function respondWith(id) {
    await screen.after();
    const { sink } = client.waiting.pop();
    await screen.after(() => sink.next({ data: { viewer: { task: { id, name: 'a' } } } }));
    sink.next({ data: { notes: `Notes of ${id}` }, label, path: ['viewer', 'task'] });
    sink.complete();
    await screen.until(`a: Notes of ${id}`);
  }
  client.isSlow = true;
  show(<Lazy query="LateNotesQuery" name="a" networkCacheConfig={{ poll: 60_000 }} />);
  await respondWith('t1');
  client.environment.commitPayload(client.operation('NameQuery', a), {
    viewer: { task: { id: 't3', name: 'a' } },
  });
  await respondWith('t3');
  expect(rendered).not.toContain(undefined);
});
