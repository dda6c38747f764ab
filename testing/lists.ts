/** Client fields that list the cached tasks, with a server whose rows a test can change. */
import { buildApp } from './app';
import { Client } from './client';

export const app = buildApp({
  schema: `
    interface Node { id: ID! }
    interface Titled { title: String }
    type User implements Node { id: ID! login: String! }
    type Task implements Node & Titled { id: ID! title: String done: Boolean rank: Int notes: String owner: User comments(first: Int): NoteConnection }
    type NoteConnection { edges: [NoteEdge] pageInfo: PageInfo }
    type NoteEdge { cursor: String node: Note }
    type PageInfo { hasNextPage: Boolean hasPreviousPage: Boolean startCursor: String endCursor: String }
    type Note implements Node & Titled { id: ID! title: String }
    union Item = Task | Note
    type Query { node(id: ID!): Node tasks: [Task] notes: [Note] me: User user(login: String!): User @lookup version: Int }
    type Mutation { save(id: ID!, done: Boolean): Task }
    type Subscription { saved(id: ID!): Task }`,
  extensions: `
    input TaskWhere { done: Boolean }
    extend type Query {
      cachedTasks(done: Boolean, by: String @is(field: "owner.login")): [Task!] @lookupAll(orderBy: "title")
      openTasks(done: Boolean = false): [Task!] @lookupAll
      foundTasks(where: TaskWhere @is(field: "{ done }")): [Task!] @lookupAll
      rankedTasks: [Task!] @lookupAll(orderBy: "-rank owner.login")
      cachedUsers: [User!] @lookupAll(orderBy: "login")
      cachedTitled(title: String): [Titled!] @lookupAll(orderBy: "title")
      cachedItems: [Item!] @lookupAll
    }
    extend type Task { isSelected: Boolean }
    extend type User { ownTasks(done: Boolean): [Task!] @lookupAll(orderBy: "title") @lookupScope(field: "owner") }`,
  config: { featureFlags: { no_inline: { kind: 'enabled' } } },
  operations: `
    query TasksQuery { tasks { id title done rank notes owner { id login } } }
    query BareQuery { tasks { id done } }
    query DetailsQuery { list: cachedTasks { id isSelected notes owner { login } } }
    query EitherQuery($long: Boolean!) {
      list: cachedTasks(done: false) { id notes @include(if: $long) }
      closed: cachedTasks(done: true) { id notes }
    }
    query SplitQuery { ...Split_query @arguments(long: true) }
    fragment Split_query on Query @no_inline @argumentDefinitions(long: { type: "Boolean!" }) {
      list: cachedTasks { id notes @include(if: $long) }
    }
    query TitledTasksQuery { list: cachedTasks { id ...Titled_item } }
    fragment Titled_item on Titled { title }
    query PageQuery($id: ID!) { node(id: $id) { ... on Task { title done } } }
    query CommentsQuery { tasks { comments(first: 1) { edges { node { id } } } } }
    query PagedCommentsQuery { tasks { ...Comments_task } }
    query CommentedQuery { list: cachedTasks { id ...Comments_task } }
    fragment Comments_task on Task { comments(first: 1) @connection(key: "Task_comments") { edges { node { id } } } }
    query NotesQuery { notes { id title } }
    query VersionQuery { version }
    query CachedQuery($done: Boolean, $by: String) { list: cachedTasks(done: $done, by: $by) { id } }
    query OwnersQuery($by: String) { list: cachedTasks(by: $by) { id owner { login } } }
    query RowsQuery($done: Boolean) { list: cachedTasks(done: $done) { id ...Row_task } }
    fragment Row_task on Task { title }
    query TitlesQuery { list: cachedTasks { id title } }
    query LiteralQuery { list: cachedTasks(by: "a\\"b") { id } }
    query OpenQuery { list: openTasks { id } }
    query FoundQuery($where: TaskWhere) { list: foundTasks(where: $where) { id } }
    query RankedQuery { list: rankedTasks { id } }
    query TitledQuery($title: String) { list: cachedTitled(title: $title) { title ... on Task { done } } }
    query ItemsQuery { list: cachedItems { __typename ... on Node { id } } }
    query ItemTypesQuery { list: cachedItems { ... on Task { done } } }
    query NestedQuery { cachedUsers { login ownTasks(done: false) { id } } }
    query MineQuery { me { ownTasks { id } } }
    query UserQuery($login: String!) { user(login: $login) { id ownTasks { id } } }
    query MixedQuery { version list: cachedTasks { id } }
    mutation SaveMutation($id: ID!, $done: Boolean) { save(id: $id, done: $done) { id title done } }
    subscription SavedSubscription($id: ID!) { saved(id: $id) { id title done } }`,
});

class ListsServer {
  users = ['ann', 'bob'].map((login) => ({ id: login, login }));
  me = this.users[0];
  tasks = [
    { id: 't1', title: 'b', done: false, rank: 9, owner: this.users[1] },
    { id: 't2', title: 'a', done: false, rank: 10, owner: this.users[0] },
    { id: 't3', title: 'c', done: true, rank: 9, owner: this.users[0] },
  ];
  notes = [{ id: 'n1', title: 'ab' }];
  version = 1;
  node = ({ id }) => ({ __typename: 'Task', id, title: id, done: false });
  save = (task) => ({ title: 'z', ...this.tasks.find(({ id }) => id === task.id), ...task });
  saved = ({ id }) => this.save({ id, done: false });
}

export class ListsClient extends Client {
  constructor(_, server = new ListsServer(), options) {
    super(app, server, options);
  }

  /** Opens a query as a component does. `shown` gets each version of its data. */
  show(name, variables, describe = ({ list }) => list.map(({ id }) => id).join()) {
    const { environment } = this;
    const operation = this.operation(name, variables);
    const { status } = environment.check(operation);
    const snapshot = environment.lookup(operation.fragment);
    const shown = [describe(snapshot.data)];
    const retention = environment.retain(operation);
    const subscription = environment.subscribe(snapshot, ({ data }) => shown.push(describe(data)));
    const close = () => [subscription, retention].forEach((each) => each.dispose());
    return { status, shown, close, isMissingData: snapshot.isMissingData };
  }

  /** Starts a mutation that sets `done` optimistically. */
  toggle(id, done) {
    const optimisticUpdater = (store) => store.get(id).setValue(done, 'done');
    return this.mutate('SaveMutation', { id, done }, { optimisticUpdater });
  }
}
