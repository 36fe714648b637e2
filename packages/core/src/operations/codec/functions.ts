// The three plain functions between values and one document.

import { isObject } from '@objmap/internal/plain-object';
import { t } from '../../kernel/declare/t.js';
import type { Reader } from '../../kernel/step/step.js';
import { safely } from '../call/perform.js';
import { type Settings, safeSettingsOf, withOptions } from '../call/settings.js';
import type { Codec } from './codec.js';
import { decodeValue } from './decode.js';
import { encodeDocument } from './encode.js';
import type { Format, Wire } from './format.js';
import { type CodecSetup, setupOf } from './setup.js';

/** The type that each value was read from a text as, where its class does not say it. `update` reads the text so again. */
export const typesReadAs: WeakMap<object, unknown> = new WeakMap();

export function codecFunctionsOn(setup: CodecSetup): Pick<Codec, 'encode' | 'decode' | 'safeDecode'> {
  const { format, defaults, readRules, writeRules } = setup;
  const safeDefaults = safeSettingsOf(defaults);
  const decode = (type: unknown, step: Reader, input: unknown, settings: Settings): never => {
    const value = decodeValue(format, type, step, input, settings);
    if (!format.binary && isObject(value) && value.constructor !== type && type !== t.unknown) {
      typesReadAs.set(value, type);
    }
    return value as never;
  };
  return {
    encode: (value, options) => encodeDocument(format, value, withOptions(defaults, options, writeRules)) as never,
    decode(type, input, options) {
      const settings = withOptions(defaults, options, readRules);
      return decode(type, settings.plan.lazyReader(type), input, settings);
    },
    safeDecode(type, input, options) {
      const settings = withOptions(safeDefaults, options, readRules);
      return safely(() => decode(type, settings.plan.reader(type), input, settings));
    },
  };
}

/**
 * Turns a format into the plain functions `encode`, `decode` and `safeDecode`. They behave as a codec's methods do, and
 * bring no code for edits, patches or sequences into a bundle.
 */
export function defineFunctions<W extends Wire, Own extends object = object>(
  format: Format<W, Own>,
): Pick<Codec<W, Own>, 'encode' | 'decode' | 'safeDecode'> {
  return codecFunctionsOn(setupOf(format, 'defineFunctions')) as never;
}
