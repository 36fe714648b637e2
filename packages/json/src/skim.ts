// Quick passes over a text, which look at a few kinds of token and leave the grammar to the parser.
import { ASTERISK, BACKSLASH, DASH, DOT, isDigit, LOWER_E, PLUS, UPPER_E } from '@objmap/internal/characters';

const LINE_END = /[\r\n]/g;

/** The end of the string whose opening quote is at `start`. A string that is not closed ends with the text. */
export function endOfString(text: string, start: number): number {
  for (let quote = text.indexOf('"', start + 1); quote >= 0; quote = text.indexOf('"', quote + 1)) {
    let backslashes = 0;
    while (text.charCodeAt(quote - backslashes - 1) === BACKSLASH) backslashes++;
    if (backslashes % 2 === 0) return quote + 1;
  }
  return text.length;
}

/** The end of the comment whose first slash is at `start`. */
export function endOfComment(text: string, start: number): number {
  if (text.charCodeAt(start + 1) === ASTERISK) {
    const close = text.indexOf('*/', start + '/*'.length);
    return close < 0 ? text.length : close + '*/'.length;
  }
  LINE_END.lastIndex = start;
  return LINE_END.test(text) ? LINE_END.lastIndex : text.length;
}

/** True where a number starts, which is not so for the sign of `-Infinity`. */
export function startsNumber(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  return isDigit(code === DASH ? text.charCodeAt(at + 1) : code);
}

function continuesNumber(code: number): boolean {
  return isDigit(code) || code === DOT || code === LOWER_E || code === UPPER_E || code === PLUS || code === DASH;
}

/** The end of the number that starts at `start`. */
export function endOfNumber(text: string, start: number): number {
  let end = start + 1;
  while (continuesNumber(text.charCodeAt(end))) end++;
  return end;
}
