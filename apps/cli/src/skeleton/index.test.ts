import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { skeletonOf } from '../../test/skeleton-of.js';

test('runs in a bundle for the browser, with no Node API', async () => {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL('index.ts', import.meta.url))],
    // The root configuration points the packages' names at their sources.
    tsconfig: fileURLToPath(new URL('../../../../tsconfig.json', import.meta.url)),
    bundle: true,
    write: false,
    platform: 'browser',
    globalName: 'bundle',
  });
  const code = `${outputFiles[0].text}; const skeleton = new bundle.Skeleton(); skeleton.add({ id: 1 }); skeleton.print({ name: 'Order' })`;
  const printed = runInNewContext(code, { TextDecoder, TextEncoder, URL, URLSearchParams });
  expect(printed).toContain('export class Order {\n  @field(t.int) id!: number;');
});

test('like objects share a class among hundreds of others with the same common keys', () => {
  const tree = (depth, path) => {
    if (depth === 0) return { id: 1, name: 'a', [`${path}x`]: 1, [`${path}y`]: 1 };
    const children = [...'abcde'].map((letter) => [path + letter, tree(depth - 1, path + letter)]);
    return { [`${path}z`]: 1, ...Object.fromEntries(children) };
  };
  const sample = tree(4, 'k');
  sample.ka.kaa.kaaa.kaaaa.home = { id: 1, name: 'a' };
  sample.ke.kee.keee.keeee.work = { id: 2, name: 'b' };
  const code = skeletonOf([sample]);
  expect(code.match(/export class /g)).toHaveLength(1 + 5 + 25 + 125 + 625 + 1);
  expect(code).toContain('@field(Home) work!: Home;');
});
