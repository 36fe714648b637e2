import { gzipSync } from 'node:zlib';
import { type Bundle, bundleForBrowser, bundleProgram } from '../measure/bundle.js';
import type { Figure } from '../measure/job.js';
import { meanOf } from '../report/headlines.js';
import { bytes } from '../report/table.js';
import { atMost, cell, type Measure } from '../report/targets.js';
import type { Section } from '../section.js';

/** What a program imports beside `field`, `model` and `t`, and the most that its bundle may take, gzipped. */
export const BUNDLES = [
  { headline: 'bundle-mapper', names: 'marshal, unmarshal, safeUnmarshal', from: '@objmap/core', mostBytes: 51_000 },
  { headline: 'bundle-functions', names: 'encode, decode, safeDecode', from: '@objmap/json', mostBytes: 62_000 },
  { headline: 'bundle', names: 'json', from: '@objmap/json', mostBytes: 78_000 },
] as const;

/** What a form imports. It is measured too, and has no target. */
export const FORM_BUNDLE = { names: 'formSchema', from: '@objmap/core/schema' } as const;

/** What the libraries in the README's comparison need for one small model. */
const RIVALS = [
  {
    headline: 'bundle-zod',
    imports: 'zod',
    program: "import * as z from 'zod'; export default z.object({ name: z.string().min(1), age: z.int().optional() });",
  },
  {
    headline: 'bundle-class-transformer',
    imports: 'class-transformer, class-validator, reflect-metadata',
    program: `import 'reflect-metadata'; export { instanceToPlain, plainToInstance, Type } from 'class-transformer';
      export { IsInt, IsOptional, IsString, MinLength, validateSync } from 'class-validator';`,
  },
];

const importsOf = ({ names, from }: { names: string; from: string }): string => `${names} from ${from}`;

/** Bundles the usual imports for a browser, and gives sizes in bytes. */
export async function measure(): Promise<Figure[]> {
  const figures: Figure[] = [];
  const add = (imports: string, { code }: Bundle): void => {
    figures.push({ row: { imports }, column: 'minified', value: code.length });
    figures.push({ row: { imports }, column: 'gzipped', value: gzipSync(code, { level: 9 }).length });
  };
  for (const bundle of [...BUNDLES, FORM_BUNDLE])
    add(importsOf(bundle), await bundleForBrowser(bundle.names, bundle.from));
  for (const { imports, program } of RIVALS) add(imports, await bundleProgram(program));
  return figures;
}

const gzipped = (imports: string): Measure => cell('gzipped', { imports });

/** How the section is run and shown. */
export const section: Section = {
  title: 'Size of a browser bundle',
  jobs: () => [{}],
  show: bytes,
  headlines: Object.fromEntries(
    [...BUNDLES.map((bundle) => ({ ...bundle, imports: importsOf(bundle) })), ...RIVALS].map(
      ({ headline, imports }) => [headline, meanOf(gzipped(imports), bytes)],
    ),
  ),
  targets: BUNDLES.map((bundle) =>
    atMost(
      `${importsOf(bundle)}: at most ${bytes(bundle.mostBytes)}`,
      bundle.mostBytes,
      gzipped(importsOf(bundle)),
      bytes,
    ),
  ),
};
