import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inject } from 'vitest';
import { root, tool, write } from './files.js';
import { without } from './packages.js';
import { run } from './run.js';

type NestVersion = 11 | 12;

/** The compiler options of `nest new`. Nest 12 turns `strict` on, and must name its global types. */
function compilerOptions(version: NestVersion): object {
  return {
    module: 'nodenext',
    moduleResolution: 'nodenext',
    target: 'ES2023',
    esModuleInterop: true,
    isolatedModules: true,
    declaration: true,
    emitDecoratorMetadata: true,
    experimentalDecorators: true,
    skipLibCheck: true,
    outDir: './dist',
    ...(version === 11
      ? { strictNullChecks: true }
      : { strict: true, strictPropertyInitialization: false, rootDir: '.', types: ['node', 'jest'] }),
  };
}

/** The Jest settings of `nest new`. None of them is for objmap. */
const jestSettings = {
  moduleFileExtensions: ['js', 'json', 'ts'],
  testRegex: '.*\\.(e2e-)?spec\\.ts$',
  transform: { '^.+\\.(t|j)s$': 'ts-jest' },
  testEnvironment: 'node',
};

/** The workspace's versions, but not of what the project has locked itself: Jest needs older ones of some. */
function overridesFor(folder: string): Record<string, string> {
  const { packages } = JSON.parse(readFileSync(join(folder, 'package-lock.json'), 'utf8'));
  const unlocked = Object.entries(inject('overrides')).filter(([name]) => !(`node_modules/${name}` in packages));
  return Object.fromEntries(unlocked);
}

/** A CommonJS project as `nest new` makes it, with the tarballs installed. Each version's is made once. */
export async function nestProject(version: NestVersion): Promise<string> {
  const folder = join(inject('scratch'), `nest-${version}`);
  if (existsSync(folder)) return folder;
  cpSync(join(root, `apps/e2e/slow/tools/nest-${version}`), folder, { recursive: true });
  write(folder, {
    'tsconfig.json': { compilerOptions: compilerOptions(version), include: ['src'] },
    'jest.config.json': jestSettings,
  });
  await run(folder, 'npm', 'pkg', 'set', '--json', `overrides=${JSON.stringify(overridesFor(folder))}`);
  const flags = ['--prefer-offline', '--ignore-scripts', '--no-audit'];
  await run(folder, 'npm', 'install', ...flags, ...without(inject('tarballs'), 'cli'));
  return folder;
}

/**
 * Runs Jest as the project's `npm test` does, and returns how many tests passed. A failure throws.
 * Nest 12 has only ES modules, which Jest can require under Node 24 with a flag.
 */
export async function jest(version: NestVersion, ...args: string[]): Promise<number> {
  const node = version === 11 ? [process.execPath] : [tool('node24/bin/node'), '--experimental-vm-modules'];
  const command = [...node, 'node_modules/jest/bin/jest.js', '--runInBand', '--json', ...args] as [string];
  return JSON.parse(await run(await nestProject(version), ...command)).numPassedTests;
}
