/** Builds runtimes that are broken on purpose, to show that the random histories can fail. */
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

const SOURCE = path.join(__dirname, '../packages/runtime/src');

async function bundle(file, original, broken) {
  const text = fs.readFileSync(path.join(SOURCE, file), 'utf8');
  if (!text.includes(original)) throw new Error(`${file} does not contain: ${original}`);
  const mutate = (esbuild) =>
    esbuild.onLoad({ filter: new RegExp(`${file}$`) }, () => ({
      contents: text.replace(original, broken),
      loader: 'ts',
    }));
  const { outputFiles } = await require('esbuild').build({
    stdin: {
      contents: "export * from './index.ts'; export * from './react/index.ts';",
      resolveDir: SOURCE,
    },
    bundle: true,
    write: false,
    format: 'cjs',
    packages: 'external',
    plugins: [{ name: 'mutate', setup: mutate }],
  });
  return outputFiles[0].text;
}

/** Both entries of the runtime, with one text replaced. esbuild cannot run under jsdom itself. */
function loadMutant(file, original, broken) {
  const code = execFileSync(process.execPath, [__filename, file, original, broken], {
    encoding: 'utf8',
  });
  const module = { exports: {} };
  new Function('module', 'require', code)(module, require);
  return module.exports;
}

if (require.main === module) bundle(...process.argv.slice(2)).then(console.log);

module.exports = { loadMutant };
