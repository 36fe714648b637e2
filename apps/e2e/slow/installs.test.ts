import { cpSync, existsSync, readFileSync, symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import { fixture, pnpm, root, tool, write } from './support/files.js';
import { portableEntries as entries, without } from './support/packages.js';
import { node, run } from './support/run.js';

const tarballs = inject('tarballs');
const overrides = inject('overrides');
const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

describe.each(tarballs.map((path) => [basename(path), path]))('%s', (name, tarball) => {
  test('passes publint', async () => {
    expect(await run(inject('project'), tool('.bin/publint'), 'run', tarball, '--strict', '--level=warning')).toContain(
      'All good',
    );
  });

  // A command has no module to import.
  if (!/-(cli|migrate)-/.test(name)) {
    test('has types that resolve in every mode', async () => {
      const options = ['--profile=strict', '--no-definitely-typed'];
      expect(await run(inject('project'), tool('.bin/attw'), tarball, ...options)).toContain('No problems found');
    });
  }

  test('is public, and does not mention the private package', async () => {
    const manifest = JSON.parse(await run(root, 'tar', '-xOzf', tarball, 'package/package.json'));
    expect([manifest.private, manifest.publishConfig]).toEqual([undefined, { access: 'public' }]);
    expect(await run(root, 'tar', '-xOzf', tarball)).not.toMatch(/@objmap\/internal|"workspace:/);
  });

  test('holds its build, its README and the licence, and nothing else', async () => {
    const paths = (await run(root, 'tar', '-tzf', tarball)).trim().split('\n');
    const isBuilt = (path) =>
      /^package\/dist\/(.*\.(c?js|d\.ts)|commonjs\/package\.json)$/.test(path) && !path.includes('.test');
    const others = paths.filter((path) => !isBuilt(path));
    expect(others.sort()).toEqual(['package/LICENSE', 'package/README.md', 'package/package.json']);
  });
});

/** A repository of the working tree, so that changes are checked before they are committed. */
async function repository() {
  const folder = join(inject('scratch'), 'repository');
  const files = await run(root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of files.split('\0')) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(folder, file));
  }
  await run(folder, 'git', 'init');
  await run(folder, 'git', 'add', '.');
  const settings = ['user.name=test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  await run(folder, 'git', ...settings.flatMap((setting) => ['-c', setting]), 'commit', '-m', 'Snapshot');
  return `git+${pathToFileURL(folder)}`;
}

// nest.test.ts installs that package, beside its peers.
const portable = without(tarballs, 'nest');
const flags = ['--prefer-offline', '--no-audit'];

describe.each([
  ['the tarballs with npm', '@objmap', (folder) => run(folder, 'npm', 'install', ...flags, ...portable)],
  ['the tarballs with pnpm', '@objmap', (folder) => node(folder, pnpm, 'add', '--prefer-offline', ...portable)],
  ['the repository with npm', 'objmap', async (folder) => run(folder, 'npm', 'install', ...flags, await repository())],
])('installing %s', (title, scope, install) => {
  const folder = join(inject('scratch'), title.replaceAll(' ', '-'));
  const objmap = (...args) => run(folder, join(folder, 'node_modules/.bin/objmap'), ...args);
  const job = fixture('main-job.ts').replaceAll('@objmap/', `${scope}/`);
  const outcome = {
    json: '{"id":9007199254740993,"placed_at":1893553445,"lines":[{"sku":"kiln","quantity":1}]}',
    yaml: 'id: 9007199254740993\nplaced_at: "2030-01-02T03:04:05.000Z"\nlines:\n  - sku: kiln\n    quantity: 1\n',
    sameInTomlAndXml: [true, true],
    nativeTimestamp: true,
    error: 'orders.yaml:5:15 lines[0].quantity: expected an integer, got "three"',
    generated: true,
  };

  beforeAll(async () => {
    await install(write(folder, { 'package.json': { type: 'module', overrides, pnpm: { overrides } } }));
    write(folder, {
      'job.mts': job,
      'job.cts': job,
      'library.mts': fixture('library.ts').replaceAll('@objmap/', `${scope}/`),
      'entries.mts': entries.map((entry, index) => `export * as entry${index} from '${scope}/${entry}';`).join('\n'),
      'order.yaml': 'id: 7\nplaced_at: 2030-01-02T03:04:05Z\n',
    });
  });

  test.each([
    ['tsc 7, for a server', 'typescript', { lib: ['es2022'], types: ['node'], typeRoots: [tool('@types')] }],
    ['tsc 5.9, for a browser', 'ts5', { lib: ['es2022', 'dom'], types: [] }],
  ])('the main job runs through import and require: %s', async (_, compiler, options) => {
    const compilerOptions = { target: 'es2022', module: 'nodenext', strict: true, outDir: compiler, ...options };
    write(folder, { [`${compiler}.json`]: { compilerOptions, files: ['job.mts', 'job.cts', 'entries.mts'] } });
    await node(folder, tool(`${compiler}/bin/tsc`), '-p', `${compiler}.json`);

    expect(JSON.parse(await node(folder, `${compiler}/job.mjs`))).toEqual(outcome);
    expect(JSON.parse(await node(folder, `${compiler}/job.cjs`))).toEqual(outcome);
  });

  test.each(['typescript', 'ts5'])(
    "a library's declarations can be written under the strictest flags: %s",
    async (compiler) => {
      const strictest = { strict: true, exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true };
      const compilerOptions = {
        target: 'es2022',
        module: 'nodenext',
        declaration: true,
        outDir: 'library',
        types: [],
        ...strictest,
      };
      write(folder, { 'library.json': { compilerOptions, files: ['library.mts'] } });
      await node(folder, tool(`${compiler}/bin/tsc`), '-p', 'library.json');
      expect(readFileSync(join(folder, 'library/library.d.mts'), 'utf8')).toContain('class Config');
    },
  );

  test.each([
    ['Node', process.execPath],
    ['Bun', tool('.bin/bun')],
  ])('import and require give the same module for each entry under %s', async (_, runtime) => {
    const script = `Promise.all(${JSON.stringify(entries)}.map(async (entry) => {
      const [imported, required] = [await import('${scope}/' + entry), require('${scope}/' + entry)];
      return Object.keys(imported).every((name) => imported[name] === required[name]);
    })).then((same) => console.log(JSON.stringify(same)))`;
    write(folder, { 'same.cjs': script });
    expect(JSON.parse(await run(folder, runtime, 'same.cjs'))).toEqual(entries.map(() => true));
  });

  // There are two copies of the declarations, and a private member would make their types differ.
  test('what a CommonJS file makes fits the types of an ES module', async () => {
    const compilerOptions = { target: 'es2022', module: 'node16', strict: true, noEmit: true, types: [] };
    write(folder, {
      'required.cts': `import { createMapper, MappingError, t } from '${scope}/core';
        export { json } from '${scope}/json';
        export const [ids, mapper, error] = [t.array(t.int), createMapper(), new MappingError([])];`,
      'imported.mts': `import { type Mapper, type MappingError, unmarshal } from '${scope}/core';
        import type { Codec } from '${scope}/core/codec';
        import { error, ids, json, mapper } from './required.cjs';
        unmarshal(ids, []) satisfies number[];
        [mapper, error, json] satisfies [Mapper, MappingError, Codec<string>];`,
      'twins.json': { compilerOptions, files: ['imported.mts'] },
    });
    expect(await node(folder, tool('ts5/bin/tsc'), '-p', 'twins.json')).toBe('');
  });

  if (scope === 'objmap') {
    // The install builds this entry without Nest at hand, so its types could have become `any`.
    test('objmap/nest works, and is typed, once Nest is installed', async () => {
      for (const peer of ['@nestjs', 'rxjs']) {
        symlinkSync(join(root, 'packages/nest/node_modules', peer), join(folder, 'node_modules', peer), 'junction');
      }
      const compilerOptions = { target: 'es2022', module: 'nodenext', strict: true, skipLibCheck: true, types: [] };
      write(folder, {
        'nest.mts': `import { t } from 'objmap/core';
          import { ObjmapPipe } from 'objmap/nest';
          import { createOpenApiDocument } from 'objmap/nest/swagger';
          // @ts-expect-error It returns a document.
          createOpenApiDocument satisfies (...args: never) => string;
          console.log(await new ObjmapPipe({ type: t.array(t.int) }).transform(['7'], { type: 'query' }));`,
        'nest.json': { compilerOptions, files: ['nest.mts'] },
      });
      await node(folder, tool('typescript/bin/tsc'), '-p', 'nest.json');
      expect(await node(folder, 'nest.mjs')).toBe('[ 7 ]\n');
    });
  }

  test.each([[[]], [['--no-experimental-require-module']]])('bundling has renamed no export: node %j', async (args) => {
    const script = `${JSON.stringify(entries)}.flatMap((entry) => Object.values(require('${scope}/' + entry)))
      .map((value) => value?.name).filter((name) => /\\$\\d/.test(name)).join()`;
    expect(await node(folder, ...args, '-p', script)).toBe('\n');
  });

  test.each([
    ['node', true],
    ['browser', false],
  ])('a bundle for %s runs with its own engine', async (platform, generated) => {
    const args = ['--bundle', '--target=es2022', `--platform=${platform}`, `--outfile=${platform}.cjs`];
    await run(folder, tool('.bin/esbuild'), 'job.mts', ...args);
    expect(JSON.parse(await node(folder, `${platform}.cjs`))).toEqual({ ...outcome, generated });
  });

  test('settings are read from the environment', async () => {
    const script = `const { t } = require('${scope}/core'), { readEnv } = require('${scope}/env');
      JSON.stringify(readEnv(t.object({ db: t.object({ poolSize: t.int }) }), { APP_DB_POOL_SIZE: '5' }, { prefix: 'APP_' }))`;
    expect(await node(folder, '-p', script)).toBe('{"db":{"poolSize":5}}\n');
  });

  test('the command writes a model, and then reads through it', async () => {
    expect(await objmap('--version')).toBe(`${version}\n`);
    const skeleton = await objmap('skeleton', 'order.yaml', '--name', 'Order');
    expect(skeleton).toContain(`from '${scope}/core'`);

    write(folder, { 'order.ts': skeleton, 'faulty.yaml': 'id: seven\nplaced_at: 2030-01-02T03:04:05Z\n' });
    const model = ['--model', 'order.ts#Order'];
    expect(JSON.parse(await objmap('schema', ...model)).required).toEqual(['id', 'placed_at']);
    await expect(objmap('check', ...model, 'faulty.yaml')).rejects.toThrow('faulty.yaml:1:5');
  });

  test('objmap-migrate moves a class, and the other command then checks data with it', async () => {
    write(folder, {
      'old/package.json': { type: 'module' },
      'old/item.ts': `import { IsInt, Min } from 'class-validator';\nexport class Item { @IsInt() @Min(1) count!: number; }`,
      'old/item.yaml': 'count: 0\n',
    });
    const migrate = (...args) => run(folder, join(folder, 'node_modules/.bin/objmap-migrate'), ...args);
    expect(await migrate('--version')).toBe(`${version}\n`);
    expect(await migrate('old', '--write')).toContain(`+import { field, t } from '${scope}/core';`);
    await expect(objmap('check', '--model', 'old/item.ts#Item', 'old/item.yaml')).rejects.toThrow(
      'expected at least 1',
    );
  });

  test("the command converts through a model's hooks", async () => {
    const output = await objmap('convert', 'order.yaml', '--to', 'json', '--model', 'job.mts#Order');
    expect(JSON.parse(output)).toEqual({ id: 7, placed_at: 1893553445, lines: [] });
  });
});
