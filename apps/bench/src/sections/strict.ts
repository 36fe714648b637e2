import { throws } from 'node:assert/strict';
import { createMapper } from '@objmap/core';
import { loadValidator } from '../contenders/mappers.js';
import { OBJMAP, schemaPeers } from '../contenders/names.js';
import { outlineOf } from '../contenders/outline.js';
import { compiledReader } from '../contenders/zod.js';
import type { Figure, Job } from '../measure/job.js';
import { over, race } from '../measure/race.js';
import { assertSame } from '../measure/same.js';
import { meanOf } from '../report/headlines.js';
import { against } from '../report/table.js';
import { atMost, ratio } from '../report/targets.js';
import { grid, type Section } from '../section.js';
import { workload } from '../workloads/small/workload.js';

const [PLAIN, STRICT] = ['other keys ignored', 'other keys refused'];

async function readerOf(name: string, isStrict: boolean): Promise<(data: unknown) => unknown> {
  if (name === 'zod') return compiledReader(outlineOf(workload), isStrict);
  if (name !== OBJMAP) return (await loadValidator(name)).reader(outlineOf(workload), isStrict);
  const mapper = createMapper({ unknownKeys: isStrict ? 'error' : 'ignore' });
  return (data) => mapper.unmarshal(workload.root, data);
}

/** Times the reading of a small valid object, with and without the check for unknown keys, in ns a call. */
export async function measure({ dialect, contenders, pace }: Job): Promise<Figure[]> {
  const entries = [];
  for (const library of contenders) {
    for (const column of [PLAIN, STRICT]) {
      const read = await readerOf(library, column === STRICT);
      const inputs = workload.inputs();
      assertSame(
        `What ${library} reads`,
        inputs.map((data) => read(data)),
        inputs,
        { classes: false },
      );
      entries.push({ job: 'read', library, column, read, ...over(inputs, read) });
    }
  }
  const times = race(entries, pace);
  for (const { library, read } of entries.filter(({ column }) => column === STRICT)) {
    throws(() => read({ ...(workload.inputs(1)[0] as object), other: 1 }), `${library} accepts an unknown key`);
  }
  return times.map(([{ library, column }, value]) => ({ row: { library, dialect }, column, value }));
}

/** How the section is run and shown. */
export const section: Section = {
  title: 'Refusing unknown keys in a small object',
  jobs: (selection) => grid({ ...selection, workloads: ['small'] }, [OBJMAP, ...schemaPeers]),
  processes: 3,
  show: against(PLAIN),
  headlines: { strict: meanOf(ratio(STRICT, PLAIN, { library: OBJMAP })) },
  targets: [atMost('A strict read takes at most 2.3× a plain one', 2.3, ratio(STRICT, PLAIN, { library: OBJMAP }))],
};
