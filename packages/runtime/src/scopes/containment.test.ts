import { invalidateField, invalidateLists } from 'relay-lookup-runtime';
import { ConnectionHandler, RecordSource } from 'relay-runtime';
import { app, BoardsClient, hit, missed, refetched } from '../../../../testing/boards';
import { countReads } from '../../../../testing/reads';

let client;
beforeEach(() => (client = new BoardsClient()));

const connectionOf = (board) => ConnectionHandler.getConnectionID(board, 'Board_paged');
const move = (id, from, to, config) =>
  client.mutate(
    'MoveMutation',
    { id, to, sources: [connectionOf(from)], targets: [connectionOf(to)] },
    config,
  );
const showBoth = (query) => ['a', 'b'].forEach((board) => client.fetch(query, { board }));

describe.each(['TopQuery', 'ListQuery', 'EdgesQuery', 'NodesQuery', 'AliasQuery', 'PagedQuery'])(
  'after %s',
  (query) => {
    test('each board answers with its own card', () => {
      showBoth(query);
      expect([client.open('a', 1), client.open('b', 1)]).toEqual([hit('a1'), hit('b1')]);
    });

    test("a board does not answer with another board's card", () => {
      client.fetch(query, { board: 'a' });
      client.fetch('BoardQuery', { board: 'b' });
      expect(client.open('b', 1)).toEqual(missed('b1'));
    });

    test('a card stops answering when it leaves, and answers when it is back', () => {
      client.fetch(query, { board: 'a' });
      client.open('a', 1);
      for (const [board, status] of [
        ['b', 'stale'],
        ['a', 'available'],
      ]) {
        client.root.card('a1').boardID = board;
        client.fetch(query, { board: 'a' });
        expect(client.check('CardQuery', { board: 'a', number: 1 })).toBe(status);
      }
    });

    test('a hydrated store answers', () => {
      showBoth(query);
      client = client.hydrate();
      expect([client.open('a', 1), client.open('b', 1)]).toEqual([hit('a1'), hit('b1')]);
    });
  },
);

test('a field that the scope does not name holds nothing', () => {
  client.fetch('BoardQuery', { board: 'a' });
  client.fetch('WatchedQuery', { board: 'a' });
  expect([client.hydrate().open('a', 1), client.open('a', 1)]).toEqual([
    missed('a1'),
    missed('a1'),
  ]);
});

test('two members with the key are a miss', () => {
  client.fetch('ListQuery', { board: 'a' });
  client.set('a2', 'number', 1);
  expect([client.open('a', 1), client.missReason]).toEqual([missed('a1'), 'ambiguous']);
});

test('a renumbered card may have moved, so it answers once a list has it under its new number', () => {
  client.fetch('ListQuery', { board: 'a' });
  client.open('a', 1);
  client.mutate('RenumberMutation', { id: 'a1', number: 9 }).respond();
  expect(client.check('CardQuery', { board: 'a', number: 9 })).toBe('missing');
  client.fetch('ListQuery', { board: 'a' });
  expect([client.open('a', 9), client.open('a', 1)]).toEqual([hit('a1'), refetched(null)]);
});

