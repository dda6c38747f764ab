import fs from 'node:fs';
import { createOperationDescriptor, Environment, getSelector, Network } from 'relay-runtime';
import { compiled, findings, verdicts } from '../../../../../../testing/doctor/project';
import { CLI, tags } from '../../../../../../testing/project';

const SCHEMA = `
  enum Unit { CM INCH }
  type User { id: ID! login: String nick: String avatar: String }
  type Task { id: ID! name: String slug: String title: String owner: User width(unit: Unit): Int }
  type Tag { id: ID! name: String! label: String }
  type Label { name: String colour: String }
  union Result = Task | Tag
  type Query {
    all: [Task] other: [Task] search: [Result] tags: [Tag]
    task(name: String! @is(field: "name | slug")): Task @lookup
    owned(login: String! @is(field: "owner.login"), width: Int! @is(field: "width(unit: CM)")): Task @lookup
    tag(name: String!): Tag @lookup
    labels: [Label] featured: Label label(name: String!): Label @lookup
    user(nick: String!): User @lookup
  }`;

const TASK = 'query TaskQuery($name: String!) { task(name: $name) { id } }';
const TAG = 'query TagQuery($name: String!) { tag(name: $name) { id } }';
const OWNED = 'query OwnedQuery($login: String!) { owned(login: $login, width: 1) { id } }';
const USER = 'query UserQuery($nick: String!) { user(nick: $nick) { id } }';

/** Fixes a project, and checks that it compiles, lacks no key, and needs no second fix. */
function fix(pages, files, config) {
  const extension = config ? 'js' : 'ts';
  const project = compiled(
    { 'schema.graphql': SCHEMA, [`src/pages.${extension}`]: tags(pages), ...files },
    config,
  );
  const sources = () => Object.keys(files).map((file) => project.read(file));
  const { stdout } = project.generate('doctor', '--fix');
  const fixed = sources();
  project.compile();
  const again = JSON.parse(project.generate('doctor', '--fix', '--json').stdout);
  expect([again.fixes, again.unfixed, sources()]).toEqual([[], [], fixed]);
  const [report] = again.projects;
  expect(findings(report, 'KEY_NOT_FETCHED')).toEqual([]);
  return { fixed, report, stdout, project };
}

test('adds one key to the fragment that lists share, and keeps every other byte', () => {
  const row = (added) =>
    `\uFEFF// é\r\nconst row   = graphql\`\r\n\tfragment Row on Task { # A row.\r\n${added}\t\t# Its title.\r\n\t\ttitle\r\n\t}\r\n\`\r\n`;
  const untouched = {
    'src/lists.ts': tags(`
      query OneQuery { all { ...Row } }
      query TwoQuery { other { ...Row } }
      query SlugQuery { all { slug } }
      query TagsQuery { tags { label } }`),
    'src/lists.test.ts': tags('query ListTestQuery { all { title } }'),
  };
  const { fixed, report } = fix(TASK, { 'src/Row.ts': row(''), ...untouched });
  expect(fixed).toEqual([row('\t\tname\r\n'), ...Object.values(untouched)]);
  expect(verdicts(report)).toEqual({ TaskQuery: 'hits' });
});

test('adds paths and arguments, inside a link that is selected already', () => {
  const { fixed } = fix(`${OWNED} ${USER}`, {
    'src/one.ts': 'graphql`query OneQuery { all { title owner { id } } }`',
    'src/two.ts': 'graphql`\n  query TwoQuery {\n    all {\n      title\n    }\n  }\n`',
  });
  expect(fixed).toEqual([
    'graphql`query OneQuery { all { width(unit: CM) title owner { login id } } }`',
    'graphql`\n  query TwoQuery {\n    all {\n      owner {\n        login\n      }\n      width(unit: CM)\n      title\n    }\n  }\n`',
  ]);
});

