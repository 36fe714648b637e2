import { setFlagsFromString } from 'node:v8';
import { type ModelOptions, unmarshal } from '@objmap/core';
import { msgpack } from '@objmap/msgpack';
import { Packr } from 'msgpackr';
import type { CheckedCoder } from '../contenders/formats.js';
import { defineModels } from '../contenders/objmap-models.js';
import { outlineOf } from '../contenders/outline.js';
import { plainClasses } from '../contenders/plain-classes.js';
import type { Figure, Job } from '../measure/job.js';
import { raceCoders } from '../measure/race-coders.js';
import { assertSame } from '../measure/same.js';
import { meanOf } from '../report/headlines.js';
import { against } from '../report/table.js';
import { atMost, meanAtMost, ratio } from '../report/targets.js';
import type { Section } from '../section.js';
import { loadWorkload, type Workload } from '../workloads/workload.js';

const [RECORDS, LISTS, MAPS] = ['msgpackr with records', 'objmap, asArray', 'objmap, maps'];

/** Of two equal sets of values, V8 may lay the one that is made first out better or worse. So each takes both places. */
const ORDERS = [
  [LISTS, MAPS],
  [MAPS, LISTS],
];

function checked(
  name: string,
  coder: Pick<CheckedCoder, 'encode' | 'decode'>,
  makeValues: () => unknown[],
): CheckedCoder {
  const wires = makeValues().map((value) => coder.encode(value).slice());
  assertSame(
    `What ${name} reads back`,
    wires.map((wire) => coder.decode(wire)),
    makeValues(),
  );
  return { name, ...coder, wires, values: makeValues() };
}

/** Both of objmap's contenders get copies of the workload's classes, which differ only in `options`. */
async function objmapCoder(name: string, workload: Workload, options: ModelOptions): Promise<CheckedCoder> {
  const outline = outlineOf(workload);
  const root = defineModels(outline, await plainClasses(outline), options);
  const makeValues = (): unknown[] => workload.inputs().map((data) => unmarshal(root, data));
  assertSame(`What ${name} reads`, makeValues(), workload.inputs().map(workload.byHand.read));
  const decode = (bytes: Uint8Array): unknown => msgpack.decode(root, bytes);
  return checked(name, { decode, encode: (value) => msgpack.encode(value) }, makeValues);
}

/** Times the two compact forms of MessagePack, and objmap's ordinary maps, in ns a call. */
export async function measure({ workload: name = '', contenders, pace }: Job): Promise<Figure[]> {
  // For the lock file, msgpackr generates one object literal with thousands of keys. Node 20 starts to optimise it and never
  // finishes, which takes a core and keeps the process from ending. No other function here is near this size.
  setFlagsFromString('--max-optimized-bytecode-size=16000');
  const workload = await loadWorkload(name);
  const { read, write, writeNative = write } = workload.byHand;
  // With shared structures, even a document of one object holds no keys.
  const packr = new Packr({ useRecords: true, structures: [], int64AsType: 'number' });
  const records = { decode: (bytes: Uint8Array) => packr.unpack(bytes), encode: (data: unknown) => packr.pack(data) };
  const coders = [checked(RECORDS, records, () => workload.inputs().map((data) => writeNative(read(data))))];
  for (const contender of contenders)
    coders.push(await objmapCoder(contender, workload, { asArray: contender === LISTS }));
  return raceCoders(coders, { workload: name }, pace);
}

/** How the section is run and shown. */
export const section: Section = {
  title: 'Compact MessagePack: the time of untyped msgpackr with records for one call, and multiples of it',
  jobs: ({ workloads, formats }) =>
    formats.includes('msgpack')
      ? workloads.flatMap((workload) => ORDERS.map((contenders) => ({ workload, contenders })))
      : [],
  show: against(RECORDS),
  headlines: { 'as-array': meanOf(ratio(LISTS, RECORDS)) },
  targets: [
    meanAtMost('asArray: at most 0.9× msgpackr with records on average', 0.9, ratio(LISTS, RECORDS)),
    atMost("asArray: no row above 1.25× objmap's own maps", 1.25, ratio(LISTS, MAPS)),
  ],
};
