import { type Format, typeDirected } from '@objmap/core/codec';
import { options, type XmlOptions } from './options.js';
import { decode } from './read/decode.js';
import { decodeText } from './syntax/encoding.js';
import { encode } from './write/encode.js';

/** XML, as `defineCodec` takes it. */
export const format: Format<string, XmlOptions> = {
  name: 'xml',
  options,
  // The measurement behind this is with the limits in the manual.
  maxBytes: 32 * 2 ** 20,
  typeDirected,
  // They are text in the end, but a value that would read back as another type shows only if they are kept apart.
  native: { bigint: true, date: true },
  decodeText,
  encode,
  decode,
};
