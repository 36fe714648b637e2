import { checkedMappers } from '../contenders/mappers.js';
import { BY_HAND, instancePeers, mapperNames, NO_JIT, OBJMAP } from '../contenders/names.js';
import type { Figure, Job } from '../measure/job.js';
import { over, race } from '../measure/race.js';
import { rangeOf } from '../report/headlines.js';
import { against } from '../report/table.js';
import { atMost, meanAtMost, ratio } from '../report/targets.js';
import { grid, type Section } from '../section.js';
import { loadWorkload } from '../workloads/workload.js';

/** Times reading from plain data and writing to it, in ns a call. */
export async function measure({ workload: name = '', dialect, contenders, pace }: Job): Promise<Figure[]> {
  const workload = await loadWorkload(name);
  const entries = (await checkedMappers(contenders, workload)).flatMap((mapper) => [
    { job: 'read', column: mapper.name, ...over(mapper.inputs, mapper.read) },
    ...(mapper.write ? [{ job: 'write', column: mapper.name, ...over(mapper.values, mapper.write) }] : []),
  ]);
  return race(entries, pace).map(([{ job, column }, value]) => ({
    row: { workload: name, dialect, job },
    column,
    value,
  }));
}

/** How the section is run and shown. */
export const section: Section = {
  title: 'Mapping: time for one call, and multiples of it',
  jobs: (selection) => grid(selection, mapperNames),
  processes: 3,
  show: against(BY_HAND),
  chart(rows) {
    const series = [OBJMAP, NO_JIT, 'zod', 'sury', ...instancePeers];
    const lines = rows.map((row) => ({
      group: `${row.labels.workload}`,
      label: `${row.labels.dialect} ${row.labels.job}`,
      ratios: series.map((name) => ratio(name, BY_HAND)(row) ?? Number.NaN),
    }));
    return { file: 'performance.svg', title: 'Time in multiples of hand-written code', series, lines };
  },
  headlines: {
    mapping: rangeOf(ratio(OBJMAP, BY_HAND)),
    'mapping-no-jit': rangeOf(ratio(NO_JIT, BY_HAND)),
    'class-transformer': rangeOf(ratio('class-transformer', BY_HAND)),
    'sury-read': rangeOf(ratio('sury', BY_HAND, { job: 'read' })),
    'sury-write': rangeOf(ratio('sury', BY_HAND, { job: 'write' })),
    'arktype-read': rangeOf(ratio('arktype', BY_HAND)),
    'valibot-read': rangeOf(ratio('valibot', BY_HAND)),
    'zod-read': rangeOf(ratio('zod', BY_HAND, { job: 'read' })),
    'zod-write': rangeOf(ratio('zod', BY_HAND, { job: 'write' })),
  },
  targets: [
    atMost('Within 1.4× of hand-written code', 1.4, ratio(OBJMAP, BY_HAND)),
    ...instancePeers.map((peer) => atMost(`Less time than ${peer}`, 1, ratio(OBJMAP, peer))),
    meanAtMost(
      '`jit: false` takes a quarter of the time of class-transformer',
      0.25,
      ratio(NO_JIT, 'class-transformer'),
    ),
  ],
};
