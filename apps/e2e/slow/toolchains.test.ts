import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, inject, test } from 'vitest';
import { fixture, root, tool, write } from './support/files.js';
import { node, run } from './support/run.js';
import { expected, explicit, inferred, program } from './support/shop.js';

const generated = { ...expected, engine: 'generated' };
const closures = { ...expected, engine: 'closures' };

const dialects = {
  standard: { source: explicit, options: {} },
  legacy: { source: explicit, options: { experimentalDecorators: true } },
  'legacy with metadata': { source: inferred, options: { experimentalDecorators: true, emitDecoratorMetadata: true } },
};

let count = 0;

/** A folder with the model as shop.ts, its tsconfig, and a main.js that imports `module`. */
function folderFor(dialect, module, files = {}, settings = {}) {
  const { source, options } = dialects[dialect];
  const compilerOptions = { target: 'es2022', module: 'nodenext', strict: true, types: [], ...options, ...settings };
  return write(join(inject('project'), `toolchain-${++count}`), {
    'package.json': { type: 'module' },
    'tsconfig.json': { compilerOptions, files: ['shop.ts'] },
    'shop.ts': source,
    ...program(module),
    ...files,
  });
}

const outcome = async (output) => JSON.parse(await output);
const esbuild = (folder, ...args) => run(folder, tool('.bin/esbuild'), '--target=es2022', ...args);

/** Compiles shop.ts with a library's `transformFileSync`, which reads the settings from the folder. */
const transform = (folder, library) =>
  node(folder, '-e', `fs.writeFileSync('shop.js', require('${library}').transformFileSync('shop.ts').code)`);

const compilers = {
  'tsc 5.9': (folder) => node(folder, tool('ts5/bin/tsc')),
  'tsc 7': (folder) => node(folder, tool('typescript/bin/tsc')),
  esbuild: (folder) => esbuild(folder, 'shop.ts', '--outfile=shop.js'),
  'esbuild, minified': (folder) => esbuild(folder, 'shop.ts', '--minify', '--format=esm', '--outfile=shop.js'),
  SWC(folder, { experimentalDecorators, emitDecoratorMetadata }) {
    const jsc = {
      target: 'es2022',
      parser: { syntax: 'typescript', decorators: true },
      transform: experimentalDecorators
        ? { legacyDecorator: true, decoratorMetadata: emitDecoratorMetadata }
        : { decoratorVersion: '2023-11' },
    };
    return transform(write(folder, { '.swcrc': { jsc } }), '@swc/core');
  },
  Babel(folder, { experimentalDecorators, emitDecoratorMetadata }) {
    const plugins = [
      ...(emitDecoratorMetadata ? ['babel-plugin-transform-typescript-metadata'] : []),
      ['@babel/plugin-transform-typescript', { allowDeclareFields: true }],
      ['@babel/plugin-proposal-decorators', { version: experimentalDecorators ? 'legacy' : '2023-11' }],
      ...(experimentalDecorators ? ['@babel/plugin-transform-class-properties'] : []),
    ];
    // The plug-in for metadata records no return type.
    const source = readFileSync(join(folder, 'shop.ts'), 'utf8').replace('@unmarshalFor({', '@unmarshalFor(Date, {');
    return transform(write(folder, { 'babel.config.json': { plugins }, 'shop.ts': source }), '@babel/core');
  },
};

