const { execFileSync } = require('node:child_process');
const { buildProject } = require('./project.js');

/** The size that single figures are given for, and that is measured with the most care. */
const MAIN_SIZE = 100_000;

const isHydrated = (size) => size >= 1e4 && size <= MAIN_SIZE;

/** Each runs in a process of its own, on new stores, so that only its own indexes are in use. */
const SUITES = [
  { name: 'lookups', table: 'ratios' },
  { name: 'visits', table: 'ratios' },
  { name: 'commits', table: 'ratios' },
  { name: 'node', table: 'ratios' },
  { name: 'firstLookup', table: 'ratios' },
  { name: 'hydration', table: 'ratios', runsAt: isHydrated },
  { name: 'scan', table: 'scans', contender: 'storeScan' },
  { name: 'scan', table: 'scans', contender: 'typeScan' },
  { name: 'paths', table: 'growth' },
  { name: 'observers', table: 'growth' },
  { name: 'previews', table: 'growth' },
  { name: 'misses', table: 'growth' },
  { name: 'development', table: 'growth', mode: 'development' },
  { name: 'containment', table: 'growth' },
  { name: 'lists', table: 'growth' },
  { name: 'deletion', table: 'growth' },
  { name: 'indexHeap', table: 'heap', runsAt: (size) => size >= MAIN_SIZE },
  { name: 'linkHeap', table: 'heap', runsAt: isHydrated },
  { name: 'nullHeap', table: 'heap', runsAt: isHydrated },
];

function runWorker(job) {
  // With room from the start, a large store is filled without one collection after another.
  const flags = ['--expose-gc', '--initial-old-space-size=2048', '--max-old-space-size=4096'];
  const env = { ...process.env, NODE_ENV: job.suite.mode ?? 'production' };
  const args = [...flags, require.resolve('./worker.js'), JSON.stringify(job)];
  return JSON.parse(execFileSync(process.execPath, args, { env }));
}

/** Code is compiled a little differently in each process, so a row comes from the middle one. */
function runInProcesses(job, processes) {
  const runs = Array.from({ length: processes }, () => runWorker(job));
  return runs[0].map(
    (_, row) => runs.map((rows) => rows[row]).sort((a, b) => a.ratio - b.ratio)[processes >> 1],
  );
}

function runSuite(job, processes) {
  const { table } = job.suite;
  if (table !== 'heap') return runInProcesses(job, table === 'ratios' ? processes : 1);
  const stock = runWorker({ ...job, contender: 'limit' });
  return runWorker(job).map((row, i) => ({ ...row, baseline: stock[i].bytes }));
}

/** Gives a row for each measure: its `table`, `contender` and `label`, and its results `bySize`. */
function measureRuntime({ sizes, effort, processes, skips = [] }) {
  const directory = buildProject();
  return SUITES.filter(({ name }) => !skips.includes(name)).flatMap((suite) => {
    const { name, table, contender = 'ours', runsAt = () => true } = suite;
    console.error(`Runtime: ${name}`);
    const rows = new Map();
    for (const size of sizes.filter(runsAt)) {
      // That table shows the stock store at one size, so a larger one would only take time to fill.
      const stockSize = table === 'growth' ? Math.min(size, MAIN_SIZE) : size;
      const job = { directory, suite, contender, size, stockSize, effort };
      for (const { label, ...result } of runSuite(job, size === MAIN_SIZE ? processes : 1)) {
        if (!rows.has(label)) rows.set(label, { table, contender, label, bySize: {} });
        rows.get(label).bySize[size] = result;
      }
    }
    return [...rows.values()];
  });
}

module.exports = { MAIN_SIZE, measureRuntime };
