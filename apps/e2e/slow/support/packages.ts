import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { root } from './files.js';

/** Every entry of every package, such as `core` and `core/schema`. */
export const entries: string[] = readdirSync(join(root, 'packages')).flatMap((name) => {
  const { exports } = JSON.parse(readFileSync(join(root, 'packages', name, 'package.json'), 'utf8'));
  const subpaths = Object.keys(exports).filter((subpath) => subpath !== './package.json');
  return subpaths.map((subpath) => name + subpath.slice(1));
});

/** The entries that need no framework. */
export const portableEntries: string[] = entries.filter((entry) => !entry.startsWith('nest'));

/** The tarballs, but for those of the named packages. */
export function without(tarballs: readonly string[], ...names: string[]): string[] {
  return tarballs.filter((path) => !names.some((name) => basename(path).startsWith(`objmap-${name}-`)));
}