describe('a @connection', () => {
  beforeEach(() => showBoth('PagedQuery'));

  test('holds the cards of every page', () => {
    client.fetch('PagedQuery', { board: 'a', after: 'a2' });
    expect([client.open('a', 1), client.open('a', 3)]).toEqual([hit('a1'), hit('a3')]);
  });

  test.each(['NodesQuery', 'EdgesQuery'])('does not hide the further cards of %s', (query) => {
    client.fetch(query, { board: 'a' });
    expect(client.open('a', 3)).toEqual(hit('a3'));
  });

  test.each([
    ['the same store', () => client],
    ['a hydrated store', () => client.hydrate()],
  ])('follows @deleteEdge and @appendEdge, in %s', (_, reopen) => {
    client.open('a', 2);
    move('a2', 'a', 'b').respond();
    client = reopen();
    expect([client.open('b', 2), client.open('a', 2)]).toEqual([hit('a2'), refetched(null)]);
  });

  test('follows an optimistic move, and its rollback', () => {
    const optimisticResponse = {
      move: { cardID: 'a2', edge: { cursor: 'a2', node: { id: 'a2', number: 2 } } },
    };
    const mutation = move('a2', 'a', 'b', { optimisticResponse });
    expect(client.check('CardQuery', { board: 'a', number: 2 })).toBe('missing');
    expect(client.open('b', 2)).toEqual(hit('a2'));
    mutation.fail();
    expect(client.read('CardQuery', { board: 'b', number: 2 }).board.card).toBeNull();
    expect([client.open('a', 2), client.open('b', 2)]).toEqual([hit('a2'), refetched(null)]);
  });

  test('that was invalidated holds cards after its first page, not after a further one', () => {
    client.update((store) => invalidateField(store, store.get('a'), 'cards'));
    const holdsAfter = (after) => {
      client.fetch('PagedQuery', { board: 'a', after });
      return client.check('CardQuery', { board: 'a', number: 1 });
    };
    expect(['a2', null].map(holdsAfter)).toEqual(['missing', 'available']);
  });

  test('with a handler of its own follows its edits too', () => {
    client = new BoardsClient(app, undefined, { handlerProvider: () => ConnectionHandler });
    client.fetch('HandledQuery', { board: 'a' });
    client.update((store) =>
      ConnectionHandler.deleteNode(store.get('a').getLinkedRecord('__Own_cards_own'), 'a2'),
    );
    expect([client.open('a', 1), client.open('a', 2)]).toEqual([hit('a1'), missed('a2')]);
  });
});

describe("the server's answer for a card that no list holds", () => {
  beforeEach(() => {
    showBoth('PagedQuery');
    client.open('a', 3);
  });
  const check = () => client.check('CardQuery', { board: 'a', number: 3 });
  const relist = (board) => {
    client.root.card('a3').boardID = board;
    client.fetch('ListQuery', { board: 'a' });
  };

  test('is trusted', () => {
    expect(client.open('a', 3)).toEqual(hit('a3'));
  });

  test('ends once the card has entered a list and left it', () => {
    relist('a');
    relist('b');
    expect(check()).toBe('stale');
  });

  test('ends too if that list had been invalidated', () => {
    relist('b');
    client.update((store) => invalidateField(store, store.get('a'), 'list'));
    relist('a');
    relist('b');
    expect(check()).toBe('stale');
  });

  test('ends too if the card came on an edge that was cached before', () => {
    const inConnection = (edit) =>
      client.update((store) => edit(store.get(connectionOf('a')), store));
    const edgeID = inConnection((connection, store) =>
      ConnectionHandler.createEdge(store, connection, store.get('a3'), 'CardEdge').getDataID(),
    );
    inConnection((connection, store) =>
      ConnectionHandler.insertEdgeAfter(connection, store.get(edgeID)),
    );
    inConnection((connection) => ConnectionHandler.deleteNode(connection, 'a3'));
    expect(check()).toBe('stale');
  });
});

describe.each([
  ['ListQuery', 'list'],
  ['PagedQuery', 'cards'],
])('invalidateField after %s', (query, field) => {
  beforeEach(() => {
    client.fetch(query, { board: 'a' });
    client.update((store) => invalidateField(store, store.get('a'), field));
  });

  test('stops the field from holding cards, until it is fetched again', () => {
    expect(client.open('a', 1)).toEqual(missed('a1'));
    client.fetch(query, { board: 'a' });
    expect(client.open('a', 2)).toEqual(hit('a2'));
  });

  test('does not stop it for good in a hydrated store', () => {
    client = client.hydrate();
    client.fetch(query, { board: 'a' });
    expect(client.open('a', 2)).toEqual(hit('a2'));
  });
});

