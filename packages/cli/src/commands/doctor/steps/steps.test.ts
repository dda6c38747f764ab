import { build, examine, findings } from '../../../../../../testing/doctor/project';
import { tags } from '../../../../../../testing/project';

const SCHEMA = `
  type Task { id: ID! name: String title: String href: String isDone: Boolean notes: String }
  type Query { all: [Task] other: [Task] task(name: String!): Task @lookup }`;

const LIST = tags('query ListQuery { all { name title href isDone } }');
const query = (name, selection) =>
  `graphql\`query ${name}($name: String!) { task(name: $name) { ${selection} } }\``;
const stepsAbout = ({ steps }, words) => steps.filter(({ text }) => text.includes(words));

test('a page shows cached data only if a user sees some while the rest waits', () => {
  /** A page with a `Head` that is cached, and a `Body` that is not. */
  const page = (name, jsx, { head = 'title', imports = '', headJSX = '<h1 />' } = {}) => ({
    [`src/${name}/Head.tsx`]: `${imports}
      export function Head({ task }) {
        useFragment(graphql\`fragment ${name}_head on Task { ${head} }\`, task);
        return ${headJSX};
      }`,
    [`src/${name}/${name}.tsx`]: `import { Head } from './Head';
      const BODY = graphql\`fragment ${name}_body on Task { notes }\`;
      const Body = ({ task }) => <p>{useFragment(BODY, task).notes}</p>;
      function Page({ name }) {
        useLazyLoadQuery(${query(`${name}Query`, `...${name}_head ...${name}_body`)}, { name });
        return ${jsx};
      }
      export default () => <Suspense><Page /></Suspense>;`,
  });
  const parted = '<><Head /><React.Suspense><div><Body /></div></React.Suspense></>';
  const { queries } = examine(
    build({
      'schema.graphql': SCHEMA,
      'src/list.ts': LIST,
      'src/JsonLd.tsx': `import Head from 'next/head'; export const JsonLd = () => <Head><script /></Head>;`,
      'src/whole.ts': `${query('WholeQuery', '...Whole')}; graphql\`fragment Whole on Task { title notes }\``,
      'src/hit.ts': query('HitQuery', 'title'),
      ...page('Parted', parted),
      ...page('Twice', '<><Suspense><Head /></Suspense><Suspense><Body /></Suspense></>'),
      ...page('Bare', '<><Head /><Body /></>'),
      ...page('Together', '<Suspense><Head /><Body /></Suspense>'),
      ...page('Unseen', parted, { head: 'id href isDone' }),
      ...page('Crawled', parted, {
        imports: "import { JsonLd } from '@/JsonLd';",
        headJSX: '<><title /><JsonLd /></>',
      }),
    }),
  );
  expect(
    queries
      .filter((each) => each.showsCachedData)
      .map(({ name }) => name)
      .sort(),
  ).toEqual(['HitQuery', 'PartedQuery', 'TwiceQuery']);
  expect(queries.filter(({ verdict }) => verdict === 'partial')).toHaveLength(7);
});

describe('a missing key', () => {
  const lists = tags('query RichQuery { all { title } } query PoorQuery { other { href } }');
  const fixesOf = (project) =>
    JSON.parse(project.generate('doctor', '--fix', '--dry-run', '--json').stdout).fixes.flatMap(
      ({ added }) => added.map(({ name }) => name),
    );

  test('is added where it gives a page all its data, and counts only the pages that show it', () => {
    const project = build({
      'schema.graphql': SCHEMA,
      'src/lists.ts': lists,
      'src/pages.ts': `${query('HitQuery', 'name title')}; ${query('BlankQuery', 'title notes')};
        fetchQuery(environment, ${query('SentQuery', 'title')}, { name });`,
    });
    expect(stepsAbout(examine(project), '--fix')).toMatchObject([{ gain: 1 }]);
    expect(fixesOf(project)).toEqual(['RichQuery']);
  });

  test('is left out for a page that would show nothing, until that page has its preview', () => {
    const page = query('PageQuery', 'title notes');
    const project = build({ 'schema.graphql': SCHEMA, 'src/lists.ts': lists, 'src/page.ts': page });
    expect(fixesOf(project)).toEqual([]);

    const { stdout } = project.generate('doctor', 'PageQuery');
    expect(stdout).toMatch(/Paste it first, and `doctor --fix`/);
    project.write({ 'src/page.ts': `${page};\n${/const data = [^]*?\);/.exec(stdout)[0]}` });
    project.compile();
    expect(fixesOf(project)).toEqual(['RichQuery']);
  });
});

