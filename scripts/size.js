// Prints the runtime's size in a production bundle, and fails if the core has grown.
const { gzipSync } = require('node:zlib');
const { buildSync } = require('esbuild');

/** The budget of the core, which every app pays. */
const CEILING = 14_500;
const CORE = 'IndexedStore, createHandlers';

function bundle(names) {
  const { outputFiles } = buildSync({
    stdin: { contents: `export ${names} from 'relay-lookup-runtime';`, resolveDir: __dirname },
    bundle: true,
    minify: true,
    write: false,
    format: 'esm',
    external: ['relay-runtime'],
    define: { 'process.env.NODE_ENV': '"production"' },
  });
  return outputFiles[0].text;
}

/** In bytes, minified and gzipped. */
function measureSizes() {
  const sizeOf = (names) => gzipSync(bundle(names), { level: 9 }).length;
  return {
    core: sizeOf(`{ ${CORE} }`),
    connected: sizeOf(`{ ${CORE}, connectEnvironment }`),
    withConnections: sizeOf(`{ ${CORE}, defineConnection }`),
    everything: sizeOf('*'),
  };
}

if (require.main === module) {
  const sizes = measureSizes();
  console.log(`Runtime size in bytes, with a ceiling of ${CEILING} for the core:`, sizes);
  if (sizes.core > CEILING) process.exitCode = 1;
}

module.exports = { bundle, measureSizes };
