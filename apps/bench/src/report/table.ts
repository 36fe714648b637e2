import type { Figure } from '../measure/job.js';
import { pairedMedian } from '../measure/median.js';

/** A line of a table: what it is about, and its figures by column. */
export interface Row {
  readonly labels: Figure['row'];
  readonly cells: ReadonlyMap<string, number>;
}

/** Shows one cell of a row. */
export type ShowCell = (value: number, column: string, row: Row) => string;

function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): [T, ...T[]][] {
  const groups = new Map<string, [T, ...T[]]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return [...groups.values()];
}

/** Gathers figures into rows. A cell that was measured more than once holds its median, paired with the row's first. */
export function rowsOf(figures: readonly Figure[]): Row[] {
  return groupBy(figures, ({ row }) => JSON.stringify(row)).map((ofRow) => {
    const cells = groupBy(ofRow, ({ column }) => column);
    const values = (ofCell: readonly Figure[] = []): number[] => ofCell.map(({ value }) => value);
    return {
      labels: ofRow[0].row,
      cells: new Map(cells.map((ofCell) => [ofCell[0].column, pairedMedian(values(ofCell), values(cells[0]))])),
    };
  });
}

/** A number to three significant digits. */
export const digits = (value: number): string => (Math.abs(value) < 99.95 ? value.toPrecision(3) : value.toFixed(0));

function scaled(value: number, units: readonly string[]): string {
  const step = Math.min(units.length - 1, Math.floor(Math.log10(Math.max(1, value)) / 3));
  return `${value === 0 ? 0 : digits(value / 1000 ** step)} ${units[step]}`;
}

/** Nanoseconds, in the unit that suits them. */
export const duration = (value: number): string => scaled(value, ['ns', 'µs', 'ms', 's']);

/** Bytes, in the unit that suits them. */
export const bytes = (value: number): string => scaled(value, ['B', 'kB', 'MB']);

/** A ratio. */
export const times = (value: number): string => `${digits(value)}×`;

/** Shows one column as a time, and the others as multiples of it. In a row without it, all are times. */
export function against(baseline: string): ShowCell {
  return (value, column, { cells }) => {
    const base = cells.get(baseline);
    return base === undefined || column === baseline ? duration(value) : times(value / base);
  };
}

/** A Markdown table, padded so that it reads in a terminal too. Columns after the first `left` align to the right. */
export function markdownTable(head: readonly string[], body: readonly string[][], left = head.length): string {
  const widths = head.map((title, at) => Math.max(3, title.length, ...body.map((line) => line[at]?.length ?? 0)));
  const rule = widths.map((width, at) => (at < left ? '-' : ':').padStart(width, '-'));
  const pad = (cell: string, at: number): string => cell[at < left ? 'padEnd' : 'padStart'](widths[at] ?? 0);
  return [head, rule, ...body].map((line) => `| ${line.map(pad).join(' | ')} |`).join('\n');
}

/** Rows as a table for each format, since formats have different columns, or as one table if `byFormat` is false. */
export function tablesOf(rows: readonly Row[], show: ShowCell, byFormat = false): string[] {
  return groupBy(rows, ({ labels }) => (byFormat && labels.format) || '').map((group) => {
    const labels = Object.keys(group[0].labels);
    const columns = [...new Set(group.flatMap(({ cells }) => [...cells.keys()]))];
    const body = group.map((row) => [
      ...Object.values(row.labels),
      ...columns.map((column) => {
        const value = row.cells.get(column);
        return value === undefined ? '' : show(value, column, row);
      }),
    ]);
    return markdownTable([...labels, ...columns], body, labels.length);
  });
}
