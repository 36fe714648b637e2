import type { NativeTypes } from '../data/native.js';
import {
  aBoolean,
  aFunction,
  anything,
  aString,
  isFunction,
  isText,
  orFunction,
  rules,
} from '../declare/option-rules.js';
import { safely } from '../run/perform.js';
import type { Step } from '../run/run.js';
import { baseSettings, extend, mapRules, type Settings, wrongCall } from '../run/settings.js';
import { join } from './bytes.js';
import type { Codec, EditingCodec } from './codec.js';
import { decodeOne } from './decode.js';
import { type AnyFormat, encodeDocument } from './document.js';
import type { Format, FormatOption, Wire } from './format.js';
import { noSequences, SequenceReader } from './sequence.js';
import { decodeStream, encodeStream, listOf } from './streams.js';
import { rememberType, update } from './update.js';

const sharedRules = { ...mapRules, source: aString, sortedKeys: orFunction(aBoolean) };

/** Each codec's defaults, for class mixins. */
export const defaultsOf = new WeakMap<object, Settings>();

/** Makes a codec of a format. It has `update` if the format has `edit`. */
export function defineCodec<Own extends object = object>(
  format: Format<string, Own> & Required<Pick<Format<string, Own>, 'edit'>>,
): EditingCodec<Own>;
export function defineCodec<W extends Wire, Own extends object = object>(format: Format<W, Own>): Codec<W, Own>;
export function defineCodec(given: object): unknown {
  const format = given as AnyFormat;
  if (!isText(format?.name) || !isFunction(format.encode) || !isFunction(format.decode)) {
    wrongCall('defineCodec takes a format with a name, and the functions encode and decode');
  }
  const own = Object.entries((format.options ?? {}) as Record<string, FormatOption<unknown>>);
  const taken = own.find(([name]) => name in sharedRules || name === 'type' || name === 'onError');
  if (taken) wrongCall(`every codec has the option ${taken[0]}; give ${format.name}'s another name`);
  const all = { ...sharedRules, ...Object.fromEntries(own) };
  const [reading, sequence, writing] = [
    rules(all),
    rules({ ...all, onError: aFunction }),
    rules({ ...all, type: anything }),
  ];

  const codecOn = (defaults: Settings): unknown => {
    const forSequence = (options: unknown): Settings =>
      format.encodeItem ? extend(defaults, options, writing) : noSequences(format);
    const decode = (type: unknown, step: Step, input: unknown, settings: Settings): never => {
      const value = decodeOne(format, type, step, input, settings)[0];
      return (format.edit ? rememberType(value, type) : value) as never;
    };
    const codec: Codec & Partial<Pick<EditingCodec, 'update'>> = {
      encode: (value, options) => encodeDocument(format, value, extend(defaults, options, writing)) as never,
      decode(type, input, options) {
        const settings = extend(defaults, options, reading);
        return decode(type, settings.plan.lazyReader(type), input, settings);
      },
      safeDecode(type, input, options) {
        const settings = extend(defaults, options, reading);
        return safely(() => decode(type, settings.plan.reader(type), input, settings));
      },
      encodeAll(values, options) {
        const settings = forSequence(options);
        const parts = [...listOf(values)].map((value, index) => encodeDocument(format, value, settings, index));
        return join(parts, format.binary) as never;
      },
      decodeAll: (type, input, options) =>
        [...new SequenceReader(format, type, extend(defaults, options, sequence)).read(input, true)] as never,
      encodeStream: (values, options) => encodeStream(format, values, forSequence(options)) as never,
      decodeStream: (type, chunks, options) =>
        decodeStream(new SequenceReader(format, type, extend(defaults, options, sequence)), chunks) as never,
      with: (options) => codecOn(extend(defaults, options, reading)) as never,
    };
    if (format.edit)
      codec.update = (text, value, options) => update(format, text, value, extend(defaults, options, writing));
    defaultsOf.set(codec, defaults);
    return codec;
  };
  const ownDefaults = Object.fromEntries(own.map(([name, option]) => [name, option.default]));
  return codecOn(baseSettings(format.name, format.native as NativeTypes, ownDefaults, format.maxBytes));
}
