/**
 * Watches by polling paths. There are few of them, and unlike a watch on a file, a path survives
 * a save by rename, a deletion, a change of branch and a mounted volume.
 */
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { CONFIG_NAMES, findConfig } from '../../config/load.js';
import type { Project, ProjectOptions } from '../../config/project.js';
import { resolveProjects } from '../../config/resolve.js';
import { quietly, UsageError } from '../../diagnostics/diagnostic.js';
import { findUp } from '../../files/paths.js';
import { holdingSignals } from '../../files/signals.js';
import { listGraphQLFiles } from '../../inputs/read.js';
import { listOutput } from '../../output/plan.js';
import { printResult } from './logger.js';
import { runGenerator } from './runner.js';

const INTERVAL_MS = 150;

export async function watch(options: ProjectOptions): Promise<never> {
  const configs = new Set<string>();
  for (let isFirst = true; ; isFirst = false) {
    for (const file of configFiles(options)) configs.add(file);
    const readSettings = (): string => stamp([...configs]);
    // Inputs are stamped before the run, so that an edit during it starts another.
    const settings = readSettings();
    try {
      const projects = quietly(() => resolveProjects(options)) ?? [];
      const readInputs = (): string => stamp(projects.flatMap(inputFiles));
      const readOutputs = (): string =>
        stamp(projects.flatMap(({ out }) => quietly(() => listOutput(out)) ?? []));
      const inputs = readInputs();
      const { result, imported } = await runGenerator(options);
      const known = settings + inputs + readOutputs() + stamp(imported);
      printResult(result);
      if (isFirst) console.log('Watching for changes. Press Ctrl+C to stop.');
      await changeOf(() => readSettings() + readInputs() + readOutputs() + stamp(imported), known);
    } catch (error) {
      // An edit of the config can make the options wrong, and another can mend them.
      if (isFirst || !(error instanceof UsageError)) throw error;
      console.error(`error: ${error.message}`);
      await changeOf(readSettings, settings);
    }
  }
}

/** Waits for a change, and then for quiet, so that a file is not read halfway through a save. */
async function changeOf(read: () => string, known: string): Promise<void> {
  let current = known;
  // A signal is how a watcher is meant to end, so it exits with a code, even as a container's init.
  await holdingSignals(async (signal) => {
    while (current === known) {
      await sleep(INTERVAL_MS, undefined, { signal });
      current = read();
    }
  });
  for (let previous = known; current !== previous; current = read()) {
    previous = current;
    await sleep(INTERVAL_MS / 3);
  }
}

function configFiles(options: ProjectOptions): string[] {
  const cwd = path.resolve(options.cwd ?? '.');
  const config = quietly(() => findConfig(cwd, options.config)) ?? findUp(cwd, CONFIG_NAMES);
  const directories = [cwd, path.dirname(config ?? cwd)];
  return [
    ...directories.flatMap((directory) => CONFIG_NAMES.map((name) => path.join(directory, name))),
    ...(config ? [config] : []),
  ];
}

function inputFiles({ schema, extensions, lookups, out }: Project): string[] {
  return [
    lookups,
    // The shared file, which a project without one of its own starts to use once it exists.
    path.join(path.dirname(lookups), 'lookups.graphql'),
    ...['package.json', 'tsconfig.json'].flatMap((name) => findUp(out, [name]) ?? []),
    ...[schema, ...extensions].flatMap((entry) => quietly(() => listGraphQLFiles(entry)) ?? []),
  ];
}

function stamp(files: readonly string[]): string {
  return JSON.stringify(
    files.map((file) => {
      const stats = fs.existsSync(file) ? fs.statSync(file, { throwIfNoEntry: false }) : undefined;
      return [file, stats?.ino, stats?.size, stats?.mtimeMs, stats?.ctimeMs];
    }),
  );
}
