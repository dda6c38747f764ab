/** The app that the runtime is measured in, generated and compiled as a user's would be. */
const { createProject } = require('../common.js');

/** How many lookups `ManyQuery` makes. */
const MANY = 100;

const many = (write) => Array.from({ length: MANY }, (_, i) => write(i)).join(' ');

const FILES = {
  'relay.config.json': JSON.stringify({
    src: 'src',
    schema: 'schema.graphql',
    schemaExtensions: ['extensions'],
    language: 'javascript',
    eagerEsModules: false,
  }),
  'schema.graphql': `
    interface Node { id: ID! }
    type Query {
      viewer: Viewer
      node(id: ID!): Node @lookup
      task(name: String!): Task @lookup
    }
    type Viewer {
      tasks: [Task]
      task(name: String!): Task @lookup
      pick(name: String!): Task
      ownedTask(login: String! @is(field: "owner.login"), name: String!): Task @lookup
    }
    type User implements Node {
      id: ID! login: String name: String
      tasks: [Task]
      task(number: Int!): Task @lookup @lookupScope(in: "tasks")
    }
    type Task implements Node
      @lookupIndex(fields: "title number") @lookupIndex(fields: "done") @lookupIndex(fields: "group")
    { id: ID! name: String title: String notes: String number: Int done: Boolean group: Int pinned: Boolean owner: User }`,
  'extensions/lists.graphql': `
    extend type Query { cachedTasks(pinned: Boolean): [Task!] @lookupAll(orderBy: "number") }`,
  'src/operations.js': `
    graphql\`query ListQuery { viewer { tasks { id name title } } }\`;
    graphql\`query TaskQuery($name: String!) { viewer { task(name: $name) { id name title } } }\`;
    graphql\`fragment operations_row on Task { name title }\`;
    graphql\`fragment operations_body on Task { notes }\`;
    graphql\`query LookupPageQuery($name: String!) {
      viewer { task(name: $name) { name ...operations_body } tasks { ...operations_row } }
    }\`;
    graphql\`query PlainPageQuery($name: String!) {
      viewer { task: pick(name: $name) { name ...operations_body } tasks { ...operations_row } }
    }\`;
    graphql\`query RootQuery($name: String!) { task(name: $name) { id name title } }\`;
    graphql\`query NodeQuery($id: ID!) { node(id: $id) { ... on Task { name title } } }\`;
    graphql\`query OwnedQuery($login: String!, $name: String!) {
      viewer { ownedTask(login: $login, name: $name) { id name title } }
    }\`;
    graphql\`query ContainedQuery($id: ID!, $number: Int!) {
      node(id: $id) { ... on User { task(number: $number) { id name title } } }
    }\`;
    graphql\`query CachedQuery($pinned: Boolean) { cachedTasks(pinned: $pinned) { id } }\`;
    graphql\`query ManyQuery(${many((i) => `$name${i}: String!`)}) {
      ${many((i) => `task${i}: task(name: $name${i}) { id }`)}
    }\`;`,
};

/** Gives the app's directory. */
function buildProject() {
  const project = createProject('runtime', FILES);
  project.lookup();
  project.compile();
  return project.directory;
}

module.exports = { MANY, buildProject };
