/** Runs the app's own relay-compiler on a copy of the app, so that the app is never touched. */
import { spawn } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { Project } from '../../../config/project.js';
import type { Rewrite } from '../../../files/rewrite.js';
import { holdingSignals } from '../../../files/signals.js';
import type { Workspace } from './Workspace.js';

export interface CompileError {
  readonly message: string;
  /** The files that it points at, from the compiler's root. */
  readonly files: readonly string[];
}

/** Compiles the app as it would be after some rewrites. */
type Compile = (rewrites: readonly Rewrite[]) => Promise<CompileError[]>;

/** The program itself. The package's script would leave it running when it is killed. */
export function findCompiler({ root, configDirectory, sources }: Project): string | undefined {
  for (const directory of [root, configDirectory, ...sources]) {
    try {
      const binary: unknown = createRequire(path.join(directory, 'index.js'))('relay-compiler');
      if (typeof binary === 'string') return binary;
    } catch {
      // It may be installed only for a package further in.
    }
  }
  return undefined;
}

export function withCompiler<T>(
  binary: string,
  workspace: Workspace,
  use: (compile: Compile) => Promise<T>,
): Promise<T> {
  return holdingSignals(async (stop) => {
    const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'relay-lookup-')));
    // The whole path is kept, so that a relative one such as `../schema.graphql` leads where it did.
    const copyOf = (file: string): string => path.join(scratch, file.replace(':', ''));
    try {
      await workspace.copy(copyOf, stop);
      const config = path.join(scratch, 'relay.config.json');
      fs.writeFileSync(config, JSON.stringify(workspace.configFor(copyOf)));
      return await use(async (rewrites) => {
        for (const { file, after } of rewrites) fs.writeFileSync(copyOf(file), after);
        const failure = await run(binary, config, copyOf(workspace.root), stop);
        stop.throwIfAborted();
        for (const { file, before } of rewrites) fs.writeFileSync(copyOf(file), before);
        return failure === undefined ? [] : readErrors(failure.replaceAll(scratch, ''));
      });
    } finally {
      fs.rmSync(scratch, { recursive: true, force: true });
    }
  });
}

/** What it printed, if it failed. Settles only once the process is gone. */
function run(
  binary: string,
  config: string,
  cwd: string,
  signal: AbortSignal,
): Promise<string | undefined> {
  return new Promise((resolve) => {
    // With --validate it writes nothing, and so has nothing to tell source control.
    const child = spawn(binary, [config, '--validate', '--output', 'quiet-with-errors'], {
      cwd,
      env: { ...process.env, FORCE_NO_WATCHMAN: '1' },
      signal,
      killSignal: 'SIGKILL',
    });
    let output = '';
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text: string) => (output += text));
    }
    child.on('error', ({ message }) => (output += message));
    child.on('close', (code) => resolve(code === 0 ? undefined : stripVTControlCharacters(output)));
  });
}

function readErrors(output: string): CompileError[] {
  const [, ...reports] = output.split(/✖\S* /);
  if (reports.length) {
    return reports.map((report) => ({
      message: report.split('\n', 1).join('').trim(),
      files: Array.from(report.matchAll(/^ +(\S.*):\d+:\d+$/gm), ([, file = '']) => file),
    }));
  }
  // All compiled, and the copy only lacks the artifacts.
  if (output.includes('Artifacts validation failed')) return [];
  const details = output
    .split('[ERROR]')
    .at(-1)
    ?.replace(/^.*Error details:/, '');
  return [{ message: details?.replace(/\s+/g, ' ').trim() || 'It gave no reason.', files: [] }];
}
