const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { createProject, ROOT, summarize, time } = require('./common.js');

const TYPES = 50;
const FIELDS = 20;
const ARTIFACTS_PER_FEATURE = 5;

const range = (length, make) => Array.from({ length }, (_, i) => make(i));

function writeSchema() {
  const types = range(
    TYPES,
    (t) => `
      type Thing${t} implements Node {
        id: ID! slug: String! owner: User related(first: Int, after: String): Thing${(t + 1) % TYPES}Connection
        ${range(FIELDS, (f) => `field${f}: String`).join(' ')}
      }
      type Thing${t}Edge { cursor: String node: Thing${t} }
      type Thing${t}Connection { edges: [Thing${t}Edge] pageInfo: PageInfo! }`,
  );
  const fields = range(
    TYPES,
    (t) => `thing${t}(slug: String!): Thing${t} @lookup things${t}(tag: String): [Thing${t}]`,
  );
  return `
    interface Node { id: ID! }
    type User implements Node { id: ID! login: String avatar(size: Int): String }
    type PageInfo { hasNextPage: Boolean! hasPreviousPage: Boolean! startCursor: String endCursor: String }
    type Query { node(id: ID!): Node ${fields.join('\n')} }
    ${types.join('\n')}`;
}

/** A list and a detail page. Every third list lacks the key, and every other page goes by ID. */
function writeFeature(n) {
  const t = n % TYPES;
  const fields = (from) => range(4, (i) => `field${(from + i) % FIELDS}`).join(' ');
  const parts = `...Page${n}_header @alias ...Page${n}_related @alias`;
  const detail =
    Math.floor(n / TYPES) % 2
      ? `($id: ID!) { node(id: $id) { ... on Thing${t} { ${parts} } } }`
      : `($slug: String!) { thing${t}(slug: $slug) { ${parts} } }`;
  const component = (name, hook, tag, argument) => `
    export function ${name}(props: Props) {
      const data = ${hook}(graphql\`${tag}\`, ${argument});
      return <View data={data} onClick={() => props.open(data)} />;
    }`;
  const query = (name, text) =>
    component(name, 'useLazyLoadQuery', `query ${name}${n}Query ${text}`, 'props.variables');
  const fragment = (owner, name, text) =>
    component(
      name,
      'useFragment',
      `fragment ${owner}${n}_${name} on Thing${t} { ${text} }`,
      'props.thing',
    );
  const header = "import { graphql, useFragment, useLazyLoadQuery } from 'react-relay';\n";
  return {
    [`src/List${n}.tsx`]:
      header +
      query('List', `{ things${t}(tag: "${n}") { ...List${n}_row } }`) +
      fragment(
        'List',
        'row',
        `${n % 3 ? 'slug' : ''} ${fields(n)} owner { login avatar(size: 32) }`,
      ),
    [`src/Page${n}.tsx`]:
      header +
      query('Page', detail) +
      fragment('Page', 'header', `${fields(n)} owner { login }`) +
      fragment(
        'Page',
        'related',
        `related(first: 10) @connection(key: "Page${n}_related") { edges { node { slug ${fields(n + 1)} } } }`,
      ),
  };
}

/** Runs the doctor, and has its process say how much memory it held at the most. */
function runDoctor(cwd) {
  const report = "process.on('exit', () => console.log(process.resourceUsage().maxRSS))";
  const cli = path.join(ROOT, 'packages/cli/bin.js');
  const lines = execFileSync(
    process.execPath,
    ['--import', `data:text/javascript,${encodeURIComponent(report)}`, cli, 'doctor'],
    { cwd, encoding: 'utf8', maxBuffer: 2 ** 28 },
  )
    .trimEnd()
    .split('\n');
  return { peakBytes: Number(lines.pop()) * 1024 };
}

const tags = (definitions) => definitions.map((text) => `graphql\`${text}\`;\n`).join('');

/** Each level spreads the next one twice, under two links. */
function writeLevels(levels) {
  const spreads = (i) => `parent { ...Level${i} } child { ...Level${i} }`;
  return {
    'schema.graphql': `
      type Task { id: ID! name: String title: String notes: String parent: Task child: Task }
      type Query { tasks: [Task] task(name: String!): Task @lookup }`,
    'src/pages.ts': tags([
      'query ListQuery { tasks { name ...Level0 } }',
      'query PageQuery($name: String!) { task(name: $name) { notes ...Level0 } }',
      ...range(levels, (i) => `fragment Level${i} on Task { title ${spreads(i + 1)} }`),
      `fragment Level${levels} on Task { title }`,
    ]),
  };
}

/** A list and a page that can have any of the types. */
function writeNodes(types) {
  return {
    'schema.graphql': `
      interface Node { id: ID! }
      type Query { node(id: ID!): Node nodes: [Node] }
      ${range(types, (t) => `type Thing${t} implements Node { id: ID! name: String }`).join('\n')}`,
    'src/pages.ts': tags([
      'query ListQuery { nodes { id } }',
      'query PageQuery($id: ID!) { node(id: $id) { id } }',
    ]),
  };
}

function writeFeatures(artifacts) {
  return {
    'schema.graphql': writeSchema(),
    ...Object.assign({}, ...range(artifacts / ARTIFACTS_PER_FEATURE, writeFeature)),
  };
}

/** A row for each app. Those of one kind come in two sizes, to show how the cost grows. */
function measureDoctor({ isQuick = false } = {}) {
  console.error('doctor');
  const kinds = [
    ['artifacts', writeFeatures, isQuick ? [500] : [5000], 5],
    ['levels of fragments that share fragments', writeLevels, isQuick ? [10] : [10, 20], 3],
    ['`Node` types', writeNodes, isQuick ? [1e4] : [1e4, 1e5], 3],
  ];
  return kinds.flatMap(([unit, write, sizes, rounds]) =>
    sizes.map((size) => ({ size, unit, ...measureApp(write(size), isQuick ? 1 : rounds) })),
  );
}

/** `time` is the doctor's against that of relay-compiler writing the same artifacts. */
function measureApp(files, rounds) {
  const project = createProject('doctor', {
    'relay.config.json': JSON.stringify({
      src: 'src',
      schema: 'schema.graphql',
      language: 'typescript',
    }),
    ...files,
  });
  project.lookup();

  const runs = range(rounds, () => {
    fs.rmSync(path.join(project.directory, 'src/__generated__'), { recursive: true, force: true });
    const compiler = time(project.compile);
    let output;
    const doctor = time(() => (output = runDoctor(project.directory)));
    return { compiler, doctor, ...output };
  });
  return {
    time: summarize(runs.map(({ doctor, compiler }) => [doctor, compiler])),
    peakBytes: Math.max(...runs.map(({ peakBytes }) => peakBytes)),
  };
}

module.exports = { measureDoctor };

if (require.main === module) {
  console.log(measureDoctor({ isQuick: process.argv.includes('--quick') }));
}
