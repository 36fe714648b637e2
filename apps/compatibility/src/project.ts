// A project outside the repository, in which the release's tests find today's packed packages.
import { cpSync, existsSync, mkdirSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { app, link, root, run, write } from './files.js';
import { extractRelease } from './release.js';
import type { Release } from './releases.js';

const PACKAGES = [
  ...['core', 'json', 'msgpack', 'nest', 'toml', 'xml', 'yaml'].map((name) => `packages/${name}`),
  'apps/cli',
];

/** The folders of the workspace whose installed packages the tests use. The first that has a package supplies it. */
const SUPPLIERS = ['packages/nest', '.', 'apps/suite', ...PACKAGES];

/** The names of the packages in a node_modules folder, other than our own. */
function packagesIn(modules: string): string[] {
  return readdirSync(modules)
    .filter((name) => !name.startsWith('.') && name !== '@objmap')
    .flatMap((name) => (name.startsWith('@') ? readdirSync(join(modules, name)).map((own) => `${name}/${own}`) : name));
}

/** Packs today's packages and unpacks them in the project. Other dependencies are links to the workspace's. */
function install(project: string): void {
  const modules = join(project, 'node_modules');
  for (const supplier of SUPPLIERS.map((folder) => join(root, folder, 'node_modules'))) {
    for (const name of packagesIn(supplier)) {
      if (!existsSync(join(modules, name))) link(join(modules, name), join(supplier, name));
    }
  }

  const tarballs = join(project, 'tarballs');
  const pnpm = join(root, 'node_modules/pnpm/bin/pnpm.cjs');
  const filters = PACKAGES.map((folder) => `--filter=./${folder}`);
  run(root, process.execPath, pnpm, ...filters, 'pack', `--pack-destination=${tarballs}`);
  for (const name of PACKAGES.map((folder) => basename(folder))) {
    // The command's tests look for it beside their own folder.
    const folder = name === 'cli' ? join(project, 'apps/cli') : join(modules, '@objmap', name);
    const tarball = readdirSync(tarballs).find((file) => file.startsWith(`objmap-${name}-`));
    if (!tarball) throw new Error(`pnpm packed no @objmap/${name}`);
    mkdirSync(folder, { recursive: true });
    run(folder, 'tar', '-xzf', join(tarballs, tarball), '--strip-components=1');
  }
  link(join(project, 'apps/cli/node_modules/@objmap'), join(modules, '@objmap'));
}

/** Some tests bundle a second copy of the core from three source files. These stand in for them, with the packed core. */
function writeCoreEntries(project: string): void {
  const entries = [
    { file: 'node', specifier: '@objmap/core', condition: 'node' },
    { file: 'index', specifier: '@objmap/core', condition: 'worker' },
    { file: 'jit/index', specifier: '@objmap/core/jit', condition: 'worker' },
  ];
  for (const { file, specifier, condition } of entries) {
    const script = `process.stdout.write(url.fileURLToPath(import.meta.resolve('${specifier}')))`;
    const args = [`--conditions=${condition}`, '--input-type=module', '-e', `import url from 'node:url'; ${script}`];
    const path = run(project, process.execPath, ...args);
    write(join(project, `packages/core/src/${file}.ts`), `export * from ${JSON.stringify(path)};\n`);
  }
}

/** Sets the project up in an empty folder. Today's packages must have been built. */
export function createProject(project: string, release: Release): void {
  extractRelease(release.commit, project, release.tests);
  install(project);
  writeCoreEntries(project);
  for (const [file, entry] of Object.entries(release.standIns))
    write(join(project, file), `export * from '${entry}';\n`);
  for (const folder of ['test', 'documents']) {
    cpSync(join(app, folder), join(project, 'apps/compatibility', folder), { recursive: true });
  }
  cpSync(join(app, 'test/vitest.config.ts'), join(project, 'vitest.config.ts'));
  cpSync(join(root, 'vitest.tsc.ts'), join(project, 'vitest.tsc.ts'));
  write(join(project, 'package.json'), JSON.stringify({ private: true, type: 'module' }));
  // Unlike the workspace's, this has no `paths`: the type tests see the packed declarations.
  const tsconfig = { extends: './tsconfig.base.json', compilerOptions: { noEmit: true, types: ['node'] } };
  write(join(project, 'tsconfig.json'), JSON.stringify(tsconfig));
}
