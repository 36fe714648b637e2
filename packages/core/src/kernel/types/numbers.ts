import { INTEGER } from '@objmap/internal/decimal-text';
import type { NativeTypes } from '../data/native.js';
import { valueAs, WholeFloat } from '../data/source-scalar.js';
import { FAIL, wrongType, wrongValue } from '../step/fault.js';
import type { Run } from '../step/run.js';
import type { Reader, Writer } from '../step/step.js';
import type { Builder } from './builder.js';
import { BIGINT, NUMBER, STRING } from './forms.js';
import { checkDigits, failIfAmbiguous, withAllReadings } from './readings.js';
import { ResolvedType } from './resolved-type.js';
import { toNative } from './to-native.js';

type Numeric = number | bigint;

export function isNumeric(value: unknown): value is Numeric {
  return typeof value === 'number' || typeof value === 'bigint';
}

/** Reads data that may mean a number, and leaves that number to `convert`. */
function numericReader(expected: string, builder: Builder, convert: (number: Numeric, run: Run) => unknown): Reader {
  return (data, run, _depth, parent, key) => {
    const given = withAllReadings(data, builder, run, parent, key);
    if (failIfAmbiguous(given, run)) return FAIL;
    const number = valueAs(given, 'number');
    return isNumeric(number) ? convert(number, run) : wrongType(run, expected, given);
  };
}

/** False for the numbers that a format must see: NaN, the infinities and -0. */
export function isOrdinaryNumber(value: unknown): boolean {
  return Number.isFinite(value) && !Object.is(value, -0);
}

/** True for a number that every format writes as it is, even where no type will say how to read it. */
export function isSafeNumber(value: unknown): boolean {
  return isOrdinaryNumber(value) && Math.abs(value as number) <= Number.MAX_SAFE_INTEGER;
}

function toDouble(given: Numeric, run: Run): unknown {
  const fits = typeof given === 'number' || Number.isFinite(Number(given));
  return fits ? Number(given) : wrongValue(run, 'a number that a double can hold', given);
}

abstract class DoubleType extends ResolvedType {
  readonly expected = 'a number';

  forms(): number {
    return NUMBER;
  }

  holds(value: unknown): boolean {
    return typeof value === 'number';
  }

  reader(builder: Builder): Reader {
    const readOther = numericReader(this.expected, builder, toDouble);
    return (data, run, depth, parent, key) => (Number.isFinite(data) ? data : readOther(data, run, depth, parent, key));
  }

  writer({ native }: Builder): Writer {
    return (value, run) => {
      if (isOrdinaryNumber(value)) return value;
      return typeof value === 'number' ? toNative(native.number, value, run) : wrongType(run, this.expected, value);
    };
  }
}

export class NumberType extends DoubleType {
  readonly kind = 'number';
  override readonly class = Number;
}

export class FloatType extends DoubleType {
  readonly kind = 'float';

  override writer(builder: Builder): Writer {
    const writeNumber = super.writer(builder);
    if (!builder.native.float) return writeNumber;
    return (value, run, depth) =>
      isSafeNumber(value) && Number.isInteger(value) ? new WholeFloat(value as number) : writeNumber(value, run, depth);
  }
}

function toInt(given: Numeric, run: Run): unknown {
  const value = Number(given);
  // Adding 0 turns -0, which is not an integer of its own, into 0.
  if (Number.isSafeInteger(value)) return value + 0;
  if (typeof given === 'number' && !Number.isInteger(value)) return wrongValue(run, 'an integer', given);
  return wrongValue(run, 'a safe integer', given, '; t.bigint holds larger ones');
}

export class IntType extends ResolvedType {
  readonly kind = 'int';
  readonly expected = 'an integer';

  forms(): number {
    return NUMBER;
  }

  holds(value: unknown): boolean {
    return Number.isSafeInteger(value);
  }

  reader(builder: Builder): Reader {
    const readOther = numericReader(this.expected, builder, toInt);
    return (data, run, depth, parent, key) =>
      Number.isSafeInteger(data) ? data : readOther(data, run, depth, parent, key);
  }

  writer(): Writer {
    return (value, run) => (typeof value === 'number' ? toInt(value, run) : wrongType(run, this.expected, value));
  }
}

function toBigint(given: Numeric, run: Run): unknown {
  if (typeof given === 'bigint' || Number.isSafeInteger(given)) return BigInt(given);
  return wrongValue(run, 'an integer', given, Number.isInteger(given) ? ', a double that may have lost digits' : '');
}

/** The digits of 2^63, the largest magnitude of a signed 64-bit integer. */
const INT64_DIGITS = 19;

/** Writes a bigint, unless it has too many digits to be read back. */
export function writeBigint(value: bigint, native: NativeTypes, run: Run): unknown {
  const isSurelyShort = run.settings.limits.digits >= INT64_DIGITS && BigInt.asIntN(64, value) === value;
  if (!isSurelyShort) checkDigits(String(value), run);
  return native.bigint ? toNative(native.bigint, value, run) : String(value);
}

export class BigIntType extends ResolvedType {
  readonly kind = 'bigint';
  override readonly class = BigInt;
  readonly expected = 'an integer';

  forms(native: NativeTypes): number {
    return BIGINT | (native.bigint ? NUMBER : STRING);
  }

  holds(value: unknown): boolean {
    return typeof value === 'bigint';
  }

  reader(builder: Builder): Reader {
    const readOther = numericReader(this.expected, builder, toBigint);
    return (data, run, depth, parent, key) => {
      if (typeof data === 'bigint') return data;
      if (typeof data !== 'string') return readOther(data, run, depth, parent, key);
      return INTEGER.test(data) ? BigInt(checkDigits(data, run)) : wrongValue(run, this.expected, data);
    };
  }

  writer({ native }: Builder): Writer {
    return (value, run) =>
      typeof value === 'bigint' ? writeBigint(value, native, run) : wrongType(run, 'a bigint', value);
  }
}
