import { field, type TypeLike, t } from '@objmap/core';
import { codecs, libraries, type Wire } from '../contenders/formats.js';
import { type FormatName, libraryNames, OBJMAP } from '../contenders/names.js';
import type { Figure, Job } from '../measure/job.js';
import { over, race } from '../measure/race.js';
import { assertSame } from '../measure/same.js';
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

function samplesOf(size: number, format: FormatName): Record<string, Sample> {
  const random = new Random(size);
  const items = random.list(size, (id) => ({ id, name: random.words(2) }));
  const samples = {
    'wide map': { type: t.record(t.int), data: Object.fromEntries(items.map(({ id }) => [`key${id}`, id])) },
    'long list': { type: t.array(Item), data: items },
  };
  if (format !== 'yaml') return samples;
  const anchored = items.slice(0, size / 2);
  const anchors = anchored.map(({ id, name }) => `- &a${id} { id: ${id}, name: ${name} }\n`);
  const text = [...anchors, ...anchored.map(({ id }) => `- *a${id}\n`)].join('');
  return { ...samples, 'many aliases': { type: t.array(Item), data: [...anchored, ...anchored], text } };
}

/** Gives how many times as long ten times the input takes. */
export function measure({ format = 'json', quick }: Job): Figure[] {
  const size = quick ? 200 : 2000;
  const codec = codecs[format];
  const [libraryName] = libraryNames[format];
  const library = libraries[libraryName];
  const [small, large] = [samplesOf(size, format), samplesOf(size * 10, format)];

  // The small input runs ten times over and its results are kept, so both sizes leave the collector the same work.
  const entriesOf = ({ type, data, text }: Sample, repeats: number) => {
    const wire: Wire = text ?? codec.encode(data);
    const value = codec.decode(type, wire);
    assertSame(`What objmap decodes from ${format}`, value, data, { classes: false });
    const entry = <T>(job: string, column: string, input: T, work: (input: T) => unknown) => ({
      job,
      column,
      ...over(new Array<T>(repeats).fill(input), work),
    });
    const entries = [
      entry('decode', OBJMAP, wire, (input) => codec.decode(type, input)),
      entry('encode', OBJMAP, value, (input) => codec.encode(input)),
      entry('decode', 'wire library', wire, library.decode),
      entry('encode', 'wire library', data, library.encode),
    ];
    // Nothing writes aliases, and the yaml library is quadratic in keys, which would take minutes to time.
    return entries.slice(0, text ? 1 : format === 'yaml' ? 2 : 4);
  };

  return Object.entries(small).flatMap(([input, sample]) => {
    const times = race([...entriesOf(sample, 10), ...entriesOf(large[input] as Sample, 1)], quick);
    const ofLarge = times.splice(times.length / 2);
    return times.map(([{ job, column }, time], index) => ({
      row: { format, input, job },
      column,
      value: (ofLarge[index]?.[1] as number) / time,
    }));
  });
}
