/** Memos in every kind of list, with a server whose rows say what each page must show. */
import { buildApp } from '../app';

export const app = buildApp({
  schema: `
    interface Node { id: ID! }
    type Memo implements Node { id: ID! title: String! notes: String! done: Boolean! }
    type Link implements Node { id: ID! }
    union Item = Memo | Link
    type MemoEdge { cursor: String! node: Memo }
    type PageInfo { hasNextPage: Boolean! hasPreviousPage: Boolean! startCursor: String endCursor: String }
    type MemoConnection { edges: [MemoEdge] nodes: [Memo] totalCount: Int! pageInfo: PageInfo! }
    type Viewer {
      memos(done: Boolean, first: Int, after: String): MemoConnection
      all(done: Boolean): [Memo]
      feed(done: Boolean): [Item]
      count(done: Boolean): Int
      pinned: Memo
    }
    type Query { node(id: ID!): Node viewer: Viewer }
    type Mutation { save(id: ID!, done: Boolean!): Memo remove(id: ID!): ID }`,
  extensions: 'extend type Query { cachedMemos(done: Boolean): [Memo!] @lookupAll(orderBy: "id") }',
  operations: `
    query AllQuery($done: Boolean) { viewer { list: all(done: $done) { id title notes done } } }
    query BareQuery($done: Boolean) { viewer { list: all(done: $done) { id done } } }
    query FeedQuery($done: Boolean) { viewer { list: feed(done: $done) { ... on Memo { id title } } } }
    query NodesQuery($done: Boolean) { viewer { memos(done: $done) { list: nodes { id title done } } } }
    query EdgesQuery($done: Boolean) { viewer { memos(done: $done) { totalCount edges { node { id } } } } }
    query TotalQuery($done: Boolean) { viewer { memos(done: $done) { count: totalCount } } }
    query CountQuery($done: Boolean) { viewer { count(done: $done) } }
    query PinnedQuery { viewer { pinned { title } } }
    query OneQuery($done: Boolean) { ...One_query }
    fragment One_query on Query @refetchable(queryName: "MoreOfOneQuery")
    @argumentDefinitions(first: { type: "Int", defaultValue: 2 }, after: { type: "String" }) {
      viewer { memos(done: $done, first: $first, after: $after) @connection(key: "One_memos") { edges { node { id done } } } }
    }
    query TwoQuery($done: Boolean) { ...Two_query }
    fragment Two_query on Query @refetchable(queryName: "MoreOfTwoQuery")
    @argumentDefinitions(first: { type: "Int", defaultValue: 2 }, after: { type: "String" }) {
      viewer { memos(done: $done, first: $first, after: $after) @connection(key: "Two_memos") { edges { node { id title } } } }
    }
    query TitlesQuery($done: Boolean) { list: cachedMemos(done: $done) { id ...Title_memo } }
    fragment Title_memo on Memo { title }
    query NotesQuery($done: Boolean) { list: cachedMemos(done: $done) { id notes } }
    mutation SaveMutation($id: ID!, $done: Boolean!) { save(id: $id, done: $done) { id done } }
    mutation RemoveMutation($id: ID!) { remove(id: $id) }`,
});

/** By page, the viewer's field that it reads, or the field that it needs of each cached memo. */
export const PAGES = {
  All: { field: 'all' },
  Bare: { field: 'all' },
  Feed: { field: 'feed' },
  Nodes: { field: 'memos' },
  Edges: { field: 'memos' },
  One: { field: 'memos', isPaged: true },
  Two: { field: 'memos', isPaged: true },
  Total: { field: 'memos', isCount: true },
  Count: { field: 'count', isCount: true },
  Pinned: {},
  Titles: { needs: 'title' },
  Notes: { needs: 'notes' },
};

export const FILTERS = { any: null, open: false, done: true };

/** `states` says of each memo, by ID, whether it is done. */
export const idsOf = (states, done) =>
  Object.keys(states)
    .filter((id) => done == null || states[id] === done)
    .sort();

export function serverOf(states) {
  const memo = (id) => ({ __typename: 'Memo', id, title: id, notes: id, done: states[id] });
  const all = ({ done }) => idsOf(states, done).map(memo);
  const memos = ({ done, first = Infinity, after }) => {
    const rest = all({ done }).filter(({ id }) => id > (after ?? ''));
    const nodes = rest.slice(0, first);
    return {
      nodes,
      edges: nodes.map((node) => ({ node, cursor: node.id })),
      totalCount: all({ done }).length,
      pageInfo: { hasNextPage: rest.length > first, endCursor: nodes.at(-1)?.id },
    };
  };
  return {
    viewer: { all, feed: all, memos, count: (args) => all(args).length, pinned: memo('pinned') },
    save: ({ id }) => memo(id),
    remove: ({ id }) => id,
  };
}
