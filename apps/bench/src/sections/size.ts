import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import type { Figure } from '../measure/job.js';
import { meanOf } from '../report/headlines.js';
import { bytes } from '../report/table.js';
import { atMost, cell } from '../report/targets.js';
import type { Section } from '../section.js';

const ENTRY = "export { field, model, t } from '@objmap/core'; export { json } from '@objmap/json';";
const OPTIONAL_PARTS = /core\/dist\/(jit|view|schema)\//;

/** Bundles the usual imports for a browser, and gives sizes in bytes. */
export async function measure(): Promise<Figure[]> {
  const { outputFiles, metafile } = await build({
    stdin: { contents: ENTRY, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    target: 'es2022',
    // The workspace's own `paths` lead to the sources; a user gets the built packages.
    tsconfigRaw: {},
    metafile: true,
    write: false,
  });
  const bundle = Buffer.concat(outputFiles.map((file) => file.contents));
  const parts = Object.values(metafile.outputs).flatMap((output) => Object.entries(output.inputs));
  const optional = parts.filter(([path]) => OPTIONAL_PARTS.test(path));
  return Object.entries({
    minified: bundle.length,
    gzipped: gzipSync(bundle, { level: 9 }).length,
    'generator, view or schema code': optional.reduce((sum, [, part]) => sum + part.bytesInOutput, 0),
  }).map(([column, value]) => ({ row: { imports: 'field, model, t, json' }, column, value }));
}

/** How the section is run and shown. */
export const section: Section = {
  title: 'Size of a browser bundle',
  jobs: () => [{}],
  show: bytes,
  headlines: { bundle: meanOf(cell('gzipped'), bytes) },
  targets: [
    atMost('At most 45 kB gzipped', 45_000, cell('gzipped'), bytes),
    atMost('No generator, view or schema code', 0, cell('generator, view or schema code'), bytes),
  ],
};
