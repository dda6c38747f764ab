// Measures everything, and rewrites the figures and the chart in docs/.
const fs = require('node:fs');
const path = require('node:path');
const prettier = require('prettier');
const { measureSizes } = require('../scripts/size.js');
const { drawChart } = require('./chart.js');
const { measureCLI } = require('./cli.js');
const { ROOT } = require('./common.js');
const { formatReport } = require('./report.js');
const { measureRuntime } = require('./runtime.js');

async function main() {
  const runtime = measureRuntime([1e3, 1e4, 1e5, 1e6]);
  const report = await prettier.format(
    formatReport({ runtime, cli: measureCLI(), sizes: measureSizes() }),
    { parser: 'markdown' },
  );
  console.log(report);

  const page = path.join(ROOT, 'docs/performance.md');
  const figures = /(?<=<!-- Written by npm run bench\. -->\n\n)[^]*?(?=\n## )/;
  fs.writeFileSync(
    page,
    fs.readFileSync(page, 'utf8').replace(figures, () => report),
  );
  fs.writeFileSync(path.join(ROOT, 'docs/performance.svg'), drawChart(runtime));
}

main();
