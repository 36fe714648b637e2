/** A number as one version of YAML reads it. An integer beyond 2^53 is a bigint. */
export type Numeric = number | bigint;

/** Called with the count of an integer's digits, before the work that grows faster than that count. */
export type DigitCheck = (digits: number) => void;

const INTEGER_1_2 = /^(?:[-+]?\d+|0o[0-7]+|0x[\da-fA-F]+)$/;
const FLOAT_1_2 = /^[-+]?(?:\.\d+|\d+(?:\.\d*)?)(?:[eE][-+]?\d+)?$/;
const INTEGER_1_1 = /^[-+]?(?:0|[1-9][\d_]*|0b_*[01][01_]*|0x_*[\da-fA-F][\da-fA-F_]*)$/;
const OCTAL_1_1 = /^[-+]?0[0-7_]+$/;
const FLOAT_1_1 = /^[-+]?(?:\d[\d_]*\.[\d_]*|\.\d[\d_]*)(?:[eE][-+]\d+)?$/;
// More than 16 places are text, which bounds the work on `1:1:1:…`.
const BASE_60 = /^[-+]?\d[\d_]*(?::[0-5]?\d){1,16}(\.[\d_]*)?$/;

/** Reads a number as YAML 1.2 does. */
export function readNumber12(text: string, check: DigitCheck): Numeric | undefined {
  if (INTEGER_1_2.test(text)) return integer(text, check);
  return FLOAT_1_2.test(text) ? Number(text) : nonFinite(text);
}

/** Reads a number as YAML 1.1 does: with underscores, in binary, in octal after a zero, and in base 60. */
export function readNumber11(text: string, check: DigitCheck): Numeric | undefined {
  const bare = text.replaceAll('_', '');
  if (INTEGER_1_1.test(text)) return integer(bare, check);
  if (OCTAL_1_1.test(text)) return integer(bare.replace('0', '0o0'), (digits) => check(digits - 1));
  if (FLOAT_1_1.test(text)) return Number(bare);
  const match = BASE_60.exec(text);
  if (!match) return nonFinite(text);
  const isIntegerWithLeadingZero = !match[1] && /^[-+]?0/.test(text);
  if (isIntegerWithLeadingZero) return undefined;
  check(bare.length);
  const [whole = '', fraction] = bare.replace(/^[-+]/, '').split('.');
  const sum = whole.split(':').reduce((total, part) => total * 60n + BigInt(part), 0n);
  const signed = `${text[0] === '-' ? '-' : ''}${sum}`;
  return fraction === undefined ? integer(signed, check) : Number(`${signed}.${fraction}`);
}

function nonFinite(text: string): number | undefined {
  if (/^\.(?:nan|NaN|NAN)$/.test(text)) return Number.NaN;
  if (/^[-+]?\.(?:inf|Inf|INF)$/.test(text)) return text[0] === '-' ? -Infinity : Infinity;
  return undefined;
}

function integer(text: string, check: DigitCheck): Numeric {
  const unsigned = text.replace(/^[-+]/, '');
  check(unsigned.length - (/^0[box]/.test(unsigned) ? 2 : 0));
  const rounded = Number(unsigned);
  const magnitude = Number.isSafeInteger(rounded) ? rounded : BigInt(unsigned);
  return text[0] === '-' ? -magnitude : magnitude;
}
