// `t.decimal`, and the digits of numbers that pass through untyped.

import {
  DOUBLE_DIGITS,
  hasExponent,
  INTEGER,
  isDecimal,
  isJsonNumber,
  isRoundedByDouble,
  normalizeDecimal,
  significantDigits,
} from '@objmap/internal/decimal-text';
import type { NativeTypes } from '../data/native.js';
import { ExactNumber, SourceScalar, untypedValue, valueAs } from '../data/source-scalar.js';
import type { Key } from '../data/walk.js';
import { anyOf } from '../errors/show.js';
import { numberTexts } from '../step/exact-numbers.js';
import { FAIL, fail, wrongType, wrongValue } from '../step/fault.js';
import type { Run } from '../step/run.js';
import type { Reader, Writer } from '../step/step.js';
import type { Builder } from './builder.js';
import { BIGINT, NUMBER, STRING } from './forms.js';
import { isNumeric } from './numbers.js';
import { checkDigits, failIfAmbiguous } from './readings.js';
import { ResolvedType } from './resolved-type.js';
import { toNative } from './to-native.js';

const EXPECTED = 'a decimal number such as 19.90';

/** The digits of a number's source text. Undefined if the text is no decimal of that value, such as `0x1F`. */
function digitsOf(text: string, number: unknown): string | undefined {
  const digits = normalizeDecimal(text.replaceAll('_', ''));
  return digits !== undefined && Number(digits) === Number(number) ? digits : undefined;
}

/** A double with the digits of its source text, where it would not be written with them. Any other data as it is. */
export function withDigits(data: unknown, run: Run, parent: object | undefined, key: Key | undefined): unknown {
  const value = untypedValue(data);
  if (!Number.isFinite(value)) return data;
  const [text = '', otherText] = numberTexts(data, run, parent, key);
  const digits = otherText !== undefined || text === String(value) ? undefined : digitsOf(text, value);
  if (digits === undefined || digits === String(value)) return data;
  // Formats differ on how an exponent is spelled, so one is kept only to save digits.
  return hasExponent(digits) && !isRoundedByDouble(digits) ? data : new ExactNumber(digits);
}

/** Hands a number's digits to a format that has `native.decimal`. A hook, or a map's key, gets the number itself. */
export function writeExactNumber(number: ExactNumber, native: NativeTypes, run: Run): unknown {
  return run.around.natives ? number : toNative(native.decimal, number.digits, run);
}

function fromText(text: string, data: unknown, run: Run): string | typeof FAIL {
  const digits = normalizeDecimal(text);
  if (digits === undefined) return wrongValue(run, EXPECTED, data);
  return INTEGER.test(digits) ? checkDigits(digits, run) : digits;
}

/** Reads a number from the texts that it may have had. */
function fromNumber(number: number | bigint, texts: readonly string[], run: Run): unknown {
  const candidates = texts.map((text) => digitsOf(text, number) ?? String(number));
  if (new Set(candidates.map(significantDigits)).size > 1) {
    const message = `a hook handed on ${number}, which was written as ${anyOf([...texts].sort())}; give the hook a \`from\` type with t.decimal`;
    return fail(run, { code: 'ambiguous', value: [number, texts], message });
  }
  return fromText(candidates[0] as string, number, run);
}

/** True for an integer that may be the rounding of another, where no document can tell. */
function mayHaveLostDigits(data: unknown, texts: readonly string[], run: Run): boolean {
  const isLargeDouble = Number.isInteger(data) && !Number.isSafeInteger(data);
  const hasSourceText = run.document?.numberText !== undefined || texts[0] !== String(data);
  return isLargeDouble && !hasSourceText && significantDigits(String(data)).length > DOUBLE_DIGITS;
}

const readDecimal: Reader = (data, run, _depth, parent, key) => {
  if (typeof data === 'string') return fromText(data, data, run);
  if (typeof data === 'bigint') return fromText(String(data), data, run);
  if (data instanceof SourceScalar && data.readings.doubt) {
    // A number that is too large for a double is a decimal all the same. The doubt about `010` remains.
    const [text = ''] = numberTexts(data, run, parent, key);
    return isJsonNumber(text) ? fromText(text, data, run) : failIfAmbiguous(data, run);
  }
  const number = valueAs(data, 'number');
  if (isNumeric(number)) {
    const texts = numberTexts(data, run, parent, key);
    if (!mayHaveLostDigits(data, texts, run)) return fromNumber(number, texts, run);
    return wrongValue(run, EXPECTED, data, ', a double that may have lost digits');
  }
  const text = untypedValue(data);
  return typeof text === 'string' ? fromText(text, data, run) : wrongType(run, EXPECTED, data);
};

export class DecimalType extends ResolvedType {
  readonly kind = 'decimal';
  readonly expected = 'a decimal number';

  override get expectedValue(): string {
    return "a string of digits such as '19.90'";
  }

  forms(): number {
    return STRING | NUMBER | BIGINT;
  }

  holds(value: unknown): boolean {
    return typeof value === 'string' && isDecimal(value);
  }

  reader(): Reader {
    return readDecimal;
  }

  writer({ native }: Builder): Writer {
    return (value, run) => {
      if (typeof value !== 'string') return wrongType(run, this.expectedValue, value);
      const digits = fromText(value, value, run);
      return digits === FAIL || !native.decimal ? digits : writeExactNumber(new ExactNumber(digits), native, run);
    };
  }
}
