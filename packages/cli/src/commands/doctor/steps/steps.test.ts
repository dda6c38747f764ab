import { build, compiled, examine, findings } from '../../../../../../testing/doctor/project';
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
  const page = (name, jsx, head = 'title') => ({
    [`src/${name}/Head.tsx`]: `
      export function Head({ task }) {
        useFragment(graphql\`fragment ${name}_head on Task { ${head} }\`, task);
        return <h1 />;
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
    compiled({
      'schema.graphql': SCHEMA,
      'src/list.ts': LIST,
      'src/whole.ts': `${query('WholeQuery', '...Whole')}; graphql\`fragment Whole on Task { title notes }\``,
      'src/hit.ts': query('HitQuery', 'title'),
      ...page('Parted', parted),
      ...page('Twice', '<><Suspense><Head /></Suspense><Suspense><Body /></Suspense></>'),
      ...page('Bare', '<><Head /><Body /></>'),
      ...page('Together', '<Suspense><Head /><Body /></Suspense>'),
      ...page('Unseen', parted, 'id href isDone'),
    }),
  );
  expect(
    queries
      .filter((each) => each.showsCachedData)
      .map(({ name }) => name)
      .sort(),
  ).toEqual(['HitQuery', 'PartedQuery', 'TwiceQuery']);
  expect(queries.filter(({ verdict }) => verdict === 'partial')).toHaveLength(6);
});

describe('a missing key', () => {
  const lists = tags('query RichQuery { all { title } } query PoorQuery { other { href } }');
  const fix = (project) => {
    const { fixes, projects } = JSON.parse(
      project.generate('doctor', '--fix', '--dry-run', '--json').stdout,
    );
    return { ...projects[0], edited: fixes.flatMap(({ added }) => added.map(({ name }) => name)) };
  };

  test('is added where it gives a page all its data, and counts only the pages that show it', () => {
    const report = fix(
      compiled({
        'schema.graphql': SCHEMA,
        'src/lists.ts': lists,
        'src/pages.ts': `${query('HitQuery', 'name title')}; ${query('BlankQuery', 'title notes')};
          fetchQuery(environment, ${query('SentQuery', 'title')}, { name });`,
      }),
    );
    expect(stepsAbout(report, '--fix')).toMatchObject([{ gain: 1 }]);
    expect(report.edited).toEqual(['RichQuery']);
  });

  test('is left out for a page that would show nothing, until that page has its preview', () => {
    const page = query('PageQuery', 'title notes');
    const project = build({ 'schema.graphql': SCHEMA, 'src/lists.ts': lists, 'src/page.ts': page });
    expect(project.generate('doctor', '--fix').stdout).toMatch(
      /^Nothing to add.\nA key is missing at 2 places/,
    );

    const offer = project.generate('doctor', 'PageQuery').stdout;
    expect(offer).toMatch(/Paste it first, and `doctor --fix`/);
    project.write({ 'src/page.ts': `${page};\n${/const data = [^]*?\);/.exec(offer)[0]}` });
    project.compile();
    expect(fix(project)).toMatchObject({
      steps: [{ text: expect.stringContaining('--fix') }],
      edited: ['RichQuery'],
    });
    expect(project.generate('doctor', 'PageQuery').stdout).toMatch(
      /^(?![^]*const data)[^]*Its preview needs a key/,
    );
  });
});