test('adds nothing under a condition, and an alias where the name is taken', () => {
  const { fixed } = fix(`${TASK} ${TAG}`, {
    'src/maybe.ts':
      'graphql`query MaybeQuery($on: Boolean!) { all { ...Maybe @include(if: $on) } }`; graphql`fragment Maybe on Task { title }`',
    'src/search.ts':
      'graphql`query SearchQuery { search { ... on Task { title } ... on Tag { label } } }`',
    'src/row.ts':
      'graphql`query RowQuery { all { ...Row } }`; graphql`fragment Row on Task { title }`',
    'src/row.test.ts': 'graphql`query RowTestQuery { all { name: title ...Row } }`',
  });
  expect(fixed[0]).toContain('all { name ...Maybe @include(if: $on) }');
  expect(fixed[1]).toMatch(/nameOf(Task|Tag): name/);
  expect(fixed[2]).toContain('fragment Row on Task { nameOfTask: name title }');
});

test('follows a field that is selected under several aliases, in Flow', () => {
  const { fixed } = fix(
    USER,
    {
      'src/List.js': `// @flow
        type Props = {| +id: ?string |};
        const first = <T>(xs: Array<T>): T => xs[0];
        function List(props: Props): React.Node {
          return useLazyLoadQuery<ListQuery>(graphql\`query ListQuery { a: all { title } b: all { owner { avatar } } }\`, (props: any));
        }`,
    },
    { language: 'flow' },
  );
  expect(fixed[0]).toContain('b: all { owner { nick avatar } }');
});

test('adds no key that would make a second record of a type with no ID', () => {
  const lists = tags('query OneQuery { labels { name } } query TwoQuery { featured { colour } }');
  const page = 'query LabelQuery($name: String!) { label(name: $name) { name } }';
  const { fixed, report } = fix(page, { 'src/lists.ts': lists });
  expect([fixed, verdicts(report)]).toEqual([[lists], { LabelQuery: 'hits' }]);
});

test('finds every kind of clash without the compiler, and takes an alias that is free', () => {
  const { fixed, stdout } = fix(
    TASK,
    {
      'src/a.ts': tags('query AQuery { all { ... @alias(as: "name") { title } } }'),
      'src/b.ts': tags('query BQuery { other { name: title nameOfTask: title } }'),
      'src/c.ts': `graphql\`query CQuery { all { ...Row(unit: CM) } }\`;
        graphql\`query CTestQuery @relay_test_operation { all { name: title ...Row(unit: INCH) } }\`;
        graphql\`fragment Row($unit: Unit) on Task { width(unit: $unit) }\`;`,
    },
    { featureFlags: { enable_fragment_argument_transform: true } },
  );
  for (const text of fixed) expect(text).toContain('nameOfTask2: name');
  expect(stdout).toContain('The edits are not checked');
});

