import { unmarshal } from '@objmap/core';
import { toml } from '@objmap/toml';
import { xml } from '@objmap/xml';
import { XMLBuilder, XMLParser } from 'fast-xml-parser';
import * as smolToml from 'smol-toml';
import { parseTOML } from 'toml-eslint-parser';
import { OBJMAP } from '../contenders/names.js';
import type { Figure, Job } from '../measure/job.js';
import { over, type Runner, race } from '../measure/race.js';
import { assertSame } from '../measure/same.js';
import { rangeOf } from '../report/headlines.js';
import { times } from '../report/table.js';
import { atMost, cell } from '../report/targets.js';
import type { Section } from '../section.js';
import { loadWorkload } from '../workloads/workload.js';

const xmlParser = new XMLParser({ ignoreAttributes: false });
const xmlBuilder = new XMLBuilder({ ignoreAttributes: false, suppressBooleanAttributes: false, format: true });

/** Each rival reads and writes untyped data. TOML also has the parser that objmap stands on, which gives only a syntax tree. */
const FORMATS = [
  {
    syntax: 'xml',
    codec: xml,
    rival: {
      parse: (text: string): unknown => xmlParser.parse(text),
      stringify: (data: unknown): string => xmlBuilder.build(data),
    },
    parser: undefined,
  },
  {
    syntax: 'toml',
    codec: toml,
    rival: smolToml,
    parser: (text: string): unknown => parseTOML(text, { tomlVersion: '1.1' }),
  },
] as const;

const WORKLOADS = ['orders', 'lockfile'];
const BESIDE_RIVAL = { decode: 'decode, beside the rival', encode: 'encode, beside the rival' };
const BESIDE_PARSER = 'decode, beside its parser';
const GROWTH = { decode: 'decode, 10× the size', encode: 'encode, 10× the size' };

/** Gives ratios of time: objmap's to the rival's, and objmap's on ten times the input to its own. */
export async function measure({ workload = '', pace }: Job): Promise<Figure[]> {
  const { root, inputs } = await loadWorkload(workload);
  const count = pace === 'quick' ? 10 : 100;
  const valueOfSize = (size: number): object => unmarshal(root, inputs(size)[0]);
  // Ten small inputs stand against the large one, so both sizes give the caches and the collector as much to do.
  const sizes = [Array.from({ length: 10 }, () => valueOfSize(count)), [valueOfSize(10 * count)]];

  return FORMATS.flatMap(({ syntax, codec, rival, parser }) => {
    const texts = sizes.map((values) => values.map((value) => codec.encode(value)));
    const decode = (text: string): object => codec.decode(root, text);
    assertSame(`What objmap decodes from ${syntax}`, texts.flat().map(decode), sizes.flat());
    const timesOf = (entries: (Runner & { job: string })[]): number[] => race(entries, pace).map(([, ns]) => ns);
    const [small = 0, large = 0, writeSmall = 0, writeLarge = 0] = timesOf([
      ...texts.map((each) => ({ job: 'decode', ...over(each, decode) })),
      ...sizes.map((values) => ({ job: 'encode', ...over(values, (value) => codec.encode(value)) })),
    ]);
    // Each rival has a race of its own, because its garbage would be charged to whichever size ran after it.
    const beside = (own: Runner, other: Runner): number => {
      const [ofOther = 0, ofOwn = 0] = timesOf([other, own].map((runner) => ({ job: '', ...runner })));
      return ofOwn / ofOther;
    };
    const [largeTexts, largeValues] = [texts[1] as string[], sizes[1] as object[]];
    const untyped = largeTexts.map((text) => rival.parse(text));
    assertSame(
      `What the rival writes as ${syntax}`,
      untyped.map((data) => rival.parse(rival.stringify(data))),
      untyped,
      { classes: false },
    );
    // Taking the size in bytes makes V8 join the pieces of a text, as any use of it would.
    const writing = over(largeValues, (value) => Buffer.byteLength(codec.encode(value)));
    const rivalWriting = over(untyped, (data) => Buffer.byteLength(rival.stringify(data)));
    const reading = over(largeTexts, decode);
    const row = { syntax, workload };
    return [
      {
        row,
        column: BESIDE_RIVAL.decode,
        value: beside(
          reading,
          over(largeTexts, (text) => rival.parse(text)),
        ),
      },
      { row, column: BESIDE_RIVAL.encode, value: beside(writing, rivalWriting) },
      { row, column: GROWTH.decode, value: large / small },
      { row, column: GROWTH.encode, value: writeLarge / writeSmall },
      ...(parser ? [{ row, column: BESIDE_PARSER, value: beside(reading, over(largeTexts, parser)) }] : []),
    ];
  });
}

/** How the section is run and shown. */
export const section: Section = {
  title: 'Typed XML and TOML beside untyped fast-xml-parser and smol-toml: multiples of time',
  jobs: ({ workloads, contenders }) =>
    WORKLOADS.filter((name) => workloads.includes(name) && contenders.includes(OBJMAP)).map((workload) => ({
      workload,
    })),
  show: times,
  headlines: {
    'xml-decode': rangeOf(cell(BESIDE_RIVAL.decode, { syntax: 'xml' })),
    'xml-encode': rangeOf(cell(BESIDE_RIVAL.encode, { syntax: 'xml' })),
    'toml-decode': rangeOf(cell(BESIDE_RIVAL.decode, { syntax: 'toml' })),
    'toml-encode': rangeOf(cell(BESIDE_RIVAL.encode, { syntax: 'toml' })),
  },
  targets: [
    atMost('Typed XML decodes no slower than untyped fast-xml-parser', 1, cell(BESIDE_RIVAL.decode, { syntax: 'xml' })),
    atMost('Typed XML encodes within 1.2× untyped fast-xml-parser', 1.2, cell(BESIDE_RIVAL.encode, { syntax: 'xml' })),
    atMost('Typed TOML decodes within 1.25× its parser', 1.25, cell(BESIDE_PARSER)),
    ...Object.entries(GROWTH).map(([job, column]) =>
      atMost(`Ten times as much XML or TOML takes at most 13× as long to ${job}`, 13, cell(column)),
    ),
  ],
};