describe.each(Object.keys(dialects))('%s', (dialect) => {
  // esbuild emits no metadata.
  const able = Object.keys(compilers).filter((name) => !name.startsWith('esbuild') || !dialect.endsWith('metadata'));

  test.each(able)('built by %s', async (compiler) => {
    const folder = folderFor(dialect, './shop.js');
    await compilers[compiler](folder, dialects[dialect].options);
    expect(await outcome(node(folder, 'main.js'))).toEqual(generated);
  });

  test('from source under Bun', async () => {
    // Without this, Bun sets the fields that have a legacy decorator after all others, which changes the order of keys.
    const settings = dialect === 'standard' ? {} : { useDefineForClassFields: false };
    const folder = folderFor(dialect, './shop.ts', {}, settings);
    expect(await outcome(run(folder, tool('.bin/bun'), '--no-install', 'main.js'))).toEqual(generated);
  });

  test('from source under Deno', async () => {
    const folder = folderFor(dialect, './shop.ts');
    expect(
      await outcome(run(folder, tool('.bin/deno'), 'run', '--allow-env=LOG_TOKENS,LOG_STREAM', 'main.js')),
    ).toEqual(generated);
  });

  describe('with the documented settings', () => {
    const page = readFileSync(join(root, 'docs/reference/toolchains.md'), 'utf8');
    const settings = dialect === 'standard' ? { 'vite.config.js': /```js\n(.*?)```/s.exec(page)[1] } : {};

    test.each([
      ['a server', ['--ssr', 'main.js'], generated],
      ['a browser', ['--assetsDir', '.'], closures],
    ])('built by Vite for %s', async (_, args, result) => {
      const html = '<script type="module" src="./main.js"></script>';
      const folder = folderFor(dialect, './shop.ts', { ...settings, 'index.html': html });
      await node(folder, tool('vite/bin/vite.js'), 'build', ...args);
      const script = readdirSync(join(folder, 'dist')).find((name) => name.endsWith('.js'));
      // Vite's preloading looks at the document.
      const stub = 'data:text/javascript,globalThis.document={createElement:()=>({relList:{supports:()=>true}})}';
      expect(await outcome(node(folder, '--import', stub, join('dist', script)))).toEqual(result);
    });

    test('under Vitest', async () => {
      const folder = folderFor(dialect, './shop.ts', {
        ...settings,
        'shop.test.js': `import { writeFileSync } from 'node:fs';
          import { exercise } from './exercise.js';
          import * as shop from './shop.ts';
          test('shop', () => writeFileSync('outcome.json', JSON.stringify(exercise(shop))));`,
      });
      await node(folder, tool('vitest/vitest.mjs'), 'run', '--globals');
      expect(await outcome(readFileSync(join(folder, 'outcome.json'), 'utf8'))).toEqual(generated);
    });
  });
});

test('as plain JavaScript', async () => {
  const folder = folderFor('standard', './shop.js', { 'shop.js': fixture('shop-plain.js') });
  expect(await outcome(node(folder, 'main.js'))).toEqual(generated);
});

test.each([
  ['Node 24', tool('node24/bin/node'), [], generated],
  ['Node 26', tool('node/bin/node'), [], generated],
  ['Node with code generation forbidden', process.execPath, ['--disallow-code-generation-from-strings'], closures],
])('under %s', async (_, runtime, flags, result) => {
  const folder = folderFor('standard', './shop.js');
  await compilers['tsc 7'](folder);
  expect(await outcome(run(folder, runtime, ...flags, 'main.js'))).toEqual(result);
});

test.each([
  ['cjs', []],
  // The yaml package is CommonJS under Node and requires 'process', which esbuild cannot do in an ES module unaided.
  ['esm', ["--banner:js=import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);"]],
])('bundled and minified for a server, as %s', async (format, flags) => {
  const bundle = join(inject('scratch'), format === 'esm' ? 'server.mjs' : 'server.cjs');
  const args = ['--bundle', '--minify', '--platform=node', `--format=${format}`, `--outfile=${bundle}`, ...flags];
  await esbuild(folderFor('standard', './shop.ts'), 'main.js', ...args);
  expect(await outcome(node(inject('scratch'), bundle))).toEqual(generated);
});

test.each(['standard', 'legacy'])(
  'declared through one copy of the core and read through another: %s',
  async (dialect) => {
    const folder = folderFor(dialect, './library/shop.js', { 'library/core.js': "export * from '@objmap/core';" });
    await node(folder, tool('typescript/bin/tsc'), '--outDir', 'library');
    const core = 'node_modules/@objmap/core';
    cpSync(join(inject('project'), core), join(folder, 'library', core), { recursive: true });

    const same = "require('./library/core.js').field === require('@objmap/core').field";
    expect(await node(folder, '-p', same)).toBe('false\n');
    expect(await outcome(node(folder, 'main.js'))).toEqual(generated);
  },
);
