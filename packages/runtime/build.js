// Compiles the package twice, for `import` and for `require`. Arguments go to the compiler.
import { execFileSync } from 'node:child_process';
import { copyFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

// The compiler has an alias, since the linter needs TypeScript 6 under the package's own name.
const manifest = createRequire(import.meta.url).resolve('typescript-7/package.json');
const compiler = path.join(path.dirname(manifest), 'bin/tsc');
const tsc = (...args) =>
  execFileSync(process.execPath, [compiler, ...args, ...process.argv.slice(2)], {
    stdio: 'inherit',
  });

rmSync('dist', { recursive: true, force: true });
tsc('--outDir', 'dist/esm');
tsc('--outDir', 'dist/cjs', '--module', 'commonjs', '--moduleResolution', 'bundler');
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');
copyFileSync('../../LICENSE', 'dist/LICENSE');