test.each(['ListQuery', 'PagedQuery'])('the collected cards of %s do not answer', (query) => {
  client.fetch('BoardQuery', { board: 'a' });
  client.fetch(query, { board: 'a' });
  client.open('a', 1);
  client.release(query, { board: 'a' });
  expect(client.read('CardQuery', { board: 'a', number: 1 }).board.card.id).toBe('a1');
  expect(client.open('a', 2)).toEqual(missed('a2'));
});

describe('with a link back to the board', () => {
  const open = (board, number) => client.open(board, number, 'LinkedCardQuery');

  test('a list is enough', () => {
    client.fetch('ListQuery', { board: 'a' });
    expect(open('a', 1)).toEqual(hit('a1'));
  });

  test('the link is enough', () => {
    client.fetch('BoardQuery', { board: 'a' });
    client.fetch('HomeQuery', { id: 'a1' });
    expect(open('a', 1)).toEqual(hit('a1'));
  });

  test('a link that leads elsewhere overrules the list', () => {
    showBoth('ListQuery');
    open('a', 2);
    client.root.card('a2').boardID = 'b';
    client.fetch('HomeQuery', { id: 'a2' });
    expect([open('b', 2), open('a', 2)]).toEqual([hit('a2'), refetched(null)]);
  });
});

describe('with no @lookupScope', () => {
  test('a lookup by global ID answers for the parent that holds the record', () => {
    client.fetch('ListQuery', { board: 'a' });
    client.fetch('BoardQuery', { board: 'b' });
    const visit = (board) => client.visit('ByIDQuery', { board, id: 'a1' });
    expect([visit('a'), visit('b')]).toMatchObject([
      { requests: 0, data: { board: { byID: { id: 'a1' } } } },
      { requests: 1, data: { board: { byID: null } } },
    ]);
  });

  test('a filter answers from its own field', () => {
    showBoth('ListQuery');
    const visit = (board) => client.visit('FilterQuery', { board, id: 'a1' });
    expect([visit('a'), visit('b')]).toMatchObject([
      { requests: 0, data: { board: { list: [{ id: 'a1' }] } } },
      { requests: 1, data: { board: { list: [] } } },
    ]);
  });

  test("a filter's answer does not vouch for itself", () => {
    client.fetch('ListQuery', { board: 'a' });
    client.visit('FilterQuery', { board: 'a', id: 'a1' });
    client.root.card('a1').boardID = 'b';
    client.fetch('ListQuery', { board: 'a' });
    expect(client.visit('FilterQuery', { board: 'a', id: 'a1' }).data.board.list).toEqual([]);
  });

  test("the viewer does not answer with another board's card, unless by global ID", () => {
    client.fetch('MineQuery');
    client.fetch('ListQuery', { board: 'b' });
    expect(client.check('MyCardQuery', { number: 1 })).toBe('missing');
    expect(client.check('MyCardByIDQuery', { id: 'b1' })).toBe('available');
    client.fetch('ListQuery', { board: 'a' });
    expect(client.visit('MyCardQuery', { number: 1 })).toMatchObject({
      requests: 0,
      data: { viewer: { numbered: { id: 'a1' } } },
    });
  });
});

test('a global scope answers for any parent', () => {
  client.fetch('ListQuery', { board: 'a' });
  client.fetch('BoardQuery', { board: 'b' });
  expect(client.check('AnyCardQuery', { board: 'b', number: 2 })).toBe('available');
});

test.each(['CardQuery', 'LinkedCardQuery'])(
  "the records that %s reads do not grow with other boards' cards",
  (query) => {
    const readsWith = (others) => {
      client = new BoardsClient();
      client.update((store) => {
        for (let i = 0; i < others; i++) store.create(`other${i}`, 'Card').setValue(2, 'number');
      });
      client.fetch('ListQuery', { board: 'a' });
      client.open('a', 1, query);
      return countReads(client, () => expect(client.open('a', 2, query)).toEqual(hit('a2')));
    };
    expect(readsWith(1000)).toBe(readsWith(0));
  },
);

