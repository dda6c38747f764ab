/** The command line. Each command is loaded only when it runs. */
import fs from 'node:fs';
import path from 'node:path';
import { Command, CommanderError, Option } from 'commander';
import type { DoctorOptions } from './commands/doctor/runner.js';
import type { GenerateOptions } from './commands/generate/runner.js';
import type { InitOptions } from './commands/init/runner.js';
import { messageOf, UsageError } from './diagnostics/diagnostic.js';

const EXIT = { problem: 1, usage: 2 };

export async function main(argv: readonly string[]): Promise<void> {
  try {
    await createProgram().parseAsync(argv);
  } catch (error) {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode && EXIT.usage;
    } else {
      console.error(`error: ${messageOf(error)}`);
      process.exitCode = error instanceof UsageError ? EXIT.usage : EXIT.problem;
    }
  }
}

function createProgram(): Command {
  const program = new Command('relay-lookup')
    .description(
      "Generates indexes and missing-field handlers that find Relay's cached records by key.",
    )
    .version(readVersion())
    .showHelpAfterError('Run relay-lookup --help for the commands and their options.')
    .configureHelp({ showGlobalOptions: true })
    .exitOverride()
    .option('--config <file>', 'the Relay config (default: found as relay-compiler finds it)')
    .option('--project <name>', 'one project of a multi-project config (default: all)')
    .option(
      '--schema <path>',
      "SDL, a directory of it, or introspection JSON (default: the config's)",
    )
    .option('--lookups <file>', 'the restated fields (default: lookups.graphql beside the config)')
    .option('--out <folder>', 'the generated modules (default: <src>/__lookups__)');

  program
    .command('generate', { isDefault: true })
    .description('write the modules (the default command; takes --check or --watch)')
    .option('--check', 'write nothing, and fail if the modules differ')
    .addOption(new Option('--watch', 'keep the modules current').conflicts('check'))
    .allowExcessArguments()
    .action(async (_: unknown, command: Command) => {
      const [stray] = command.args;
      if (stray !== undefined) {
        const { suggest } = await import('./diagnostics/suggest.js');
        const names = program.commands.map((each) => each.name());
        command.error(`error: unknown command '${stray}'\n${suggest(stray, names, '')}`.trimEnd());
      }
      const options = command.optsWithGlobals<GenerateOptions & { watch?: boolean }>();
      if (options.watch) await (await import('./commands/generate/watch.js')).watch(options);
      const result = await (await import('./commands/generate/runner.js')).generate(options);
      (await import('./commands/generate/logger.js')).printResult(result);
      finish(result.ok);
    });

  program
    .command('init')
    .description('draft lookups.graphql from the schema and the artifacts')
    .option('--all', 'draft from the whole schema, not only the fields that the app calls')
    .option('--wire <file>', 'also edit the file that creates the Relay environment')
    .option('--environment <name>', 'the one to wire, in a file that creates several')
    .option('--dry-run', 'show the draft and the edit, and write nothing')
    .action(async (_: unknown, command: Command) => {
      const options = command.optsWithGlobals<InitOptions>();
      const result = await (await import('./commands/init/runner.js')).init(options);
      (await import('./commands/init/logger.js')).printResult(result, options);
      finish(result.ok);
    });

  program
    .command('doctor')
    .description('say which queries will hit the cache, and what would help the most')
    .argument('[operation]', 'say everything about this one query')
    .option('--all', 'list every finding')
    .option('--json', 'print the report as JSON')
    .option('--strict', 'fail if there is any finding')
    .option('--fix', 'add the missing key fields to your graphql tags')
    .option('--dry-run', 'with --fix, show the diff and write nothing')
    .action(async (operation: string | undefined, _: unknown, command: Command) => {
      const options = { ...command.optsWithGlobals<DoctorOptions>(), operation };
      const run = await (await import('./commands/doctor/runner.js')).doctor(options);
      (await import('./commands/doctor/logger.js')).printResult(run, options);
      finish(run.result.ok);
    });

  return program;
}

function finish(ok: boolean): void {
  if (!ok) process.exitCode = EXIT.problem;
}

function readVersion(): string {
  const manifest = fs.readFileSync(path.join(__dirname, '..', 'package.json'), 'utf8');
  // This package's own manifest.
  return (JSON.parse(manifest) as { version: string }).version;
}
