import { gzipSync } from 'node:zlib';
import { bundleForBrowser } from '../measure/bundle.js';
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

const importsOf = ({ names, from }: { names: string; from: string }): string => `${names} from ${from}`;

/** Bundles the usual imports for a browser, and gives sizes in bytes. */
export async function measure(): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const bundle of [...BUNDLES, FORM_BUNDLE]) {
    const { code } = await bundleForBrowser(bundle.names, bundle.from);
    const row = { imports: importsOf(bundle) };
    figures.push({ row, column: 'minified', value: code.length });
    figures.push({ row, column: 'gzipped', value: gzipSync(code, { level: 9 }).length });
  }
  return figures;
}

const gzipped = (bundle: (typeof BUNDLES)[number]): Measure => cell('gzipped', { imports: importsOf(bundle) });

/** How the section is run and shown. */
export const section: Section = {
  title: 'Size of a browser bundle',
  jobs: () => [{}],
  show: bytes,
  headlines: Object.fromEntries(BUNDLES.map((bundle) => [bundle.headline, meanOf(gzipped(bundle), bytes)])),
  targets: BUNDLES.map((bundle) =>
    atMost(`${importsOf(bundle)}: at most ${bytes(bundle.mostBytes)}`, bundle.mostBytes, gzipped(bundle), bytes),
  ),
};
