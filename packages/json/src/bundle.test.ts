import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

const contents = `
  import { t } from '@objmap/core';
  import { json } from './index.js';
  console.log(json.update('[1] // kept', [2], { type: t.unknown, jsonc: true }));`;

test.each([
  ['node', 'esm'],
  ['node', 'cjs'],
  ['browser', 'esm'],
])('a bundle for %s, as %s, runs on its own', async (platform, format) => {
  const { outputFiles, warnings } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    // The root configuration points the packages' names at their sources.
    tsconfig: fileURLToPath(new URL('../../../tsconfig.json', import.meta.url)),
    bundle: true,
    minify: true,
    write: false,
    platform,
    format,
  });
  expect(warnings).toEqual([]);
  const flag = `--input-type=${format === 'esm' ? 'module' : 'commonjs'}`;
  expect(execFileSync(process.execPath, [flag], { input: outputFiles[0].text, encoding: 'utf8' })).toBe(
    '[2] // kept\n',
  );
});