describe('a card that moves and takes another number', () => {
  const moveOnServer = () => Object.assign(client.root.card('a1'), { boardID: 'b', number: 4 });
  const check = (on = client) => on.check('CardQuery', { board: 'a', number: 4 });

  test.each(['ListQuery', 'ListIDsQuery', 'EdgesQuery', 'NodesQuery', 'PagedQuery', 'TopQuery'])(
    'is not vouched for by the old %s',
    (query) => {
      client.fetch(query, { board: 'a' });
      moveOnServer();
      client.fetch('ListQuery', { board: 'b' });
      expect([check(), client.open('b', 4)]).toEqual(['missing', hit('a1')]);
    },
  );

  describe.each(['ListQuery', 'ListIDsQuery'])('nor by the old %s', (query) => {
    test.each([
      ['before', () => client.hydrate(), () => {}],
      ['after', () => client, () => (client = client.hydrate())],
    ])('if it moves %s a hydration', (_, reopenLast, reopenFirst) => {
      client.fetch(query, { board: 'a' });
      reopenFirst();
      moveOnServer();
      client.fetch('ListQuery', { board: 'b' });
      expect(check(reopenLast())).toBe('missing');
    });
  });

  test('nor if a later snapshot tells of the move', () => {
    const later = new BoardsClient();
    Object.assign(later.root.card('a1'), { boardID: 'b', number: 4 });
    later.fetch('ListQuery', { board: 'b' });
    client.fetch('ListQuery', { board: 'a' });
    client = client.hydrate();
    client.store.publish(new RecordSource(later.serialize()));
    expect([check(), client.open('a', 2)]).toEqual(['missing', hit('a2')]);
  });

  test.each([
    ['with no hydration', () => {}, () => client],
    ['before a hydration', () => {}, () => client.hydrate()],
    ['after a hydration', () => (client = client.hydrate()), () => client],
  ])('nor if it was collected, and comes back %s', (_, reopenFirst, reopenLast) => {
    client.fetch('BoardQuery', { board: 'a' });
    client.fetch('ListQuery', { board: 'a' });
    client.release('ListQuery', { board: 'a' });
    reopenFirst();
    moveOnServer();
    client.fetch('ListQuery', { board: 'b' });
    expect(check(reopenLast())).toBe('missing');
  });

  test('nor once an updater has added another card to that list', () => {
    client.fetch('ListQuery', { board: 'a' });
    moveOnServer();
    client.fetch('ListQuery', { board: 'b' });
    client.update((store) => {
      const added = store.create('a9', 'Card').setValue('a9', 'id').setValue(9, 'number');
      store.get('a').setLinkedRecords([...store.get('a').getLinkedRecords('list'), added], 'list');
    });
    expect([check(), client.open('a', 9)]).toEqual(['missing', hit('a9')]);
  });
});

test('a list whose cards were collected, and came back with it, answers after a hydration', () => {
  client.fetch('BoardQuery', { board: 'a' });
  client.fetch('ListQuery', { board: 'a' });
  client.release('ListQuery', { board: 'a' });
  expect(client.source.has('a2')).toBe(false);
  client.fetch('ListQuery', { board: 'a' });
  expect(client.hydrate().open('a', 2)).toEqual(hit('a2'));
});

test('after invalidateLists, a list holds no card until it is fetched again', () => {
  client.fetch('ListQuery', { board: 'a' });
  client.update((store) => invalidateLists(store, 'Card'));
  const check = () => client.check('CardQuery', { board: 'a', number: 1 });
  expect(check()).toBe('missing');
  client.fetch('ListQuery', { board: 'a' });
  expect(check()).toBe('available');
});
