// Decimal numbers as text.

/** Its groups are the sign, the whole part, the fraction and the exponent. */
const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(e[+-]?\d+)?$/i;

export const INTEGER = /^[+-]?\d+$/;

export function isDecimal(text: string): boolean {
  return DECIMAL.test(text);
}

/** The same digits in the grammar of JSON's numbers, so that `+.50` is `0.50`. Undefined for what is no decimal. */
export function normalizeDecimal(text: string): string | undefined {
  const [matched, sign, whole = '', fraction, exponent = ''] = DECIMAL.exec(text) ?? [];
  if (matched === undefined) return undefined;
  return `${sign === '-' ? sign : ''}${whole.replace(/^0+/, '') || '0'}${fraction ? `.${fraction}` : ''}${exponent}`;
}

export function hasExponent(text: string): boolean {
  return /e/i.test(text);
}

/** A double holds every decimal of this many digits. */
export const DOUBLE_DIGITS = 15;

/** The digits from the first to the last that is not zero. */
export function significantDigits(text: string): string {
  const digits = text.replace(/e.*|\D/gi, '');
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return digits.slice(0, end).replace(/^0+/, '');
}

/** True when a double would print a decimal as another number. A trailing zero more or less makes no other number. */
export function isRoundedByDouble(text: string): boolean {
  return significantDigits(String(Number(text))) !== significantDigits(text);
}

/** True if the text of an integer has more digits than `maximum`. Making a bigint takes more than linear time. */
export function hasMoreDigits(integer: string, maximum: number): boolean {
  return integer.length > maximum && integer.replace(/^[+-]/, '').length > maximum;
}

/**
 * The value of a decimal. An integer that no double holds exactly is given to `toBigint`. Undefined for what is no
 * decimal, or is too large for a double.
 */
export function parseDecimal(text: string, toBigint: (integer: string) => bigint): number | bigint | undefined {
  if (!isDecimal(text)) return undefined;
  const number = Number(text);
  if (!Number.isSafeInteger(number) && INTEGER.test(text)) return toBigint(text);
  return Number.isFinite(number) ? number : undefined;
}

/** A finite double as text. One beyond 2^53 gets an exponent, so that it does not read back as an exact integer. */
export function textOfDouble(value: number): string {
  return Number.isInteger(value) && !Number.isSafeInteger(value) ? value.toExponential() : String(value);
}

/** True for a decimal in the grammar of JSON's numbers. */
export function isJsonNumber(text: string): boolean {
  return normalizeDecimal(text) === text;
}
