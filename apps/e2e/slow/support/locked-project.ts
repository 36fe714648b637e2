import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inject } from 'vitest';
import { root } from './files.js';
import { without } from './packages.js';
import { run } from './run.js';

/** The workspace's versions, but not of what the project has locked itself: Jest needs older ones of some. */
function overridesFor(folder: string): Record<string, string> {
  const { packages } = JSON.parse(readFileSync(join(folder, 'package-lock.json'), 'utf8'));
  const unlocked = Object.entries(inject('overrides')).filter(([name]) => !(`node_modules/${name}` in packages));
  return Object.fromEntries(unlocked);
}

/**
 * A copy of a project in tools/, with its locked packages and the tarballs installed, apart from the commands and the
 * packages that `unwanted` names. Each is made once.
 */
export async function lockedProject(name: string, unwanted: readonly string[] = []): Promise<string> {
  const folder = join(inject('scratch'), name);
  if (existsSync(folder)) return folder;
  cpSync(join(root, 'apps/e2e/slow/tools', name), folder, { recursive: true });
  await run(folder, 'npm', 'pkg', 'set', '--json', `overrides=${JSON.stringify(overridesFor(folder))}`);
  const flags = ['--prefer-offline', '--ignore-scripts', '--no-audit'];
  await run(folder, 'npm', 'install', ...flags, ...without(inject('tarballs'), 'cli', 'migrate', ...unwanted));
  return folder;
}
