import { createMapper } from '@objmap/core';
import { loadValidator } from '../contenders/mappers.js';
import { NO_JIT, OBJMAP, schemaPeers } from '../contenders/names.js';
import { defineModels } from '../contenders/objmap-models.js';
import type { Outline, Shape } from '../contenders/outline.js';
import type { Validator } from '../contenders/schemas.js';
import type { Figure, Job } from '../measure/job.js';
import { assertSame } from '../measure/same.js';
import { meanOf } from '../report/headlines.js';
import { against } from '../report/table.js';
import { atMost, ratio } from '../report/targets.js';
import type { Section } from '../section.js';

const CLASS_COUNT = 200;
const string: Shape = { kind: 'string' };

/** The fields of the small workload, each with a value. They are spelled out so that no library has run before. */
const FIELDS: readonly (readonly [string, Shape, unknown])[] = [
  ['id', { kind: 'int' }, 7],
  ['name', string, 'Ada'],
  ['email', string, 'ada@example.com'],
  ['active', { kind: 'boolean' }, true],
  ['score', { kind: 'number' }, 1.5],
  ['logins', { kind: 'int' }, 3],
  ['roles', { kind: 'array', of: string }, ['admin']],
  ['note', { kind: 'optional', of: string }, 'new'],
];

/** No two classes have a key in common, so no library finds one's work done for another. */
function sampleOf(index: number): { outline: Outline; data: object } {
  const name = `Model${index}`;
  const fields = FIELDS.map(([key, shape]) => [key + index, shape] as const);
  return {
    outline: { root: name, classes: [{ name, base: undefined, fields }], families: [] },
    data: Object.fromEntries(FIELDS.map(([key, , value]) => [key + index, value])),
  };
}

function objmapReader(jit: boolean): Validator['reader'] {
  const mapper = createMapper({ jit });
  return (outline) => {
    const model = class {};
    defineModels(outline, () => model);
    return (data) => mapper.unmarshal(model, data);
  };
}

/** Times defining the classes and reading one object of each, in a new process that has loaded the library. In ns. */
export async function measure({ contenders: [column = ''] }: Job): Promise<Figure[]> {
  const define = schemaPeers.includes(column) ? (await loadValidator(column)).reader : objmapReader(column === OBJMAP);
  const samples = Array.from({ length: CLASS_COUNT }, (_, index) => sampleOf(index));
  const start = performance.now();
  const results = samples.map(({ outline, data }) => define(outline, false)(data));
  const value = (performance.now() - start) * 1e6;
  assertSame(
    `What ${column} reads`,
    results,
    samples.map(({ data }) => data),
    { classes: false },
  );
  return [{ row: { job: `define and read ${CLASS_COUNT} classes` }, column, value }];
}

/** How the section is run and shown. */
export const section: Section = {
  title: 'The first use of many classes',
  jobs: ({ contenders }) =>
    [...schemaPeers, OBJMAP, NO_JIT]
      .filter((name) => contenders.includes(name))
      .map((name) => ({ contenders: [name] })),
  processes: 7,
  show: against('zod'),
  headlines: { 'first-use': meanOf(ratio(OBJMAP, 'zod')) },
  targets: [atMost("The first use takes at most 1.2× zod's", 1.2, ratio(OBJMAP, 'zod'))],
};
