import { type Format, typeDirected } from '@objmap/core/codec';
import { options, type XmlOptions } from './options.js';
import { decode } from './read/decode.js';
import { estimateHeap } from './read/heap.js';
import { decodeText } from './syntax/encoding.js';
import { encode } from './write/encode.js';

/** What reading and writing one XML document takes. All else is added in codec.ts, so that bundles can do without it. */
export const format: Format<string, XmlOptions> = {
  name: 'xml',
  options,
  maxBytes: 256 * 2 ** 20,
  // The costliest input that is known takes about 250 bytes of heap for each of its own.
  safeBytes: 4 * 2 ** 20,
  estimateHeap,
  indentation: (): number => 2,
  sizeAdvice: 'xml.decodeItems reads a repeated element item by item',
  typeDirected,
  // Bigints and dates are text in the end, but a value that would read back as another type shows only if they are kept apart.
  native: { bigint: true, date: true, decimal: (digits: string): string => digits },
  decodeText,
  encode,
  decode,
};
