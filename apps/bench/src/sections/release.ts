// Today's packages beside those of the last release, on documents that use nothing that was added since.
import { pathToFileURL } from 'node:url';
import * as core from '@objmap/core';
import * as json from '@objmap/json';
import type { Figure, Job } from '../measure/job.js';
import { over, race } from '../measure/race.js';
import { assertSame } from '../measure/same.js';
import { releaseEntry } from '../release.js';
import { against } from '../report/table.js';
import { meanAtMost, ratio } from '../report/targets.js';
import type { Section } from '../section.js';
import { loadWorkload } from '../workloads/workload.js';

const RELEASE = 'last release';
const TODAY = 'today';

/** The workload of this section alone. No other has unions, which have to watch for wider readings. */
const UNIONS = 'unions';

type Packages = { core: typeof core; json: typeof json };

/** The release understands the models that today's core declares, so both get the same type. */
async function loadCase(name: string): Promise<{ type: core.TypeLike; inputs: unknown[] }> {
  if (name !== UNIONS) {
    const workload = await loadWorkload(name);
    return { type: workload.root, inputs: workload.inputs() };
  }
  const { t } = core;
  const Step = t.union(t.object({ run: t.union(t.int, String) }), t.object({ at: t.union(Date, String) }));
  const steps = [{ run: 'make' }, { run: 7 }, { at: '2031-03-04T05:06:07Z' }, { at: 'midnight' }];
  return { type: t.array(Step), inputs: [Array.from({ length: 250 }, () => structuredClone(steps)).flat()] };
}

/** Times reading and writing plain data and JSON with both versions, in ns a call. */
export async function measure({ workload = '', pace }: Job): Promise<Figure[]> {
  const { type, inputs } = await loadCase(workload);
  const texts = inputs.map((data) => JSON.stringify(data));
  const values = inputs.map((data) => core.unmarshal(type, data));
  // A class is written without options, as most calls are.
  const options = typeof type === 'function' ? undefined : { type };
  const release: Packages = await import(pathToFileURL(await releaseEntry()).href);
  const versions: Record<string, Packages> = { [RELEASE]: release, [TODAY]: { core, json } };
  const entries = Object.entries(versions).flatMap(([column, version]) => [
    { job: 'unmarshal', column, ...over(inputs, (data) => version.core.unmarshal(type, data)) },
    { job: 'marshal', column, ...over(values, (value) => version.core.marshal(value, options)) },
    { job: 'decode JSON', column, ...over(texts, (text) => version.json.json.decode(type, text)) },
    { job: 'encode JSON', column, ...over(values, (value) => version.json.json.encode(value, options)) },
  ]);
  for (const { job, column, run, results } of entries) {
    run();
    const ofRelease = entries.find((entry) => entry.job === job)?.results;
    assertSame(`${job} of ${column}`, results, ofRelease);
  }
  return race(entries, pace).map(([{ job, column }, value]) => ({ row: { workload, job }, column, value }));
}

/** How the section is run and shown. */
export const section: Section = {
  title: 'Beside the last release',
  isOnRequest: true,
  jobs: ({ workloads }) => [...workloads, UNIONS].map((workload) => ({ workload })),
  processes: 3,
  show: against(RELEASE),
  targets: [meanAtMost('No slower than the last release, within the noise', 1.05, ratio(TODAY, RELEASE))],
};
