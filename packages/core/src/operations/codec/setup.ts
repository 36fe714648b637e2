import type { NativeTypes } from '../../kernel/data/native.js';
import { wrongCall } from '../../kernel/errors/errors.js';
import {
  aBoolean,
  anything,
  aString,
  isFunction,
  isString,
  orFunction,
  type Rules,
  rules,
} from '../../kernel/errors/option-rules.js';
import { aHeapSize, mapRules } from '../call/options.js';
import { baseSettings, type Settings } from '../call/settings.js';
import type { AnyFormat } from './any-format.js';
import type { FormatOption } from './format.js';
import { RESERVED_OPTIONS, type ReservedOption } from './reserved-options.js';

/** What every operation of a codec starts from: its format, its default settings, and the options that it takes. */
export interface CodecSetup {
  readonly format: AnyFormat;
  readonly defaults: Settings;
  readonly readRules: Rules;
  /** The same, with the option `type`. */
  readonly writeRules: Rules;
}

const sharedRules = { ...mapRules, source: aString, sortedKeys: orFunction(aBoolean), heapSize: aHeapSize };

/** Checks a format. `caller` names the function that it was given to. */
export function setupOf(given: object, caller: string): CodecSetup {
  const format = given as AnyFormat;
  if (!isString(format?.name) || !isFunction(format.encode) || !isFunction(format.decode)) {
    wrongCall(`${caller} takes a format with a name, and the functions encode and decode`);
  }
  const own = Object.entries((format.options ?? {}) as Record<string, FormatOption<unknown>>);
  const taken = own.find(([name]) => RESERVED_OPTIONS.includes(name as ReservedOption));
  if (taken) wrongCall(`every codec has the option ${taken[0]}; give ${format.name}'s another name`);

  const allRules = { ...sharedRules, ...Object.fromEntries(own) };
  const ownDefaults = Object.fromEntries(own.map(([name, option]) => [name, option.default]));
  const base = baseSettings(format.name, format.native as NativeTypes, ownDefaults, format.maxBytes, format.safeBytes);
  return {
    format,
    defaults: { ...base, plan: base.plan.with('typeDirection', format.typeDirected) },
    readRules: rules(allRules),
    writeRules: rules({ ...allRules, type: anything }),
  };
}
