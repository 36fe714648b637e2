// Scalars in single or double quotes.
import { BACKSLASH, DOUBLE_QUOTE, LINE_FEED, SINGLE_QUOTE, SPACE, TAB } from '@objmap/internal/characters';
import { TextBuilder } from '@objmap/internal/text-builder';
import { type Cursor, giveUp } from './cursor.js';
import { countBreaks, foldBreaks } from './plain.js';

/** The escapes of one character, from section 5.7 of the YAML 1.2 specification. */
const ESCAPES: Readonly<Record<string, string>> = {
  '0': '\0',
  a: '\x07',
  b: '\b',
  t: '\t',
  n: '\n',
  v: '\v',
  f: '\f',
  r: '\r',
  e: '\x1b',
  ' ': ' ',
  '"': '"',
  '/': '/',
  '\\': '\\',
  N: '\x85',
  _: '\xa0',
  L: '\u2028',
  P: '\u2029',
};

/** How many hexadecimal digits follow `\x`, `\u` and `\U`. */
const HEX_DIGITS: Readonly<Record<string, number>> = { x: 2, u: 4, U: 8 };

const LAST_CODE_POINT = 0x10ffff;

/**
 * Reads a quoted scalar, and stops after its closing quote. Its later lines must be indented further than
 * `parentIndent`. If it has any, the cursor's `lineStart` moves to the last.
 */
export function scanQuoted(cursor: Cursor, parentIndent: number): string {
  const { text } = cursor;
  const quote = cursor.peek();
  let pieces: TextBuilder | undefined;
  let start = cursor.position + 1;
  let position = start;
  for (;;) {
    const code = text.charCodeAt(position);
    const isEscape = code === BACKSLASH && quote === DOUBLE_QUOTE;
    if (code !== quote && code !== LINE_FEED && !isEscape) {
      position++;
      continue;
    }
    cursor.position = position + 1;
    const isDoubledQuote = code === SINGLE_QUOTE && cursor.peek() === SINGLE_QUOTE;
    if (code === quote && !isDoubledQuote) {
      const lastPiece = text.slice(start, position);
      return pieces ? pieces.text + lastPiece : lastPiece;
    }
    pieces ??= new TextBuilder();
    if (isEscape) {
      pieces.add(text.slice(start, position) + scanEscape(cursor, parentIndent));
    } else if (code === LINE_FEED) {
      const line = text.slice(start, endOfText(text, start, position));
      pieces.add(line + foldBreaks(scanBreaks(cursor, position, parentIndent)));
    } else {
      pieces.add(text.slice(start, position + 1));
      cursor.position++;
    }
    start = position = cursor.position;
  }
}

/** Where a stretch of a line ends, without the white space after it. */
function endOfText(text: string, start: number, lineEnd: number): number {
  let end = lineEnd;
  while (end > start && (text.charCodeAt(end - 1) === SPACE || text.charCodeAt(end - 1) === TAB)) end--;
  return end;
}

/** Moves from the end of a line to the next text, and returns how many line breaks it passed. */
function scanBreaks(cursor: Cursor, lineEnd: number, parentIndent: number): number {
  cursor.enterLine(lineEnd + 1);
  if (cursor.indent <= parentIndent || cursor.passedComment || cursor.peek() === TAB) giveUp();
  return countBreaks(cursor, lineEnd);
}

/** Reads what follows a backslash. */
function scanEscape(cursor: Cursor, parentIndent: number): string {
  const { text, position } = cursor;
  const letter = text.charAt(position);
  if (letter === '\n') return '\n'.repeat(scanBreaks(cursor, position, parentIndent) - 1);
  const length = HEX_DIGITS[letter] ?? 0;
  cursor.position += 1 + length;
  if (length === 0) return ESCAPES[letter] ?? giveUp();
  const digits = text.slice(position + 1, cursor.position);
  const codePoint = Number.parseInt(digits, 16);
  return /^[\da-f]+$/i.test(digits) && codePoint <= LAST_CODE_POINT ? String.fromCodePoint(codePoint) : giveUp();
}
