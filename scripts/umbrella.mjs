// Builds all packages into dist/ as the one package `objmap`, which is what an install from git gets: npm cannot install
// a folder of a repository. It uses only the root's dependencies, because npm has installed those and no workspace.
import { existsSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { completeDist, tsc } from './packaging/dist.mjs';
import { emittedFiles, includeInternal } from './packaging/internal.mjs';
import { commands, libraries, root } from './packaging/workspace.mjs';

process.chdir(root);

// `prepare` also runs after each install of the workspace, which has no use for this build.
if (process.argv.includes('--unless-workspace') && existsSync('node_modules/.pnpm')) process.exit();

const emitted = 'dist/.emitted';
rmSync('dist', { recursive: true, force: true });
tsc('-p', 'tsconfig.umbrella.json');

// packages/core/src becomes dist/core.
for (const { name, folder } of [...libraries(), ...commands()]) {
  renameSync(join(emitted, relative(root, folder), 'src'), join('dist', name));
  includeInternal(join('dist', name), join(emitted, 'internal/src'));
}
rmSync(emitted, { recursive: true });

// '@objmap/core' becomes 'objmap/core'. Every quoted name is rewritten, not only those in imports: the commands print one
// in the code that they write.
for (const file of emittedFiles('dist')) {
  const path = join('dist', file);
  writeFileSync(path, readFileSync(path, 'utf8').replace(/(['"`])@objmap\//g, '$1objmap/'));
}

const distOf = (name) => join(root, 'dist', name);
await Promise.all(libraries().map((library) => completeDist(library, distOf(library.name), distOf('core'))));
