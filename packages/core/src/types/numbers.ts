import type { Scope } from '../build/scope.js';
import { settle } from '../data/source-scalar.js';
import { mismatch, refuse } from '../run/fault.js';
import type { Run, Step } from '../run/run.js';
import { BIGINT, type Kind, NUMBER, STRING } from './kind.js';
import { carry, checkDigits, doubted, INTEGER, widen } from './scalar.js';

type Numeric = number | bigint;

/** A reader that returns what is `ready`, and leaves any other number to `convert`. */
function numberReader(
  expected: string,
  scope: Scope,
  ready: (data: unknown) => boolean,
  convert: (number: Numeric, run: Run) => unknown,
): Step {
  return (data, run) => {
    if (ready(data)) return data;
    const given = widen(data, run, scope);
    const number = settle(given, 'number');
    const numeric = typeof number === 'number' || typeof number === 'bigint';
    return doubted(given, run) ?? (numeric ? convert(number, run) : mismatch(run, expected, given));
  };
}

/** False for the numbers that a format must see: NaN, the infinities and -0. */
export function isOrdinary(value: unknown): boolean {
  return Number.isFinite(value) && !Object.is(value, -0);
}

/** True for a number that every format writes as it is, even where no type will say how to read it. */
export function isSafe(value: unknown): boolean {
  return isOrdinary(value) && Math.abs(value as number) <= Number.MAX_SAFE_INTEGER;
}

export const number: Kind = {
  expected: 'a number',
  forms: NUMBER,
  holds: (value) => typeof value === 'number',
  reader: (_, scope) =>
    numberReader('a number', scope, Number.isFinite, (given, run) =>
      typeof given === 'number' || Number.isFinite(Number(given))
        ? Number(given)
        : refuse(run, 'a number that a double can hold', given),
    ),
  writer: (_, scope) => (value, run) => {
    if (isOrdinary(value)) return value;
    return typeof value === 'number' ? carry(scope.native.number, value, run) : mismatch(run, 'a number', value);
  },
};

function toInt(given: Numeric, run: Run): unknown {
  const value = Number(given);
  // Adding 0 turns -0, which is no integer of its own, into 0.
  if (Number.isSafeInteger(value)) return value + 0;
  if (typeof given === 'number' && !Number.isInteger(value)) return refuse(run, 'an integer', given);
  return refuse(run, 'a safe integer', given, '; t.bigint holds larger ones');
}

export const int: Kind = {
  expected: 'an integer',
  forms: NUMBER,
  holds: Number.isSafeInteger,
  reader: (_, scope) => numberReader('an integer', scope, Number.isSafeInteger, toInt),
  writer: () => (value, run) => (typeof value === 'number' ? toInt(value, run) : mismatch(run, 'an integer', value)),
};

const isBigint = (value: unknown): value is bigint => typeof value === 'bigint';

function toBigint(given: Numeric, run: Run): unknown {
  if (isBigint(given) || Number.isSafeInteger(given)) return BigInt(given);
  return refuse(run, 'an integer', given, Number.isInteger(given) ? ', a double that may have lost digits' : '');
}

export const bigint: Kind = {
  expected: 'an integer',
  forms: (_, native) => BIGINT | (native.bigint ? NUMBER : STRING),
  holds: isBigint,
  reader(_, scope) {
    const readNumber = numberReader('an integer', scope, isBigint, toBigint);
    return (data, run, depth) => {
      if (typeof data !== 'string') return readNumber(data, run, depth);
      return INTEGER.test(data) ? BigInt(checkDigits(data, run)) : refuse(run, 'an integer', data);
    };
  },
  writer: (_, scope) => (value, run) => {
    if (!isBigint(value)) return mismatch(run, 'a bigint', value);
    // What could not be read back is not written. A 64-bit integer has at most 19 digits.
    if (run.settings.limits.digits < 19 || BigInt.asIntN(64, value) !== value) checkDigits(String(value), run);
    return scope.native.bigint ? carry(scope.native.bigint, value, run) : String(value);
  },
};
