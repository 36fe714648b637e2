import { markdownTable, type Row, times } from './table.js';

/** Whether a target is met, and the figure that says so. */
interface Verdict {
  readonly met: boolean;
  readonly figure: string;
}

/** A promise about a section's figures. `judge` gives undefined where the run did not measure it. */
export interface Target {
  readonly claim: string;
  judge(rows: readonly Row[]): Verdict | undefined;
}

/** Takes one number from a row, or undefined where the row does not count. */
export type Measure = (row: Row) => number | undefined;

/** One column, in the rows that have the labels in `only`. */
export function cell(column: string, only: Row['labels'] = {}): Measure {
  return ({ labels, cells }) =>
    Object.entries(only).every(([label, name]) => labels[label] === name) ? cells.get(column) : undefined;
}

/** One column as a multiple of another, in the rows that have the labels in `only`. */
export function ratio(column: string, baseline: string, only?: Row['labels']): Measure {
  return (row) => {
    const [value, base] = [cell(column, only)(row), row.cells.get(baseline)];
    return value !== undefined && base !== undefined ? value / base : undefined;
  };
}

/** A limit that must hold in every row. The verdict shows the worst. */
export function atMost(claim: string, limit: number, measure: Measure, show = times): Target {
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

/** The mean that suits ratios: half the time and twice the time cancel out. */
export function geometricMean(ratios: readonly number[]): number {
  return Math.exp(ratios.reduce((sum, value) => sum + Math.log(value), 0) / ratios.length);
}

/** A limit on the geometric mean of all rows. */
export function meanAtMost(claim: string, limit: number, measure: Measure): Target {
  return {
    claim,
    judge(rows) {
      const ratios = rows.flatMap((row) => measure(row) ?? []);
      if (ratios.length === 0) return undefined;
      const mean = geometricMean(ratios);
      return { met: mean <= limit, figure: `${times(mean)}, the geometric mean of ${ratios.length}` };
    },
  };
}

/** A section's verdicts as a table, or no table if it has no target. */
export function verdictTables(targets: readonly Target[], rows: readonly Row[]): string[] {
  const body = targets.map(({ claim, judge }) => {
    const verdict = judge(rows);
    return verdict ? [claim, verdict.met ? 'met' : 'missed', verdict.figure] : [claim, 'not measured', ''];
  });
  return body.length ? [markdownTable(['target', 'verdict', 'figure'], body)] : [];
}
