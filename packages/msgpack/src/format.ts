import type { Format } from '@objmap/core/codec';
import { decode } from './decode.js';
import { encode, native } from './encode.js';
import { split } from './split.js';

export const format: Format<Uint8Array> = {
  name: 'msgpack',
  binary: true,
  // Measured: see the limits in docs/errors.md.
  maxBytes: 14 * 2 ** 20,
  native,
  encode,
  decode,
  encodeItem: encode,
  split,
};
