import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { Figure, Job } from '../measure/job.js';
import { median } from '../measure/median.js';
import { duration } from '../report/table.js';
import type { Section } from '../section.js';

/** What a program imports to use each library. */
const LIBRARIES = {
  'objmap with JSON': ['@objmap/core', '@objmap/json'],
  zod: ['zod'],
  sury: ['sury'],
  arktype: ['arktype'],
  valibot: ['valibot'],
  'class-transformer with class-validator': ['reflect-metadata', 'class-transformer', 'class-validator'],
};

const cwd = fileURLToPath(new URL('../../..', import.meta.url));

function timeImport(packages: readonly string[]): number {
  const imports = packages.map((name) => `await import('${name}');`).join(' ');
  const program = `const start = performance.now(); ${imports} console.log((performance.now() - start) * 1e6);`;
  return Number(execFileSync(process.execPath, ['--input-type=module', '-e', program], { cwd, encoding: 'utf8' }));
}

/** Times each library's import in new processes, in ns, taking turns between them. */
export function measure({ pace }: Job): Figure[] {
  const rounds = Array.from({ length: pace === 'quick' ? 1 : 7 }, () => Object.values(LIBRARIES).map(timeImport));
  return Object.keys(LIBRARIES).map((column, index) => ({
    row: { job: 'import' },
    column,
    value: median(rounds.map((round) => round[index] as number)),
  }));
}

/** How the section is run and shown. */
export const section: Section = {
  title: 'Importing a library in a new process',
  jobs: () => [{}],
  show: duration,
};
