import { OBJMAP } from '../contenders/names.js';
import type { Figure, Job } from '../measure/job.js';
import { meanOf } from '../report/headlines.js';
import { against } from '../report/table.js';
import { ratio } from '../report/targets.js';
import { grid, inOneDialect, type Section } from '../section.js';
import { measure as measureRivals } from './rivals.js';

/** The JSON rows of `rivals`, with the version of the Node that runs them. */
export async function measure(job: Job): Promise<Figure[]> {
  const figures = await measureRivals(job);
  return figures.map(({ row, ...figure }) => ({
    ...figure,
    row: { Node: process.versions.node, workload: `${row.workload}`, job: `${row.job}` },
  }));
}

/** How the section is run and shown. */
export const section: Section = {
  title: 'Typed objmap beside bare JSON, on the Node that --node names',
  jobs: (selection) =>
    selection.node ? grid(inOneDialect(selection), [OBJMAP]).map((job) => ({ ...job, node: selection.node })) : [],
  show: against('JSON'),
  headlines: {
    'other-node-decode': meanOf(ratio(OBJMAP, 'JSON', { job: 'decode' })),
    'other-node-encode': meanOf(ratio(OBJMAP, 'JSON', { job: 'encode' })),
  },
};
