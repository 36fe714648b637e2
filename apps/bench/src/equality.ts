// A program for the tests. It times nothing, and prints which contenders proved right as JSON.
import { checkedCoders } from './contenders/formats.js';
import { checkedMappers } from './contenders/mappers.js';
import { BY_HAND, formatNames, libraryNames, mapperNames, OBJMAP } from './contenders/names.js';
import type { Figure } from './measure/job.js';
import { loadWorkload, seededWorkloads } from './workloads/workload.js';

/** Runs the checks that precede a timing on a sample of each seeded workload, and counts the calls. */
async function checkAll(): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const name of seededWorkloads) {
    const whole = await loadWorkload(name);
    const workload = { ...whole, inputs: () => whole.inputs(20) };
    const checked = [
      ...(await checkedMappers(mapperNames, workload)),
      ...formatNames.flatMap((format) => checkedCoders([BY_HAND, OBJMAP, ...libraryNames[format]], format, workload)),
    ];
    for (const { name: column, values } of checked)
      figures.push({ row: { workload: name }, column, value: values.length });
  }
  return figures;
}

console.log(JSON.stringify(await checkAll()));
