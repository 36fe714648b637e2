import { tool, write } from './files.js';
import { lockedProject } from './locked-project.js';
import { run } from './run.js';

export type NestVersion = 11 | 12;

/** The compiler options of `nest new`. Nest 12 turns `strict` on, and must name its global types. */
export function compilerOptions(version: NestVersion): object {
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

/** A CommonJS project as `nest new` makes it, with the tarballs installed. Each version's is installed once. */
export async function nestProject(version: NestVersion): Promise<string> {
  return write(await lockedProject(`nest-${version}`), {
    'tsconfig.json': { compilerOptions: compilerOptions(version), include: ['src'] },
    'jest.config.json': jestSettings,
  });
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
