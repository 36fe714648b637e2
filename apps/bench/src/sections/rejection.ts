import { safeUnmarshal } from '@objmap/core';
import { loadValidator } from '../contenders/mappers.js';
import { OBJMAP, schemaPeers } from '../contenders/names.js';
import { outlineOf } from '../contenders/outline.js';
import type { Validator } from '../contenders/schemas.js';
import type { Figure, Job } from '../measure/job.js';
import { over, race } from '../measure/race.js';
import { meanOf } from '../report/headlines.js';
import { against } from '../report/table.js';
import { atMost, ratio } from '../report/targets.js';
import { grid, inOneDialect, type Section } from '../section.js';
import { asParsed } from '../workloads/random.js';
import { workload } from '../workloads/small/workload.js';

const [VERDICT, MESSAGES] = ['the verdict', 'the messages'];

const objmap: ReturnType<Validator['checker']> = {
  isValid: (data) => safeUnmarshal(workload.root, data).ok,
  messagesOf(data) {
    const result = safeUnmarshal(workload.root, data);
    return result.ok || !('issues' in result.error) ? [] : result.error.issues.map((issue) => issue.message);
  },
};

/** Each input has one of these mistakes. */
const MISTAKES = [{ id: 'seven' }, { name: 7 }, { email: undefined }, { active: 'yes' }, { roles: ['admin', 7] }];

/** Times the refusal of a small object with one mistake, by the call that does not throw, in ns a call. */
export async function measure({ contenders, pace }: Job): Promise<Figure[]> {
  const inputs = asParsed(
    workload.inputs().map((data, at) => ({ ...(data as object), ...MISTAKES[at % MISTAKES.length] })),
  );
  const entries = [];
  for (const column of contenders) {
    const { isValid, messagesOf } =
      column === OBJMAP ? objmap : (await loadValidator(column)).checker(outlineOf(workload));
    if (inputs.some((data) => isValid(data) || messagesOf(data).length !== 1))
      throw new Error(`${column} misses a mistake`);
    entries.push(
      { job: VERDICT, column, ...over(inputs, isValid) },
      { job: MESSAGES, column, ...over(inputs, messagesOf) },
    );
  }
  return race(entries, pace).map(([{ job, column }, value]) => ({ row: { 'the caller reads': job }, column, value }));
}

/** How the section is run and shown. */
export const section: Section = {
  title: 'Refusing a small invalid object',
  jobs: (selection) => grid(inOneDialect({ ...selection, workloads: ['small'] }), [...schemaPeers, OBJMAP]),
  processes: 3,
  show: against('zod'),
  headlines: {
    'rejection-verdict': meanOf(ratio(OBJMAP, 'zod', { 'the caller reads': VERDICT })),
    'rejection-messages': meanOf(ratio(OBJMAP, 'zod', { 'the caller reads': MESSAGES })),
  },
  targets: [atMost("A rejection takes at most 1.5× zod's", 1.5, ratio(OBJMAP, 'zod'))],
};