describe('an app with a scope and undeclared lookups', () => {
  let report;
  beforeAll(() => {
    report = examine(
      compiled({
        'schema.graphql': `
          type Task { id: ID! slug: String title: String notes: String }
          type User { id: ID! pinned: [Task] task(slug: String!): Task @lookup @lookupScope(in: "pinned") }
          type Page { id: String slug: String }
          type Pages { docs: [Page] totalDocs: Int limit: Int page: Int }
          input Text { equals: String }
          input Where { slug: Text }
          type Query {
            me: User all: [Task] task(slug: String!): Task
            Pages(where: Where, page: Int, limit: Int): Pages
          }`,
        'src/pages.ts': tags(`
          query PinnedQuery { me { pinned { slug title } } }
          query AllQuery { all { slug title } }
          query MineQuery($slug: String!) { me { task(slug: $slug) { title } } }
          query TitleQuery($slug: String!) { task(slug: $slug) { title } }
          query NotesQuery($slug: String!) { task(slug: $slug) { notes } }
          query PageQuery($slug: String!) { Pages(where: { slug: { equals: $slug } }) { docs { id } } }`),
      }),
    );
  });

  test('is asked about a scope that leaves the main lists out', () => {
    expect(stepsAbout(report, 'Does the server ignore the parent')).toMatchObject([
      { text: expect.stringContaining('AllQuery lists'), places: [{ name: 'AllQuery' }] },
    ]);
  });

  test('is told how many queries a draft would make show cached data', () => {
    expect(stepsAbout(report, 'Query.task is not declared')).toMatchObject([{ gain: 1 }]);
  });

  test("gets a step for a list of Payload's, but no finding that would fail --strict", () => {
    expect(stepsAbout(report, 'Query.Pages is not declared')).toMatchObject([
      { places: [{ name: 'PageQuery' }] },
    ]);
    expect(findings(report, 'UNDECLARED_LOOKUP')).toMatchObject([{ lookup: 'Query.task' }]);
  });
});

describe("each project's environment", () => {
  const STOCK = `import { Environment, RecordSource, Store } from 'relay-runtime';
    export default new Environment({ network, store: new Store(new RecordSource()) });`;
  const indexed = (made) => `import { Environment, RecordSource } from 'relay-runtime';
    import { connectEnvironment, IndexedStore } from 'relay-lookup-runtime';
    import { indexes, missingFieldHandlers } from './__lookups__';
    const store = new IndexedStore(new RecordSource(), { indexes });
    export default ${made};`;
  const WIRED = 'new Environment({ network, store, missingFieldHandlers })';
  const ENVIRONMENTS = {
    idle: STOCK,
    littered: STOCK,
    auditing: indexed('new Environment({ network, store })'),
    unconnected: indexed(WIRED),
    connected: indexed(`connectEnvironment(${WIRED})`),
  };

  let project;
  let reports;
  beforeAll(() => {
    const byName = (entry) => Object.fromEntries(Object.keys(ENVIRONMENTS).map(entry));
    const page = query('PageQuery', 'title');
    project = build({
      'relay.config.json': {
        sources: byName((name) => [name, name]),
        projects: byName((name) => [name, { schema: 'schema.graphql', language: 'typescript' }]),
      },
      'schema.graphql': SCHEMA,
      ...byName((name) => [`${name}/page.ts`, name === 'idle' ? page : LIST + page]),
      ...byName((name) => [`${name}/environment.ts`, ENVIRONMENTS[name]]),
      'littered/old.ts': tags('query OldQuery { all { name } }'),
    }).write({ 'littered/old.ts': '' });
    const { projects } = JSON.parse(project.generate('doctor', '--json').stdout);
    reports = Object.fromEntries(projects.map((report) => [report.name, report]));
  });

  test('is not urged on an app in which nothing can hit', () => {
    expect(reports.idle.steps).toMatchObject([{ text: expect.stringContaining('can wait') }]);
    expect(findings(reports.idle, 'ENVIRONMENT_NOT_WIRED')).toHaveLength(1);
  });

  test('comes before leftovers', () => {
    expect(reports.littered.steps.map(({ text }) => text)).toEqual([
      expect.stringContaining('--wire littered/environment.ts --project littered'),
      expect.stringContaining('has no tag'),
    ]);
  });

  test('with the store alone is taken to be under audit', () => {
    expect(reports.auditing.steps).toMatchObject([
      { text: expect.stringContaining('Once your audit is clean') },
    ]);
  });

  test('without connectEnvironment is a step and no finding, until any file connects it', () => {
    expect(reports.unconnected).toMatchObject({
      steps: [{ text: expect.stringContaining('`connectEnvironment`'), places: [{ line: 5 }] }],
      findings: [],
    });
    expect(reports.connected.steps).toEqual([]);

    project.write({
      'unconnected/main.ts': `import { connectEnvironment } from 'relay-lookup-runtime';
        import environment from './environment';
        connectEnvironment(environment);`,
    });
    expect(examine(project, '--project', 'unconnected', '--strict').steps).toEqual([]);
  });
});
