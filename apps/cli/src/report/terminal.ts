import { printable, printableLines, printableSource } from '@objmap/internal/printable';
import colors from 'picocolors';
import stringWidth from 'string-width';
import { clearProgress } from '../io/progress.js';
import type { RecentLines } from '../io/recent-lines.js';
import { hintsFor } from './hints.js';
import { causeOf, type Problem } from './problems.js';

/** How much of a long line is shown on each side of the column. */
const REACH = 60;

/** Prints a problem for a person: its place and cause, then the source line with a mark under the column. */
export function printProblem(stream: NodeJS.WriteStream, problem: Problem, lines?: RecentLines): void {
  const { file, line, column, offset, document, severity } = problem;
  const { bold, dim, red, yellow } = colors.createColors(Boolean(stream.isTTY) && stream.hasColors());
  const tint = severity === 'error' ? red : yellow;

  const place = [[file, line, column].filter(Boolean).join(':')];
  if (offset !== undefined) place.push(`byte ${offset}`);
  if (!line && document) place.push(`(document ${document})`);
  const cause = printableLines(causeOf(problem));
  const output = [`${bold(printable(place.join(' ')))} ${tint(`${severity}:`)} ${cause}`];

  const source = line && lines?.get(line);
  if (source && column) {
    const [before, after] = around(source, column - 1);
    output.push(`${dim(`  ${line} |`)} ${before}${after}`);
    output.push(`${dim(`  ${' '.repeat(String(line).length)} |`)} ${' '.repeat(stringWidth(before))}${tint('^')}`);
  }
  for (const hint of hintsFor(problem)) output.push(dim(`  ${hint}`));
  clearProgress();
  stream.write(`${output.join('\n')}\n`);
}

/** The parts of a line that are shown before and after a column. */
function around(source: string, index: number): [before: string, after: string] {
  const start = Math.max(0, index - REACH);
  const end = start + 2 * REACH;
  const before = (start > 0 ? '…' : '') + source.slice(start, index);
  const after = source.slice(index, end) + (source.length > end ? '…' : '');
  return [printableSource(before), printableSource(after)];
}
