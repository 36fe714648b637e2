// Unquoted scalars.

import { COLON, DASH, HASH, LINE_FEED, NO_BREAK_SPACE, QUESTION_MARK, SPACE, TAB } from '@objmap/internal/characters';
import { TextBuilder } from '@objmap/internal/text-builder';
import { isFlowIndicator } from './characters.js';
import { type Cursor, giveUp } from './cursor.js';

/** Marks the ASCII characters that start something other than an unquoted scalar. */
const INDICATORS = /* @__PURE__ */ markCharacters('\t\n ,[]{}#&*!|>\'"%@`');

function markCharacters(characters: string): Uint8Array {
  const marks = new Uint8Array(128);
  for (const character of characters) marks[character.charCodeAt(0)] = 1;
  return marks;
}

/** Gives up unless an unquoted scalar starts here. After `-`, `?` or `:`, the next character decides. */
function checkStart({ text, position }: Cursor): void {
  const code = text.charCodeAt(position);
  if (code === DASH || code === QUESTION_MARK || code === COLON) {
    const next = text.charCodeAt(position + 1);
    if (next <= SPACE || isFlowIndicator(next)) giveUp();
  } else if (code < INDICATORS.length ? INDICATORS[code] === 1 : code === NO_BREAK_SPACE) {
    giveUp();
  }
}

/** Reads an unquoted scalar outside brackets, up to `: `, a comment or the end of the line, and stops there. */
export function scanPlain(cursor: Cursor): string {
  checkStart(cursor);
  return restOfLine(cursor);
}

function restOfLine(cursor: Cursor): string {
  const { text, position: start } = cursor;
  let position = start;
  for (; ; position++) {
    const code = text.charCodeAt(position);
    // Letters, the commonest characters, all come after the colon.
    if (code > COLON) continue;
    if (code === LINE_FEED) break;
    if (code === COLON) {
      if (text.charCodeAt(position + 1) <= SPACE) break;
    } else if (code === HASH) {
      if (text.charCodeAt(position - 1) === SPACE) break;
    } else if (code === TAB) {
      giveUp();
    }
  }
  return takeTrimmed(cursor, start, position);
}

/** Reads an unquoted scalar of one line between brackets, and stops at what ends it. */
export function scanFlowPlain(cursor: Cursor): string {
  checkStart(cursor);
  const { text, position: start } = cursor;
  let position = start;
  for (; ; position++) {
    const code = text.charCodeAt(position);
    if (code === LINE_FEED || isFlowIndicator(code)) break;
    if (code === COLON) {
      const next = text.charCodeAt(position + 1);
      if (next <= SPACE || isFlowIndicator(next)) break;
    } else if (code === HASH) {
      if (text.charCodeAt(position - 1) === SPACE) break;
    } else if (code === TAB) {
      giveUp();
    }
  }
  return takeTrimmed(cursor, start, position);
}

function takeTrimmed(cursor: Cursor, start: number, stop: number): string {
  const { text } = cursor;
  let end = stop;
  while (end > start && text.charCodeAt(end - 1) === SPACE) end--;
  cursor.position = stop;
  return text.slice(start, end);
}

/**
 * Adds to the first line of an unquoted scalar the lines below it that are indented further than its parent, and moves
 * to the line after them.
 */
export function finishPlain(cursor: Cursor, firstLine: string, parentIndent: number): string {
  let pieces: TextBuilder | undefined;
  for (;;) {
    const lineEnd = cursor.position;
    const endsWithComment = cursor.peek() === HASH;
    cursor.endLine();
    if (cursor.indent <= parentIndent) return pieces ? pieces.text : firstLine;
    if (endsWithComment || cursor.passedComment) giveUp();
    pieces ??= new TextBuilder(firstLine);
    pieces.add(foldBreaks(countBreaks(cursor, lineEnd)) + restOfLine(cursor));
  }
}

/** What the line breaks between two lines of a scalar stand for: a space, or a line feed for each blank line. */
export function foldBreaks(breaks: number): string {
  const blankLines = breaks - 1;
  return blankLines === 0 ? ' ' : '\n'.repeat(blankLines);
}

/** The line feeds between an earlier offset and the cursor. */
export function countBreaks({ text, position }: Cursor, from: number): number {
  let count = 0;
  for (let offset = from; offset < position; offset++) {
    if (text.charCodeAt(offset) === LINE_FEED) count++;
  }
  return count;
}
