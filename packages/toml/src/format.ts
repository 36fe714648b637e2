import type { Format } from '@objmap/core/codec';
import { decode, decodeText } from './read/decode.js';
import { estimateHeap } from './read/heap.js';
import { encode } from './write/encode.js';
import { native } from './write/scalars.js';

/** What reading and writing one TOML document takes. All else is added in codec.ts, so that bundles can do without it. */
export const format: Format<string> = {
  name: 'toml',
  maxBytes: 64 * 2 ** 20,
  // The costliest input that is known takes about 800 bytes of heap for each of its own.
  safeBytes: 2 ** 20,
  estimateHeap,
  native,
  decodeText,
  encode,
  decode,
};
