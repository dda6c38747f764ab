const os = require('node:os');
const { BUDGET } = require('../scripts/size.js');

const TARGET_SIZE = 100_000;

const times = (ratio) =>
  `${ratio < 10 ? ratio.toFixed(2) : Math.round(ratio).toLocaleString('en')}×`;
const verdict = (value, target) => (value <= target ? 'met' : '**missed**');
const table = (head, rows) =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
const duration = (ns) =>
  ns < 1e6 ? `${(ns / 1e3).toFixed(1)} µs` : `${(ns / 1e6).toFixed(ns < 1e7 ? 1 : 0)} ms`;

const TIMES = [
  ['lookup', '`check` of a new lookup', 'the limit', 1.25],
  ['optimistic', '… with an optimistic update pending', 'the limit', 1.25],
  ['manyLinks', '… with 1,000 links cached, one broken', 'the limit', 1.25],
  ['recheck', '`check` of one of those links again', 'the limit', 1.25],
  ['rejudge', '… after a write to the store', 'the limit', 1.25],
  ['firstLookup', 'First lookup on an index', 'one full scan', 3],
  ['insert', '`commitPayload` of 100 new records', 'stock Relay', 1.1],
  ['rename', '`commitPayload` of 100 renames', 'stock Relay', 1.1],
  ['noLookups', '`check` of a query with no lookups', 'stock Relay', 1.05],
  ['storeScan', 'For comparison: a handler that scans the store', 'the limit'],
  ['typeScan', "For comparison: one that scans the type's IDs", 'the limit'],
];

const HEAP = [
  ['single', 'One field', 64],
  ['composite', 'Two fields', 64],
  ['nonUnique', 'One field with two values', 64],
  ['path', 'Two fields, one through a linked record', 64],
  ['unused', 'All eight indexes, unused', 0],
];

/** The figures of docs/performance.md, as Markdown. */
function formatReport({ runtime, cli, sizes }) {
  const atTarget = runtime.find(({ size }) => size === TARGET_SIZE);
  const heapOf = (result, key) => Math.max(0, Math.round(result.heap[key]));
  const sizeHeads = runtime.map(({ size }) => size.toLocaleString('en'));
  const { gitHub, tenfold } = cli;
  const cliRow = (label, key, target) => [
    label,
    duration(gitHub[key].nanoseconds),
    times(gitHub[key].ratio),
    `${target}×`,
    verdict(gitHub[key].ratio, target),
    times(tenfold[key].nanoseconds / gitHub[key].nanoseconds),
  ];

  return [
    `Measured on ${os.cpus().length} cores of ${os.cpus()[0].model.trim()}, with Node ${process.versions.node} and Relay ${require('relay-runtime/package.json').version}.`,
    '### Time',
    'Columns are records in the store. The baseline time and the target are for 100,000.',
    table(
      ['Measure', 'Against', ...sizeHeads, 'Baseline', 'Target', ''],
      TIMES.map(([key, label, baseline, target]) => [
        label,
        baseline,
        ...runtime.map((result) => times(result[key].ratio)),
        duration(atTarget[key].baseline),
        ...(target
          ? [times(target), verdict(Number(atTarget[key].ratio.toFixed(2)), target)]
          : ['', '']),
      ]),
    ),
    '### Heap',
    'Bytes for each indexed record, at 100,000 records and at 1,000,000.',
    table(
      ['Key', ...sizeHeads.slice(-2), 'Target', ''],
      HEAP.map(([key, label, target]) => [
        label,
        ...runtime.slice(-2).map((result) => heapOf(result, key)),
        target,
        verdict(heapOf(atTarget, key), target),
      ]),
    ),
    '### Bundle size',
    table(
      ['Imports', 'Bytes, minified and gzipped', 'Target', ''],
      [
        ['`IndexedStore` and the handlers', sizes.core, BUDGET, verdict(sizes.core, BUDGET)],
        [
          '… with a `@lookupFilter` on a connection',
          sizes.withConnections,
          BUDGET,
          verdict(sizes.withConnections, BUDGET),
        ],
        ['Everything', sizes.everything, '', ''],
      ],
    ),
    '### CLI',
    `GitHub's schema is ${(gitHub.bytes / 1e6).toFixed(1)} MB with ${gitHub.lookups} lookups, and relay-compiler takes ${duration(gitHub.full.baseline)} on it. The larger schema is ${(tenfold.bytes / 1e6).toFixed(1)} MB with ${tenfold.lookups} lookups.`,
    table(
      ['Run', 'Time', 'Against relay-compiler', 'Target', '', 'Time on the larger schema'],
      [cliRow('Nothing changed', 'unchanged', 1), cliRow('Full', 'full', 4)],
    ),
  ].join('\n\n');
}

module.exports = { formatReport };
