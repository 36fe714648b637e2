import { DOUBLE_QUOTE, SLASH } from '@objmap/internal/characters';
import { endOfComment, endOfNumber, endOfString, startsNumber } from './skim.js';

/** How many pieces are joined at a time. A list of all the pieces of a text could take many times its size. */
const PIECES_PER_BLOCK = 4096;

/**
 * Puts quotes around each number of a well-formed text that JavaScript would print in another way, such as `19.90`, so
 * that parsing the result gives its source text. Undefined if there is no such number.
 */
export function quoteNumbers(text: string): string | undefined {
  const blocks: string[] = [];
  const pieces: string[] = [];
  let copied = 0;
  for (let at = 0; at < text.length; ) {
    const code = text.charCodeAt(at);
    if (code === DOUBLE_QUOTE) at = endOfString(text, at);
    else if (code === SLASH) at = endOfComment(text, at);
    else if (!startsNumber(text, at)) at++;
    else {
      const start = at;
      at = endOfNumber(text, start);
      const spelling = text.slice(start, at);
      if (String(Number(spelling)) === spelling) continue;
      pieces.push(text.slice(copied, start), `"${spelling}"`);
      copied = at;
      if (pieces.length >= PIECES_PER_BLOCK) blocks.push(pieces.splice(0).join(''));
    }
  }
  return copied > 0 ? [...blocks, ...pieces, text.slice(copied)].join('') : undefined;
}
