import { checkedMappers } from '../contenders/mappers.js';
import { mapperNames } from '../contenders/names.js';
import { heapUse } from '../measure/heap.js';
import type { Figure, Job } from '../measure/job.js';
import { median } from '../measure/median.js';
import { over, warm } from '../measure/race.js';
import { bytes } from '../report/table.js';
import { grid, inOneDialect, type Section } from '../section.js';
import { loadWorkload } from '../workloads/workload.js';

/** The heap's own bookkeeping moves by some kilobytes, so each sample reads about this much JSON. */
const SAMPLE_BYTES = 2e6;

/** Measures the heap that one read allocates and that its result retains, in bytes. */
export async function measure({ workload: name = '', contenders, pace }: Job): Promise<Figure[]> {
  const workload = await loadWorkload(name);
  const copies = Math.ceil(SAMPLE_BYTES / JSON.stringify(workload.inputs()).length);
  return (await checkedMappers(contenders, workload)).flatMap(({ name: column, read, inputs }) => {
    const runner = over(Array.from({ length: copies }, () => inputs).flat(), read);
    warm([runner], pace);
    const samples = Array.from({ length: pace === 'quick' ? 1 : 3 }, () => {
      runner.results.fill(null);
      return heapUse(runner.run);
    });
    return (['allocated', 'retained'] as const).map((heap) => ({
      row: { workload: name, heap },
      column,
      value: median(samples.map((sample) => sample[heap])) / runner.calls,
    }));
  });
}

/** How the section is run and shown. */
export const section: Section = {
  title: 'Memory for one read',
  jobs: (selection) => grid(inOneDialect(selection), mapperNames),
  nodeFlags: ['--expose-gc'],
  show: bytes,
};
