import { CONFIG, Project, tags } from '../../../../testing/project';
import { resolveProjects } from '../config/resolve';
import { Schema } from '../schema/Schema';
import { parseDefinitions } from '../schema/parse';
import { presenceOf } from './arguments';
import { findCalls } from './calls';
import { readArtifacts } from './read';

const SCHEMA = `
  interface Node { id: ID! }
  type Task implements Node { id: ID! title: String }
  type Query { node(id: ID!): Node all: [Task] task(name: String!): Task }`;

const tag = (name) => `graphql\`query ${name} { all { title } }\``;

function read(files) {
  const project = new Project({ 'schema.graphql': SCHEMA, 'relay.config.json': CONFIG, ...files });
  project.compile();
  return readArtifacts(resolveProjects({ cwd: project.directory })[0]);
}

test('counts the calls of the app, without tests, stories and refetches', () => {
  const artifacts = read({
    'src/pages.tsx': `
      graphql\`query OneQuery($name: String!) { task(name: $name) { title } }\`;
      graphql\`query TwoQuery { task(name: "a") { ...Row } all { id } }\`;
      graphql\`query MarkedQuery @relay_test_operation { all { id } }\`;
      graphql\`fragment Row on Task @refetchable(queryName: "RowQuery") { title }\`;
      const more = ${tag('MoreQuery')};
      createPaginationContainer(List, {}, { query: more });
      createRefetchContainer(List, {}, ${tag('AgainQuery')});`,
    'src/__tests__/pages.ts': tag('FolderQuery'),
    'src/pages.test.ts': tag('TestQuery'),
    'src/pages.stories.tsx': tag('StoryQuery'),
  });
  expect(Object.fromEntries(artifacts.operations.map(({ name, role }) => [name, role]))).toEqual({
    OneQuery: 'app',
    TwoQuery: 'app',
    MarkedQuery: 'test',
    FolderQuery: 'test',
    TestQuery: 'test',
    StoryQuery: 'test',
    RowQuery: 'refetch',
    MoreQuery: 'refetch',
    AgainQuery: 'refetch',
  });

  const schema = new Schema(parseDefinitions({ name: 'schema', body: SCHEMA }));
  expect([...findCalls(schema, artifacts)]).toMatchObject([
    [
      'Query.task',
      [
        { query: 'OneQuery', args: [{ variableName: 'name' }], selected: ['title', 'id'] },
        { query: 'TwoQuery', args: [{ name: 'name', value: 'a' }] },
      ],
    ],
    ['Query.all', [{ query: 'TwoQuery' }]],
  ]);
});

test.each(['typescript', 'flow', 'javascript'])(
  'reads every kind of artifact in %s, and names one that is cut short',
  (language) => {
    const project = new Project({
      'schema.graphql': SCHEMA.replace('title: String', '$& size(by: Int): Int'),
      'relay.config.json': {
        ...CONFIG,
        language,
        featureFlags: { no_inline: { kind: 'enabled' } },
      },
      'src/pages.js': tags(`
      query PageQuery { all { size(by: -1) ...Split ...Inline ...Assignable } }
      query CutQuery { all { title } }
      query EditQuery @updatable { all { title } }
      fragment Split on Task @no_inline { title }
      fragment Inline on Task @inline { title }
      fragment Assignable on Task @assignable { __typename }`),
    });
    project.compile();
    const cut = `src/__generated__/CutQuery.graphql.${language === 'typescript' ? 'ts' : 'js'}`;
    project.write({ [cut]: project.read(cut).replace(/"params"[^]*/, '') });

    const artifacts = readArtifacts(resolveProjects({ cwd: project.directory })[0]);
    expect(artifacts.unreadable).toEqual([project.path(cut)]);
    expect(artifacts.operations.map(({ name }) => name)).toEqual(['PageQuery']);
    const { selections } = artifacts.operations[0].selections[0];
    const size = selections.find(({ name }) => name === 'size');
    const split = selections.find(({ kind }) => kind === 'FragmentSpread');
    expect(size.args).toMatchObject([{ value: -1 }]);
    expect(artifacts.splits.get(split.fragment)).toMatchObject([{ name: 'title' }]);
  },
);

