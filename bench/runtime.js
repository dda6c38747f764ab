const { execFileSync } = require('node:child_process');
const { createProject, summarize } = require('./common.js');

const WARM_UP = 40;
const ROUNDS = 101;
/** Each size is measured in this many processes, since code is compiled a little differently in each. */
const PROCESSES = 3;

/** Eight indexes, of which the queries use one. */
const FILES = {
  'relay.config.json': JSON.stringify({
    src: 'src',
    schema: 'schema.graphql',
    language: 'javascript',
    eagerEsModules: false,
  }),
  'schema.graphql': `
    type Query { viewer: Viewer }
    type Viewer { tasks: [Task] task(name: String!): Task @lookup }
    type User @lookupIndex(fields: "login") { id: ID! login: String }
    type Task
      @lookupIndex(fields: "title") @lookupIndex(fields: "number") @lookupIndex(fields: "done")
      @lookupIndex(fields: "title number") @lookupIndex(fields: "owner.login") @lookupIndex(fields: "owner.login number")
    { id: ID! name: String title: String number: Int done: Boolean owner: User }`,
  'src/operations.js': `
    graphql\`query ListQuery { viewer { tasks { id name title } } }\`;
    graphql\`query TaskQuery($name: String!) { viewer { task(name: $name) { id name title } } }\`;`,
};

/** With its own copy of every module, so that no contender shapes how another's code is compiled. */
function load(...args) {
  for (const file of Object.keys(require.cache)) delete require.cache[file];
  return require('./contender.js')(...args);
}

/** The two take turns, and each round gives one ratio, so that a slow spell hits both alike. */
function compare(subject, baseline, rounds = ROUNDS, warmUp = WARM_UP) {
  const pairs = [];
  for (let round = -warmUp; round < rounds; round++) {
    const pair = round % 2 ? [subject(), baseline()] : [baseline(), subject()].reverse();
    if (round >= 0) pairs.push(pair);
  }
  return summarize(pairs);
}

function measureSize(directory, size) {
  const result = { heap: load(directory, 'ours', size).heap() };
  const [ours, limit] = ['ours', 'limit'].map((contender) => load(directory, contender, size));
  for (const measure of [
    'lookup',
    'optimistic',
    'noLookups',
    'insert',
    'rename',
    'manyLinks',
    'recheck',
    'rejudge',
  ]) {
    result[measure] = compare(ours[measure], limit[measure]);
  }
  result.firstLookup = compare(ours.firstLookup, limit.firstLookup, 7, 1);
  for (const contender of ['storeScan', 'typeScan']) {
    result[contender] = compare(load(directory, contender, size).lookup, limit.lookup, 7, 2);
  }
  return result;
}

/** For each size and measure, the result of the process with the median ratio. */
function measureRuntime(sizes) {
  const project = createProject('runtime', FILES);
  project.lookup();
  project.compile();

  return sizes.map((size) => {
    console.error(`Runtime, ${size} records`);
    const args = ['--expose-gc', '--max-old-space-size=8192', __filename, project.directory, size];
    const env = { ...process.env, NODE_ENV: 'production' };
    const runs = Array.from({ length: PROCESSES }, () =>
      JSON.parse(execFileSync(process.execPath, args, { env })),
    );
    const middle = (measure) =>
      runs.map((run) => run[measure]).sort((a, b) => a.ratio - b.ratio)[PROCESSES >> 1];
    return {
      size,
      ...Object.fromEntries(
        Object.keys(runs[0]).map((measure) => [
          measure,
          measure === 'heap' ? runs[0].heap : middle(measure),
        ]),
      ),
    };
  });
}

if (require.main === module) {
  console.log(JSON.stringify(measureSize(process.argv[2], Number(process.argv[3]))));
}

module.exports = { measureRuntime };
