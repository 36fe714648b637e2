// Which comments belong to an item: those directly above it, those on its lines, and those indented under it.

import { splitLines } from '@objmap/internal/lines';
import { getOrCreate } from '@objmap/internal/maps';
import { type Draft, dedent } from './draft.js';
import type { ItemSpan, Span } from './spans.js';

const headerVerdicts = new WeakMap<Span, boolean>();

/** Where the item at `index` starts, with the comments directly above it: at the start of a line, unless it shares one. */
export function itemTop(draft: Draft, parent: Span, index: number): number {
  const { start } = parent.items[index] as ItemSpan;
  if (!draft.startsLine(start)) return start;
  let top = draft.lineStart(start);
  if (index === 0 && hasHeader(draft, parent)) return top;
  const commentStart = `${' '.repeat(start - top)}#`;
  while (top > 0) {
    const [line, lineStart] = draft.lineBefore(top);
    if (!line.startsWith(commentStart)) break;
    top = lineStart;
  }
  return top;
}

/** A comment above a file's first item speaks of the whole file, unless every other item has a comment too. */
function hasHeader(draft: Draft, parent: Span): boolean {
  const startsFile = parent.prefixEnd === undefined && parent.start === parent.items[0]?.start;
  if (!startsFile) return false;
  const isCommented = (item: ItemSpan, index: number): boolean =>
    index === 0 || itemTop(draft, parent, index) < draft.lineStart(item.start);
  return getOrCreate(headerVerdicts, parent, () => parent.items.length === 1 || !parent.items.every(isCommented));
}

/** The comments directly above an item, without indentation. */
export function commentsAbove(draft: Draft, parent: Span, index: number): string[] {
  const { start } = parent.items[index] as ItemSpan;
  const lines = splitLines(draft.text.slice(itemTop(draft, parent, index), start));
  return dedent(lines.slice(0, -1), Infinity);
}

/** The start of the first line that is no part of the item at `column` whose value ends at `end`. */
export function itemBottom(draft: Draft, end: number, column: number): number {
  let bottom = draft.nextLine(end);
  for (const [line, next] of draft.linesFrom(bottom)) {
    const contentStart = line.search(/[^ \t]/);
    if (contentStart < 0) continue;
    const isUnderItem = contentStart > column || line.slice(0, contentStart).includes('\t');
    if (line[contentStart] !== '#' || !isUnderItem) break;
    bottom = next;
  }
  return bottom;
}

const REST_OF_FLOW_LINE = /([ \t]*,)?([ \t]*(?:#[^\r\n]*)?)(?=[\r\n])/y;

/** What follows an item between brackets and its comma, if it is the last on its line: white space, or a comment. */
export function restOfLine(draft: Draft, item: ItemSpan): { start: number; end: number; comment: string } | undefined {
  REST_OF_FLOW_LINE.lastIndex = item.value.end;
  const rest = REST_OF_FLOW_LINE.exec(draft.text)?.[2];
  if (rest === undefined) return undefined;
  const end = REST_OF_FLOW_LINE.lastIndex;
  return { start: end - rest.length, end, comment: rest.trim() };
}
