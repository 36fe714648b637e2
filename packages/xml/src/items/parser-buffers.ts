// saxes gathers the text of a comment, a CDATA section or an attribute until it ends, even if nobody listens. It has no
// option against that, so this file reaches into its private members. A test in items.test.ts shows that they are there.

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
