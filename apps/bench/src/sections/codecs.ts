import { checkedCoders } from '../contenders/formats.js';
import { BY_HAND, libraryNames, OBJMAP } from '../contenders/names.js';
import type { Figure, Job } from '../measure/job.js';
import { raceCoders } from '../measure/race-coders.js';
import { against } from '../report/table.js';
import { atMost, ratio } from '../report/targets.js';
import { grid, inOneDialect, type Section } from '../section.js';
import { loadWorkload } from '../workloads/workload.js';

/** Times one format from text or bytes to objects and back, in ns a call. */
export async function measure({ workload = '', format = 'json', dialect, contenders, pace }: Job): Promise<Figure[]> {
  const coders = checkedCoders(contenders, format, await loadWorkload(workload));
  return raceCoders(coders, { format, workload, dialect }, pace);
}

/** How the section is run and shown. */
export const section: Section = {
  title: 'End to end: the wire library plus hand-written mapping, and multiples of it',
  jobs: (selection) =>
    selection.formats.flatMap((format) => {
      // The yaml library takes seconds for a document, and the dialect is a negligible part of that.
      const picked = format === 'yaml' ? inOneDialect(selection) : selection;
      return grid(picked, [BY_HAND, OBJMAP, ...libraryNames[format]]).map((job) => ({ ...job, format }));
    }),
  show: against(BY_HAND),
  tableForEachFormat: true,
  targets: [atMost('Within 1.25× of hand-written code', 1.25, ratio(OBJMAP, BY_HAND))],
};
