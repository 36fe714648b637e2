import { aFunction } from '../../kernel/errors/option-rules.js';
import { type Settings, withOptions } from '../call/settings.js';
import type { Codec } from '../codec/codec.js';
import { encodeDocument } from '../codec/encode.js';
import { join } from '../codec/input/wire.js';
import type { CodecSetup } from '../codec/setup.js';
import { holdingAll, noSequences, SequenceReader } from './sequence-reader.js';
import { decodeStream, encodeStream, listOf } from './streams.js';

type SequenceMethods = Pick<Codec, 'encodeAll' | 'decodeAll' | 'encodeStream' | 'decodeStream'>;

/** A codec's methods for several documents in a row. */
export function sequenceMethodsOn({ format, defaults, readRules, writeRules }: CodecSetup): SequenceMethods {
  const sequenceRules = new Map(readRules).set('onError', aFunction);
  const readingSettings = (options: unknown): Settings => withOptions(defaults, options, sequenceRules);
  const writingSettings = (options: unknown): Settings =>
    format.encodeItem ? withOptions(defaults, options, writeRules) : noSequences(format);
  return {
    encodeAll(values, options) {
      const settings = writingSettings(options);
      const parts = [...listOf(values)].map((value, index) => encodeDocument(format, value, settings, index));
      return join(parts, format.binary) as never;
    },
    decodeAll: (type, input, options) =>
      [...new SequenceReader(format, type, holdingAll(readingSettings(options))).read(input, true)] as never,
    encodeStream: (values, options) => encodeStream(format, values, writingSettings(options)) as never,
    decodeStream: (type, chunks, options) =>
      decodeStream(new SequenceReader(format, type, readingSettings(options)), chunks) as never,
  };
}
