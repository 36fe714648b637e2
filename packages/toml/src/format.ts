import type { Format } from '@objmap/core/codec';
import { decode, decodeText } from './read/decode.js';
import { encode } from './write/encode.js';
import { native } from './write/scalars.js';

/** TOML, as `defineCodec` takes it. */
export const format: Format<string> = {
  name: 'toml',
  // The measurement behind this is with the limits in the manual.
  maxBytes: 4 * 2 ** 20,
  native,
  decodeText,
  encode,
  decode,
};
