#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { printableLines } from '@objmap/internal/printable';
import { Command, CommanderError } from 'commander';
import { nearestFile } from './project/nearest-file.js';
import { UsageError } from './usage-error.js';

const BAD_USAGE = 2;

async function run(directory: string, { write = false }: { write?: boolean }): Promise<void> {
  // The compiler is large, so `--help` does without it.
  const [{ migrate }, { diffOf, reportOf }, { writeChanges }] = await Promise.all([
    import('./migrate.js'),
    import('./report.js'),
    import('./project/write.js'),
  ]);
  const migration = migrate(directory);
  if (write) writeChanges(migration.changes);
  const diff = diffOf(migration);
  process.stdout.write(process.stdout.isTTY ? printableLines(diff.replaceAll('\r\n', '\n')) : diff);
  process.stderr.write(`${diff && '\n'}${printableLines(reportOf(migration, write))}`);
}

const manifest = nearestFile(fileURLToPath(new URL('.', import.meta.url)), 'package.json');
const program = new Command('objmap-migrate')
  .description("Rewrites classes from class-validator, class-transformer and Swagger's property decorators to objmap.")
  .version(manifest ? JSON.parse(readFileSync(manifest, 'utf8')).version : 'unknown')
  .argument('<dir>', 'the folder of the classes, such as src')
  .option('--write', 'change the files; without it, the diff is only printed')
  .addHelpText('after', '\nThe diff goes to standard output, and the report to standard error.')
  .showHelpAfterError('Add --help to see the usage.')
  .exitOverride()
  .action(run);

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : BAD_USAGE;
  } else if (error instanceof UsageError || (error instanceof Error && 'syscall' in error)) {
    console.error(`error: ${printableLines(error.message)}`);
    process.exitCode = BAD_USAGE;
  } else {
    throw error;
  }
}
