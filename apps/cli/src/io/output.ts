import { once } from 'node:events';
import { createWriteStream } from 'node:fs';
import { access, constants, realpath, stat } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { printableLines } from '@objmap/internal/printable';
import { fileError } from '../usage-error.js';
import { clearProgress } from './progress.js';
import { type Chunks, replaceFile } from './replace-file.js';

/** Tells whether the value of `--output` means standard output. */
export function isStandardOutput(file: string | undefined): file is '-' | '/dev/stdout' | undefined {
  return file === undefined || file === '-' || file === '/dev/stdout';
}

/** Writes to standard output, or to a file that appears only once it is whole. */
export async function writeOutput(file: string | undefined, chunks: Chunks): Promise<void> {
  if (isStandardOutput(file)) return writeStandardOutput(chunks);
  try {
    const old = await stat(file).catch(() => undefined);
    if (old) await access(file, constants.W_OK);
    // A device or a named pipe must be written to, not replaced.
    if (old && !old.isFile()) await pipeline(chunks, createWriteStream(file));
    else await replaceFile(old ? await realpath(file) : file, chunks, old);
  } catch (error) {
    throw fileError(`write ${file}`, error);
  }
}

async function writeStandardOutput(chunks: Chunks): Promise<void> {
  const { stdout } = process;
  for await (const chunk of chunks) {
    if (stdout.isTTY) clearProgress();
    const shown = stdout.isTTY && typeof chunk === 'string' ? printableLines(chunk) : chunk;
    if (!stdout.write(shown)) await once(stdout, 'drain');
  }
}