test('keeps an error in the key from reaching a component', () => {
  const { fixed, project } = fix(TASK, {
    'src/lists.ts': tags(`
      query StrictQuery { all { ...Strict } }
      fragment Strict on Task @throwOnFieldError { title }
      query CaughtQuery { other { ...Caught } }
      fragment Caught on Task @catch { title }`),
  });
  expect(fixed[0]).toMatch(/other \{\s+name\s+...Caught/);
  const artifact = (name) => require(project.path(`src/__generated__/${name}.graphql.ts`)).default;
  const operation = createOperationDescriptor(artifact('StrictQuery'), {});
  const network = Network.create(() => ({
    data: { all: [{ id: '1', title: 'One', nameOfTask: null }] },
    errors: [{ message: 'No name', path: ['all', 0, 'nameOfTask'] }],
  }));
  const environment = new Environment({ network });
  environment.execute({ operation }).subscribe({});
  const [row] = environment.lookup(operation.fragment).data.all;
  const { data, fieldErrors } = environment.lookup(getSelector(artifact('Strict'), row));
  expect([data.title, fieldErrors]).toEqual(['One', [expect.objectContaining({ handled: true })]]);
});

describe('a link to a record whose id is not an ID', () => {
  const shelves = (operations) =>
    compiled({
      'schema.graphql': `
        type Book { id: String! isbn: String title: String shelf: Shelf }
        type Shelf { id: String! label: String book(isbn: String!): Book @lookup @lookupScope(field: "shelf") }
        type Query { shelf: Shelf books: [Book] latest: Book }`,
      'src/page.ts': tags(
        `query PageQuery { shelf { id book(isbn: "1") { id title } } }
         query ShelfQuery { shelf { id } } ${operations}`,
      ),
      'src/list.ts': 'graphql`query ListQuery { books { id isbn title } }`',
    });

  test('gets the id, which the compiler would not add', () => {
    const project = shelves('');
    project.generate('doctor', '--fix');
    expect(project.read('src/list.ts')).toContain('books { shelf { id } id isbn title }');
  });

  test.each([
    'query LatestQuery { latest { id shelf { label } } }',
    'query LatestQuery($all: Boolean!) { latest { id shelf { id @include(if: $all) label } } }',
  ])('is not added where another query can have the link without the id: %s', (rival) => {
    const project = shelves(rival);
    expect(project.generate('doctor', '--fix').stdout).toContain(
      'LatestQuery may get another record',
    );
    expect(project.read('src/list.ts')).not.toContain('shelf');
  });
});

describe('an id that is the key', () => {
  const create = (lists) =>
    compiled({
      'schema.graphql': `
        type Book { id: String! title: String }
        type Shelf { id: ID! best: Book books: [Book] }
        type Query { shelf: Shelf book(id: String!): Book @lookup }
        type Mutation { vote: Shelf }`,
      'src/page.ts': tags(`
        query PageQuery { book(id: "1") { id title } }
        mutation VoteMutation { vote { best { title } } }`),
      ...lists,
    });

  test('is added only where every selection of the link gains it', () => {
    const project = create({
      'src/list.ts': 'graphql`query ListQuery { shelf { best { title } books { title } } }`',
    });
    expect(project.generate('doctor', '--fix').stdout).toContain('VoteMutation may get another');
    expect(project.read('src/list.ts')).toContain('best { title } books { id title }');
  });

  test('stays out of a fragment that another link spreads too', () => {
    const project = create({
      'src/list.ts': 'graphql`query ListQuery { shelf { best { ...Row } books { ...Row } } }`',
      'src/Row.ts': tags('fragment Row on Book { title }'),
    });
    project.generate('doctor', '--fix');
    expect(project.read('src/Row.ts')).not.toContain('id');
    expect(project.read('src/list.ts')).toContain('best { ...Row } books { id ...Row }');
  });

  test('is not added to one selection when the file of another cannot be edited', () => {
    const project = create({
      'src/one.ts': tags('query OneQuery { shelf { books { title } } }'),
      'src/two.ts': tags('query TwoQuery { shelf { books { title } } }'),
    });
    fs.chmodSync(project.path('src/two.ts'), 0o444);
    expect(project.generate('doctor', '--fix').stdout).toContain('TwoQuery may get another');
    expect(project.read('src/one.ts')).not.toContain('id');
  });
});

test('lays a key out as its neighbours are, and keeps a backtick in it as text', () => {
  const list = (added) =>
    `graphql\`\n\tquery ListQuery {\n\t\tall {${added}\n\t\t\ttitle\n\t\t}\n\t}\n\``;
  const { fixed } = fix('query PageQuery { task(path: "a") { id } }', {
    'schema.graphql': `
      type Folder { id: ID! path(separator: String): String }
      type Task { id: ID! title: String folder: Folder }
      type Query {
        all: [Task]
        task(path: String! @is(field: "folder.path(separator: \\"\`\\")")): Task @lookup
      }`,
    'src/list.ts': list(''),
  });
  expect(fixed[1]).toBe(list('\n\t\t\tfolder {\n\t\t\t\tpath(separator: "\\u0060")\n\t\t\t}'));
});

test('says why it leaves a place, and changes nothing there', () => {
  const files = {
    'src/pages.ts': tags(`${TASK} query PathQuery { file(path: "a") { id } }`),
    'src/files.ts': tags('query FilesQuery { files { size } }'),
    'src/caught.ts': tags('query CaughtQuery { all @catch { title } }'),
    'src/latin.ts': `// é\n${tags('query LatinQuery { all { title } }')}`,
    'src/wide.ts': tags('query WideQuery { all { title } }'),
    'src/locked.ts': tags('query LockedQuery { all { title } }'),
  };
  const project = compiled({
    'schema.graphql': String.raw`${SCHEMA}
      type File { id: ID! size: Int path(separator: String): String }
      extend type Query {
        files: [File]
        file(path: String! @is(field: "path(separator: \"\\\\\")")): File @lookup
      }`,
    ...files,
  }).write({
    'src/latin.ts': Buffer.from(files['src/latin.ts'], 'latin1'),
    'src/wide.ts': Buffer.from(`\uFEFF${files['src/wide.ts']}`, 'utf16le'),
  });
  fs.chmodSync(project.path('src/locked.ts'), 0o444);
  const before = project.tree('src');
  const { unfixed } = JSON.parse(project.generate('doctor', '--fix', '--json').stdout);
  expect(Object.fromEntries(unfixed.map(({ operation, fix }) => [operation, fix]))).toEqual({
    FilesQuery: expect.stringContaining('with an escape'),
    CaughtQuery: expect.stringContaining('@catch'),
    LatinQuery: expect.stringContaining('not UTF-8'),
    WideQuery: expect.stringContaining('not UTF-8'),
    LockedQuery: expect.stringContaining('read-only'),
  });
  expect(project.tree('src')).toEqual(before);
});

test('names the tests, stories and optimistic responses that an edit gives new types', () => {
  const uses = (name) => `import type { T } from './__generated__/${name}.graphql';\n`;
  const { stdout } = fix(TASK, {
    'src/Row.ts':
      uses('Row') + tags('query ListQuery { all { ...Row } } fragment Row on Task { title }'),
    'src/__mocks__/row.ts': uses('Row'),
    'src/fixtures.ts': uses('Row'),
    'stories/Row.tsx': uses('Row'),
    'src/list.test.ts': uses('ListQuery'),
    'src/raw.test.ts':
      uses('RawQuery') + tags('query RawQuery @raw_response_type { all { ...Row } }'),
    'src/optimistic.ts': `${uses('RawQuery')}commit({ optimisticResponse });`,
  });
  expect(stdout.match(/\S+(?=:1 +It uses)/g)).toEqual([
    'src/__mocks__/row.ts',
    'src/fixtures.ts',
    'src/optimistic.ts',
    'src/raw.test.ts',
    'stories/Row.tsx',
  ]);
});

describe('a file', () => {
  const list = 'graphql`query ListQuery { all { title } }`\n';
  const edited = list.replace('title', 'name title');
  const create = (files) =>
    compiled({
      'schema.graphql': SCHEMA,
      'src/pages.ts': tags(TASK),
      'src/list.ts': list,
      ...files,
    });

  test('is untouched by --dry-run, and keeps its mode, its owner and its links when edited', () => {
    const project = create();
    expect(project.generate('doctor', '--fix', '--dry-run').stdout).toContain(
      `--- src/list.ts\n+++ src/list.ts\n@@ -1,1 +1,1 @@\n-${list}+${edited}`,
    );
    expect(project.read('src/list.ts')).toBe(list);

    const file = project.path('src/list.ts');
    fs.chmodSync(file, 0o664);
    if (process.getuid() === 0) fs.chownSync(file, 1234, 1234);
    fs.linkSync(file, project.path('link'));
    const { mode, uid, gid } = fs.statSync(file);
    project.generate('doctor', '--fix');
    expect(fs.statSync(file)).toMatchObject({ mode, uid, gid });
    expect(project.read('link')).toBe(edited);

    project.compile();
    expect(project.generate('doctor', '--fix').stdout).toBe('Nothing to add.\n');
  });

  test('is put back if another cannot be written whole', () => {
    const project = create({
      'src/long.ts': tags('query LongQuery { other { title } }').padEnd(1024),
    });
    const before = project.tree('src');
    const script = 'ulimit -f 2; exec "$0" "$1" doctor --fix';
    const { codes } = project.spawn('sh', ['-c', script, process.execPath, CLI]);
    expect(codes).toContain('OUTPUT_UNWRITABLE');
    expect(project.tree('src')).toEqual(before);
  });
});
