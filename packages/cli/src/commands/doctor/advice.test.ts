import {
  build,
  compiled,
  examine,
  findings,
  verdicts,
} from '../../../../../testing/doctor/project';
import { tags } from '../../../../../testing/project';

const SCHEMA = `
  interface Node { id: ID! }
  interface Named { name: String }
  type Task implements Node & Named { id: ID! name: String number: Int title: String notes: String comments: [Comment] }
  type Comment implements Node { id: ID! text: String }
  type Board implements Node { id: ID! cards: [Task] card(number: Int!): Task @lookup @lookupScope(in: "cards") }
  union Work = Task | Comment
  enum By { NAME TITLE }
  type Mutation { rename: Task createTask: Task addComment: Task }
  type Query {
    node(id: ID!): Node
    all: [Task] board: Board search: [Work]
    task(name: String!): Task @lookup
    work(name: String! @is(field: "<Task>.name")): Work @lookup
    story(name: String!, by: By @lookupWhen(equals: "NAME")): Task @lookup
    leaflet(name: String!, number: Int): Task
    comment(text: String!): Comment
  }`;

const LIST = 'query ListQuery { all { name title } }';
const page = (name, selection = 'title') =>
  `graphql\`query ${name}($name: String!) { task(name: $name) { ${selection} } }\``;
const operationsOf = (report, code) => findings(report, code).map(({ operation }) => operation);

describe('an app with tests, fetch policies and refetches', () => {
  let project;
  let report;
  beforeAll(() => {
    project = compiled({
      'schema.graphql': SCHEMA,
      'src/list.ts': tags(`${LIST}
        query CommentsQuery { search { ... on Comment { text } } }
        query ByIDQuery($id: ID!) { node(id: $id) { ... on Comment { text } } }
        mutation RenameMutation { rename { title } }
        mutation CreateMutation { createTask { title } }
        mutation AddMutation { addComment { title } }`),
      'src/list.test.ts': tags('query NotesTestQuery { all { name notes } bare: all { title } }'),
      'src/pages.tsx': [
        `useLazyLoadQuery(${page('PlainQuery')}, {});`,
        `useLazyLoadQuery(${page('FreshQuery')}, {}, { fetchPolicy: 'network-only' });`,
        `fetchQuery(environment, ${page('SentQuery')}, {});`,
        `useLazyLoadQuery(${page('NotesQuery', 'notes')}, {});`,
      ].join('\n'),
      'src/Row.tsx': `function Row(props) {
        const [, refetch] = useRefetchableFragment(graphql\`fragment Row on Task @refetchable(queryName: "RowQuery") { name notes }\`, props.task);
        const refresh = () => refetch({});
        const reload = () => refetch({}, { fetchPolicy: 'network-only' });
      }`,
      'src/environment.ts': `import { Environment, RecordSource, Store } from 'relay-runtime';
        export const environment = new Environment({ network, store: new Store(new RecordSource()) });`,
    });
    report = examine(project);
  });

  test('has a verdict for each query, to which tests and refetches add nothing', () => {
    expect(verdicts(report)).toEqual({
      ByIDQuery: 'hits',
      PlainQuery: 'hits',
      FreshQuery: 'never-asks',
      SentQuery: 'never-asks',
      NotesQuery: 'partial',
    });
    expect(report.leftOut).toEqual({ tests: 1, refetches: 1 });
    expect(report.lookups.find(({ name }) => name === 'Query.task').fedBy).toEqual(['ListQuery']);
  });

  test('is told to add a key only where records of that type are brought in', () => {
    expect(operationsOf(report, 'KEY_NOT_FETCHED')).toEqual(['CreateMutation']);
  });

  test('is told of a default that passes the cache by, but not of a stated policy', () => {
    expect(findings(report, 'CACHE_NOT_ASKED')).toMatchObject([
      { operation: 'SentQuery', places: [{ file: 'src/pages.tsx', line: 3 }] },
    ]);
  });

  test('is told that a stated network-only keeps a page from a whole hit, in a step alone', () => {
    expect(report.steps).toContainEqual({
      text: expect.stringMatching(/^1 query would be a whole hit, but for a stated `network-only`/),
      gain: 1,
      places: [expect.objectContaining({ name: 'FreshQuery' })],
    });
  });

  test('is offered a preview for a page that never asks the cache', () => {
    expect(report.steps).toContainEqual(
      expect.objectContaining({ text: expect.stringContaining('`useCachedQuery`'), gain: 3 }),
    );
  });

  test('is told nothing about a refetch, which always goes to the server', () => {
    expect(JSON.stringify([report.findings, report.steps])).not.toContain('src/Row.tsx');
  });

  test('is told that its environment is not wired', () => {
    expect(findings(report, 'ENVIRONMENT_NOT_WIRED')).toMatchObject([
      { fix: 'Run `relay-lookup init --wire src/environment.ts`.', places: [{ line: 2 }] },
    ]);
  });

  test('is told of a tag that changed or went, but not of one that was only reformatted', () => {
    project.write({
      'src/pages.tsx': [
        page('PlainQuery', 'notes'),
        page('FreshQuery', '# Why\n title,'),
        page('SentQuery'),
      ].join(';\n'),
      'src/Row.tsx': tags(
        'fragment Row on Task @refetchable(queryName: "RowQuery") { name notes }',
      ),
      'src/environment.ts': '',
    });
    const stale = examine(project).findings.filter(({ code }) => code.endsWith('_ARTIFACTS'));
    expect(stale).toMatchObject([
      { code: 'OUTDATED_ARTIFACTS', places: [{ name: 'PlainQuery', file: 'src/pages.tsx' }] },
      { code: 'LEFTOVER_ARTIFACTS', files: ['src/__generated__/NotesQuery.graphql.ts'] },
    ]);
  });
});

