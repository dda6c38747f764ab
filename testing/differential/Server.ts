import { executeSync, parse, visit } from 'graphql';
import { app } from './app';

const documents = new Map();
const withoutDefer = (document) =>
  visit(document, { Directive: ({ name }) => (name.value === 'defer' ? null : undefined) });

/** The truth: rows behind graphql-js. A row's key is a task's name, or a card's place. */
export class Server {
  constructor(
    rows = [
      { id: 't1', key: 'a', user: 'u1' },
      { id: 't2', key: 'b', user: 'u1' },
      { id: 'card1', key: 'A#1' },
      { id: 'card2', key: 'A#2' },
      { id: 'card3', key: 'B#1' },
    ],
  ) {
    this.rows = rows;
  }

  copy = () => new Server(this.rows.map((row) => ({ ...row })));
  hasSameRows = (other) => JSON.stringify(other.rows) === JSON.stringify(this.rows);
  row = (id) => this.rows.find((row) => row.id === id);
  holder = (key) => this.rows.find((row) => row.key === key || row.id === key);

  /** Whether a mutation would succeed: its row must exist, and its key must be free. */
  accepts({ id, key, isNew }) {
    return Boolean(isNew || this.row(id)) && !(key && this.holder(key));
  }

  /** `broken` names a field whose resolver throws. */
  execute(text, variableValues, broken) {
    if (!documents.has(text)) documents.set(text, withoutDefer(parse(text)));
    const result = executeSync({
      schema: app.schema(),
      document: documents.get(text),
      rootValue: this.#root(),
      variableValues,
      fieldResolver(source, args, _, { fieldName }) {
        if (fieldName === broken) throw new Error(`${broken} is broken`);
        const value = source[fieldName];
        return typeof value === 'function' ? value(args) : value;
      },
    });
    return JSON.parse(JSON.stringify(result));
  }

  #root() {
    const tasks = this.rows.filter((row) => row.user);
    const change = (id, fields) => recordOf(Object.assign(this.row(id), fields));
    return {
      node: ({ id }) => recordOf(this.row(id)),
      viewer: {
        all: () => tasks.map(recordOf),
        tasks: () => connectionOf(tasks),
        task: ({ name }) => recordOf(this.holder(name)),
        search: ({ name }) => connectionOf(tasks.filter((row) => row.key === name)),
      },
      board: ({ id }) => ({
        id,
        cards: () => this.rows.filter((row) => row.key.startsWith(id)).map(recordOf),
        card: ({ number }) => recordOf(this.holder(`${id}#${number}`)),
      }),
      create: ({ id, name }) => {
        this.rows.push({ id, key: name, user: 'u1' });
        return recordOf(this.row(id));
      },
      rename: ({ id, name }) => change(id, { key: name }),
      assign: ({ id, user }) => change(id, { user }),
      comment: ({ id, comment }) =>
        change(id, { comments: [...(this.row(id).comments ?? []), comment] }),
      move: ({ id, board, number }) => change(id, { key: `${board}#${number}` }),
      remove: ({ id }) => this.rows.splice(this.rows.indexOf(this.row(id)), 1)[0].id,
    };
  }
}

function recordOf(row) {
  if (!row) return null;
  const { id, key, user, comments = [] } = row;
  if (!user) return { __typename: 'Card', id, number: Number(key.slice(2)), text: `On ${id}` };
  const assignee = { id: user, name: `Name of ${user}` };
  return {
    __typename: 'Task',
    id,
    name: key,
    title: `Title of ${id}`,
    notes: `On ${id}`,
    assignee,
    comments: comments.map((comment) => ({ id: comment, text: `Text of ${comment}` })),
  };
}

function connectionOf(rows) {
  const nodes = rows.map(recordOf);
  return {
    nodes,
    edges: nodes.map((node) => ({ node, cursor: node.id })),
    totalCount: nodes.length,
    pageInfo: { hasNextPage: false, hasPreviousPage: false, endCursor: nodes.at(-1)?.id },
  };
}

/** The server runs a query whole, so the one deferred query's result is split here. */
export function payloadsOf(queryName, result) {
  const found = result.data?.viewer?.found;
  if (queryName !== 'DeferredQuery' || !found) return [result];
  const { edges, ...rest } = found;
  return [
    { data: { viewer: { found: rest } } },
    { data: { edges }, label: 'DeferredQuery$defer$Edges_found', path: ['viewer', 'found'] },
  ];
}
