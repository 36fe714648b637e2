// Exact arithmetic on numbers as they are written in decimal.

import { significantDigits } from '@objmap/internal/decimal-text';

type Numeric = number | bigint | string;

/** The number `sign × 0.digits × 10^exponent`. The digits neither start nor end with a zero, so 0 has none. */
interface Decimal {
  readonly sign: number;
  readonly digits: string;
  readonly exponent: number;
}

function toDecimal(number: Numeric): Decimal {
  const [mantissa = '', exponent = '0'] = String(number).split(/e/i);
  const [whole = '', fraction = ''] = mantissa.replace(/^[+-]/, '').split('.');
  const digits = significantDigits(mantissa);
  if (digits === '') return { sign: 0, digits, exponent: 0 };
  const sign = mantissa.startsWith('-') ? -1 : 1;
  return { sign, digits, exponent: Number(exponent) + whole.length - (whole + fraction).search(/[^0]/) };
}

/** Negative if `left` is less than `right`, 0 if they are equal, and else positive. Both must be finite. */
export function compareDecimals(left: Numeric, right: Numeric): number {
  const a = toDecimal(left);
  const b = toDecimal(right);
  if (a.sign !== b.sign) return a.sign - b.sign;
  if (a.exponent !== b.exponent) return a.sign * (a.exponent - b.exponent);
  if (a.digits === b.digits) return 0;
  return a.digits < b.digits ? -a.sign : a.sign;
}

/** Goes by the digits, because in doubles 0.07 / 0.01 is 7.000000000000001. */
export function isMultiple(value: number | bigint, divisor: number | bigint): boolean {
  if (Number.isSafeInteger(value) && Number.isSafeInteger(divisor)) return Number(value) % Number(divisor) === 0;
  if (typeof value === 'number' && !Number.isFinite(value)) return false;
  const a = toDecimal(value);
  const b = toDecimal(divisor);
  // How many places the value's last digit stands to the left of the divisor's.
  const shift = a.exponent - a.digits.length - (b.exponent - b.digits.length);
  return a.sign === 0 || (shift >= 0 && BigInt(a.digits + '0'.repeat(shift)) % BigInt(b.digits) === 0n);
}
