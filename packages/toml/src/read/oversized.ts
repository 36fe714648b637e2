// The parser overflows the stack on deep nesting, and on a string or number of about 120,000 characters, which it passes
// to a function as that many arguments. This second look at the text names the limit, or reads the string in pieces.
import { LimitError, type Limits, ParseError } from '@objmap/core';
import type { LongString } from './syntax-tree.js';

/** Well below the number of arguments that any engine takes. */
const PIECE_LENGTH = 16_384;

/** Reads a string literal that would start at an offset of the document. */
type ReadString = (literal: string, offset: number) => string;

/** The text with a short string, padded with spaces, in place of each long one, so that all offsets stay. */
export function shortenForParser(
  text: string,
  limits: Required<Limits>,
  readString: ReadString,
): { shortened: string; longStrings: Map<number, LongString> } {
  const longStrings = new Map<number, LongString>();
  // Equal strings get equal stand-ins, so the parser still sees a repeated key.
  const numberOfString = new Map<string, number>();
  const tokens = /#[^\n]*|"""|'''|["'[\]{}]|(?<![\w-])[+-]?\d[\w.+-]*/g;
  let shortened = '';
  let depth = 0;
  for (let match = tokens.exec(text); match; match = tokens.exec(text)) {
    const { 0: token, index: offset } = match;
    if (token === '[' || token === '{') {
      if (++depth > limits.depth) throw new LimitError('depth', limits.depth, { offset });
    } else if (token === ']' || token === '}') {
      depth--;
    } else if (/^["']/.test(token)) {
      const cuts = cutString(text, offset + token.length, token);
      tokens.lastIndex = (cuts.at(-1) as number) + token.length;
      if (cuts.length <= 2) continue;
      const value = readPieces(text, cuts, token, readString);
      if (!numberOfString.has(value)) numberOfString.set(value, numberOfString.size);
      longStrings.set(offset, { value, end: tokens.lastIndex });
      const standIn = `${token[0]}long string ${numberOfString.get(value)}${token[0]}`;
      shortened += text.slice(shortened.length, offset) + standIn.padEnd(tokens.lastIndex - offset);
    } else if (token[0] !== '#' && token.length > PIECE_LENGTH) {
      const maximum = Math.min(limits.digits, PIECE_LENGTH);
      throw new LimitError('digits', maximum, { offset }, `a number has more than ${maximum} digits`);
    }
  }
  return { shortened: shortened + text.slice(shortened.length), longStrings };
}

/** Where the pieces of a string's content start, and last where it ends. No cut splits an escape, quotes or a CRLF. */
function cutString(text: string, start: number, delimiter: string): number[] {
  const quote = delimiter[0] as string;
  const isMultiline = delimiter.length > 1;
  const units =
    quote === '"'
      ? /\\(?:[ \t\r\n]+|x\w{2}|u\w{4}|U\w{8}|.)|"+|\r?\n|[^\\"\r\n]{1,1024}/sy
      : /'+|\r?\n|[^'\r\n]{1,1024}/y;
  const cuts = [start];
  units.lastIndex = start;
  for (let match = units.exec(text); match; match = units.exec(text)) {
    const { 0: unit, index } = match;
    if (unit.startsWith(delimiter)) {
      // A multi-line string may end with one or two quotes of its own.
      const ownQuotes = isMultiline ? Math.min(unit.length - delimiter.length, 2) : 0;
      return [...cuts, index + ownQuotes];
    }
    if (!isMultiline && /^\r?\n/.test(unit)) break;
    if (index - (cuts.at(-1) as number) >= PIECE_LENGTH) cuts.push(index);
  }
  throw new ParseError('this string is never closed', { offset: start - delimiter.length });
}

function readPieces(text: string, cuts: readonly number[], delimiter: string, readString: ReadString): string {
  const pieces = cuts.slice(0, -1).map((start, index) => {
    // A multi-line string drops a line break at its start, so each later piece gets one to drop.
    const opening = index > 0 && delimiter.length > 1 ? `${delimiter}\n` : delimiter;
    return readString(opening + text.slice(start, cuts[index + 1]) + delimiter, start - opening.length);
  });
  return pieces.join('');
}
