import { checkedCoders } from '../contenders/formats.js';
import type { Figure, Job } from '../measure/job.js';
import { over, race } from '../measure/race.js';
import { loadWorkload } from '../workloads/workload.js';

/** Times one format from text or bytes to objects and back, in ns a call. */
export async function measure({ workload = '', format = 'json', dialect, contenders, quick }: Job): Promise<Figure[]> {
  const entries = checkedCoders(contenders, format, await loadWorkload(workload)).flatMap((coder) => [
    { job: 'decode', column: coder.name, ...over(coder.wires, coder.decode) },
    { job: 'encode', column: coder.name, ...over(coder.values, coder.encode) },
  ]);
  return race(entries, quick).map(([{ job, column }, value]) => ({
    row: { format, workload, dialect, job },
    column,
    value,
  }));
}
