/** Memos in every kind of list, with a server that a test can add to. */
import { buildApp } from './app';
import { Client } from './client';

export const app = buildApp({
  schema: `
    interface Item { id: ID! }
    type Memo implements Item { id: ID! text: String! tags: [Tag] }
    type Tag implements Item { id: ID! memo: Memo }
    union Result = Memo | Tag
    type Edge { cursor: String node: Memo }
    type PageInfo { hasNextPage: Boolean! hasPreviousPage: Boolean startCursor: String endCursor: String }
    type Memos { totalCount: Int nodes: [Memo] edges: [Edge] pageInfo: PageInfo! }
    type Shelf { id: ID! total: Int items: [Memo] }
    type Query {
      memo(id: ID!): Memo
      list(word: String): [Memo]
      memos(first: Int, after: String): Memos
      shelf: Shelf
      items: [Item]
      results(word: String): [Result]
      tags: [Tag]
    }
    type Mutation { add: Memo }`,
  operations: `
    query MemoQuery { memo(id: "m1") { text tags { id } } }
    query TagsQuery { tags { memo { id } } }
    query ListQuery($word: String) { list(word: $word) { id } }
    query QuotedQuery { list(word: "say \\"hi\\"") { id } }
    query MaybeQuery($wanted: Boolean!) { memo(id: "m1") { id } list @include(if: $wanted) { id } }
    query CountQuery { memos { totalCount } }
    query NodesQuery { memos { nodes { id } } }
    query EdgesQuery { memos { edges { node { id } } } }
    query CursorsQuery { memos { edges { cursor } } }
    query TotalQuery { shelf { total } }
    query ShelfQuery { shelf { items { id } } }
    query ItemsQuery { items { id } }
    query ResultsQuery($word: String) { results(word: $word) { ... on Memo { text } } }
    query LeftQuery { memos(first: 2) @connection(key: "Left_memos") { edges { node { id } } } }
    query RightQuery { memos(first: 2) @connection(key: "Right_memos") { edges { node { id } } } }
    query PagedQuery { ...operations_pages }
    fragment operations_pages on Query @refetchable(queryName: "MoreQuery")
      @argumentDefinitions(first: { type: "Int", defaultValue: 2 }, after: { type: "String" }) {
      memos(first: $first, after: $after) @connection(key: "Pages_memos") { edges { node { id } } }
    }
    mutation AddMutation { add { id } }`,
});

/** The server has the memos m3, m2 and m1, and lists the newest first. */
export function createClient(options) {
  const rows = [];
  const add = () => {
    rows.unshift({ __typename: 'Memo', id: `m${rows.length + 1}`, text: 'Text', tags: [] });
    return rows[0];
  };
  const list = ({ word } = {}) => (word ? [] : rows);
  function memos({ first = rows.length, after }) {
    const rest = rows.slice(rows.findIndex(({ id }) => id === after) + 1);
    const nodes = rest.slice(0, first);
    return {
      nodes,
      totalCount: rows.length,
      edges: nodes.map((node) => ({ node, cursor: node.id })),
      pageInfo: { hasNextPage: rest.length > first, endCursor: nodes.at(-1)?.id },
    };
  }
  const server = {
    add,
    list,
    memos,
    items: list,
    results: list,
    tags: [],
    memo: ({ id }) => rows.find((row) => row.id === id),
    shelf: () => ({ id: 's1', total: rows.length, items: rows }),
  };
  for (let i = 0; i < 3; i++) add();
  return new Client(app, server, options);
}
