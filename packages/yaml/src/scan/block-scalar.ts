// The scalars that start with `|` or `>`.
import { LINE_FEED, TAB } from '@objmap/internal/characters';
import { TextBuilder } from '@objmap/internal/text-builder';
import { type Cursor, giveUp } from './cursor.js';
import { foldBreaks } from './plain.js';

interface Header {
  /** Whether lines are joined with spaces, as after `>`. */
  readonly folded: boolean;
  /** What becomes of the final line breaks: `-` drops them, `+` keeps them, and otherwise one is kept. */
  readonly chomping: string | undefined;
  /** How much further than its parent the text is indented, where the header says. */
  readonly indentation: number | undefined;
}

const HEADER = /([|>])(?:([1-9])([-+])?|([-+])([1-9])?)?/y;

function scanHeader(cursor: Cursor): Header {
  HEADER.lastIndex = cursor.position;
  const [whole, style, digitFirst, signLast, signFirst, digitLast] = HEADER.exec(cursor.text) ?? giveUp();
  cursor.position += whole.length;
  const digit = digitFirst ?? digitLast;
  return { folded: style === '>', chomping: signFirst ?? signLast, indentation: digit ? Number(digit) : undefined };
}

/** Reads a block scalar from its header, and moves to the line after it. */
export function scanBlockScalar(cursor: Cursor, parentIndent: number): string {
  const { text } = cursor;
  const { folded, chomping, indentation } = scanHeader(cursor);
  let indent = indentation === undefined ? undefined : parentIndent + indentation;
  let lineStart = cursor.endOfLine() + 1;
  let lines: TextBuilder | undefined;
  /** The line breaks since the last line of text, or since the header's line. */
  let breaks = 0;
  let widestBlankLine = 0;
  let afterFoldableLine = false;
  let endsWithSpaces = false;

  while (lineStart < text.length) {
    cursor.position = lineStart;
    const first = cursor.skipSpaces();
    const spaces = cursor.position - lineStart;
    // Spaces that end the source are not the blank line that the added line feed makes of them.
    if (cursor.addedBreak && cursor.position === text.length - 1) giveUp();
    // Spaces beyond the indentation are text, even on a line that has nothing else.
    const isBlank = first === LINE_FEED && (!lines || spaces <= (indent ?? 0));
    if (isBlank) {
      widestBlankLine = Math.max(widestBlankLine, spaces);
      breaks++;
      lineStart = cursor.position + 1;
      continue;
    }
    if (spaces <= parentIndent) break;
    indent ??= spaces;
    if (spaces < indent) break;

    const isFoldable = folded && spaces === indent && first !== TAB;
    const separator = isFoldable && afterFoldableLine ? foldBreaks(breaks) : '\n'.repeat(breaks);
    const lineEnd = text.indexOf('\n', cursor.position);
    lines ??= new TextBuilder();
    lines.add(separator + text.slice(lineStart + indent, lineEnd));
    afterFoldableLine = isFoldable;
    endsWithSpaces = first === LINE_FEED;
    breaks = 1;
    lineStart = lineEnd + 1;
  }

  // A block with no text, and one that starts or ends with a line of extra spaces, each have rules of their own.
  const startsWithSpaces = widestBlankLine > (indent ?? 0);
  if (!lines || startsWithSpaces || (endsWithSpaces && indentation !== undefined)) giveUp();
  cursor.enterLine(lineStart);
  if (chomping !== '-') lines.add('\n'.repeat(chomping === '+' ? breaks : 1));
  return lines.text;
}
