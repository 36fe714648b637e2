import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createWriteStream, rmSync } from 'node:fs';
import { access, chmod, constants, realpath, rename, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { fileError } from '../usage-error.js';
import { clearProgress } from './progress.js';

type Pieces = AsyncIterable<string | Uint8Array> | Iterable<string | Uint8Array>;

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Tells whether the value of `--output` means standard output. */
export function isStandardOutput(file: string | undefined): file is '-' | '/dev/stdout' | undefined {
  return file === undefined || file === '-' || file === '/dev/stdout';
}

/** Writes to standard output, or to a file that appears only once it is whole. */
export async function writeOutput(file: string | undefined, pieces: Pieces): Promise<void> {
  if (isStandardOutput(file)) {
    for await (const piece of pieces) {
      if (process.stdout.isTTY) clearProgress();
      if (!process.stdout.write(piece)) await once(process.stdout, 'drain');
    }
    return;
  }
  try {
    const old = await stat(file).catch(() => undefined);
    if (old) await access(file, constants.W_OK);
    // A device or a named pipe must be written to, not replaced.
    if (old && !old.isFile()) await pipeline(pieces, createWriteStream(file));
    else await replace(old ? await realpath(file) : file, pieces, old?.mode);
  } catch (error) {
    throw fileError(`write ${file}`, error);
  }
}

async function replace(file: string, pieces: Pieces, mode: number | undefined): Promise<void> {
  const draft = join(dirname(file), `.${basename(file).slice(0, 50)}.${randomBytes(4).toString('hex')}.tmp`);
  const discard = (): void => rmSync(draft, { force: true });
  const interrupt = (signal: NodeJS.Signals): void => {
    discard();
    clearProgress();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.once(signal, interrupt);
  try {
    const stream = createWriteStream(draft, { flags: 'wx', mode, flush: true });
    await once(stream, 'open');
    await pipeline(pieces, stream);
    if (mode !== undefined) await chmod(draft, mode);
    await rename(draft, file);
  } finally {
    discard();
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }
}
