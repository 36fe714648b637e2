import { declareMapper } from '../contenders/mappers.js';
import { BY_HAND, mapperNames } from '../contenders/names.js';
import type { Figure, Job } from '../measure/job.js';
import { median } from '../measure/median.js';
import { assertSame } from '../measure/same.js';
import { duration } from '../report/table.js';
import type { Section } from '../section.js';
import { workload } from '../workloads/small/workload.js';

/** Times a declared class's first read and write, in ns: for the first class of a process, and for later ones. */
export async function measure({ contenders: [column = ''], pace }: Job): Promise<Figure[]> {
  const times: number[] = [];
  for (const [copy, data] of workload
    .inputs()
    .slice(0, pace === 'quick' ? 3 : 12)
    .entries()) {
    // With another query, the module runs again and declares a new class.
    const { Account: root } = await import(`../workloads/small/model.js?copy=${copy}`);
    const compile = await declareMapper(column, { ...workload, root });
    const start = performance.now();
    const { read, write } = compile();
    const written = write(read(data));
    times.push((performance.now() - start) * 1e6);
    assertSame(`What ${column} writes`, written, data);
  }
  const [first = Number.NaN, ...later] = times;
  return [
    { row: { class: 'the first of a process' }, column, value: first },
    { row: { class: 'each later one' }, column, value: median(later) },
  ];
}

/** How the section is run and shown. */
export const section: Section = {
  title: "A class's first read and write",
  jobs: ({ contenders }) =>
    mapperNames.filter((name) => name !== BY_HAND && contenders.includes(name)).map((name) => ({ contenders: [name] })),
  processes: 5,
  show: duration,
};
