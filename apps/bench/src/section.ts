import type { FormatName } from './contenders/names.js';
import type { Job } from './measure/job.js';
import { moduleNames } from './module-names.js';
import type { Chart } from './report/chart.js';
import type { Headline } from './report/headlines.js';
import type { Row, ShowCell } from './report/table.js';
import type { Target } from './report/targets.js';

/** What the command line picked. */
export interface Selection {
  readonly workloads: readonly string[];
  readonly dialects: readonly string[];
  readonly formats: readonly FormatName[];
  readonly contenders: readonly string[];
  /** The path of another Node. */
  readonly node?: string | undefined;
}

/**
 * A part of the benchmarks. Each is one module in `sections/`, which exports this as `section`, and a function
 * `measure(job)` that gives the job's figures. Every job runs in a process of its own.
 */
export interface Section {
  readonly title: string;
  /** A job that names no dialect runs in the first one picked. */
  jobs(selection: Selection): Partial<Job>[];
  /** How often each job is run, where V8's choices differ between processes enough to matter. Default: once. */
  readonly processes?: number;
  /** True for a check that only contributors need. It runs when it is named, and the manual has none of its figures. */
  readonly isOnRequest?: boolean;
  readonly nodeFlags?: readonly string[];
  readonly show: ShowCell;
  readonly tableForEachFormat?: boolean;
  /** Judged on the terminal. The manual gets the figures only. */
  readonly targets?: readonly Target[];
  /** The figures that sentences of the README and the manual quote, by the name in their markers. */
  readonly headlines?: Readonly<Record<string, Headline>>;
  /** A chart for the manual, of the rows of a whole run. */
  chart?(rows: readonly Row[]): Chart;
}

/** Every section's name, which is that of its module. */
export const sectionNames: readonly string[] = moduleNames(new URL('sections', import.meta.url));

/** Imports one section. */
export async function loadSection(name: string): Promise<Section> {
  return (await import(`./sections/${name}.js`)).section;
}

/** A job for each workload in each dialect, if any of the named contenders is picked. */
export function grid({ workloads, dialects, contenders }: Selection, names: readonly string[]): Partial<Job>[] {
  const picked = names.filter((name) => contenders.includes(name));
  if (picked.length === 0) return [];
  return workloads.flatMap((workload) => dialects.map((dialect) => ({ workload, dialect, contenders: picked })));
}

/** The same selection with its first dialect only, for a figure that the dialect does not affect. */
export function inOneDialect(selection: Selection): Selection {
  return { ...selection, dialects: selection.dialects.slice(0, 1) };
}
