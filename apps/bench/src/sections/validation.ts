import { throws } from 'node:assert/strict';
import { createMapper, unmarshal } from '@objmap/core';
import type { Figure, Job } from '../measure/job.js';
import { over, race } from '../measure/race.js';
import { assertSame } from '../measure/same.js';
import { against } from '../report/table.js';
import { atMost, ratio } from '../report/targets.js';
import type { Section } from '../section.js';
import { Account, accountInputs, readAccount, violations } from '../validation/accounts.js';
import { readWithClassValidator, readWithZod } from '../validation/rivals.js';

const closures = createMapper({ jit: false });

const contenders: Record<string, (data: unknown) => unknown> = {
  'by hand': readAccount,
  objmap: (data) => unmarshal(Account, data),
  'objmap, closures': (data) => closures.unmarshal(Account, data),
  zod: readWithZod,
  'class-transformer with class-validator': readWithClassValidator,
};

/** Times the reading of a valid object that has constraints, in ns a call. */
export function measure({ dialect, pace }: Job): Figure[] {
  const inputs = accountInputs();
  const entries = Object.entries(contenders).map(([column, read]) => ({ job: 'read', column, ...over(inputs, read) }));
  for (const { column, run, results } of entries) {
    run();
    assertSame(`The result of ${column}`, results, inputs, { classes: false });
  }
  const times = race(entries, pace);
  for (const [column, read] of Object.entries(contenders)) {
    for (const violation of violations) {
      throws(() => read({ ...inputs[0], ...violation }), `${column} accepts ${JSON.stringify(violation)}`);
    }
  }
  return times.map(([{ column }, value]) => ({ row: { dialect }, column, value }));
}

/** How the section is run and shown. */
export const section: Section = {
  title: 'Validation of a class with constraints',
  jobs: ({ dialects }) => dialects.map((dialect) => ({ dialect })),
  processes: 3,
  show: against('by hand'),
  targets: [atMost('Constraints cost at most 1.5× hand-written checks', 1.5, ratio('objmap', 'by hand'))],
};
