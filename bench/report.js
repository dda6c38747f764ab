/** The figures of docs/performance.md, as Markdown. */
const os = require('node:os');
const { MAIN_SIZE } = require('./runtime/index.js');

const SCANS = {
  storeScan: 'For comparison, a new lookup whose handler scans the store',
  typeScan: "… or scans the type's IDs",
};

const BUNDLES = {
  core: '`IndexedStore` and the handlers',
  connected: '… with `connectEnvironment`',
  withConnections: '… with a `@lookupFilter` on a connection',
  everything: 'Everything',
};

const count = (number) => Math.round(number).toLocaleString('en');
const times = (ratio) => `${ratio < 10 ? ratio.toFixed(2) : count(ratio)}×`;
const megabytes = (bytes) => `${(bytes / 1e6).toFixed(bytes < 1e8 ? 1 : 0)} MB`;
const table = (head, rows) =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

function duration(nanoseconds) {
  const [value, unit] = nanoseconds < 1e6 ? [nanoseconds / 1e3, 'µs'] : [nanoseconds / 1e6, 'ms'];
  return `${value < 100 ? value.toFixed(1) : count(value)} ${unit}`;
}

/** A column for each size that some row has, and one for the stock store. */
function tableBySize(rows, formatResult, formatBaseline) {
  const sizes = [...new Set(rows.flatMap(({ bySize }) => Object.keys(bySize).map(Number)))];
  sizes.sort((a, b) => a - b);
  return table(
    ['Measure', ...sizes.map(count), `Stock, at ${count(MAIN_SIZE)}`],
    rows.map(({ contender, label, bySize }) => [
      SCANS[contender] ?? label,
      ...sizes.map((size) => (bySize[size] ? formatResult(bySize[size]) : '')),
      formatBaseline(bySize[MAIN_SIZE].baseline),
    ]),
  );
}

function formatRuntime(rows) {
  const rowsOf = (...names) => rows.filter((row) => names.includes(row.table));
  const bytes = (number) => count(Math.max(0, number));
  const heap = rowsOf('heap');
  return [
    '### Time against stock Relay',
    'Columns are records in the store. The stock store answers lookups with [the limit](#method).',
    tableBySize(rowsOf('ratios', 'scans'), ({ ratio }) => times(ratio), duration),
    '### Time as the store grows',
    tableBySize(rowsOf('growth'), ({ nanoseconds }) => duration(nanoseconds), duration),
    ...(heap.length
      ? ['### Heap, in bytes', tableBySize(heap, (result) => bytes(result.bytes), bytes)]
      : []),
  ];
}

function formatBundles(sizes) {
  const rows = Object.entries(sizes).map(([name, bytes]) => [BUNDLES[name] ?? name, count(bytes)]);
  return ['### Bundle size', table(['Imports', 'Bytes, minified and gzipped'], rows)];
}

function formatCLI({ gitHub, tenfold, drafts }) {
  const rowsOf = (name, { bytes, lookups, full, unchanged }) =>
    [
      [`${name}: ${megabytes(bytes)}, ${lookups} lookups`, full],
      ['… when nothing has changed', unchanged],
    ].map(([label, run]) => [label, duration(run.nanoseconds), times(run.ratio)]);
  return [
    '### Generating',
    table(
      ['Schema', 'Time', 'Against relay-compiler'],
      [
        ...rowsOf("GitHub's", gitHub),
        ...(tenfold ? rowsOf('Ten copies of it', tenfold) : []),
        ...drafts.map(({ types, time }) => [
          `\`init --all\`, for ${count(types)} \`Node\` types with a lookup each`,
          duration(time.nanoseconds),
          times(time.ratio),
        ]),
      ],
    ),
  ];
}

function formatDoctor(rows) {
  return [
    '### `doctor`',
    table(
      ['App', 'Time', 'Against relay-compiler', 'Peak memory'],
      rows.map(({ size, unit, time, peakBytes }) => [
        `${count(size)} ${unit}`,
        duration(time.nanoseconds),
        times(time.ratio),
        megabytes(peakBytes),
      ]),
    ),
  ];
}

function formatReport({ runtime, bundles, cli, doctor }) {
  const { version } = require('relay-runtime/package.json');
  const cpus = os.cpus();
  return [
    `Measured on ${cpus.length} cores of ${cpus[0].model.trim()}, with Node ${process.versions.node} and Relay ${version}.`,
    ...formatRuntime(runtime),
    ...formatBundles(bundles),
    ...formatCLI(cli),
    ...formatDoctor(doctor),
  ].join('\n\n');
}

module.exports = { formatReport };
