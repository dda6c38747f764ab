import { buildApp } from '../../../../testing/app';
import { Client, createScheduler } from '../../../../testing/client';

const app = buildApp({
  schema: `
    type Board {
      id: ID! slug: String tasks: [Task]
      linked(name: String!): Task @lookup @lookupScope(field: "board")
      held(name: String!): Task @lookup @lookupScope(in: "tasks")
    }
    type Task { id: ID! name: String board: Board }
    type Edge { node: Task }
    type Tasks { edges: [Edge] totalCount: Int }
    type Query {
      boards: [Board]
      board(slug: String!): Board @lookup
      single(name: String!): Task @lookup
      batch(names: [String!]! @is(field: "name")): [Task]! @lookupBatch
      list(name: String!): [Task!]! @lookupFilter
      paged(name: String!): Tasks @lookupFilter
      path(slug: String! @is(field: "board.slug"), name: String!): Task @lookup
    }
    type Mutation { change: Boolean }`,
  extensions: 'extend type Query { local(name: String!): Task @lookup }',
  operations: `
    query BoardsQuery { boards { id slug tasks { id name board { id } } } }
    query single($name: String!) { it: single(name: $name) { id } }
    query batch($name: String!) { it: batch(names: [$name, "b"]) { id } }
    query list($name: String!) { it: list(name: $name) { id } }
    query paged($name: String!) { it: paged(name: $name) { edges { node { id } } totalCount } }
    query path($name: String!) { it: path(slug: "x", name: $name) { id } }
    query linked($name: String!) { board(slug: "x") { it: linked(name: $name) { id } } }
    query held($name: String!) { board(slug: "x") { it: held(name: $name) { id } } }
    mutation ChangeMutation { change }
    query local($name: String!) { boards { id } it: local(name: $name) { id } }
  `,
});

/** For each form, what a page shows for a task's ID, or for null. */
const record = (id) => id && { id };
const FORMS = {
  single: record,
  batch: (id) => [record(id), { id: 't2' }],
  list: (id) => (id ? [{ id }] : []),
  paged: (id) => ({ edges: id ? [{ node: { id } }] : [], totalCount: id ? 1 : 0 }),
  path: record,
  linked: record,
  held: record,
  local: record,
};

const rename = (id, name) => (store) => store.get(id).setValue(name, 'name');
const create = (id, name) => (store) => {
  const board = store.get('b1');
  const task = store.create(id, 'Task').setValue(id, 'id').setValue(name, 'name');
  task.setLinkedRecord(board, 'board');
  board.setLinkedRecords([...board.getLinkedRecords('tasks'), task], 'tasks');
};

function createClient(options) {
  const find = ({ name }) => tasks.find((task) => task.name === name);
  const all = (args) => [find(args)].filter(Boolean);
  const x = { id: 'b1', slug: 'x', tasks: () => tasks, linked: find, held: find };
  const y = { id: 'b2', slug: 'y', tasks: () => [{ id: 't9', name: 'a', board: y }] };
  const tasks = [
    { id: 't1', name: 'a', board: x },
    { id: 't2', name: 'b', board: x },
  ];
  const root = {
    boards: options.hasTwoBoards ? [x, y] : [x],
    board: x,
    single: find,
    path: find,
    batch: ({ names }) => names.map((name) => find({ name })),
    list: all,
    paged: (args) => ({ edges: all(args).map((node) => ({ node })), totalCount: all(args).length }),
  };
  const client = new Client(app, root, { scheduler: options.scheduler });
  client.fetch('BoardsQuery');
  options.scheduler?.flush();
  return client;
}

