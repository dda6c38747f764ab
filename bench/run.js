// Measures everything, and rewrites the figures and the chart in docs/. `--quick` only prints.
const fs = require('node:fs');
const path = require('node:path');
const { parseArgs } = require('node:util');
const prettier = require('prettier');
const { measureSizes } = require('../scripts/size.js');
const { drawChart } = require('./chart.js');
const { measureCLI } = require('./cli.js');
const { ROOT } = require('./common.js');
const { measureDoctor } = require('./doctor.js');
const { formatReport } = require('./report.js');
const { MAIN_SIZE, measureRuntime } = require('./runtime/index.js');

/** `effort` is what a process spends on one measure. Its times are milliseconds of CPU. */
const FULL = {
  sizes: [1e3, 1e4, 1e5, 1e6],
  effort: { warmUp: 700, milliseconds: 400, minRounds: 5 },
  processes: 3,
};
const QUICK = {
  sizes: [MAIN_SIZE],
  effort: { warmUp: 500, milliseconds: 100, minRounds: 3 },
  processes: 1,
  skips: ['hydration', 'scan', 'indexHeap', 'linkHeap', 'nullHeap'],
};

function rewriteDocs(report, runtime) {
  const page = path.join(ROOT, 'docs/performance.md');
  const figures = /(?<=<!-- Written by npm run bench\. -->\n\n)[^]*?(?=\n## )/;
  fs.writeFileSync(
    page,
    fs.readFileSync(page, 'utf8').replace(figures, () => report),
  );
  fs.writeFileSync(path.join(ROOT, 'docs/performance.svg'), drawChart(runtime));
}

async function main() {
  const isQuick = !!parseArgs({ options: { quick: { type: 'boolean' } } }).values.quick;
  const runtime = measureRuntime(isQuick ? QUICK : FULL);
  const markdown = formatReport({
    runtime,
    bundles: measureSizes(),
    cli: measureCLI({ isQuick }),
    doctor: measureDoctor({ isQuick }),
  });
  const report = await prettier.format(markdown, { parser: 'markdown' });
  console.log(report);
  if (!isQuick) rewriteDocs(report, runtime);
}

main();
