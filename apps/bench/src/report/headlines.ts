import type { Row } from './table.js';
import { geometricMean, type Measure } from './targets.js';

/** One figure for a sentence of the manual, worked out from the rows of a whole run. */
export type Headline = (rows: readonly Row[]) => string;

/** Two significant digits, which is about what a shared machine repeats. */
const rounded = (value: number): string => (value < 9.95 ? value.toPrecision(2) : String(Number(value.toPrecision(2))));

function measured(rows: readonly Row[], measure: Measure): number[] {
  const values = rows.flatMap((row) => measure(row) ?? []);
  if (values.length === 0) throw new Error('No row has the figure that a headline is about');
  return values;
}

/** The lowest and the highest of the rows, such as "0.82 to 1.5". */
export function rangeOf(measure: Measure): Headline {
  return (rows) => {
    const values = measured(rows, measure);
    return `${rounded(Math.min(...values))} to ${rounded(Math.max(...values))}`;
  };
}

/** The geometric mean of the rows. Of one row, that is its own figure. */
export function meanOf(measure: Measure, show = rounded): Headline {
  return (rows) => show(geometricMean(measured(rows, measure)));
}
