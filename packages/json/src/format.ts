import type { Format } from '@objmap/core/codec';
import { decode } from './decode.js';
import { arrange } from './edit/arrange.js';
import { edit } from './edit/edit.js';
import { encode, native, stringify } from './encode.js';
import { estimateHeap } from './heap.js';
import { type JsonOptions, options } from './options.js';
import { recognize } from './recognize.js';
import { split } from './split.js';

export const format: Format<string, JsonOptions> & { edit: typeof edit } = {
  name: 'json',
  maxBytes: 256 * 2 ** 20,
  // `npm run bench:limits` checks that the costliest known documents of this size fit the default heap.
  safeBytes: 20 * 2 ** 20,
  estimateHeap,
  native,
  sharesData: true,
  options,
  encode,
  decode,
  encodeItem: (data: unknown): string => `${stringify(data)}\n`,
  split,
  edit,
  arrange,
  recognize,
};
