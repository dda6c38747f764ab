// Builds the packages when npm installs the repository's root from git.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

// pnpm knows the workspace, and runs each package's own `prepare`.
if (!existsSync('node_modules/.modules.yaml')) {
  for (const cwd of ['packages/cli', 'packages/runtime']) {
    // npm runs this script twice: after it has installed the compiler, and before it packs.
    if (existsSync(`${cwd}/dist`)) continue;
    // Checking types would need React's to be installed.
    execSync('npm run build -- --noCheck', { cwd, stdio: 'inherit' });
  }
}
