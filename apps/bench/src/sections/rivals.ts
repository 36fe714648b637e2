import { checkedCoders } from '../contenders/formats.js';
import { type FormatName, formatNames, OBJMAP, rivalNames } from '../contenders/names.js';
import type { Figure, Job } from '../measure/job.js';
import { raceCoders } from '../measure/race-coders.js';
import type { Chart } from '../report/chart.js';
import { meanOf } from '../report/headlines.js';
import { against, type Row } from '../report/table.js';
import { atMost, type Measure, meanAtMost, ratio } from '../report/targets.js';
import { grid, inOneDialect, type Section } from '../section.js';
import { loadWorkload } from '../workloads/workload.js';

/** Times objmap, which checks types and builds instances, beside a library that does neither. In ns a call. */
export async function measure({ workload = '', format = 'json', dialect, pace }: Job): Promise<Figure[]> {
  const rival = rivalNames[format];
  // YAML is read as the rival writes it. MessagePack is read in its shortest forms, which msgpackr does not write.
  const author = format === 'msgpack' ? '@msgpack/msgpack' : rival;
  const coders = checkedCoders([OBJMAP, rival], format, await loadWorkload(workload), author);
  // The first of a row is what the others are paired with.
  return raceCoders(coders.reverse(), { format, workload, dialect }, pace);
}

const besideRival = (format: FormatName): Measure => ratio(OBJMAP, rivalNames[format], { format });

/** Bare JSON leaves dates and money as text, which is most of the work in the orders. */
const jsonWithoutHooks: Measure = (row) => (row.labels.workload === 'orders' ? undefined : besideRival('json')(row));

/** One line for each workload and job, with standard decorators. */
function chart(rows: readonly Row[]): Chart {
  const standard = rows.filter(({ labels }) => labels.dialect === 'standard');
  const lines = standard
    .filter(({ labels }) => labels.format === formatNames[0])
    .map(({ labels: { workload = '', job = '' } }) => {
      const ofLine = standard.filter(({ labels }) => labels.workload === workload && labels.job === job);
      const ratios = formatNames.flatMap((format) => ofLine.flatMap((row) => besideRival(format)(row) ?? []));
      return { group: workload, label: job, ratios };
    });
  const series = formatNames.map((format) => rivalNames[format]);
  return {
    file: 'performance-formats.svg',
    title: "Typed objmap's time in multiples of an untyped library's",
    series,
    lines,
  };
}

/** How the section is run and shown. */
export const section: Section = {
  title: 'Typed objmap beside the fastest untyped library: its time for one call, and multiples of it',
  jobs: (selection) =>
    selection.formats.flatMap((format) => {
      // The dialect is a negligible part of YAML's time.
      const picked = format === 'yaml' ? inOneDialect(selection) : selection;
      return grid(picked, [OBJMAP]).map((job) => ({ ...job, format }));
    }),
  show: (value, column, row) => against(rivalNames[row.labels.format as FormatName])(value, column, row),
  tableForEachFormat: true,
  chart,
  headlines: {
    json: meanOf(besideRival('json')),
    msgpack: meanOf(besideRival('msgpack')),
    yaml: meanOf(besideRival('yaml')),
  },
  targets: [
    meanAtMost('JSON without hooks: at most 1.25× bare JSON on average', 1.25, jsonWithoutHooks),
    meanAtMost('MessagePack: at most 0.8× msgpackr on average', 0.8, besideRival('msgpack')),
    atMost('MessagePack: no row above 1.3×', 1.3, besideRival('msgpack')),
    meanAtMost('YAML: at most 0.5× js-yaml on average', 0.5, besideRival('yaml')),
    atMost('YAML: no row above 0.9×', 0.9, besideRival('yaml')),
  ],
};
