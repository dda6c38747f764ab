// Compiles the package, and adds the files that it ships from the root of the repository.
// Arguments go to the compiler.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

// The compiler has an alias, since the linter needs TypeScript 6 under the package's own name.
const manifest = createRequire(import.meta.url).resolve('typescript-7/package.json');
const compiler = path.join(path.dirname(manifest), 'bin/tsc');

fs.rmSync('dist', { recursive: true, force: true });
execFileSync(process.execPath, [compiler, ...process.argv.slice(2)], { stdio: 'inherit' });
for (const name of fs.readdirSync('dist/cli/src')) {
  fs.renameSync(`dist/cli/src/${name}`, `dist/${name}`);
}
for (const name of ['cli', 'runtime']) fs.rmSync(`dist/${name}`, { recursive: true });
fs.copyFileSync('../../schema/directives.graphql', 'dist/directives.graphql');
fs.copyFileSync('../../LICENSE', 'dist/LICENSE');

// Only the public types ship. Internal ones import the runtime's source, which is not in the package.
const publicTypes = new Set(['index.d.ts']);
for (const file of publicTypes) {
  const text = fs.readFileSync(`dist/${file}`, 'utf8');
  for (const [, module] of text.matchAll(/['"](\.[^'"]*)\.js['"]/g)) {
    publicTypes.add(path.join(path.dirname(file), `${module}.d.ts`));
  }
}
for (const file of fs.readdirSync('dist', { recursive: true })) {
  if (file.endsWith('.d.ts') && !publicTypes.has(file)) fs.rmSync(`dist/${file}`);
}

// The cache of generated modules is valid for one build only.
const digest = createHash('sha256');
for (const file of fs.readdirSync('dist', { recursive: true }).sort()) {
  if (/\.(js|graphql)$/.test(file)) digest.update(fs.readFileSync(`dist/${file}`));
}
fs.writeFileSync('dist/build-id', digest.digest('hex'));
