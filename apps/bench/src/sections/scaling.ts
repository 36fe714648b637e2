import { field, type TypeLike, t } from '@objmap/core';
import { codecs, libraries, type Wire } from '../contenders/formats.js';
import { type FormatName, libraryNames, OBJMAP } from '../contenders/names.js';
import type { Figure, Job } from '../measure/job.js';
import { over, type Runner, race } from '../measure/race.js';
import { assertSame } from '../measure/same.js';
import { times } from '../report/table.js';
import { atMost, cell } from '../report/targets.js';
import type { Section } from '../section.js';
import { Random } from '../workloads/random.js';

class Item {
  @field(t.int) id!: number;
  @field(String) name!: string;
}

interface Sample {
  readonly type: TypeLike;
  readonly data: unknown;
  /** The document, where no encoder would write it so. */
  readonly text?: string;
}

/** The inputs, by name, each made of the same items. */
function samplesOf(items: readonly Item[], format: FormatName): Record<string, Sample> {
  const samples = {
    'wide map': { type: t.record(t.int), data: Object.fromEntries(items.map(({ id }) => [`key${id}`, id])) },
    'long list': { type: t.array(Item), data: items },
  };
  if (format !== 'yaml') return samples;
  const anchored = items.slice(0, items.length / 2);
  const anchors = anchored.map(({ id, name }) => `- &a${id} { id: ${id}, name: ${name} }\n`);
  const text = [...anchors, ...anchored.map(({ id }) => `- *a${id}\n`)].join('');
  return { ...samples, 'many aliases': { type: t.array(Item), data: [...anchored, ...anchored], text } };
}

/** What is timed on samples of one kind and size. Each `job` recurs at the other size, so the two are paired. */
function entriesOf(
  samples: readonly Sample[],
  format: FormatName,
): (Runner & Record<'job' | 'work' | 'column', string>)[] {
  const codec = codecs[format];
  const library = libraries[libraryNames[format][0]];
  const { type, text } = samples[0] as Sample;
  const data = samples.map((sample) => sample.data);
  const wires = samples.map((sample): Wire => sample.text ?? codec.encode(sample.data));
  const values = wires.map((wire) => codec.decode(type, wire));
  assertSame(`What objmap decodes from ${format}`, values, data, { classes: false });
  const entries = [
    { work: 'decode', column: OBJMAP, ...over(wires, (wire) => codec.decode(type, wire)) },
    { work: 'encode', column: OBJMAP, ...over(values, (value) => codec.encode(value)) },
    { work: 'decode', column: 'wire library', ...over(wires, library.decode) },
    { work: 'encode', column: 'wire library', ...over(data, library.encode) },
  ];
  // Nothing writes aliases, and the yaml library is quadratic in keys, which would take minutes to time.
  const timed = entries.slice(0, text ? 1 : format === 'yaml' ? 2 : 4);
  return timed.map((entry) => ({ ...entry, job: `${entry.column} ${entry.work}` }));
}

/** Gives how many times as long ten times the input takes. */
export function measure({ format = 'json', pace }: Job): Figure[] {
  const size = pace === 'quick' ? 200 : 2000;
  const random = new Random(size);
  const items = random.list(size * 10, (id) => ({ id, name: random.words(2) }));
  // The small inputs are the tenths of the large one, so both sizes give the caches and the collector the same data.
  const tenths = Array.from({ length: 10 }, (_, at) => samplesOf(items.slice(at * size, (at + 1) * size), format));

  return Object.entries(samplesOf(items, format)).flatMap(([input, large]) => {
    const small = tenths.map((samples) => samples[input] as Sample);
    const times = race([...entriesOf(small, format), ...entriesOf([large], format)], pace);
    const ofLarge = times.splice(times.length / 2);
    return times.map(([{ work, column }, time], index) => ({
      row: { format, input, job: work },
      column,
      value: (ofLarge[index]?.[1] as number) / time,
    }));
  });
}

/** How the section is run and shown. */
export const section: Section = {
  title: 'Scaling: how much longer ten times the input takes',
  jobs: ({ formats }) => formats.map((format) => ({ format })),
  processes: 3,
  show: times,
  targets: ['decode', 'encode'].map((job) =>
    atMost(`Ten times as much takes at most 13× as long to ${job}`, 13, cell(OBJMAP, { job })),
  ),
};
