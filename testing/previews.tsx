/** A page with a preview, under React's own scheduler, so that updates come in their real order. */
import { Component, StrictMode, Suspense } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { RelayEnvironmentProvider, useFragment, useLazyLoadQuery } from 'react-relay';
import { useCachedQuery } from 'relay-lookup-runtime/react';
import { buildApp } from './app';
import { TasksClient, TasksServer } from './tasks';

export const app = buildApp({
  schema: `
    interface Node { id: ID! }
    type Query { node(id: ID!): Node viewer: Viewer! pinned: Task board: Board }
    type Viewer { tasks(completed: Boolean): [Task!]! task(name: String!): Task @lookup }
    type Board { id: ID! cards(first: Int): [Task!]! card(name: String!): Task @lookup @lookupScope(in: "cards") }
    type Task implements Node { id: ID! name: String! title: String! notes: String! due: String }
    type Mutation {
      createTask(id: ID!, name: String!, title: String!): Task!
      renameTask(id: ID!, name: String!): Task!
      deleteTask(id: ID!): ID!
    }`,
  extensions: `extend type Query {
    cachedTask(name: String!): Task @lookup
    cachedTasks: [Task!] @lookupAll(orderBy: "name")
  }`,
  operations: `
    fragment operations_row on Task { title }
    fragment operations_viewer on Viewer { task(name: $name) { title } }
    query ListQuery { viewer { tasks { name title due } } }
    query NamesQuery { viewer { tasks { name } } }
    query BoardQuery { board { cards(first: 1) { name title } } }
    query CardsQuery { board { cards { name title } } }
    query NodeQuery($id: ID!) { node(id: $id) { id } }
    query PageQuery($name: String!) { viewer { task(name: $name) { notes } } }
    query RowQuery($name: String!) { viewer { task(name: $name) { ...operations_row } } }
    query TitleQuery($name: String!) { viewer { task(name: $name) { title } } }
    query InnerQuery($name: String!) { viewer { ...operations_viewer } }
    query DueQuery($name: String!) { viewer { task(name: $name) { due @required(action: THROW) } } }
    query ClientQuery($name: String!) { cachedTask(name: $name) { ...operations_row } }
    query CardQuery($name: String!) { board { card(name: $name) { title } } }
    query AllQuery { cachedTasks { title } }
    query PinnedQuery { pinned { title } }
    mutation CreateMutation($id: ID!, $name: String!) {
      createTask(id: $id, name: $name, title: "New") { id name title }
    }
    mutation RenameMutation($id: ID!, $name: String!) { renameTask(id: $id, name: $name) { id name } }
    mutation DeleteMutation($id: ID!) { deleteTask(id: $id) @deleteRecord }
  `,
});

/** A client of the tasks t1 and t2, named "a" and "b", that has fetched nothing. */
export function createClient(options) {
  const server = new TasksServer(['a', 'b']);
  server.board = { id: 'board', cards: ({ first }) => server.rows.slice(0, first) };
  return new TasksClient(app, server, options);
}

/** Everything that the components below rendered, whether or not it reached the screen. */
export const rendered = [];

function note(text) {
  rendered.push(String(text));
  return String(text);
}

export function Row({ task }) {
  return note(useFragment(app.artifact('operations_row'), task)?.title);
}

function Inner({ viewer }) {
  const { task } = useFragment(app.artifact('operations_viewer'), viewer);
  return note(task === null ? 'not found' : task?.title);
}

const VIEWS = {
  RowQuery: ({ viewer: { task } }) => (task ? <Row task={task} /> : note('not found')),
  InnerQuery: ({ viewer }) => <Inner viewer={viewer} />,
  ClientQuery: ({ cachedTask }) => <Row task={cachedTask} />,
  TitleQuery: ({ viewer }) => note(viewer.task.title),
};

export function Preview({ name = 'a', query = 'RowQuery' }) {
  const data = useCachedQuery(app.artifact(query), { name });
  if (!data) return note('nothing');
  return VIEWS[query]?.(data) ?? note(JSON.stringify(data));
}

export function Page({ name = 'a', fetchPolicy }) {
  const { viewer } = useLazyLoadQuery(app.artifact('PageQuery'), { name }, { fetchPolicy });
  return note(viewer.task ? viewer.task.notes : 'no page');
}

export class Boundary extends Component {
  state = {};
  static getDerivedStateFromError = (error) => ({ error });
  render = () => this.state.error?.message ?? this.props.children;
}

export function App({ client, children, isStrict = true }) {
  const app = (
    <RelayEnvironmentProvider environment={client.environment}>
      <Suspense fallback="suspended">{children}</Suspense>
    </RelayEnvironmentProvider>
  );
  return isStrict ? <StrictMode>{app}</StrictMode> : app;
}

export class Screen {
  container = document.createElement('div');
  root = createRoot(this.container);

  constructor(client) {
    this.client = client;
  }

  get text() {
    return this.container.textContent;
  }

  /** Gives the text of the first paint. */
  show(children, options) {
    flushSync(() =>
      this.root.render(
        <App client={this.client} {...options}>
          {children}
        </App>,
      ),
    );
    return this.text;
  }

  /** Gives the text once React has done all that an action asks of it. */
  async after(action) {
    action?.();
    for (let i = 0; i < 5; i++) await new Promise((resolve) => setTimeout(resolve));
    return this.text;
  }

  /** For what React puts off, such as the end of a fallback. */
  async until(text) {
    for (let i = 0; i < 500 && this.text !== text; i++) await this.after();
    expect(this.text).toBe(text);
  }
}