describe('a partial hit', () => {
  let project;
  beforeAll(() => {
    project = compiled({
      'schema.graphql': SCHEMA,
      'src/list.ts': tags(LIST),
      'src/page.ts': tags(`
        query PageQuery($name: String!) { task(name: $name) { ...Header ...Thread ...Notes } }
        fragment Header on Task { title ...Extra @arguments(isShown: false) }
        fragment Extra on Task @argumentDefinitions(isShown: { type: "Boolean!" }) { notes @include(if: $isShown) }
        fragment Thread on Task { comments { text } }
        fragment Notes on Task { notes }`),
    });
  });

  test('says which fragments render at once, and which suspend first', () => {
    expect(examine(project, 'PageQuery').queries).toMatchObject([
      {
        verdict: 'partial',
        findsRecord: true,
        renders: ['PageQuery', 'Header', 'Extra'],
        suspends: [
          { name: 'Thread', missing: ['comments'] },
          { name: 'Notes', missing: ['notes'] },
        ],
      },
    ]);
    expect(project.generate('doctor', 'PageQuery').stdout).toMatch(
      /fed by: ListQuery[^]*Thread suspends, for `comments`\n +src\/page.ts:\d+\n +Notes suspends/,
    );
  });

  test.each([
    [['PageQuerry'], 'Did you mean `PageQuery`?'],
    [['Query'], 'Did you mean `'],
    [['--dry-run'], '--dry-run goes with --fix.'],
    [['PageQuery', '--fix'], 'takes no operation'],
  ])('doctor %j is wrong usage', (args, message) => {
    expect(project.run('doctor', ...args)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
  });
});

describe('an app with scopes, conditions, unions and a live list', () => {
  let report;
  beforeAll(() => {
    const project = compiled(
      {
        'schema.graphql': SCHEMA,
        'package.json': { relayLookup: { lookups: 'graphql/keys.graphql' } },
        'graphql/keys.graphql':
          'extend type Query { leaflet(name: String!, number: Int!): Task @lookup }',
        'client/lists.graphql':
          'extend type Query { cachedTasks: [Task!] @lookupAll(orderBy: "number") }',
        'src/pages.ts': tags(`
          query ListQuery { all { name number title notes } }
          query BoardQuery { board { cards { title } } }
          query CardQuery($number: Int!) { board { card(number: $number) { title } } }
          query WorkQuery($name: String!) { work(name: $name) { ... on Task { title } } }
          query NamedQuery($name: String!) { work(name: $name) { ... on Named { name } } }
          query StoryQuery($name: String!) { story(name: $name, by: NAME) { title } }
          query TitledQuery($name: String!) { story(name: $name, by: TITLE) { name number title notes } }
          query LeafletQuery($name: String!) { leaflet(name: $name) { name number title notes } }
          query CommentQuery($text: String!) { comment(text: $text) { text } }
          query CachedQuery { cachedTasks { ...CachedRow } }
          fragment CachedRow on Task { title notes }`),
      },
      { schemaExtensions: ['client'] },
    );
    report = examine(project);
  });

  test('has the verdict of each form', () => {
    expect(verdicts(report)).toEqual({
      CachedQuery: 'hits',
      CardQuery: 'hits',
      LeafletQuery: 'misses',
      NamedQuery: 'partial',
      StoryQuery: 'hits',
      TitledQuery: 'misses',
      WorkQuery: 'hits',
    });
    expect(findings(report, 'CALL_CANNOT_HIT').map(({ message }) => message)).toEqual([
      'LeafletQuery at leaflet always misses: it leaves out `number`, which the key needs.',
      'TitledQuery at story always misses: the lookup applies only when `by` is "NAME".',
    ]);
  });

  test("is told to add a contained record's key only in its container, and no link back", () => {
    expect(
      findings(report, 'KEY_NOT_FETCHED').filter(({ lookup }) => lookup === 'Board.card'),
    ).toMatchObject([{ operation: 'BoardQuery', selection: 'number' }]);
  });

  test("is told which feeders lack what the list's fragments and order need", () => {
    const lacking = findings(report, 'LIST_FIELD_NOT_FETCHED');
    expect(lacking).toContainEqual(
      expect.objectContaining({ operation: 'BoardQuery', selection: 'notes number' }),
    );
    expect(lacking.map(({ operation }) => operation)).not.toContain('ListQuery');
  });

  test('is told to declare a lookup in the file that the project reads', () => {
    expect(findings(report, 'UNDECLARED_LOOKUP')).toMatchObject([
      { lookup: 'Query.comment', fix: expect.stringContaining('add to graphql/keys.graphql:') },
    ]);
  });
});

describe('a filter', () => {
  const schema = `
    type Note { id: ID! slug: String text: String }
    input Filter { slug: String hidden: Boolean authors: [String] }
    type Board { id: ID! name: String notes(filter: Filter): [Note] }
    type Query {
      all: [Note] boards: [Board] board(name: String!): Board @lookup
      notes(filter: Filter @is(field: "{ slug }")): [Note] @lookupFilter
    }`;
  const send = (name, variables) =>
    `useLazyLoadQuery(graphql\`query ${name}($filter: Filter) { notes(filter: $filter) { slug text } }\`, ${variables});`;
  const LISTS = `query ListQuery { all { slug text } }
    query BoardsQuery { boards { name notes(filter: { hidden: false }) { slug } } }`;

  const board = (name, filter, variables = '') =>
    `query ${name}($name: String!${variables}) { board(name: $name) { notes(filter: ${filter}) { slug } } }`;

  test('in a variable hits only where the source shows its key, and the others are no finding', () => {
    const project = compiled({
      'schema.graphql': schema,
      'src/lists.ts': tags(LISTS),
      'src/pages.ts': [
        send('KeyedQuery', '{ filter: { slug } }'),
        send('KeylessQuery', '{ filter: { hidden: false } }'),
        send('NarrowQuery', '{ filter: { slug, hidden: true } }'),
        send('OpaqueQuery', '{ filter: props.filter }'),
      ].join('\n'),
    });
    const report = examine(project);
    expect(verdicts(report)).toEqual({
      KeyedQuery: 'hits',
      NarrowQuery: 'misses',
      OpaqueQuery: 'misses',
    });
    expect(report.findings.filter(({ lookup }) => lookup === 'Query.notes')).toEqual([]);
  });

  test('with another member is another list', () => {
    const project = compiled({
      'schema.graphql': schema,
      'src/pages.ts': tags(`${LISTS}
        ${board('SameQuery', '{ hidden: $hidden }', ', $hidden: Boolean')}
        ${board('WiderQuery', '{ hidden: false, authors: $who }', ', $who: [String]')}`),
    });
    expect(verdicts(examine(project))).toEqual({ SameQuery: 'hits', WiderQuery: 'partial' });
  });
});

test('fragments that share fragments give a report that is no longer than their number allows', () => {
  // Each of the 2 ** 14 ways to the last fragment would otherwise be a finding.
  const levels = Array.from(
    { length: 14 },
    (_, i) => `fragment F${i} on Task { title parent { ...F${i + 1} } child { ...F${i + 1} } }`,
  );
  const report = examine(
    compiled({
      'schema.graphql': `${SCHEMA} extend type Task { parent: Task child: Task }`,
      'src/pages.ts': tags(`${levels.join('\n')} fragment F14 on Task { title }
        query TreeQuery { all { name ...F0 } }
        query PageQuery($name: String!) { task(name: $name) { notes ...F0 } }`),
    }),
  );
  expect(verdicts(report)).toEqual({ PageQuery: 'partial' });
  expect(findings(report, 'KEY_NOT_FETCHED').length).toBeLessThan(1000);
});

describe('a large app', () => {
  const appOf = (size) =>
    compiled({
      'schema.graphql': SCHEMA,
      'src/pages.ts': tags(
        Array.from(
          { length: size },
          (_, i) => `
          query List${i}Query { all { title ${i % 2 ? 'name' : ''} } }
          query Page${i}Query($name: String!) { task(name: $name) { title ...Notes${i} } }
          fragment Notes${i} on Task { notes }`,
        ).join(''),
      ),
    });

  test('gets a summary of one screen, short findings, and JSON that grows linearly', () => {
    const [small, large] = [appOf(20), appOf(80)];
    expect(large.generate('doctor').stdout.trimEnd().split('\n').length).toBeLessThanOrEqual(80);

    const all = large.generate('doctor', '--all').stdout;
    expect(all.match(/^PARTIAL_HIT/gm)).toHaveLength(80);
    expect(Math.max(...all.split('\n').map(({ length }) => length))).toBeLessThan(250);

    const [few, many] = [small, large].map((project) => JSON.stringify(examine(project)).length);
    expect(many / few).toBeLessThan(4.2);
  });

  test('gets one screen for many projects too', () => {
    const names = Array.from({ length: 12 }, (_, i) => `app${i}`);
    const byName = (entry) => Object.fromEntries(names.map(entry));
    const project = build({
      'relay.config.json': {
        root: '.',
        sources: byName((name) => [name, name]),
        projects: byName((name) => [name, { schema: 'schema.graphql', language: 'typescript' }]),
      },
      'schema.graphql': SCHEMA,
      ...byName((name) => [
        `${name}/pages.ts`,
        `${tags('query AQuery { all { title } } query BQuery { all { title } } query CQuery { all { title } }')} ${page('PageQuery')}`,
      ]),
    });
    const { stdout, stderr } = project.generate('doctor');
    expect(stdout).toContain('Queries that use a lookup: 12 of 48.');
    expect((stdout + stderr).trimEnd().split('\n').length).toBeLessThanOrEqual(80);
  });
});
