import type { DirectAccess, FormatSettings } from '@objmap/core/codec';
import { findLoneSurrogate } from '@objmap/internal/unicode';
import { KnownKey } from './known-key.js';
import { Reader } from './read/reader.js';
import { encode, Writer } from './write/writer.js';

/** Lets generated code go straight between bytes and instances. */
export const direct: DirectAccess<FormatSettings<object>> = {
  prepare: (key) => (findLoneSurrogate(key) < 0 ? new KnownKey(encode(key)) : undefined),
  reader: (input, { limits }) => Reader.open(input, limits.depth),
  writer: Writer.start,
};
