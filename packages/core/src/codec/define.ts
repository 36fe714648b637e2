import { applyPatch } from '../call/apply-patch.js';
import { aHeapSize, mapRules } from '../call/options.js';
import { safely } from '../call/perform.js';
import { baseSettings, type Settings, withOptions } from '../call/settings.js';
import type { NativeTypes } from '../data/native.js';
import { wrongCall } from '../errors/errors.js';
import {
  aBoolean,
  aFunction,
  anything,
  aString,
  isFunction,
  isString,
  orFunction,
  rules,
} from '../errors/option-rules.js';
import type { Reader } from '../step/step.js';
import type { ExactEditingCodec, PatchingCodec } from './codec.js';
import { decodeOne, decodeValue } from './decode.js';
import { type AnyFormat, encodeDocument } from './document.js';
import { editAll, editOne } from './edit/edit.js';
import { rememberType, update } from './edit/update.js';
import type { Format, FormatOption, Wire } from './format.js';
import { join } from './input/wire.js';
import { RESERVED_OPTIONS, type ReservedOption } from './reserved-options.js';
import { noSequences, SequenceReader } from './sequence/sequence-reader.js';
import { decodeStream, encodeStream, listOf } from './sequence/streams.js';

const sharedRules = { ...mapRules, source: aString, sortedKeys: orFunction(aBoolean) };

/** Each codec's defaults, for class mixins. */
export const codecDefaults = new WeakMap<object, Settings>();

/** Turns a format into a codec. The codec has `edit`, `editAll` and `update` if the format has `edit`. */
export function defineCodec<Own extends object = object>(
  format: Format<string, Own> & Required<Pick<Format<string, Own>, 'edit'>>,
): ExactEditingCodec<Own>;
export function defineCodec<W extends Wire, Own extends object = object>(format: Format<W, Own>): PatchingCodec<W, Own>;
export function defineCodec(given: object): unknown {
  const format = given as AnyFormat;
  if (!isString(format?.name) || !isFunction(format.encode) || !isFunction(format.decode)) {
    wrongCall('defineCodec takes a format with a name, and the functions encode and decode');
  }
  const own = Object.entries((format.options ?? {}) as Record<string, FormatOption<unknown>>);
  const taken = own.find(([name]) => RESERVED_OPTIONS.includes(name as ReservedOption));
  if (taken) wrongCall(`every codec has the option ${taken[0]}; give ${format.name}'s another name`);
  const all = { ...sharedRules, heapSize: aHeapSize, ...Object.fromEntries(own) };
  const [reading, sequence, writing] = [
    rules(all),
    rules({ ...all, onError: aFunction }),
    rules({ ...all, type: anything }),
  ];

  const codecOn = (defaults: Settings): unknown => {
    const forSequence = (options: unknown): Settings =>
      format.encodeItem ? withOptions(defaults, options, writing) : noSequences(format);
    const decode = (type: unknown, step: Reader, input: unknown, settings: Settings): never => {
      const value = decodeValue(format, type, step, input, settings);
      return (format.edit ? rememberType(value, type) : value) as never;
    };
    const codec: PatchingCodec = {
      encode: (value, options) => encodeDocument(format, value, withOptions(defaults, options, writing)) as never,
      decode(type, input, options) {
        const settings = withOptions(defaults, options, reading);
        return decode(type, settings.plan.lazyReader(type), input, settings);
      },
      safeDecode(type, input, options) {
        const settings = withOptions(defaults, options, reading);
        return safely(() => decode(type, settings.plan.reader(type), input, settings));
      },
      decodeInto: (target, input, options) =>
        applyPatch(
          target,
          withOptions(defaults, options, writing),
          (step, type, settings) => decodeOne(format, type, step, input, settings)[0],
        ),
      encodeAll(values, options) {
        const settings = forSequence(options);
        const parts = [...listOf(values)].map((value, index) => encodeDocument(format, value, settings, index));
        return join(parts, format.binary) as never;
      },
      decodeAll: (type, input, options) =>
        [...new SequenceReader(format, type, withOptions(defaults, options, sequence)).read(input, true)] as never,
      encodeStream: (values, options) => encodeStream(format, values, forSequence(options)) as never,
      decodeStream: (type, chunks, options) =>
        decodeStream(new SequenceReader(format, type, withOptions(defaults, options, sequence)), chunks) as never,
      with: (options) => codecOn(withOptions(defaults, options, reading)) as never,
    };
    if (format.edit) {
      const editing: Pick<ExactEditingCodec, 'edit' | 'editAll' | 'update'> = {
        edit: (type, text, change, options) =>
          editOne(format, type, text, change, withOptions(defaults, options, reading)),
        editAll: (type, text, change, options) =>
          editAll(format, type, text, change, withOptions(defaults, options, reading)),
        update: (text, value, options) => update(format, text, value, withOptions(defaults, options, writing)),
      };
      Object.assign(codec, editing);
    }
    codecDefaults.set(codec, defaults);
    return codec;
  };
  const ownDefaults = Object.fromEntries(own.map(([name, option]) => [name, option.default]));
  const base = baseSettings(format.name, format.native as NativeTypes, ownDefaults, format.maxBytes, format.safeBytes);
  return codecOn({ ...base, plan: base.plan.with('typeDirection', format.typeDirected) });
}
