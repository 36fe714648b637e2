import { SourceScalar } from '@objmap/core/codec';
import type { Version } from '../options.js';
import { type DigitCheck, readNumber11, readNumber12 } from './numbers.js';
import { readTimestamp } from './timestamp.js';

/** Every spelling of null. */
export const NULL = /^(?:|~|null|Null|NULL)$/;

const spellings = (words: string, value: boolean): [string, boolean][] => words.split(' ').map((word) => [word, value]);

/** Every spelling of a boolean, in either version. */
export const BOOLEANS: ReadonlyMap<string, boolean> = /* @__PURE__ */ new Map([
  ...spellings('true True TRUE yes Yes YES on On ON y Y', true),
  ...spellings('false False FALSE no No NO off Off OFF n N', false),
]);

/**
 * Reads an unquoted scalar: as a string or null where that is all it can be, and otherwise as a `SourceScalar` for the
 * declared type to settle. Null is null in a string field too, so that a value left out never reads as text.
 */
export function readPlain(text: string, version: Version, check: DigitCheck): string | null | SourceScalar {
  if (/^[-+.\d]/.test(text)) return readNumeric(text, version, check);
  if (text.length > 5) return text;
  if (NULL.test(text)) return null;
  const boolean = BOOLEANS.get(text);
  if (boolean === undefined) return text;
  // 1.1 lists `y` and `n` too, but its common writers leave those strings unquoted.
  const isBoolean = /^[tf]/i.test(text) || (version === '1.1' && text.length > 1);
  return new SourceScalar(isBoolean ? boolean : text, { string: text, boolean });
}

function readNumeric(string: string, version: Version, check: DigitCheck): string | SourceScalar {
  if (/^[1-9]\d{0,14}$/.test(string)) {
    check(string.length);
    return new SourceScalar(Number(string), { string });
  }
  const modern = readNumber12(string, check);
  const old = readNumber11(string, check);
  const [own, other] = version === '1.1' ? [old, modern] : [modern, old];
  const number = own ?? other;

  if (number === undefined) {
    const date = version === '1.1' && readTimestamp(string);
    return date ? new SourceScalar(date, { string }) : string;
  }
  const shown = string.length > 48 ? `${string.slice(0, 48)}…` : string;
  if ((number === Infinity || number === -Infinity) && /\d/.test(string)) {
    const doubt = `${shown} is too large for a number; quote it if it is text`;
    return new SourceScalar(own === undefined ? string : undefined, { string, doubt });
  }
  // 1.1 reads `12:30` in base 60 and `0755` in octal, which the digits do not show.
  const base = string.includes(':') ? 'base 60' : /^[-+]?0[0_]*[1-7]_*[0-7][0-7_]*$/.test(string) && 'octal';
  if (base && !version) {
    const readings = `${old} (${base}) in YAML 1.1 and ${modern ?? 'text'} in YAML 1.2`;
    const doubt = `${shown} is ${readings}; say which with a %YAML line or the option version`;
    return new SourceScalar(modern === undefined ? string : undefined, { string, doubt });
  }
  if (base && own === undefined) return string;
  return new SourceScalar(own ?? string, { string, number });
}
