// Builds the package in the current folder into its dist/. It is the `build` script of everything in packages/.
import { rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { completeDist, tsc } from './packaging/dist.mjs';
import { readPackage } from './packaging/workspace.mjs';

rmSync('dist', { recursive: true, force: true });
tsc('-p', '.');
await completeDist(readPackage(process.cwd()), resolve('dist'));