describe.each([
  ['no scheduler', () => undefined],
  ['a scheduler', createScheduler],
])('with %s', (_, makeScheduler) => {
  let client, scheduler;
  beforeEach(() => {
    scheduler = makeScheduler();
    client = createClient({ scheduler });
  });

  function perform(action) {
    const result = action();
    scheduler?.flush();
    return result;
  }

  /** Starts a mutation, and gives the two ways to end it. */
  function apply(optimisticUpdater) {
    let onResponse;
    const updater = (store) => onResponse(store);
    const mutation = perform(() =>
      client.mutate('ChangeMutation', {}, { optimisticUpdater, updater }),
    );
    return {
      refuse: () => perform(mutation.fail),
      confirm(write) {
        onResponse = write;
        perform(mutation.respond);
      },
    };
  }

  describe.each(Object.entries(FORMS))('a page on a %s lookup', (form, showing) => {
    const pick = (data) => (data.board ?? data).it;
    const isOnServer = form !== 'local';
    // No list vouches for a new name, so no page opens on one.
    const opensOnRename = form !== 'held';

    /** Gives what it shows first, and all that it is told to show afterwards. */
    function open(name) {
      expect(client.check(form, { name })).toBe('available');
      client.retain(form, { name });
      return [pick(client.read(form, { name })), client.subscribe(form, { name }, pick)];
    }

    test.each([
      ...(opensOnRename ? [['rename', rename('t1', 'c'), 't1']] : []),
      ['create', create('draft', 'c'), 'draft'],
    ])('shows "not found" when the %s that it opened on is refused', (_, updater, id) => {
      const update = apply(updater);
      const [first, later] = open('c');
      update.refuse();
      expect([first, ...later]).toEqual([showing(id), showing(null)]);
      // Nobody has asked the server, and a hydrated store knows that too.
      const status = isOnServer ? 'stale' : 'available';
      expect([client, client.hydrate()].map((each) => each.check(form, { name: 'c' }))).toEqual([
        status,
        status,
      ]);
    });

    test('stays as it is through an unrelated commit', () => {
      apply(create('draft', 'c'));
      const [, later] = open('c');
      perform(() => client.set('t2', 'note', 'Unrelated'));
      expect(later).toEqual([]);
    });

    test.each([
      ['', () => {}],
      [' after invalidateStore', (store) => store.invalidateStore()],
    ])('is handed to the real record%s', (_, invalidate) => {
      const update = apply(create('draft', 'c'));
      const [, later] = open('c');
      perform(() => client.update(invalidate));
      update.confirm(create('t3', 'c'));
      expect(later).toEqual([showing('t3')]);
    });

    if (opensOnRename) {
      test('keeps a confirmed record that a later optimistic update renames', () => {
        const update = apply(rename('t1', 'c'));
        const [, later] = open('c');
        apply(rename('t1', 'd'));
        update.confirm(rename('t1', 'c'));
        expect(later).toEqual([]);
      });
    }

    test('does not keep a record that only an optimistic update gave its old name back to', () => {
      open('a');
      perform(() => client.update(rename('t1', 'z')));
      const update = apply(rename('t1', 'a'));
      const [first, later] = open('a');
      update.refuse();
      expect([first, ...later]).toEqual([showing('t1'), showing(null)]);
    });

    test('has its record after a rename, a check and a rollback', async () => {
      const [, later] = open('a');
      const update = apply(rename('t1', 'z'));
      client.check(form, { name: 'a' });
      await Promise.resolve();
      update.refuse();
      expect(later).toEqual(isOnServer ? [] : [undefined, showing('t1')]);
    });

    if (!isOnServer) return;

    test('goes back to the "not found" of the server, which is still trusted', async () => {
      perform(() => client.fetch(form, { name: 'c' }));
      const [first, later] = open('c');
      const update = apply(create('draft', 'c'));
      open('c');
      await Promise.resolve();
      update.refuse();
      expect([first, ...later]).toEqual([showing(null), showing('draft'), showing(null)]);
      expect(client.check(form, { name: 'c' })).toBe('available');
    });
  });

  test("a batch keeps its optimistic holder beside the server's null for another key", () => {
    perform(() => client.update(rename('t2', 'z')));
    client.root.batch = () => [null, null];
    perform(() => client.fetch('batch', { name: 'c' }));
    perform(() => client.update(rename('t2', 'b')));
    apply(create('draft', 'c'));
    expect(client.visit('batch', { name: 'c' }).data.it).toEqual([{ id: 'draft' }, { id: 't2' }]);
    perform(() => client.update(rename('t2', 'z')));
    expect(client.read('batch', { name: 'c' }).it).toEqual([{ id: 'draft' }, null]);
  });

  test('a page follows the lookups below a link that moves to another parent', () => {
    client = createClient({ scheduler, hasTwoBoards: true });
    const update = apply((store) => {
      store.get('b1').setValue('y', 'slug');
      store.get('b2').setValue('x', 'slug');
    });
    expect(client.visit('held', { name: 'a' }).data.board.it).toEqual({ id: 't9' });
    const later = client.subscribe('held', { name: 'a' }, (data) => data.board.it);
    update.refuse();
    expect(later).toEqual([{ id: 't1' }]);
  });
});
