import { checkedMappers } from '../contenders/mappers.js';
import type { Figure, Job } from '../measure/job.js';
import { over, race } from '../measure/race.js';
import { loadWorkload } from '../workloads/workload.js';

/** Times reading from plain data and writing to it, in ns a call. */
export async function measure({ workload: name = '', dialect, contenders, quick }: Job): Promise<Figure[]> {
  const workload = await loadWorkload(name);
  const entries = (await checkedMappers(contenders, workload)).flatMap((mapper) => [
    { job: 'read', column: mapper.name, ...over(mapper.inputs, mapper.read) },
    { job: 'write', column: mapper.name, ...over(mapper.values, mapper.write) },
  ]);
  return race(entries, quick).map(([{ job, column }, value]) => ({
    row: { workload: name, dialect, job },
    column,
    value,
  }));
}
