#!/usr/bin/env node
import { Console } from 'node:console';
import { ObjmapError } from '@objmap/core';
import { CommanderError } from 'commander';
import { clearProgress } from './io/progress.js';
import { createProgram } from './program.js';
import { EXIT, fileError, UsageError } from './usage-error.js';

const { stdout, stderr } = process;

// What a model logs must not end up in the data.
globalThis.console = new Console(stderr);

stdout.on('error', (error: NodeJS.ErrnoException) => {
  clearProgress();
  if (error.code !== 'EPIPE') fail(fileError('write the output', error));
  process.exit();
});
stderr.on('error', () => {});

function fail(error: unknown): void {
  clearProgress();
  if (error instanceof CommanderError) process.exitCode = error.exitCode && EXIT.badUsage;
  else if (error instanceof UsageError || error instanceof ObjmapError) {
    console.error(`error: ${error.message}`);
    process.exitCode = EXIT.badUsage;
  } else throw error;
}

await createProgram().parseAsync().catch(fail);

// A model may have left a timer or a connection open, so the end is not left to the event loop.
await Promise.all([stdout, stderr].map((stream) => new Promise((flushed) => stream.write('', flushed))));
process.exit();
