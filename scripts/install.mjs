// Installs the workspace with the pinned pnpm, on a machine that has only Node and npm.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const read = (file) => (existsSync(file) ? readFileSync(file, 'utf8') : undefined);

// pnpm keeps a copy of the lock file that it last installed from.
if (read('node_modules/.pnpm/lock.yaml') !== read('pnpm-lock.yaml')) {
  // A `packageManager` field would impose this version on users who install from git.
  const { pnpm } = JSON.parse(read('tools/package.json')).devDependencies;
  const { status } = spawnSync(`npx --yes pnpm@${pnpm} install --frozen-lockfile`, {
    shell: true,
    stdio: 'inherit',
  });
  process.exitCode = status ?? 1;
}
