import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** The built command. */
export const COMMAND = here('../dist/main.js');

/** Files by their paths in a project. */
type Files = Record<string, string | Uint8Array>;

/** Makes folders that are removed when the calling test file ends. With `install`, the built packages are linked in. */
export function projects(): (files: Files, install?: boolean) => string {
  const root = mkdtempSync(join(tmpdir(), 'objmap-cli-'));
  afterAll(() => rmSync(root, { recursive: true, force: true }));
  return (files, install = false) => {
    const folder = mkdtempSync(join(root, 'project-'));
    for (const [path, content] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), content);
    }
    if (install) {
      mkdirSync(join(folder, 'node_modules'), { recursive: true });
      symlinkSync(here('../node_modules/@objmap'), join(folder, 'node_modules/@objmap'), 'junction');
      const reflect = 'node_modules/reflect-metadata';
      symlinkSync(here(`../../../${reflect}`), join(folder, reflect), 'junction');
    }
    return folder;
  };
}

/** Compiles every TypeScript file of an installed project under strict tsc, into `out`. Returns tsc's complaints. */
export function compileProject(folder: string, options: object = {}): string {
  const compilerOptions = {
    target: 'es2022',
    module: 'nodenext',
    lib: ['es2022', 'esnext.decorators', 'dom'],
    types: [],
    strict: true,
    noImplicitOverride: true,
    noUnusedLocals: true,
    verbatimModuleSyntax: true,
    declaration: true,
    skipLibCheck: true,
    outDir: 'out',
    ...options,
  };
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, include: ['*.ts'] }));
  const tsc = here('../../../node_modules/typescript/bin/tsc');
  const { status, stdout, stderr } = spawnSync(process.execPath, [tsc, '-p', folder], { encoding: 'utf8' });
  return status === 0 ? '' : `tsc ended with ${status}\n${stdout}${stderr}`;
}
