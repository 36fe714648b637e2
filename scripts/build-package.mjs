// Builds the package in the current folder into its dist/. It is the `build` script of every published package.
import { rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { completeDist, tsc } from './packaging/dist.mjs';
import { includeInternal } from './packaging/internal.mjs';
import { readPackage, root } from './packaging/workspace.mjs';

const dist = resolve('dist');
const built = readPackage(process.cwd());

rmSync(dist, { recursive: true, force: true });
tsc('-p', '.');
includeInternal(dist, join(root, 'internal/dist'));
// A command has no entry to import, and so nothing to bundle.
if (built.entries.length > 0) await completeDist(built, dist, join(root, 'packages/core/dist'));
