import { copyFileSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type {} from 'vitest';
import type { TestProject } from 'vitest/node';
import { pnpm, root, tool, write } from './files.js';
import { without } from './packages.js';
import { node, run } from './run.js';

declare module 'vitest' {
  interface ProvidedContext {
    /** A temporary folder, with no node_modules in or above it. */
    scratch: string;
    tarballs: string[];
    /** The locked version of each runtime dependency, so that a new release of one cannot change a result. */
    overrides: Record<string, string>;
    /** A project that has the tarballs installed, and the tools above it. */
    project: string;
  }
}

interface Listed {
  version: string;
  dependencies?: Record<string, Listed>;
}

function versionsBelow({ dependencies = {} }: Listed): [string, string][] {
  return Object.entries(dependencies).flatMap(([name, listed]) => [[name, listed.version], ...versionsBelow(listed)]);
}

async function installTools(): Promise<void> {
  const lock = tool('../package-lock.json');
  const installed = tool('.installed-lock.json');
  if (existsSync(installed) && readFileSync(installed).equals(readFileSync(lock))) return;
  await run(tool('..'), 'npm', 'ci');
  copyFileSync(lock, installed);
}

/** Installs the tools, packs the built packages, and installs those in a project outside the repository. */
export default async function setUp(tests: TestProject): Promise<() => void> {
  await installTools();
  const scratch = mkdtempSync(join(tmpdir(), 'objmap-e2e-'));

  const packed = join(scratch, 'tarballs');
  await node(
    root,
    pnpm,
    '--filter=./packages/*',
    '--filter=@objmap/cli',
    '--filter=@objmap/migrate',
    'pack',
    `--pack-destination=${packed}`,
  );
  const tarballs = readdirSync(packed).map((name) => join(packed, name));

  const [listed] = JSON.parse(await node(root, pnpm, 'list', '--prod', '--depth=Infinity', '--json'));
  // pnpm lists the optional peers too. Their versions are the project's own choice.
  const { dependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const required = Object.entries<Listed>(listed.dependencies).filter(([name]) => name in dependencies);
  const overrides = Object.fromEntries(versionsBelow({ version: '', dependencies: Object.fromEntries(required) }));

  const project = write(join(scratch, 'tools/project'), { 'package.json': { type: 'module', overrides } });
  await run(
    project,
    'npm',
    'install',
    '--prefer-offline',
    '--no-audit',
    ...without(tarballs, 'cli', 'migrate', 'nest'),
  );
  symlinkSync(tool('.'), join(scratch, 'tools/node_modules'), 'junction');

  tests.provide('scratch', scratch);
  tests.provide('tarballs', tarballs);
  tests.provide('overrides', overrides);
  tests.provide('project', project);
  return () => rmSync(scratch, { recursive: true });
}
