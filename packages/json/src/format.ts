import type { Format } from '@objmap/core/codec';
import { decode } from './decode.js';
import { encode, native } from './encode.js';
import { estimateHeap } from './heap.js';
import { type JsonOptions, options, type Settings } from './options.js';
import { recognize } from './recognize.js';

/** What reading and writing one JSON document takes. All else is added in codec.ts, so that bundles can do without it. */
export const format: Format<string, JsonOptions> = {
  name: 'json',
  maxBytes: 256 * 2 ** 20,
  // `npm run bench:limits` checks that the costliest known documents of this size fit the default heap.
  safeBytes: 20 * 2 ** 20,
  estimateHeap,
  indentation: ({ pretty, spacing }: Settings): number => (pretty ? spacing : 0),
  sizeAdvice: 'json.decodeItems reads a large list item by item',
  native,
  sharesData: true,
  options,
  encode,
  decode,
  recognize,
};
