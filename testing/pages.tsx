/**
 * Pages over `task(name:)`, for tests of a connected environment. Each test starts with an empty
 * screen, and with a client whose list has fetched the names of t1 ("a") and t2 ("b").
 */
import { Suspense } from 'react';
import { loadQuery, useFragment, useLazyLoadQuery, usePreloadedQuery } from 'react-relay';
import { buildApp } from './app';
import { Boundary, Screen } from './previews';
import { TasksClient, TasksServer } from './tasks';

export const app = buildApp({
  schema: `
    directive @defer(label: String, if: Boolean = true) on FRAGMENT_SPREAD
    type Query { viewer: Viewer! }
    type Viewer { tasks: [Task!]! task(name: String!): Task @lookup first: Task others: [Viewer] favourites(first: Int): Tasks }
    type Task { id: ID! name: String! title: String! notes: String! comments: [Comment!] }
    type Comment { id: ID! text: String! }
    type Tasks { edges: [Edge] pageInfo: PageInfo }
    type Edge { cursor: String node: Task }
    type PageInfo { hasNextPage: Boolean hasPreviousPage: Boolean startCursor: String endCursor: String }
    type Mutation {
      createTask(id: ID!, name: String!, title: String!): Task!
      renameTask(id: ID!, name: String!): Task!
      comment(id: ID!): Task
      unfavour(id: ID!): ID
    }`,
  operations: `
    fragment operations_body on Task { notes }
    query ListQuery { viewer { tasks { name } } }
    query NameQuery($name: String!) { viewer { task(name: $name) { name } } }
    query NotesQuery($name: String!) { viewer { task(name: $name) { notes } } }
    query PartsQuery($name: String!) { viewer { task(name: $name) { name ...operations_body } } }
    fragment operations_viewer on Viewer { task(name: $name) { notes } }
    query DeferredQuery($name: String!) { viewer { tasks { name } ...operations_viewer @defer } }
    query LateNotesQuery($name: String!) { viewer { task(name: $name) { name ...operations_body @defer } } }
    fragment operations_tab on Viewer { task(name: $name) { ...operations_body } }
    query TabQuery($name: String!) { viewer { ...operations_tab } }
    fragment operations_editor on Query @refetchable(queryName: "EditorQuery") @argumentDefinitions(key: { type: "String!" }) {
      viewer { task(name: $key) { notes } }
    }
    query EditorPageQuery { ...operations_editor @arguments(key: "b") }
    query OthersQuery($name: String!) { viewer { others { task(name: $name) { notes } } } }
    query FirstNameQuery { viewer { task: first { name } } }
    query FirstQuery { viewer { task: first { name ...operations_body } } }
    fragment operations_comment on Comment { text }
    query ThreadsQuery { viewer { tasks { name comments { ...operations_comment } } } }
    query ThreadQuery($name: String!) { viewer { task(name: $name) { name comments { ...operations_comment } } } }
    query FirstThreadQuery { viewer { task: first { name comments { ...operations_comment } } } }
    fragment operations_rows on Task @relay(plural: true) { notes }
    query RowsQuery { viewer { tasks { name ...operations_rows } } }
    query SidebarQuery($name: String!) { viewer { tasks { name } task(name: $name) { name ...operations_body } } }
    query FavouritesQuery { viewer { favourites(first: 9) @connection(key: "List_favourites") { edges { node { id } } } } }
    mutation CreateMutation($id: ID!, $name: String!) { createTask(id: $id, name: $name, title: "") { name } }
    mutation RenameMutation($id: ID!, $name: String!) { renameTask(id: $id, name: $name) { name } }
    mutation CommentMutation($id: ID!) { comment(id: $id) { comments { id } } }
    mutation UnfavourMutation($id: ID!, $connections: [ID!]!) { unfavour(id: $id) @deleteEdge(connections: $connections) }`,
});

export let client, screen;
/** Every text that a component has rendered, whether or not it reached the screen. */
export let rendered;

export function start(options) {
  const server = new TasksServer(['a', 'b']);
  for (const row of server.rows) row.comments = [];
  server.viewer.first = () => server.rows[0];
  server.viewer.favourites = () => ({ edges: server.rows.map((node) => ({ node })) });
  server.unfavour = ({ id }) => id;
  switchTo(new TasksClient(app, server, options));
  client.fetch('ListQuery');
}

export function switchTo(another) {
  screen?.root.unmount();
  client = another;
  screen = new Screen(client);
  rendered = new Set();
}

beforeEach(() => {
  // React logs each error that a boundary catches, and React 18 throws it at the window too.
  jest.spyOn(console, 'error').mockImplementation(() => {});
  window.onerror = () => true;
  start();
});
afterEach(() => {
  screen.root.unmount();
  jest.restoreAllMocks();
});

const note = (text) => (rendered.add(text), String(text));

export const Body = ({ task }) => note(useFragment(app.artifact('operations_body'), task).notes);
const Comment = ({ row }) => `[${useFragment(app.artifact('operations_comment'), row).text ?? ''}]`;

export function show({ viewer: { task } }) {
  if (task === null) return note('not found');
  if (task.comments) {
    return [task.name, ...task.comments.map((row) => <Comment key={row.__id} row={row} />)];
  }
  if (!task.__fragments) return note('notes' in task ? task.notes : task.name);
  return [
    `${note(task.name)}: `,
    <Suspense key="body" fallback="…">
      <Body task={task} />
    </Suspense>,
  ];
}

export const Lazy = ({ query, name, render = show, ...options }) =>
  render(useLazyLoadQuery(app.artifact(query), name ? { name } : {}, options));
export const Preloaded = ({ query, reference }) =>
  show(usePreloadedQuery(app.artifact(query), reference));

/** Shows a page, and gives its query reference if it has one. */
export function open(query, name, { fetchPolicy, isPreloaded, isStrict = false } = {}) {
  const reference = isPreloaded && loadQuery(client.environment, app.artifact(query), { name });
  const Page = reference ? Preloaded : Lazy;
  const page = <Page {...{ query, name, fetchPolicy, reference }} />;
  screen.show(<Boundary>{page}</Boundary>, { isStrict });
  return reference;
}

export const endAll = (how) => () => client.waiting.splice(0).forEach((request) => request[how]());
export const sent = (query) => client.requests.filter((name) => name === query).length;
