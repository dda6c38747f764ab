/** The app that both stores run: several pages over each lookup, with different selections. */
import { buildApp } from '../app';

export const app = buildApp({
  schema: `
    directive @defer(label: String, if: Boolean = true) on FRAGMENT_SPREAD
    interface Node { id: ID! }
    type User implements Node { id: ID! name: String! }
    type Comment { id: ID! text: String! }
    type Task implements Node { id: ID! name: String! title: String! notes: String! assignee: User comments: [Comment] }
    type TaskEdge { cursor: String! node: Task }
    type PageInfo { hasNextPage: Boolean! hasPreviousPage: Boolean! startCursor: String endCursor: String }
    type TaskConnection { edges: [TaskEdge] nodes: [Task] totalCount: Int! pageInfo: PageInfo! }
    type Viewer {
      all(view: String): [Task]
      tasks(first: Int, after: String): TaskConnection
      task(name: String!): Task @lookup
      search(name: String, first: Int, after: String): TaskConnection @lookupFilter
    }
    type Card implements Node { id: ID! number: Int! text: String! }
    type Board implements Node {
      id: ID!
      cards(search: String): [Card]
      card(number: Int!): Card @lookup @lookupScope(in: "cards")
    }
    type Query { node(id: ID!): Node viewer: Viewer! board(id: ID!): Board @lookup }
    type Mutation {
      create(id: ID!, name: String!): Task
      rename(id: ID!, name: String!): Task
      assign(id: ID!, user: ID!): Task
      comment(id: ID!, comment: ID!): Task
      remove(id: ID!): ID
      move(id: ID!, board: ID!, number: Int!): Card
    }`,
  operations: `
    query ListQuery {
      viewer { tasks(first: 9) @connection(key: "List_tasks") { edges { node { id name assignee { name } ...Row_task } } } }
    }
    query NamesQuery { viewer { all { id name } } }
    query ThreadsQuery { viewer { all(view: "threads") { id name comments { id ...Text_comment } } } }
    query ThreadQuery($name: String!) { viewer { found: task(name: $name) { id comments { id ...Text_comment } } } }
    query NameQuery($name: String!) { viewer { found: task(name: $name) { id name } } }
    query TitleQuery($name: String!) { viewer { found: task(name: $name) { id title } } }
    query NotesQuery($name: String!) { viewer { found: task(name: $name) { id name notes } } }
    query PartsQuery($name: String!) { viewer { found: task(name: $name) { id name ...Row_task ...Body_task } } }
    query StrictQuery($name: String!) @throwOnFieldError { viewer { found: task(name: $name) { id assignee { name } } } }
    query BothQuery($name: String!) { viewer { all { id name } found: task(name: $name) { id title } } }
    query NodeQuery($id: ID!) { found: node(id: $id) { id ... on Task { name assignee { name } } } }
    query EdgesQuery($name: String) { viewer { found: search(name: $name) { edges { node { id title } } } } }
    query NodesQuery($name: String) { viewer { found: search(name: $name) { nodes { id name } } } }
    query PagedQuery($name: String) {
      viewer { found: search(name: $name, first: 2) @connection(key: "Paged_found") { edges { node { id name ...Body_task } } } }
    }
    query DeferredQuery($name: String) { viewer { found: search(name: $name, first: 3) { totalCount ...Edges_found @defer } } }
    query CardsQuery($board: ID!) { board(id: $board) { cards { id number } } }
    query SearchQuery($board: ID!) { board(id: $board) { cards(search: "card") { id number } } }
    query CardQuery($board: ID!, $number: Int!) { board(id: $board) { found: card(number: $number) { id number } } }
    query TextQuery($board: ID!, $number: Int!) { board(id: $board) { found: card(number: $number) { id ...Text_card } } }
    fragment Row_task on Task @refetchable(queryName: "RowQuery") { id title }
    fragment Body_task on Task { notes }
    fragment Edges_found on TaskConnection { edges { node { id title } } }
    fragment Text_comment on Comment { text }
    fragment Text_card on Card { text }
    mutation CreateMutation($id: ID!, $name: String!) { create(id: $id, name: $name) { id name } }
    mutation RenameMutation($id: ID!, $name: String!) { rename(id: $id, name: $name) { id name } }
    mutation AssignMutation($id: ID!, $user: ID!) { assign(id: $id, user: $user) { assignee { name } } }
    mutation CommentMutation($id: ID!, $comment: ID!) { comment(id: $id, comment: $comment) { comments { text } } }
    mutation UnlistMutation($id: ID!, $connections: [ID!]!) { remove(id: $id) @deleteEdge(connections: $connections) }
    mutation DeleteMutation($id: ID!) { remove(id: $id) @deleteRecord }
    mutation MoveMutation($id: ID!, $board: ID!, $number: Int!) { move(id: $id, board: $board, number: $number) { number } }`,
});

/** A key is a task's name such as `a`, its ID such as `t1`, or a card's place such as `A#1`. */
export function variablesOf(key) {
  if (!key) return {};
  if (/^t\d/.test(key)) return { id: key };
  if (/^[a-z]/.test(key)) return { name: key };
  const [board, number] = key.split('#');
  return number ? { board, number: Number(number) } : { board };
}

export const keyOf = ({ id, name, board, number }) =>
  name ?? id ?? (number ? `${board}#${number}` : board);

/** The queries of `task(name:)` share one link for each name. Each filter has a list of its own. */
export const linkOf = (queryName) =>
  /^(Edges|Nodes|Paged|Deferred)Query$/.test(queryName) ? queryName : 'shared';

/** The ID that a query's data or response gives for its lookup, null for none, else `undefined`. */
export function foundIn(data) {
  const { found } = data.viewer ?? data.board ?? data;
  const list = found?.nodes ?? found?.edges?.map((edge) => edge?.node);
  const record = list ? (list[0] ?? null) : found;
  return record && record.id;
}

/** Each object and list in some data, but for Relay's own members. */
export function objectsIn(data) {
  if (typeof data !== 'object' || !data) return [];
  const members = Object.entries(data).filter(([name]) => !name.startsWith('__'));
  return [data, ...members.flatMap(([, value]) => objectsIn(value))];
}
