import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from './support/files.js';
import { lockedProject } from './support/locked-project.js';
import { jest, nestProject } from './support/nest-project.js';
import { node } from './support/run.js';

test.each([11, 12] as const)('a half-moved application works on Nest %i, on Express and Fastify', async (version) => {
  const project = await nestProject(version);
  cpSync(join(root, 'apps/e2e/slow/fixtures/nest-app'), join(project, 'src'), { recursive: true });

  // With `isolatedModules`, ts-jest checks no types.
  expect(await node(project, 'node_modules/typescript/bin/tsc', '--noEmit')).toBe('');
  expect(await jest(version, 'src/app.e2e-spec.ts')).toBe(16);
  expect(JSON.parse(await node(project, 'src/validate-openapi.mjs'))).toEqual({
    'Express-3.0.0.json': 'valid 3.0',
    'Express-3.1.0.json': 'valid 3.1',
    'Fastify-3.0.0.json': 'valid 3.0',
    'Fastify-3.1.0.json': 'valid 3.1',
  });
});

test('the oldest peers that the ranges allow work, with `import` and with `require`', async () => {
  const project = await lockedProject('nest-oldest');
  cpSync(join(root, 'apps/e2e/slow/fixtures/nest-oldest.mjs'), join(project, 'app.mjs'));
  expect(JSON.parse(await node(project, 'app.mjs'))).toEqual([
    { address: { city: 'Ulm' } },
    422,
    { type: 'string', minLength: 2, description: 'A town' },
  ]);
  const load = "console.log(typeof require('./node_modules/@objmap/nest/dist/bundle/index.cjs').ObjmapPipe)";
  expect(await node(project, '-e', load)).toBe('function\n');
});
