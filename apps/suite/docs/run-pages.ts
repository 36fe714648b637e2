import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { moduleOf } from './page.js';

const here = dirname(fileURLToPath(import.meta.url));
const tsc = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin/tsc');

/** A user's settings, not the workspace's: an example may leave a name unused. */
const compilerOptions = {
  target: 'es2022',
  module: 'nodenext',
  strict: true,
  // `tsc --init` turns this on, so the public types must hold under it.
  exactOptionalPropertyTypes: true,
  types: ['node'],
  skipLibCheck: true,
  sourceMap: true,
};

/** Nest needs legacy decorators and their metadata. */
const legacyOptions = { ...compilerOptions, experimentalDecorators: true, emitDecoratorMetadata: true };

/** Pages that are compiled and ready to run. */
export interface CompiledPages {
  /** Runs a page in a process of its own. Returns its faults, each as `page:line: problem`. */
  faultsOf(name: string): string[];
  remove(): void;
}

function node(folder: string, ...args: string[]): { failed: boolean; output: string } {
  const run = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8', timeout: 50_000 });
  return { failed: run.status !== 0, output: `${run.stdout}${run.stderr}${run.error ?? ''}` };
}

/** Runs tsc with this tsconfig.json, and returns its errors. */
function compile(folder: string, tsconfig: object): string[] {
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(tsconfig));
  const { failed, output } = node(folder, tsc, '-p', '.', '--pretty', 'false');
  const errors = output.split(/\n(?=\S)/).filter((error) => error.trim());
  return failed && errors.length === 0 ? ['tsc failed without a message'] : errors;
}

/** Compiles the examples of all pages, given as Markdown by name, with tsc against the built packages. */
export function compilePages(pages: Record<string, string>): CompiledPages {
  // Inside this package, so that imports find its dependencies.
  mkdirSync(join(here, '../dist'), { recursive: true });
  const folder = mkdtempSync(join(here, '../dist/docs-'));
  const modules = new Map(Object.entries(pages).map(([name, text], at) => [name, { ...moduleOf(text), at }]));
  for (const { code, at } of modules.values()) writeFileSync(join(folder, `page-${at}.ts`), code);
  copyFileSync(join(here, 'check.ts'), join(folder, 'check.ts'));

  const nestPages = [...modules.values()]
    .filter(({ code }) => code.includes("'@nestjs/"))
    .map(({ at }) => `page-${at}.ts`);
  const errors = [
    ...compile(folder, { compilerOptions, exclude: nestPages }),
    ...(nestPages.length > 0
      ? compile(folder, { compilerOptions: legacyOptions, files: ['check.ts', ...nestPages] })
      : []),
  ];
  const general = errors.filter((error) => !error.startsWith('page-'));

  return {
    faultsOf(name) {
      const page = modules.get(name);
      if (!page) throw new Error(`${name} was not compiled`);
      const own = errors.filter((error) => error.startsWith(`page-${page.at}.ts(`));
      const faults = [...page.problems, ...own.map((error) => error.replace(/^.*?\((\d+),\d+\)/, '$1').trimEnd())];
      if (!faults.length && page.code) {
        const run = node(folder, '--enable-source-maps', '--import', './check.js', `page-${page.at}.js`);
        if (run.failed) faults.push(...run.output.trimEnd().split(/\n(?=\d+: )/));
      }
      return [...general, ...faults.map((fault) => `${name}:${fault}`)];
    },
    remove: () => rmSync(folder, { recursive: true }),
  };
}
