import { checkedMappers } from '../contenders/mappers.js';
import { heapUse } from '../measure/heap.js';
import type { Figure, Job } from '../measure/job.js';
import { median } from '../measure/median.js';
import { over, warm } from '../measure/race.js';
import { loadWorkload } from '../workloads/workload.js';

/** The heap's own bookkeeping moves by some kilobytes, so each sample reads about this much JSON. */
const SAMPLE_BYTES = 2e6;

/** Measures the heap that one read allocates and that its result retains, in bytes. */
export async function measure({ workload: name = '', contenders, quick }: Job): Promise<Figure[]> {
  const workload = await loadWorkload(name);
  const copies = Math.ceil(SAMPLE_BYTES / JSON.stringify(workload.inputs()).length);
  return (await checkedMappers(contenders, workload)).flatMap(({ name: column, read, inputs }) => {
    const runner = over(Array.from({ length: copies }, () => inputs).flat(), read);
    warm([runner], quick);
    const samples = Array.from({ length: quick ? 1 : 3 }, () => {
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
