import { BY_HAND, instancePeers, NO_JIT, OBJMAP } from '../contenders/names.js';
import { bytes, digits, markdownTable, type Row, times } from './table.js';

/** Whether a target is met, and the figure that says so. */
export interface Verdict {
  readonly met: boolean;
  readonly figure: string;
}

/** A promise about a section's figures. `judge` gives undefined where the run did not measure it. */
export interface Target {
  readonly claim: string;
  judge(rows: readonly Row[]): Verdict | undefined;
}

type Measure = (row: Row) => number | undefined;

function cell(column: string, only: Row['labels'] = {}): Measure {
  return ({ labels, cells }) =>
    Object.entries(only).every(([label, name]) => labels[label] === name) ? cells.get(column) : undefined;
}

function ratio(column: string, baseline: string, only?: Row['labels']): Measure {
  return (row) => {
    const [value, base] = [cell(column, only)(row), row.cells.get(baseline)];
    return value !== undefined && base !== undefined ? value / base : undefined;
  };
}

/** A limit that must hold in every row. The verdict shows the worst. */
function atMost(claim: string, limit: number, measure: Measure, show = times): Target {
  return {
    claim,
    judge(rows) {
      const measured = rows.flatMap((row) => {
        const value = measure(row);
        return value === undefined ? [] : [{ value, place: Object.values(row.labels).join(', ') }];
      });
      const [worst] = measured.sort((a, b) => b.value - a.value);
      if (!worst) return undefined;
      const within = measured.filter(({ value }) => value <= limit).length;
      const summary = `holds in ${within} of ${measured.length}; worst ${show(worst.value)} (${worst.place})`;
      return { met: within === measured.length, figure: measured.length > 1 ? summary : show(worst.value) };
    },
  };
}

const closuresBeatClassTransformer: Target = {
  claim: '`jit: false` at least 4× as fast as class-transformer',
  judge(rows) {
    const ratios = rows.flatMap((row) => ratio('class-transformer', NO_JIT)(row) ?? []);
    if (ratios.length === 0) return undefined;
    const mean = Math.exp(ratios.reduce((sum, value) => sum + Math.log(value), 0) / ratios.length);
    return { met: mean >= 4, figure: `${times(mean)}, the geometric mean of ${ratios.length}` };
  },
};

const gigabyteStreams: Target = {
  claim: '1 GB streams through typed models under a 128 MB heap',
  // The process has that limit, so it gives figures only if it kept within it.
  judge([row]) {
    if (!row) return { met: false, figure: 'the process failed' };
    if ((row.cells.get('input, MB') ?? 0) < 1000) return undefined;
    return { met: true, figure: `peak heap ${digits(row.cells.get('peak heap, MB') ?? Number.NaN)} MB` };
  },
};

/** The targets, by section. */
export const targets: Readonly<Record<string, readonly Target[]>> = {
  mapping: [
    atMost('Within 1.5× of hand-written code', 1.5, ratio(OBJMAP, BY_HAND)),
    atMost('The aim: within 1.1×', 1.1, ratio(OBJMAP, BY_HAND)),
    atMost('Within 2× on twitter', 2, ratio(OBJMAP, BY_HAND, { workload: 'twitter' })),
    ...instancePeers.map((peer) => atMost(`Less time than ${peer}`, 1, ratio(OBJMAP, peer))),
    closuresBeatClassTransformer,
  ],
  options: [
    atMost('Options cost at most 3× the call without', 3, ratio('options', 'no options')),
    atMost('Mixins cost at most 3× the call without', 3, ratio('mixins', 'no options')),
  ],
  codecs: [
    atMost('JSON within 1.25× of hand-written', 1.25, ratio(OBJMAP, BY_HAND, { format: 'json' })),
    atMost('MessagePack within 1.25× of hand-written', 1.25, ratio(OBJMAP, BY_HAND, { format: 'msgpack' })),
    atMost('YAML within 1.25× of the bare yaml library', 1.25, ratio(OBJMAP, 'yaml')),
  ],
  scaling: ['decode', 'encode'].map((job) =>
    atMost(`Ten times as much takes at most 13× as long to ${job}`, 13, cell(OBJMAP, { job })),
  ),
  stream: [gigabyteStreams],
  size: [
    atMost('At most 18 kB gzipped', 18_000, cell('gzipped'), bytes),
    atMost('No generator, view or schema code', 0, cell('generator, view or schema code'), bytes),
  ],
};

/** A section's verdicts as a table, or no table if it has no target. */
export function verdictTables(section: string, rows: readonly Row[]): string[] {
  const body = (targets[section] ?? []).map(({ claim, judge }) => {
    const verdict = judge(rows);
    return verdict ? [claim, verdict.met ? 'met' : 'missed', verdict.figure] : [claim, 'not measured', ''];
  });
  return body.length ? [markdownTable(['target', 'verdict', 'figure'], body)] : [];
}
