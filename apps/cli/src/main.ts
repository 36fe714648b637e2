#!/usr/bin/env node
import { Console } from 'node:console';
import { inspect } from 'node:util';
import { ObjmapError } from '@objmap/core';
import { printableLines } from '@objmap/internal/printable';
import { CommanderError } from 'commander';
import { clearProgress } from './io/progress.js';
import { watchStandardOutput } from './io/standard-output.js';
import { createProgram } from './program.js';
import { EXIT, fileError, UsageError } from './usage-error.js';

const { stdout, stderr } = process;

// What a model logs must not end up in the data.
globalThis.console = new Console(stderr);

watchStandardOutput((error) => fail(fileError('write the output', error)));
// If messages cannot be written, there is nowhere to say so. The exit code still tells the result.
stderr.on('error', () => {});
process.on('exit', clearProgress);

function fail(error: unknown): void {
  clearProgress();
  if (error instanceof CommanderError) {
    // Commander has printed its message. It also throws after `--help` and `--version`, with the code 0.
    process.exitCode = error.exitCode === 0 ? 0 : EXIT.badUsage;
  } else if (error instanceof UsageError || error instanceof ObjmapError) {
    console.error(`error: ${printableLines(error.message)}`);
    process.exitCode = EXIT.badUsage;
  } else {
    console.error(printableLines(inspect(error)));
    process.exitCode = EXIT.crash;
  }
}

await createProgram().parseAsync().catch(fail);

// A model may have left a timer or a connection open, so the end is not left to the event loop.
await Promise.all([stdout, stderr].map((stream) => new Promise((flushed) => stream.write('', flushed))));
process.exit();
