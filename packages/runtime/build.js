// Compiles the package twice, for `import` and for `require`. Arguments go to the compiler.
import { execFileSync } from 'node:child_process';
import { copyFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const compiler = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const tsc = (...args) =>
  execFileSync(process.execPath, [compiler, ...args, ...process.argv.slice(2)], {
    stdio: 'inherit',
  });

rmSync('dist', { recursive: true, force: true });
tsc('--outDir', 'dist/esm');
tsc('--outDir', 'dist/cjs', '--module', 'commonjs', '--moduleResolution', 'bundler');
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');
copyFileSync('../../LICENSE', 'dist/LICENSE');
