import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { app, link, root, run, write } from './files.js';
import { releases } from './releases.js';

/** Copies a release's files out of git's history, into `folder`. With no `paths`, it copies them all. */
export function extractRelease(commit: string, folder: string, paths: readonly string[] = []): void {
  try {
    run(root, 'git', 'cat-file', '-e', commit);
  } catch {
    throw new Error(`The commit ${commit} is not in this clone. Fetch the whole history: git fetch --unshallow`);
  }
  mkdirSync(folder, { recursive: true });
  const archive = join(folder, 'release.tar');
  run(root, 'git', 'archive', `--output=${archive}`, commit, ...paths);
  run(folder, 'tar', '-xf', archive);
  rmSync(archive);
}

/** Builds a release's libraries, once. Returns a module that exports each under its name, such as `core`. */
export function buildRelease(commit = releases[0]?.commit): string {
  const release = releases.find((candidate) => candidate.commit === commit);
  if (!release) throw new Error(`${commit} is not a release`);
  // Below this app, so that the release finds its dependencies among the app's and the root's.
  const folder = join(app, 'node_modules/.cache', release.commit);
  const entry = join(folder, 'index.mjs');
  if (existsSync(entry)) return entry;

  rmSync(folder, { recursive: true, force: true });
  extractRelease(release.commit, folder);
  link(join(folder, 'node_modules/typescript'), join(root, 'node_modules/typescript'));
  const internal = join(folder, 'internal');
  if (existsSync(internal)) {
    run(internal, process.execPath, join(root, 'node_modules/typescript/bin/tsc'), '-p', '.');
    link(join(folder, 'node_modules/@objmap/internal'), internal);
  }
  const [script, ...args] = release.build;
  for (const name of release.libraries) {
    const library = join(folder, 'packages', name);
    run(library, process.execPath, join(folder, script), ...args);
    link(join(folder, 'node_modules/@objmap', name), library);
  }
  write(entry, release.libraries.map((name) => `export * as ${name} from '@objmap/${name}';\n`).join(''));
  return entry;
}
