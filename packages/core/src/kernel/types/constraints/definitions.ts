// Each constraint, in one place: what it suits, its test and its message.

import { isDecimal } from '@objmap/internal/decimal-text';
import { isPlain } from '@objmap/internal/plain-object';
import { counted } from '@objmap/internal/wording';
import { isBuiltIn, isDate } from '../../data/built-ins.js';
import type { ConstraintName, StringFormat } from '../../declare/constraints.js';
import { aBoolean, isString, oneOf, type Rule, rule } from '../../errors/option-rules.js';
import { compareDecimals, isMultiple } from './decimals.js';
import type { Measure } from './measures.js';
import { findRepeat } from './repeats.js';
import { stringFormats } from './string-formats.js';

/** A constraint with its argument, for values of one measure. */
export interface Check<Value = never> {
  readonly test: (value: Value) => boolean;
  /** Completes "expected ...". */
  readonly expected: string;
  /** Completes "got ...", where the value itself would not show what is wrong. */
  readonly received?: (value: Value) => string;
}

interface Definition {
  /** For each measure that the constraint suits, what its argument must be. */
  readonly suits: Partial<Record<Measure, Rule>>;
  check(argument: never, measure: Measure): Check;
}

type Bound = number | bigint | string | Date;

const isFiniteNumber = (value: unknown): boolean => Number.isFinite(value) || typeof value === 'bigint';
const aNumber = rule('a finite number', isFiniteNumber);
const aDivisor = rule('a number above 0', (value) => isFiniteNumber(value) && (value as number) > 0);
const aDecimal = rule('a number, or its digits as text', (value) =>
  isString(value) ? isDecimal(value) : isFiniteNumber(value),
);
const aDate = rule('a valid Date', (value) => isDate(value) && !Number.isNaN(value.getTime()));
const aCount = rule('an integer of 0 or more', (value) => Number.isSafeInteger(value) && (value as number) >= 0);
const aPattern = rule('a regular expression', (value) =>
  isString(value) ? isUnicodePattern(value) : isBuiltIn(value, RegExp),
);

/** `compare` is JavaScript's own operator, which is exact between numbers, bigints and dates, and false for NaN. */
function bound(
  words: { forNumbers: string; forDates: string },
  compare: (value: Bound, limit: Bound) => boolean,
): Definition {
  return {
    suits: { number: aNumber, decimal: aDecimal, date: aDate },
    check: (limit: Bound, measure) => ({
      test:
        measure === 'decimal'
          ? (value: string) => compare(compareDecimals(value, limit as string), 0)
          : (value: Bound) => compare(value, limit),
      expected: isDate(limit) ? `a date ${words.forDates} ${limit.toISOString()}` : `${words.forNumbers} ${limit}`,
    }),
  };
}

/** The highest code point that takes only one UTF-16 unit. */
const LAST_SINGLE_UNIT = 0xffff;

const HIGH_SURROGATE = /[\ud800-\udbff]/;

function countCodePoints(text: string): number {
  // The search takes a third of the loop's time.
  if (!HIGH_SURROGATE.test(text)) return text.length;
  let count = 0;
  for (let index = 0; index < text.length; index++, count++) {
    if ((text.codePointAt(index) as number) > LAST_SINGLE_UNIT) index++;
  }
  return count;
}

/** True for a source that is valid with the flag `u`, which validators of JSON Schema set. */
export function isUnicodePattern(source: string): boolean {
  try {
    new RegExp(source, 'u');
    return true;
  } catch {
    return false;
  }
}

function patternCheck(given: RegExp | string): Check<string> {
  const pattern = isString(given) ? new RegExp(given, 'u') : new RegExp(given.source, given.flags.replace('g', ''));
  return {
    // With the flag y, `test` would start where the one before ended.
    test: (text) => (pattern.sticky ? text.search(pattern) === 0 : pattern.test(text)),
    expected: `a string that matches ${isString(given) ? `/${given}/` : pattern}`,
  };
}

function sizeOf(collection: object): number {
  if (Array.isArray(collection)) return collection.length;
  if (!isPlain(collection)) return (collection as ReadonlySet<unknown>).size;
  return Object.values(collection).filter((value) => value !== undefined).length;
}

function size(side: 'min' | 'max'): Definition {
  return {
    suits: { list: aCount, set: aCount, entries: aCount },
    check: (limit: number, measure) => ({
      test: side === 'min' ? (value: object) => sizeOf(value) >= limit : (value: object) => sizeOf(value) <= limit,
      expected: `at ${side === 'min' ? 'least' : 'most'} ${counted(limit, measure === 'entries' ? 'key' : 'item')}`,
      received: (value: object) => String(sizeOf(value)),
    }),
  };
}

/** A value is checked in this order, up to its first failure. So a length limits the text that a pattern has to search. */
export const definitions: Record<ConstraintName, Definition> = {
  min: bound({ forNumbers: 'at least', forDates: 'no earlier than' }, (value, limit) => value >= limit),
  max: bound({ forNumbers: 'at most', forDates: 'no later than' }, (value, limit) => value <= limit),
  exclusiveMin: bound({ forNumbers: 'more than', forDates: 'after' }, (value, limit) => value > limit),
  exclusiveMax: bound({ forNumbers: 'less than', forDates: 'before' }, (value, limit) => value < limit),
  multipleOf: {
    suits: { number: aDivisor },
    check: (divisor: number | bigint) => ({
      test: (value: number | bigint) => isMultiple(value, divisor),
      expected: `a multiple of ${divisor}`,
    }),
  },
  // A code point takes one or two UTF-16 units, so `length` settles most strings without counting.
  minLength: {
    suits: { string: aCount },
    check: (limit: number) => ({
      test: (text: string) => text.length >= 2 * limit - 1 || countCodePoints(text) >= limit,
      expected: `at least ${counted(limit, 'character')}`,
    }),
  },
  maxLength: {
    suits: { string: aCount },
    check: (limit: number) => ({
      test: (text: string) => text.length <= limit || countCodePoints(text) <= limit,
      expected: `at most ${counted(limit, 'character')}`,
    }),
  },
  format: {
    suits: { string: oneOf(...Object.keys(stringFormats)) },
    check: (format: StringFormat) => ({
      test: stringFormats[format].accepts,
      expected: stringFormats[format].expected,
    }),
  },
  pattern: { suits: { string: aPattern }, check: patternCheck },
  minItems: size('min'),
  maxItems: size('max'),
  uniqueItems: {
    suits: { list: aBoolean },
    check: (isOn: boolean) => ({
      test: (items: unknown[]) => !isOn || !findRepeat(items),
      expected: 'no repeated item',
      received: (items: unknown[]) => `equal items at ${findRepeat(items)?.join(' and ')}`,
    }),
  },
};