test('a scope that leaves the main lists out gets a question, and a draft counts what it would show', () => {
  const report = examine(
    build({
      'schema.graphql': `
        type Task { id: ID! slug: String title: String notes: String }
        type User { id: ID! pinned: [Task] task(slug: String!): Task @lookup @lookupScope(in: "pinned") }
        type Query { me: User all: [Task] task(slug: String!): Task }`,
      'src/pages.ts': tags(`
        query PinnedQuery { me { pinned { slug title } } }
        query AllQuery { all { slug title } }
        query MineQuery($slug: String!) { me { task(slug: $slug) { title } } }
        query TitleQuery($slug: String!) { task(slug: $slug) { title } }
        query NotesQuery($slug: String!) { task(slug: $slug) { notes } }`),
    }),
  );
  expect(stepsAbout(report, 'Does the server ignore the parent')).toMatchObject([
    { text: expect.stringContaining('AllQuery lists'), places: [{ name: 'AllQuery' }] },
  ]);
  expect(stepsAbout(report, 'Query.task is not declared')).toMatchObject([{ gain: 1 }]);
});

describe('the environment', () => {
  const STOCK = `import { Environment, RecordSource, Store } from 'relay-runtime';
    export default new Environment({ network, store: new Store(new RecordSource()) });`;

  test('is not urged on an app in which nothing can hit', () => {
    const report = examine(
      build({
        'schema.graphql': SCHEMA,
        'src/page.ts': query('PageQuery', 'title'),
        'src/environment.ts': STOCK,
      }),
    );
    expect(report.steps).toMatchObject([{ text: expect.stringContaining('can wait') }]);
    expect(findings(report, 'ENVIRONMENT_NOT_WIRED')).toHaveLength(1);
  });

  test('comes before leftovers, and without connectEnvironment is a step that --strict passes', () => {
    const page = `${LIST}${query('PageQuery', 'title')}`;
    const project = build({
      'schema.graphql': SCHEMA,
      'src/page.ts': page,
      'src/old.ts': tags('query OldQuery { all { name } }'),
      'src/environment.ts': STOCK,
    });
    project.write({ 'src/old.ts': '' });
    expect(examine(project).steps.map(({ text }) => text)).toEqual([
      expect.stringContaining('is not wired'),
      expect.stringContaining('has no tag'),
    ]);

    project.write({
      'src/old.ts': tags('query OldQuery { all { name } }'),
      'src/environment.ts': `import { Environment, RecordSource } from 'relay-runtime';
        import { IndexedStore } from 'relay-lookup-runtime';
        import { indexes, missingFieldHandlers } from './__lookups__';
        const store = new IndexedStore(new RecordSource(), { indexes });
        export default new Environment({ network, store, missingFieldHandlers });`,
    });
    expect(examine(project, '--strict').steps).toMatchObject([
      { text: expect.stringContaining('`connectEnvironment`'), places: [{ line: 5 }] },
    ]);

    project.write({
      'src/main.ts': `import { connectEnvironment } from 'relay-lookup-runtime';
        import environment from './environment';
        connectEnvironment(environment);`,
    });
    expect(examine(project).steps).toEqual([]);

    project.write({ 'src/main.ts': '' }).generate('init', '--wire', 'src/environment.ts');
    expect(examine(project).steps).toEqual([]);
  });
});
