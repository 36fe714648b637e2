import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

/** The core's source files that have code in a browser bundle of these exports. */
async function filesInBundleOf(names) {
  const { metafile } = await build({
    stdin: {
      contents: `export { ${names} } from '@objmap/core'; export { json } from '@objmap/json';`,
      resolveDir: fileURLToPath(new URL('.', import.meta.url)),
    },
    // The root configuration points the packages' names at their sources.
    tsconfig: fileURLToPath(new URL('../../tsconfig.json', import.meta.url)),
    bundle: true,
    format: 'esm',
    write: false,
    metafile: true,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  return Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0);
}

test('a bundle holds the code of derived classes only if it imports one', async () => {
  const derivedIn = async (names) => (await filesInBundleOf(names)).filter((file) => file.includes('/derive/'));
  expect(await derivedIn('field, model, t, marshal, unmarshal, unmarshalInto, view')).toEqual([]);
  expect(await derivedIn('partialClass')).not.toEqual([]);
});
