import { field, t } from '@objmap/core';
import { json } from '@objmap/json';
import { toml } from '@objmap/toml';
import { xml } from '@objmap/xml';
import { yaml } from '@objmap/yaml';
import type { Figure, Job } from '../measure/job.js';
import { over, race } from '../measure/race.js';
import { assertSame } from '../measure/same.js';
import { times } from '../report/table.js';
import { atMost, cell } from '../report/targets.js';
import type { Section } from '../section.js';

class Host {
  @field(String) name!: string;
  @field(t.int) version!: number;
}

/** The root of a TOML or an XML document cannot be a list. */
const Inventory = t.object({ hosts: t.array(Host) });
const WithRacks = t.object({ hosts: t.array(t.object({ name: String, version: t.int, rack: t.optional(t.int) })) });
const editors = { json, yaml, toml, xml: xml.with({ root: 'inventory' }) };
const METHODS = ['edit', 'update'] as const;

/** Each host has the unmapped key `rack`, which an edit must keep. */
function hostsData(start: number, count: number): object[] {
  return Array.from({ length: count }, (_, index) => ({
    name: `host${start + index}`,
    version: 1,
    rack: start + index,
  }));
}

/** Changes every item, and adds one in the middle, so that the items cannot be matched by their places. */
function change({ hosts }: { hosts: { version: number }[] }): void {
  for (const host of hosts) host.version++;
  hosts.splice(hosts.length / 2, 0, Object.assign(new Host(), { name: 'new', version: 0 }));
}

/** Gives how many times as long ten times the changed items take. */
export function measure({ workload: format, pace }: Job): Figure[] {
  const codec = editors[format as keyof typeof editors] as typeof toml;
  const size = pace === 'quick' ? 200 : 2000;
  const methods = {
    edit: (text: string): string => codec.edit(Inventory, text, change),
    update(text: string): string {
      const inventory = codec.decode(Inventory, text);
      change(inventory);
      return codec.update(text, inventory);
    },
  };
  const textOf = (start: number, count: number): string => codec.encode({ hosts: hostsData(start, count) });
  // Several small inputs in a run give the collector a chance to be counted there too.
  const tenths = [0, 1, 2].map((index) => textOf(index * size, size));
  const whole = textOf(0, size * 10);
  const expected = { hosts: hostsData(0, size * 10) as Host[] };
  change(expected);

  return METHODS.map((method) => {
    const small = { job: method, ...over(tenths, methods[method]) };
    const large = { job: method, ...over([whole], methods[method]) };
    // A round takes seconds, so there are few.
    const timings = race([small, large], pace === 'quick' ? pace : 'brief');
    const [smallTime, largeTime] = timings.map(([, time]) => time) as [number, number];
    const written = codec.decode(WithRacks, large.results[0] as string);
    assertSame(`What ${method} writes`, written, expected, { classes: false });
    return { row: { format: String(format) }, column: method, value: largeTime / smallTime };
  });
}

/** How the section is run and shown. */
export const section: Section = {
  title: 'Editing: how much longer ten times the changed items take',
  // The filter knows only the formats that have rivals, so TOML and XML always run.
  jobs: ({ formats }) =>
    [...formats.filter((name) => name in editors), 'toml', 'xml'].map((workload) => ({ workload })),
  show: times,
  targets: METHODS.map((method) =>
    atMost(`Ten times the changed items take at most 15× as long with ${method}`, 15, cell(method)),
  ),
};
