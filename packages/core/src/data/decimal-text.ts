// Decimal numbers as text.

/** Its groups are the sign, the whole part, the fraction and the exponent. */
const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(e[+-]?\d+)?$/i;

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
