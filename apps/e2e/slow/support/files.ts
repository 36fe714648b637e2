import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The root of the repository. */
export const root = fileURLToPath(new URL('../../../..', import.meta.url));

/** A path among the compilers and runtimes. */
export const tool = (path: string): string => join(root, 'apps/e2e/slow/tools/node_modules', path);

/** The workspace's own pnpm. */
export const pnpm = join(root, 'node_modules/pnpm/bin/pnpm.cjs');

/** The text of a file in fixtures/. */
export const fixture = (name: string): string => readFileSync(join(root, 'apps/e2e/slow/fixtures', name), 'utf8');

/** Writes files into a folder, objects as JSON, and returns the folder. */
export function write(folder: string, files: Record<string, string | object>): string {
  for (const [name, content] of Object.entries(files)) {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, typeof content === 'string' ? content : JSON.stringify(content));
  }
  return folder;
}
