// Generates models, and loads them in this process. generate.test.ts also takes them through tsc.
import * as core from '@objmap/core';
import { json } from '@objmap/json';
import swc from '@swc/wasm';
import { type GenerateOptions, generateModels } from '../src/generate/index.js';

/** The code for a schema that is given as data. */
export function codeOf(schema: unknown, options?: GenerateOptions): string {
  return generateModels({ input: JSON.stringify(schema, null, 2), codec: json }, options).code;
}

/** The exports of a printed module. */
export function load(code: string): Record<string, core.TypeLike> {
  const compiled = swc.transformSync(code, {
    jsc: { target: 'es2022', parser: { syntax: 'typescript', decorators: true }, transform: { legacyDecorator: true } },
    module: { type: 'commonjs' },
  });
  const exports = {};
  new Function('exports', 'require', compiled.code)(exports, () => core);
  return exports;
}
