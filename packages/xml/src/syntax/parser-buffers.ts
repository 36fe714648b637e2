// saxes gathers the text of a comment, a CDATA section or an attribute until it ends, even if nobody listens. It has no
// option against that, so this file reaches into its private members. A test in items.test.ts shows that they are there.

import { detach } from '@objmap/internal/strings';
import type { SaxesParser } from 'saxes';

/** What the parser has gathered of the construct that it is in. */
export interface Buffers {
  /** A comment, a CDATA section, an instruction's body or an attribute's value. */
  text: string;
  /** The name of a tag or an attribute. */
  readonly name: string;
  readonly piTarget: string;
  /** What follows an "&". */
  readonly entity: string;
}

export function buffersOf(parser: SaxesParser<{ position: false }>): Buffers {
  return parser as unknown as Buffers;
}

const CHUNK_LENGTH = 2 ** 16;

/**
 * Gives the parser a whole text. It joins a value from one piece for each reference or carriage return, and V8 holds all
 * those pieces until the string is copied. So that is done after each chunk, while they are still cheap to collect.
 */
export function writeInChunks(parser: SaxesParser<{ position: false }>, text: string): void {
  const buffers = buffersOf(parser);
  for (let start = 0; start < text.length; ) {
    buffers.text = detach(buffers.text);
    // Chunks grow with the value, or copying it each time would be quadratic.
    const end = start + Math.max(CHUNK_LENGTH, buffers.text.length >> 3);
    parser.write(text.slice(start, end));
    start = end;
  }
}
