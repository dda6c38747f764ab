/**
 * Remembers the modules that some input gave. It knows nothing of the output folder, which every
 * run reads afresh, so it cannot hide an edited or deleted module. Any failure here is a miss.
 */
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { Project } from '../../config/project.js';
import type { Separator } from '../../emit/layout.js';
import { findUp } from '../../files/paths.js';
import { holdingSignals } from '../../files/signals.js';
import { writeFile } from '../../files/write.js';
import type { Inputs } from '../../inputs/read.js';
import type { Compilation } from './compile.js';

export class Cache {
  private readonly file: string;
  private readonly key: string;

  constructor(project: Project, { schema, lookups }: Inputs, separator: Separator) {
    const modules = findUp(project.root, ['node_modules']);
    const folder = modules ? path.join(modules, '.cache') : userCache();
    this.file = path.join(folder, 'relay-lookup', hash([project.out]).slice(0, 16));
    const files = [...schema, ...(lookups ? [lookups] : [])];
    this.key = hash([
      buildStamp(),
      JSON.stringify(project),
      separator,
      ...files.flatMap(({ name, body }) => [name, body]),
    ]);
  }

  read(): Compilation | undefined {
    try {
      const [seal, json = ''] = fs.readFileSync(this.file, 'utf8').split('\n');
      // The seal shows that `write` made this text, for this input.
      return seal === hash([this.key, json]) ? (JSON.parse(json) as Compilation) : undefined;
    } catch {
      return undefined;
    }
  }

  async write(compilation: Compilation): Promise<void> {
    const json = JSON.stringify(compilation);
    try {
      await holdingSignals(() => writeFile(this.file, `${hash([this.key, json])}\n${json}`));
    } catch {
      // A read-only install only makes the next run slower.
    }
  }
}

function userCache(): string {
  return process.env.XDG_CACHE_HOME || path.join(os.homedir(), '.cache');
}

/** Differs for each build of the CLI, as a version number alone would not for a git install. */
function buildStamp(): string {
  return fs.readFileSync(path.join(__dirname, '..', '..', 'build-id'), 'utf8');
}

function hash(parts: readonly string[]): string {
  const digest = createHash('sha256');
  for (const part of parts) digest.update(`${part.length}:`).update(part);
  return digest.digest('hex');
}
