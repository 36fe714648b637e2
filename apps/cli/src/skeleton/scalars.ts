// Which kind of scalar a sample's value is.

import { safeUnmarshal, t } from '@objmap/core';
import { isJsonNumber, significantDigits } from '@objmap/internal/decimal-text';
import type { Scalar } from './shape.js';

const DAY = /^\d{4}-\d\d-\d\d$/;
/** A time of day, and after it an offset or the name of a zone. */
const TIME_WITH_ZONE = /(\dT\d\d|\d\d:\d\d).{0,30}(Z|[+\u2212-]\d\d|UT|GMT|[EMP][SD]T)/i;
const FINER_THAN_MILLISECONDS = /\d\d[.,]\d{3}0*[1-9]/;

/** A double holds every decimal of 15 digits, and C's `%.17g` prints any double so that it reads back. */
const DIGITS_THAT_FIT = 15;
const DIGITS_OF_A_FULL_PRINT = 17;

/** No program prints a double as `19.90`, though many print `19.0`. */
const PADDED_FRACTION = /\.\d+0$/;

export function scalarOf(value: unknown): Scalar {
  if (typeof value === 'number') return Number.isSafeInteger(value) && !Object.is(value, -0) ? 'int' : 'float';
  if (typeof value === 'boolean') return 'boolean';
  if (typeof value === 'bigint') return 'bigint';
  if (value instanceof Date) return 'date';
  if (value instanceof Uint8Array) return 'bytes';
  return value === null ? 'null' : 'other';
}

/** Text counts as a date only if a Date holds it without loss: a day, or a time with a zone and whole milliseconds. */
export function scalarOfText(text: string): Scalar {
  const isInstant = TIME_WITH_ZONE.test(text) && !FINER_THAN_MILLISECONDS.test(text);
  const isDate = (isInstant || DAY.test(text)) && safeUnmarshal(t.date, text).ok;
  if (!isDate) return 'string';
  return isInstant ? 'instant' : 'day';
}

/** True for the text of a number that has more digits than a double, and so was not printed from one. */
export function exceedsDouble(text: string): boolean {
  const digits = significantDigits(text);
  if (!isJsonNumber(text) || digits.length <= DIGITS_THAT_FIT) return false;
  const prints = [String(Number(text)), Number(text).toPrecision(DIGITS_OF_A_FULL_PRINT)];
  return !prints.map(significantDigits).includes(digits);
}

/** The kind of a number that a double would print in another way. */
export function scalarOfDigits(text: string): Scalar {
  return exceedsDouble(text) || PADDED_FRACTION.test(text) ? 'decimal' : 'float';
}
