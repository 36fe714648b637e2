import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { compileFunction } from 'node:vm';
import * as core from '@objmap/core';
import * as json from '@objmap/json';
import * as msgpack from '@objmap/msgpack';
import * as yaml from '@objmap/yaml';
import { buildSync } from 'esbuild';
import { inject } from 'vitest';

const nodeRequire = createRequire(import.meta.url);
export const sample = (name) => fileURLToPath(new URL(`../samples/${name}.ts`, import.meta.url));
const packages = { '@objmap/core': core, '@objmap/json': json, '@objmap/msgpack': msgpack, '@objmap/yaml': yaml };

function load(file, { compilerOptions = {}, modules = {}, ...options }) {
  const { outputFiles } = buildSync({
    entryPoints: [file],
    bundle: true,
    write: false,
    format: 'cjs',
    platform: 'node',
    target: 'es2022',
    logLevel: 'silent',
    tsconfigRaw: { compilerOptions: { experimentalDecorators: inject('dialect') === 'legacy', ...compilerOptions } },
    ...options,
  });
  const module = { exports: {} };
  compileFunction(outputFiles[0].text, ['module', 'require'])(module, (name) => modules[name] ?? nodeRequire(name));
  return module.exports;
}

/** Compiles a sample with esbuild in this run's dialect, and runs it on the packages under test or on `modules`. */
export const compileSample = (name, options = {}) =>
  load(sample(name), { ...options, packages: 'external', modules: { ...packages, ...options.modules } });

const sourceOfCore = (entry) => fileURLToPath(new URL(`../../../../packages/core/src/${entry}.ts`, import.meta.url));

/** Another installed copy of the core, minified, which shares no module with the one under test. */
export const copyOfCore = (entry = sourceOfCore(inject('engine') === 'generated' ? 'node' : 'index')) =>
  load(entry, {
    minify: true,
    alias: { '@objmap/core': sourceOfCore('index'), '@objmap/core/jit': sourceOfCore('jit/index') },
    // The package's list of side effects speaks of its build, not of these sources.
    ignoreAnnotations: true,
  });
