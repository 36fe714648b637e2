import { type Issue, MappingError } from '@objmap/core';
import colors from 'picocolors';
import stringWidth from 'string-width';
import { clearProgress } from '../io/progress.js';
import type { RecentLines } from '../io/recent-lines.js';
import { printable, printableLines, printableSource } from '../printable.js';
import type { Problem } from './problems.js';

/** How much of a long line is shown on each side of the column. */
const REACH = 60;

/** The libraries' messages name their options. These are the flags that set them. */
const FLAGS: readonly [option: RegExp, flag: string][] = [
  [/option jsonc$/, '--from jsonc'],
  [/option nonFinite$/, '--non-finite null or --non-finite literal'],
  [/option nonFinite:/, '--non-finite literal'],
  [/option version$/, '--yaml-version 1.1 or --yaml-version 1.2'],
  [/option root$/, '--root NAME'],
  [/option limits\.(\w+)/, '--limit $1=N'],
];

const LIST_HINT =
  "  For a list, add `export const List = t.array(YourClass)` to the model's file, and give --model FILE#List";

/** Prints a problem for a person: its place and cause, then the source line with a mark under the column. */
export function printProblem(stream: NodeJS.WriteStream, problem: Problem, lines?: RecentLines): void {
  const { file, line, column, offset, document, severity, message, path } = problem;
  const { bold, dim, red, yellow } = colors.createColors(Boolean(stream.isTTY) && stream.hasColors());
  const tint = severity === 'error' ? red : yellow;

  const place = [[file, line, column].filter(Boolean).join(':')];
  if (offset !== undefined) place.push(`byte ${offset}`);
  if (!line && document) place.push(`(document ${document})`);
  const cause = printableLines(withPath(path, message));
  const output = [`${bold(printable(place.join(' ')))} ${tint(`${severity}:`)} ${cause}`];

  const source = line && lines?.get(line);
  if (source && column) {
    const [before, after] = around(source, column - 1);
    output.push(`${dim(`  ${line} |`)} ${before}${after}`);
    output.push(`${dim(`  ${' '.repeat(String(line).length)} |`)} ${' '.repeat(stringWidth(before))}${tint('^')}`);
  }
  for (const [option, flag] of FLAGS) {
    const named = option.exec(message)?.[0];
    if (named) output.push(dim(`  On the command line: ${named.replace(option, flag)}`));
  }
  const isUnexpectedList = problem.code === 'type' && path.length === 0 && problem.received === 'a list';
  if (isUnexpectedList) output.push(dim(LIST_HINT));
  clearProgress();
  stream.write(`${output.join('\n')}\n`);
}

/** Puts the path before a message, spelled as the core spells it. */
function withPath(path: Issue['path'], message: string): string {
  return path.length ? new MappingError([{ code: 'value', path, message }]).message : message;
}

/** The parts of a line that are shown before and after a column. */
function around(source: string, index: number): [before: string, after: string] {
  const start = Math.max(0, index - REACH);
  const end = start + 2 * REACH;
  const before = (start > 0 ? '…' : '') + source.slice(start, index);
  const after = source.slice(index, end) + (source.length > end ? '…' : '');
  return [printableSource(before), printableSource(after)];
}
