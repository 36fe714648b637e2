import { checkedCoders } from '../contenders/formats.js';
import { checkedMappers } from '../contenders/mappers.js';
import { BY_HAND, formatNames, libraryNames, mapperNames, OBJMAP } from '../contenders/names.js';
import type { Figure } from '../measure/job.js';
import { loadWorkload, seededWorkloads } from '../workloads/workload.js';

/** Times nothing. Runs the checks that precede a timing on the seeded workloads, and counts the results compared. */
export async function measure(): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const name of seededWorkloads) {
    const workload = await loadWorkload(name);
    const checked = [
      ...(await checkedMappers(mapperNames, workload)),
      ...formatNames.flatMap((format) => checkedCoders([BY_HAND, OBJMAP, ...libraryNames[format]], format, workload)),
    ];
    for (const { name: column, values } of checked)
      figures.push({ row: { workload: name }, column, value: values.length });
  }
  return figures;
}
