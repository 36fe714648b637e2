import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { app, link, root, run, write } from './files.js';

/** The commit of version 0.1.0. */
const RELEASE = 'd4c89a2';

/** The release's libraries, each after those that it imports. */
const LIBRARIES = ['core', 'json', 'msgpack', 'yaml'];

/** Copies paths of the release out of git's history, into `folder`. */
export function extractRelease(folder: string, paths: readonly string[]): void {
  try {
    run(root, 'git', 'cat-file', '-e', RELEASE);
  } catch {
    throw new Error(`The commit ${RELEASE} is not in this clone. Fetch the whole history: git fetch --unshallow`);
  }
  mkdirSync(folder, { recursive: true });
  const archive = join(folder, 'release.tar');
  run(root, 'git', 'archive', `--output=${archive}`, RELEASE, ...paths);
  run(folder, 'tar', '-xf', archive);
  rmSync(archive);
}

/** Builds the release's libraries, once. Returns a module that exports each under its name, such as `core`. */
export function buildRelease(): string {
  // Below this app, so that the release finds its dependencies among the app's.
  const folder = join(app, 'node_modules/.cache', RELEASE);
  const entry = join(folder, 'index.mjs');
  if (existsSync(entry)) return entry;

  rmSync(folder, { recursive: true, force: true });
  extractRelease(folder, ['packages', 'tsconfig.base.json']);
  for (const name of LIBRARIES) {
    const library = join(folder, 'packages', name);
    run(library, process.execPath, join(root, 'node_modules/typescript/bin/tsc'), '-p', '.', '--noCheck');
    link(join(folder, 'node_modules/@objmap', name), library);
  }
  write(entry, LIBRARIES.map((name) => `export * as ${name} from '@objmap/${name}';\n`).join(''));
  return entry;
}
