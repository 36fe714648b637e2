// A changed scalar is written in the manner of the old one, where that can say the new value.
import { SourceScalar } from '@objmap/core/codec';
import { INTEGER, isJsonNumber } from '@objmap/internal/decimal-text';
import { isObject } from '@objmap/internal/plain-object';
import { dateLiteral, hasSpelling } from '../dates.js';
import type { Node } from '../read/outline.js';
import { floatLiteral, multilineString, oneLineString } from '../write/scalars.js';

const RADIXES: Readonly<Record<string, number>> = { '0x': 16, '0o': 8, '0b': 2 };

const TIME = /^([01]\d|2[0-3]):[0-5]\d:[0-5]\d(\.\d+)?$/;

const MILLISECONDS_PER_MINUTE = 60_000;

function respellString(text: string, old: string): string {
  const delimiter = /^(?:"""|'''|.)/.exec(old)?.[0] as string;
  const isLiteral = delimiter.startsWith("'");
  if (delimiter.length === 1) return oneLineString(text, isLiteral);
  const fitsLiteral = isLiteral && !/'''|'$|[^\P{Cc}\n\t]/u.test(text);
  const literal = fitsLiteral ? `'''\n${text}'''` : multilineString(text);
  // A line break directly after the opening quotes is no part of the string.
  const startsOnNextLine = /^.{3}\r?\n/.test(old) || text.startsWith('\n');
  return startsOnNextLine ? literal : literal.replace('\n', '');
}

/** Keeps the base, the case and number of its digits, and their groups. */
function respellInteger(value: number | bigint, old: string): string | undefined {
  const radix = RADIXES[old.slice(0, 2)];
  if (radix && value < 0) return undefined;
  const oldDigits = old.replace(/^(?:0[xob]|[+-])/, '');
  const width = radix && oldDigits.startsWith('0') ? oldDigits.replaceAll('_', '').length : 0;
  let digits = (value < 0 ? -value : value).toString(radix).padStart(width, '0');
  if (/[A-F]/.test(oldDigits)) digits = digits.toUpperCase();
  const groupLength = /_([^_]+)$/.exec(oldDigits)?.[1]?.length;
  if (groupLength) digits = digits.replace(new RegExp(`\\B(?=(?:.{${groupLength}})+$)`, 'g'), '_');
  if (radix) return old.slice(0, 2) + digits;
  return (value < 0 ? '-' : old.startsWith('+') ? '+' : '') + digits;
}

const isWholeFloat = (data: unknown): data is SourceScalar =>
  data instanceof SourceScalar && data.readings.nativeType === 'float' && data.readings.source === undefined;

function respellFloat(value: number, old: string): string {
  const exponentMark = /e/i.exec(old)?.[0];
  if (!exponentMark || !Number.isFinite(value) || value === 0) return floatLiteral(value);
  return value.toExponential().replace(/e\+?/, exponentMark);
}

/** Keeps the kind of date, its offset and its separator. A local date or time is in UTC, as it is on reading. */
function respellDate(date: Date, old: string, kind: Node['kind']): string | undefined {
  const [offset = '', sign, hours = 0, minutes = 0] = /[Zz]$|(?<=:.*)([+-])(\d\d):(\d\d)$/.exec(old) ?? [];
  const shift = (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) * MILLISECONDS_PER_MINUTE;
  const text = dateLiteral(new Date(date.getTime() + shift));
  if (!text) return undefined;
  const [day, time] = text.slice(0, -1).split('T');
  if (kind === 'local-date') return time === '00:00:00' ? day : undefined;
  return `${day}${old[10]}${time}${offset}`;
}

const DATE = /^\d{4}-\d\d-\d\d(T[\d:.]+(Z|[+-]\d\d:\d\d)?)?$/;

/**
 * For an old scalar that the model converts: a number or a date stays bare, and a string stays in quotes. `literal` is
 * how `data` would be written otherwise.
 */
export function respellConverted(data: unknown, literal: string, old: string, kind: Node['kind']): string | undefined {
  if (kind === 'string') return isObject(data) && !isScalar(data) ? undefined : respellString(literal, old);
  if (typeof data !== 'string') return undefined;
  if (kind !== 'integer' && kind !== 'float') return kind.includes('date') && DATE.test(data) ? data : undefined;
  const isTooLarge = INTEGER.test(data)
    ? BigInt.asIntN(64, BigInt(data)) !== BigInt(data)
    : !Number.isFinite(Number(data));
  return isJsonNumber(data) && !isTooLarge ? data : undefined;
}

const isScalar = (data: object): boolean => data instanceof Date || data instanceof SourceScalar;

/** The text for `data` in place of the scalar `old`. Undefined if it is to be written as any new value is. */
export function respell(data: unknown, old: string, kind: Node['kind']): string | undefined {
  const value = data instanceof SourceScalar && data.value instanceof Date ? data.value : data;
  switch (kind) {
    case 'string':
      return typeof value === 'string' ? respellString(value, old) : undefined;
    case 'integer': {
      const isInteger = typeof value === 'bigint' || (Number.isSafeInteger(value) && !Object.is(value, -0));
      return isInteger ? respellInteger(value as number | bigint, old) : undefined;
    }
    case 'float': {
      const number = isWholeFloat(value) ? value.value : value;
      return typeof number === 'number' ? respellFloat(number, old) : undefined;
    }
    case 'local-time':
      return typeof value === 'string' && TIME.test(value) ? value : undefined;
    case 'local-date':
    case 'local-date-time':
    case 'offset-date-time':
      return value instanceof Date && !hasSpelling(value) ? respellDate(value, old, kind) : undefined;
    default:
      return undefined;
  }
}
