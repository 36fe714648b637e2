import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Figure, Job } from '../measure/job.js';
import { median } from '../measure/median.js';
import { releaseEntry } from '../release.js';
import { against } from '../report/table.js';
import { atMost, ratio } from '../report/targets.js';
import type { Section } from '../section.js';

const RELEASE = 'objmap 0.1.0';
const CURRENT = 'objmap';
const PACKAGES = ['core', 'json'];

const root = fileURLToPath(new URL('../../../../..', import.meta.url));

/** Node's arguments for each way to load the packages. The program prints how many ns that took. */
const programs = {
  import: ['--input-type=module', '-e', timed((name) => `await import('@objmap/${name}');`)],
  require: ['-e', timed((name) => `require('@objmap/${name}');`)],
};

function timed(load: (name: string) => string): string {
  const loads = PACKAGES.map(load).join(' ');
  return `const start = performance.now(); ${loads} console.log((performance.now() - start) * 1e6);`;
}

/** Makes `project` a folder with the packages of `workspace` installed, and returns it. */
function install(workspace: string, project: string): string {
  for (const name of PACKAGES) {
    for (const part of ['package.json', 'dist']) {
      const target = join(project, 'node_modules/@objmap', name, part);
      cpSync(join(workspace, 'packages', name, part), target, { recursive: true });
    }
  }
  const parser = 'node_modules/jsonc-parser';
  symlinkSync(join(root, parser), join(project, parser), 'junction');
  return project;
}

/** Times the import of the core and JSON in new processes, in ns, taking turns between the two versions. */
export async function measure({ pace }: Job): Promise<Figure[]> {
  const scratch = mkdtempSync(join(tmpdir(), 'objmap-import-'));
  try {
    const projects = [
      { column: RELEASE, cwd: install(dirname(await releaseEntry()), join(scratch, 'release')) },
      { column: CURRENT, cwd: install(root, join(scratch, 'current')) },
    ];
    return Object.entries(programs).flatMap(([by, args]) => {
      const rounds = Array.from({ length: pace === 'quick' ? 1 : 15 }, () =>
        projects.map(({ cwd }) => Number(execFileSync(process.execPath, args, { cwd, encoding: 'utf8' }))),
      );
      return projects.map(({ column }, index) => ({
        row: { by },
        column,
        value: median(rounds.map((round) => round[index] as number)),
      }));
    });
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

/** How the section is run and shown. */
export const section: Section = {
  title: 'Importing the core and JSON in a new process',
  jobs: () => [{}],
  show: against(RELEASE),
  targets: [atMost('At most half the time of 0.1.0', 0.5, ratio(CURRENT, RELEASE))],
};
