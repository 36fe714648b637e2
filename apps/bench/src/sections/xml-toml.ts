import { unmarshal } from '@objmap/core';
import { toml } from '@objmap/toml';
import { xml } from '@objmap/xml';
import { XMLParser } from 'fast-xml-parser';
import { parseTOML } from 'toml-eslint-parser';
import { OBJMAP } from '../contenders/names.js';
import type { Figure, Job } from '../measure/job.js';
import { over, type Runner, race } from '../measure/race.js';
import { assertSame } from '../measure/same.js';
import { times } from '../report/table.js';
import { atMost, cell } from '../report/targets.js';
import type { Section } from '../section.js';
import { loadWorkload } from '../workloads/workload.js';

const xmlParser = new XMLParser({ ignoreAttributes: false });

/** XML's rival gives untyped data. TOML's is the parser that objmap stands on, which gives only a syntax tree. */
const FORMATS = [
  { syntax: 'xml', codec: xml, rival: (text: string): unknown => xmlParser.parse(text) },
  { syntax: 'toml', codec: toml, rival: (text: string): unknown => parseTOML(text, { tomlVersion: '1.1' }) },
] as const;

const WORKLOADS = ['orders', 'lockfile'];
const BESIDE_RIVAL = 'decode, beside the rival';
const GROWTH = { decode: 'decode, 10× the size', encode: 'encode, 10× the size' };

/** Gives ratios of time: objmap's to the rival's, and objmap's on ten times the input to its own. */
export async function measure({ workload = '', pace }: Job): Promise<Figure[]> {
  const { root, inputs } = await loadWorkload(workload);
  const count = pace === 'quick' ? 10 : 100;
  const valueOfSize = (size: number): object => unmarshal(root, inputs(size)[0]);
  // Ten small inputs stand against the large one, so both sizes give the caches and the collector as much to do.
  const sizes = [Array.from({ length: 10 }, () => valueOfSize(count)), [valueOfSize(10 * count)]];

  return FORMATS.flatMap(({ syntax, codec, rival }) => {
    const texts = sizes.map((values) => values.map((value) => codec.encode(value)));
    const decode = (text: string): object => codec.decode(root, text);
    assertSame(`What objmap decodes from ${syntax}`, texts.flat().map(decode), sizes.flat());
    const timesOf = (entries: (Runner & { job: string })[]): number[] => race(entries, pace).map(([, ns]) => ns);
    const [small = 0, large = 0, writeSmall = 0, writeLarge = 0] = timesOf([
      ...texts.map((each) => ({ job: 'decode', ...over(each, decode) })),
      ...sizes.map((values) => ({ job: 'encode', ...over(values, (value) => codec.encode(value)) })),
    ]);
    // The rival has a race of its own, because its garbage would be charged to whichever size ran after it.
    const largeText = texts[1] as string[];
    const [own = 0, ofRival = 0] = timesOf(
      [decode, rival].map((read) => ({ job: 'decode', ...over(largeText, read) })),
    );
    const row = { syntax, workload };
    return [
      { row, column: BESIDE_RIVAL, value: own / ofRival },
      { row, column: GROWTH.decode, value: large / small },
      { row, column: GROWTH.encode, value: writeLarge / writeSmall },
    ];
  });
}

/** How the section is run and shown. */
export const section: Section = {
  title: 'Typed XML beside untyped fast-xml-parser, and typed TOML beside its own parser: multiples of time',
  jobs: ({ workloads, contenders }) =>
    WORKLOADS.filter((name) => workloads.includes(name) && contenders.includes(OBJMAP)).map((workload) => ({
      workload,
    })),
  show: times,
  targets: [
    atMost('Typed XML decodes no slower than untyped fast-xml-parser', 1, cell(BESIDE_RIVAL, { syntax: 'xml' })),
    atMost('Typed TOML decodes within 1.25× its parser', 1.25, cell(BESIDE_RIVAL, { syntax: 'toml' })),
    ...Object.entries(GROWTH).map(([job, column]) =>
      atMost(`Ten times as much XML or TOML takes at most 13× as long to ${job}`, 13, cell(column)),
    ),
  ],
};
