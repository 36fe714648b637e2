// Builds all packages into dist/ as the one package `objmap`, which is what an install from git gets: npm cannot install
// a folder of a repository. It uses only the root's dependencies, because npm has installed those and no workspace.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { completeDist, tsc } from './packaging/dist.mjs';
import { libraries, root } from './packaging/workspace.mjs';

process.chdir(root);

// `prepare` also runs after each install of the workspace, which has no use for this build.
if (process.argv.includes('--unless-workspace') && existsSync('node_modules/.pnpm')) process.exit();

const emitted = 'dist/.emitted';
rmSync('dist', { recursive: true, force: true });
tsc('-p', 'tsconfig.umbrella.json');

// packages/core/src/index.js becomes dist/core/index.js, and '@objmap/core' becomes 'objmap/core'. Every quoted name is
// rewritten, not only those in imports: the command prints one in the models that it writes.
for (const file of readdirSync(emitted, { recursive: true })) {
  if (!/\.(js|d\.ts)$/.test(file)) continue;
  const [, name, , ...rest] = file.split(sep);
  const target = join('dist', name, ...rest);
  mkdirSync(dirname(target), { recursive: true });
  writeFileSync(target, readFileSync(join(emitted, file), 'utf8').replace(/(['"`])@objmap\//g, '$1objmap/'));
}
rmSync(emitted, { recursive: true });

await Promise.all(libraries().map((library) => completeDist(library, join(root, 'dist', library.name))));
