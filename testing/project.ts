/** A user's project in a scratch folder, with the built CLI and relay-compiler as processes. */
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { parse, print } from 'graphql';

export const REPOSITORY = path.join(__dirname, '..');
export const CLI = path.join(REPOSITORY, 'packages/cli/bin.js');
export const TASKS_SCHEMA = fs.readFileSync(path.join(REPOSITORY, 'testing/tasks.graphql'), 'utf8');
export const CONFIG = { src: 'src', schema: 'schema.graphql', language: 'typescript' };

export function gitHubSchema() {
  return fs.readFileSync(
    path.join(REPOSITORY, 'node_modules/@octokit/graphql-schema/schema.graphql'),
    'utf8',
  );
}

/** One `graphql` tag for each definition. */
export function tags(operations) {
  return parse(operations)
    .definitions.map((node) => `graphql\`${print(node)}\`;\n`)
    .join('');
}

export class Project {
  directory = fs.mkdtempSync(path.join(process.env.SCRATCH, 'project-'));

  /** Objects are written as JSON. A file that is `undefined` is left out. */
  constructor(files) {
    fs.mkdirSync(this.path('src'));
    this.write({ 'relay.config.json': CONFIG, ...files });
  }

  path(file) {
    return path.join(this.directory, file);
  }

  write(files) {
    for (const [file, content] of Object.entries(files)) {
      if (content === undefined) continue;
      fs.mkdirSync(path.dirname(this.path(file)), { recursive: true });
      const isData = typeof content === 'string' || Buffer.isBuffer(content);
      fs.writeFileSync(this.path(file), isData ? content : JSON.stringify(content, null, 2));
    }
    return this;
  }

  read(file) {
    return fs.readFileSync(this.path(file), 'utf8');
  }

  has(file) {
    return fs.existsSync(this.path(file));
  }

  /** The text of every file below a folder, but for linked packages, which may be large. */
  tree(folder = 'src/__lookups__') {
    const names = this.has(folder) ? fs.readdirSync(this.path(folder), { recursive: true }) : [];
    return Object.fromEntries(
      names
        .sort()
        .filter(
          (name) =>
            !name.startsWith('node_modules/') &&
            fs.statSync(this.path(`${folder}/${name}`)).isFile(),
        )
        .map((name) => [name, this.read(`${folder}/${name}`)]),
    );
  }

  /** Makes a package of the repository resolvable from the project. */
  link(name, target = `node_modules/${name}`) {
    fs.mkdirSync(path.dirname(this.path(`node_modules/${name}`)), { recursive: true });
    fs.symlinkSync(
      fs.realpathSync(path.join(REPOSITORY, target)),
      this.path(`node_modules/${name}`),
    );
    return this;
  }

  get env() {
    return {
      ...process.env,
      NODE_ENV: undefined,
      FORCE_COLOR: undefined,
      NO_COLOR: undefined,
      XDG_CACHE_HOME: this.path('.cache'),
    };
  }

  spawn(command, args, { cwd = '.', env = {} } = {}) {
    // Node reads any extra certificates at each start, and only an install needs them.
    const certificates = command === process.execPath && { NODE_EXTRA_CA_CERTS: undefined };
    const result = spawnSync(command, args, {
      cwd: this.path(cwd),
      env: { ...this.env, ...certificates, ...env },
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
    });
    const { status, stdout, stderr } = result;
    const codes = Array.from(
      stderr.matchAll(/(?:error|warning) ([A-Z_]{5,}):/g),
      ([, code]) => code,
    );
    return { status, stdout, stderr, codes };
  }

  /** Like `spawn`, but throws unless it succeeds. */
  must(command, args, options) {
    const result = this.spawn(command, args, options);
    if (result.status !== 0) {
      throw new Error(`${command} ${args.join(' ')}\n${result.stdout}${result.stderr}`);
    }
    return result;
  }

  run(...args) {
    return this.spawn(process.execPath, [CLI, ...args]);
  }

  generate(...args) {
    return this.must(process.execPath, [CLI, ...args]);
  }

  /** The package's main module gives the path of its binary, which then needs no Node to launch it. */
  compile() {
    return this.must(require('relay-compiler'), ['--noWatchman']);
  }
}
