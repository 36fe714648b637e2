import { type MapOptions, marshal, unmarshal } from '@objmap/core';
import type { Figure, Job } from '../measure/job.js';
import { over, race } from '../measure/race.js';
import { assertSame } from '../measure/same.js';
import { against } from '../report/table.js';
import { atMost, ratio } from '../report/targets.js';
import type { Section } from '../section.js';
import { MoneyAsText } from '../workloads/orders/model.js';
import { workload } from '../workloads/small/workload.js';

/** Each call gets new objects. None changes the result for this model, so the difference is the cost of passing them. */
const variants: Record<string, () => MapOptions | undefined> = {
  'no options': () => undefined,
  options: () => ({ enumsAsValue: true, context: { locale: 'en' } }),
  mixins: () => ({ mixins: [MoneyAsText] }),
  groups: () => ({ groups: ['admin', 'owner'] }),
};

/** Times a small object with and without options, in ns a call. */
export function measure({ dialect, pace }: Job): Figure[] {
  const inputs = workload.inputs();
  const values = inputs.map(workload.byHand.read);
  const entries = Object.entries(variants).flatMap(([column, options]) => [
    { job: 'read', column, expected: values, ...over(inputs, (data) => unmarshal(workload.root, data, options())) },
    { job: 'write', column, expected: inputs, ...over(values, (value) => marshal(value, options())) },
  ]);
  for (const { job, column, run, results, expected } of entries) {
    run();
    assertSame(`The ${job} with ${column}`, results, expected);
  }
  return race(entries, pace).map(([{ job, column }, value]) => ({ row: { dialect, job }, column, value }));
}

/** How the section is run and shown. */
export const section: Section = {
  title: 'Options with each call of a small object',
  jobs: ({ dialects }) => dialects.map((dialect) => ({ dialect })),
  processes: 3,
  show: against('no options'),
  targets: [
    atMost('Options cost at most 3× the call without', 3, ratio('options', 'no options')),
    atMost('Mixins cost at most 3× the call without', 3, ratio('mixins', 'no options')),
    atMost('Groups cost no more than other options, within the noise', 1.1, ratio('groups', 'options')),
  ],
};
