import { existsSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { createFilesMatcher, getTsconfig, parseTsconfig, type TsConfigResult } from 'get-tsconfig';

/** The tsconfig that governs a file: the nearest, or the one among its `references` that includes the file. */
export function tsconfigOf(file: string): TsConfigResult | undefined {
  const nearest = getTsconfig(dirname(file));
  if (!nearest) return undefined;
  const referenced = (nearest.config.references ?? [])
    .map((reference) => resolve(dirname(nearest.path), reference.path))
    .map((path) => (statSync(path, { throwIfNoEntry: false })?.isDirectory() ? join(path, 'tsconfig.json') : path))
    .filter((path) => existsSync(path))
    .map((path) => ({ path, config: parseTsconfig(path) }));
  return [nearest, ...referenced].find((tsconfig) => createFilesMatcher(tsconfig)(file)) ?? nearest;
}
