import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { yaml } from '@objmap/yaml';
import { CORE_SCHEMA, dump, loadAll, mergeTag } from 'js-yaml';
import { OBJMAP } from '../contenders/names.js';
import type { Figure, Job } from '../measure/job.js';
import { over, race } from '../measure/race.js';
import { assertSame } from '../measure/same.js';
import { meanOf } from '../report/headlines.js';
import { against } from '../report/table.js';
import { atMost, meanAtMost, ratio } from '../report/targets.js';
import type { Section } from '../section.js';
import type { Model } from '../workloads/workload.js';
import { Api, Compose, PnpmLock, Resource, Workflow } from '../workloads/yaml-files/models.js';

const RIVAL = 'js-yaml';

/** Each file's model, and its path under `real-world` in `OBJMAP_DATA`. The lock file is this project's own. */
const FILES: Readonly<Record<string, { readonly model: Model; readonly path?: string }>> = {
  'compose (flask)': { model: Compose, path: 'compose-flask/compose.yaml' },
  'compose (redash)': { model: Compose, path: 'compose-redash-setup/compose.yaml' },
  'Kubernetes (cockroachdb)': { model: Resource, path: 'k8s-examples/cockroachdb-statefulset.yaml' },
  'Kubernetes (guestbook)': { model: Resource, path: 'k8s-examples/guestbook-all-in-one.yaml' },
  'GitHub workflow': { model: Workflow, path: 'workflow-valibot/ci.yml' },
  OpenAPI: { model: Api, path: 'openapi-petstore/openapi.yaml' },
  'pnpm-lock.yaml': { model: PnpmLock },
};

function readFile(path: string | undefined): string {
  const ownLockFile = new URL('../../../../../pnpm-lock.yaml', import.meta.url);
  return readFileSync(path ? join(process.env.OBJMAP_DATA ?? '', 'real-world', path) : ownLockFile, 'utf8');
}

/** Times one file, in ns a call. Both read and write all of it: objmap keeps the keys that its model lacks. */
export async function measure({ workload = '', pace }: Job): Promise<Figure[]> {
  const file = FILES[workload];
  if (!file) throw new Error(`There is no file called ${workload}`);
  const text = readFile(file.path);
  const codec = yaml.with({ unknownKeys: 'keep' });
  const schema = CORE_SCHEMA.withTags(mergeTag);
  const load = (input: string): unknown[] => loadAll(input, { schema });
  const dumpAll = (documents: unknown[]): string => documents.map((data) => `---\n${dump(data)}`).join('');
  const decode = (input: string): object[] => codec.decodeAll(file.model, input);
  const [data, values] = [load(text), decode(text)];
  assertSame(`What objmap writes back of ${workload}`, load(codec.encodeAll(values)), data);

  // Taking the size in bytes makes V8 join the pieces of a text, as any use of it would.
  const entries = [
    { job: 'decode', column: RIVAL, ...over([text], load) },
    { job: 'decode', column: OBJMAP, ...over([text], decode) },
    { job: 'encode', column: RIVAL, ...over([data], (documents) => Buffer.byteLength(dumpAll(documents))) },
    { job: 'encode', column: OBJMAP, ...over([values], (documents) => Buffer.byteLength(codec.encodeAll(documents))) },
  ];
  return race(entries, pace).map(([{ job, column }, value]) => ({
    row: { file: workload, job },
    column,
    value,
  }));
}

/** How the section is run and shown. */
export const section: Section = {
  title: 'Real YAML files: the time of untyped js-yaml for one call, and multiples of it',
  jobs({ formats }) {
    if (!formats.includes('yaml')) return [];
    const available = Object.entries(FILES).filter(([, { path }]) => !path || process.env.OBJMAP_DATA);
    return available.map(([workload]) => ({ workload }));
  },
  show: against(RIVAL),
  headlines: { 'yaml-files': meanOf(ratio(OBJMAP, RIVAL)) },
  targets: [
    meanAtMost('Real YAML files: at most 0.5× js-yaml on average', 0.5, ratio(OBJMAP, RIVAL)),
    atMost('Real YAML files: no row above 0.9×', 0.9, ratio(OBJMAP, RIVAL)),
  ],
};
