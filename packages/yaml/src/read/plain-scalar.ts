import { SourceScalar } from '@objmap/core/codec';
import { shorten } from '@objmap/internal/wording';
import type { Version } from '../options.js';
import { type DigitCheck, type Numeric, readNumber11, readNumber12 } from './numbers.js';
import { readTimestamp } from './timestamp.js';

/** Every spelling of null. */
export const NULL = /^(?:|~|null|Null|NULL)$/;

function spellings(words: string, value: boolean): [string, boolean][] {
  return words.split(' ').map((word) => [word, value]);
}

/** Every spelling of a boolean, in either version. */
export const BOOLEANS: ReadonlyMap<string, boolean> = /* @__PURE__ */ new Map([
  ...spellings('true True TRUE yes Yes YES on On ON y Y', true),
  ...spellings('false False FALSE no No NO off Off OFF n N', false),
]);

/** The length of the longest spelling of null or a boolean. */
export const LONGEST_WORD: number = 'false'.length;

/** The characters that those spellings start with. */
const WORD_INITIALS = 'nNyYoOtTfF~';

/** An integer or a fraction that both versions read alike. With at most 15 digits, an integer is below 2^53. */
const ORDINARY_NUMBER = /^-?(?:0|[1-9]\d{0,14})(?:\.\d+)?$/;

/** Text with a second point, or with a character that no number or timestamp has: `1.2.3`, `--verbose`, `./src`. */
const SURELY_TEXT = /[^\d\-+._: \ta-fA-FxoTtZinIN]|\..*\./;

/** An integer that 1.1 reads in octal, to another value than its digits show: `0755`, but not `07`. */
const OCTAL = /^[-+]?0[0_]*[1-7]_*[0-7][0-7_]*$/;

/**
 * Reads an unquoted scalar: as a string or null where that is all it can be, and otherwise as a `SourceScalar` for the
 * declared type to settle. Null is null in a string field too, so that a value left out never reads as text.
 */
export function readPlain(text: string, version: Version, check: DigitCheck): string | null | SourceScalar {
  if (text === '') return null;
  if (startsLikeNumber(text)) return readNumeric(text, version, check);
  return text.length > LONGEST_WORD ? text : readWord(text, version);
}

function startsLikeNumber(text: string): boolean {
  const first = text[0] as string;
  return first <= '9' && (first >= '0' || first === '-' || first === '+' || first === '.');
}

function readWord(text: string, version: Version): string | null | SourceScalar {
  if (text === 'true') return new SourceScalar(true, { string: text, boolean: true });
  if (text === 'false') return new SourceScalar(false, { string: text, boolean: false });
  if (!WORD_INITIALS.includes(text.charAt(0))) return text;
  if (NULL.test(text)) return null;
  const boolean = BOOLEANS.get(text);
  if (boolean === undefined) return text;
  // 1.1 lists `y` and `n` too, but its common writers leave those strings unquoted.
  const isBoolean = /^[tf]/i.test(text) || (version === '1.1' && text.length > 1);
  return new SourceScalar(isBoolean ? boolean : text, { string: text, boolean });
}

function readNumeric(string: string, version: Version, check: DigitCheck): string | SourceScalar {
  if (ORDINARY_NUMBER.test(string)) {
    const value = Number(string);
    if (!string.includes('.')) check(string[0] === '-' ? string.length - 1 : string.length);
    else if (Number.isInteger(value)) return new SourceScalar(value, { string, nativeType: 'float' });
    return new SourceScalar(value, { string });
  }
  if (SURELY_TEXT.test(string)) return string;

  const in12 = readNumber12(string, check);
  const in11 = readNumber11(string, check);
  const inOwnVersion = version === '1.1' ? in11 : in12;
  const number = inOwnVersion ?? in12 ?? in11;
  if (number === undefined) {
    const date = version === '1.1' ? readTimestamp(string) : undefined;
    return date ? new SourceScalar(date, { string }) : string;
  }
  const overflows = (number === Infinity || number === -Infinity) && /\d/.test(string);
  if (overflows) return doubtful(string, inOwnVersion, 'is too large for a number; quote it if it is text');

  const base = hiddenBase(string);
  if (base && !version) {
    const readings = `${in11} (${base}) in YAML 1.1 and ${in12 ?? 'text'} in YAML 1.2`;
    return doubtful(string, in12, `is ${readings}; say which with a %YAML line or the option version`);
  }
  if (base && inOwnVersion === undefined) return string;
  const isWholeFloat = Number.isSafeInteger(inOwnVersion) && /\.|^[^x]*e/i.test(string);
  return new SourceScalar(inOwnVersion ?? string, { string, number, ...(isWholeFloat && { nativeType: 'float' }) });
}

/** 1.1 reads `12:30` in base 60 and `0755` in octal, which the digits do not show. */
function hiddenBase(text: string): 'base 60' | 'octal' | undefined {
  if (text.includes(':')) return 'base 60';
  return OCTAL.test(text) ? 'octal' : undefined;
}

/** A scalar that is an issue in a numeric field. With no type it is one too, unless its own version reads it as text. */
function doubtful(string: string, inOwnVersion: Numeric | undefined, problem: string): SourceScalar {
  const untyped = inOwnVersion === undefined ? string : undefined;
  return new SourceScalar(untyped, { string, doubt: `${shorten(string)} ${problem}` });
}
