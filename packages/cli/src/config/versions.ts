/** Finds which Relay a project has. */
import { createRequire } from 'node:module';
import path from 'node:path';
import { fail } from '../diagnostics/diagnostic.js';
import { locateFile } from '../diagnostics/locate.js';
import { findUp } from '../files/paths.js';
import { loadSettings } from './load.js';
import type { Project } from './project.js';

const OLDEST_RELAY = 15;
const NEWEST_RELAY = 21;

/** The runtime has to work with the Relay that the generated modules would load. */
export function requireSupportedRelay({ out, root }: Project): void {
  // A strict package manager shows only those that the app depends on itself.
  const manifest = ['relay-runtime', 'react-relay', 'relay-compiler']
    .map((name) => findInstalled(name, out) ?? findInstalled(name, root))
    .find((file) => file !== undefined);
  if (manifest === undefined) return;
  const version = loadSettings(manifest).string('version');
  const major = majorOf(version);
  if (major === undefined || (major >= OLDEST_RELAY && major <= NEWEST_RELAY)) return;
  fail('RELAY_UNSUPPORTED', {
    message: `Relay ${version} is installed, and relay-lookup works with Relay ${OLDEST_RELAY} to ${NEWEST_RELAY}.`,
    fix:
      major < OLDEST_RELAY
        ? `Upgrade Relay to ${OLDEST_RELAY} or later.`
        : `Upgrade relay-lookup, or use Relay ${NEWEST_RELAY}.`,
    location: locateFile(manifest),
  });
}

/** The installed relay-compiler's major, else the one that package.json asks for, else the newest. */
export function compilerMajor(directory: string): number {
  const manifest = findInstalled('relay-compiler', directory);
  const version = manifest
    ? loadSettings(manifest).string('version')
    : declaredRange('relay-compiler', directory);
  return majorOf(version) ?? NEWEST_RELAY;
}

/** The package.json of a package, as a module in `directory` would find it. */
function findInstalled(name: string, directory: string): string | undefined {
  // Node's own resolution remembers its answers, which would hide an upgrade from --watch.
  if (!process.versions.pnp) return findUp(directory, [`node_modules/${name}/package.json`]);
  try {
    return createRequire(path.join(directory, 'index.js')).resolve(`${name}/package.json`);
  } catch {
    // Yarn's Plug'n'Play throws for a package that is not a dependency.
    return undefined;
  }
}

function declaredRange(name: string, directory: string): string | undefined {
  const rangeIn = (file: string): string | undefined => {
    const manifest = loadSettings(file);
    return (
      manifest.object('devDependencies').string(name) ??
      manifest.object('dependencies').string(name)
    );
  };
  const file = findUp(directory, ['package.json'], (each) => rangeIn(each) !== undefined);
  return file && rangeIn(file);
}

/** Of a version, or of a range within one major. Builds of Relay's main branch are 0.0.0. */
function majorOf(version = ''): number | undefined {
  const major = /^(?:npm:(?:.+@)?)?[\^~=v]?(\d+)/.exec(version)?.[1];
  return Number(major) || undefined;
}
