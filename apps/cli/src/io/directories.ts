import { readdir, realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { printable } from '@objmap/internal/printable';
import { fileError, UsageError } from '../usage-error.js';
import { FORMAT_NAMES, formatOfFile } from './formats.js';

/** Folders that hold other people's files. One that is named on the command line is read all the same. */
const SKIPPED = new Set(['node_modules', '.git']);

/** The files that an argument stands for: itself, or those at any depth of a directory that have a format's extension. */
export async function filesOf(argument: string): Promise<string[]> {
  const stats = argument === '-' ? undefined : await stat(argument).catch(() => undefined);
  if (!stats?.isDirectory()) return [argument];
  const files: string[] = [];
  await collect(argument, files, new Set());
  // A check that finds nothing to check must not pass.
  if (files.length > 0) return files;
  throw new UsageError(`${printable(argument)} holds no file with the extension of a format: ${FORMAT_NAMES}`);
}

/** `visited` has the real paths of directories, since links may form a circle. */
async function collect(directory: string, files: string[], visited: Set<string>): Promise<void> {
  let names: string[];
  try {
    const real = await realpath(directory);
    if (visited.has(real)) return;
    visited.add(real);
    names = await readdir(directory);
  } catch (error) {
    throw fileError(`read ${directory}`, error);
  }
  for (const name of names.sort()) {
    const path = join(directory, name);
    const stats = await stat(path).catch(() => undefined);
    if (stats?.isDirectory()) {
      if (!SKIPPED.has(name)) await collect(path, files, visited);
    } else if (formatOfFile(name) && (stats?.isFile() ?? true)) {
      // A broken link is listed too, so that it is reported as unreadable.
      files.push(path);
    }
  }
}
