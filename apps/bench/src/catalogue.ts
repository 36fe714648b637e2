import { BY_HAND, type FormatName, libraryNames, mapperNames, OBJMAP } from './contenders/names.js';
import type { Job } from './measure/job.js';
import { against, bytes, digits, duration, type ShowCell, times } from './report/table.js';

/** What the command line picked. */
export interface Selection {
  readonly workloads: readonly string[];
  readonly dialects: readonly string[];
  readonly formats: readonly FormatName[];
  readonly contenders: readonly string[];
  readonly quick: boolean;
}

/** A part of the benchmarks: the processes that it takes, and how its figures are shown. */
export interface Section {
  readonly title: string;
  jobs(selection: Selection): Partial<Job>[];
  /** How often each job is run, where V8's choices differ between processes enough to matter. Default: once. */
  readonly processes?: number;
  readonly nodeFlags?: readonly string[];
  readonly show: ShowCell;
  readonly tableForEachFormat?: boolean;
}

/** A job for each workload in each dialect, if any of the contenders is picked. */
function grid(
  { workloads, contenders }: Selection,
  dialects: readonly string[],
  names: readonly string[],
): Partial<Job>[] {
  const picked = names.filter((name) => contenders.includes(name));
  if (picked.length === 0) return [];
  return workloads.flatMap((workload) => dialects.map((dialect) => ({ workload, dialect, contenders: picked })));
}

/** The sections, by the name of their module. A job that names no dialect runs in the first one picked. */
export const sections: Readonly<Record<string, Section>> = {
  mapping: {
    title: 'Mapping: time for one call, and multiples of it',
    jobs: (selection) => grid(selection, selection.dialects, mapperNames),
    processes: 3,
    show: against(BY_HAND),
  },
  options: {
    title: 'Options with each call of a small object',
    jobs: ({ dialects }) => dialects.map((dialect) => ({ dialect })),
    processes: 3,
    show: against('no options'),
  },
  codecs: {
    title: 'End to end: the wire library plus hand-written mapping, and multiples of it',
    jobs: (selection) =>
      selection.formats.flatMap((format) => {
        // YAML takes seconds for a document, and the dialect is a negligible part of that.
        const dialects = format === 'yaml' ? selection.dialects.slice(0, 1) : selection.dialects;
        return grid(selection, dialects, [BY_HAND, OBJMAP, ...libraryNames[format]]).map((job) => ({ ...job, format }));
      }),
    show: against(BY_HAND),
    tableForEachFormat: true,
  },
  memory: {
    title: 'Memory for one read',
    jobs: (selection) => grid(selection, selection.dialects.slice(0, 1), mapperNames),
    nodeFlags: ['--expose-gc'],
    show: bytes,
  },
  'first-use': {
    title: "A class's first read and write",
    jobs: ({ contenders }) =>
      mapperNames
        .filter((name) => name !== BY_HAND && contenders.includes(name))
        .map((name) => ({ contenders: [name] })),
    processes: 5,
    show: duration,
  },
  scaling: {
    title: 'Scaling: how much longer ten times the input takes',
    jobs: ({ formats }) => formats.map((format) => ({ format })),
    processes: 3,
    show: times,
  },
  stream: {
    title: 'Streaming under a 128 MB heap',
    jobs: () => [{}],
    nodeFlags: ['--max-old-space-size=128'],
    show: digits,
  },
  size: { title: 'Size of a browser bundle', jobs: () => [{}], show: bytes },
};