test('reads the fetch policy through constants, imports, loaders and wrappers', () => {
  const { operations } = read({
    'src/queries.ts': `export const shared = ${tag('ImportedQuery')};`,
    'src/wrappers.tsx': `
      export function Renderer({ render, ...rest }) { return <QueryRenderer render={render} {...rest} />; }
      export const useFresh = (query, fetchPolicy = 'store-and-network') => useLazyLoadQuery(query, {}, { fetchPolicy });`,
    'src/pages.tsx': `
      import { fetchQuery as send } from 'react-relay';
      import { shared as renamed } from '@app/queries';
      const FRESH = { fetchPolicy: 'network-only' } as const;
      function Page(props) {
        const query = ${tag('ConstantQuery')};
        useLazyLoadQuery(query, {}, FRESH);
        useLazyLoadQuery(${tag('PlainQuery')}, props.variables);
        useLazyLoadQuery(${tag('ComputedQuery')}, {}, { fetchPolicy: props.policy });
        send(environment, ${tag('SentQuery')}, {});
        send(environment, ${tag('OpaqueQuery')}, {}, props.options);
        useFresh(${tag('HookQuery')});
        ${tag('RequiredQuery')};
        loadQuery(environment, require('./__generated__/RequiredQuery.graphql').default, {});
        const [reference, load] = useQueryLoader(renamed);
        usePreloadedQuery(renamed, reference); usePreview(renamed, {});
        useEffect(() => load({}, { fetchPolicy: 'network-only' }), [load]);
        return <>
          <Renderer query={${tag('RenderedQuery')}} />
          <Renderer query={${tag('StatedQuery')}} fetchPolicy="store-or-network" />
        </>;
      }
      const routes = [{ fetchPolicy: 'network-only', query: ${tag('RouteQuery')} }];
      const nested = [{ query: ${tag('ParentQuery')}, child: { fetchPolicy: 'network-only' } }];`,
  });
  expect(
    Object.fromEntries(operations.map(({ name, loads }) => [name, loads.map((l) => l.policy)])),
  ).toEqual({
    ConstantQuery: ['network-only'],
    PlainQuery: ['store-or-network'],
    ComputedQuery: [undefined],
    SentQuery: ['network-only'],
    OpaqueQuery: [undefined],
    RequiredQuery: ['store-or-network'],
    HookQuery: ['store-and-network'],
    ImportedQuery: ['network-only'],
    RenderedQuery: ['network-only'],
    StatedQuery: ['store-or-network'],
    RouteQuery: ['network-only'],
    ParentQuery: [undefined],
  });
});

test('reads whether a filter holds a key from the variables that are written out', () => {
  const sdl = `${SCHEMA} input Filter { name: String done: Boolean }
    extend type Query { tasks(filter: Filter): [Task] }`;
  const query = (name) =>
    `graphql\`query ${name}($filter: Filter) { tasks(filter: $filter) { title } }\``;
  const artifacts = read({
    'schema.graphql': sdl,
    'src/pages.tsx': `
      const OPEN = { done: false } as const;
      function Page({ name, filter, rest }) {
        useLazyLoadQuery(${query('KeyedQuery')}, { filter: { name } });
        useLazyLoadQuery(${query('ConstantQuery')}, { filter: OPEN });
        useLazyLoadQuery(${query('UnsetQuery')}, {});
        useLazyLoadQuery(${query('PassedQuery')}, { filter });
        fetchQuery(environment, ${query('SpreadQuery')}, { filter: { done: true, ...rest } });
        const built = { done: false };
        if (name) built.name = name;
        useLazyLoadQuery(${query('BuiltQuery')}, { filter: built });
        const [, load] = useQueryLoader(${query('TwiceQuery')});
        load({ filter: OPEN });
        load({ filter: { name } });
        return <QueryRenderer query={${query('RenderedQuery')}} variables={{ filter: { name: 'a' } }} />;
      }`,
  });
  const schema = new Schema(parseDefinitions({ name: 'schema', body: sdl }));
  const calls = findCalls(schema, artifacts).get('Query.tasks');
  expect(
    Object.fromEntries(calls.map(({ query, args }) => [query, presenceOf(args, 'filter.name')])),
  ).toEqual({
    KeyedQuery: 'given',
    ConstantQuery: 'absent',
    UnsetQuery: 'absent',
    PassedQuery: 'maybe',
    SpreadQuery: 'maybe',
    BuiltQuery: 'maybe',
    TwiceQuery: 'given',
    RenderedQuery: 'given',
  });
});

test('reads an artifact whose function a linter has made an arrow', () => {
  const project = new Project({
    'schema.graphql': SCHEMA,
    'src/pages.js': tags('query PageQuery { all { id title } }'),
  });
  project.compile();
  const read = () => readArtifacts(resolveProjects({ cwd: project.directory })[0]).operations;
  const [before] = read();
  const file = 'src/__generated__/PageQuery.graphql.ts';
  expect(project.read(file)).toContain('(function(){');
  project.write({ [file]: project.read(file).replace('(function(){', '(() => {') });
  expect(read()).toEqual([before]);
});
