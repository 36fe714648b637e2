import { spawnSync } from 'node:child_process';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'ts6';
import { migrate } from '../src/migrate.js';
import { writeChanges } from '../src/project/write.js';
import { reportOf } from '../src/report.js';

const app = fileURLToPath(new URL('..', import.meta.url));
const made: string[] = [];

/** The time limit of a hook that runs the compiler. */
export const SLOW = 120_000;

const COMPILER_OPTIONS = {
  target: 'es2021',
  module: 'nodenext',
  strict: true,
  strictPropertyInitialization: false,
  noUnusedLocals: true,
  experimentalDecorators: true,
  emitDecoratorMetadata: true,
  skipLibCheck: true,
  types: [],
};

export type Exports = Record<string, unknown>;

export function fixtures(): Record<string, string> {
  const folder = join(app, 'test/fixtures');
  return Object.fromEntries(
    readdirSync(folder).map((name) => [`src/${name}`, readFileSync(join(folder, name), 'utf8')]),
  );
}

export function removeProjects(): void {
  for (const folder of made.splice(0)) rmSync(folder, { recursive: true, force: true });
}

/** A project in a temporary folder. It has no dependencies until `install` is called. */
export class Project {
  readonly folder = realpathSync(mkdtempSync(join(tmpdir(), 'objmap-migrate-')));
  #builds = 0;

  constructor(files: Record<string, string | Uint8Array>, compilerOptions = {}) {
    made.push(this.folder);
    const tsconfig = { compilerOptions: { ...COMPILER_OPTIONS, ...compilerOptions }, include: ['src'] };
    const all = { 'package.json': '{}', 'tsconfig.json': JSON.stringify(tsconfig), ...files };
    for (const [name, content] of Object.entries(all)) {
      mkdirSync(dirname(this.path(name)), { recursive: true });
      writeFileSync(this.path(name), content);
    }
  }

  path(name: string): string {
    return join(this.folder, name);
  }

  read(name: string): string {
    return readFileSync(this.path(name), 'utf8');
  }

  install(): this {
    symlinkSync(join(app, 'node_modules'), this.path('node_modules'), 'junction');
    return this;
  }

  /** Moves the classes, in this process. */
  migrate(directory = 'src') {
    const migration = migrate(this.path(directory));
    writeChanges(migration.changes);
    return {
      changes: migration.changes,
      moved: migration.moved.map(({ model }) => model.name),
      left: Object.fromEntries(migration.left.map(({ model, reason }) => [model.name, reason.text])),
      report: reportOf(migration, true).replace(/\S*objmap-migrate-\w+\//g, ''),
    };
  }

  /** Runs the built command. */
  run(...args: string[]) {
    return spawnSync(process.execPath, [join(app, 'dist/main.js'), ...args], { cwd: this.folder, encoding: 'utf8' });
  }

  /** What the compiler says, with the real libraries' declarations. */
  typeErrors(): string {
    const tsc = join(app, '../../node_modules/typescript/bin/tsc');
    const { stdout, stderr } = spawnSync(process.execPath, [tsc, '--noEmit'], { cwd: this.folder, encoding: 'utf8' });
    return stdout + stderr;
  }

  /** Compiles the sources as they are now, and returns their exports. */
  load(): Exports {
    const out = this.path(`build${this.#builds++}`);
    const { options } = ts.convertCompilerOptionsFromJson(JSON.parse(this.read('tsconfig.json')).compilerOptions, '.');
    const compilerOptions = { ...options, module: ts.ModuleKind.CommonJS };
    mkdirSync(out);
    const files = readdirSync(this.path('src')).map((name) => {
      const file = join(out, name.replace(/ts$/, 'js'));
      writeFileSync(file, ts.transpileModule(this.read(`src/${name}`), { compilerOptions }).outputText);
      return file;
    });
    return Object.assign({}, ...files.map((file) => required(file)));
  }
}

/** Loads a module as the compiled project does, so that both share each library. */
export const required = createRequire(import.meta.url);
required('reflect-metadata');
