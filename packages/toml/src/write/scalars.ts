import { type NativeTypes, SourceScalar } from '@objmap/core/codec';
import { textOfDouble } from '@objmap/internal/decimal-text';
import { dateLiteral, readDate, TIME_TYPE } from '../dates.js';

/** Dates and bigints are handed to the writer as they are, except for those that TOML cannot hold, which become text. */
export const native: NativeTypes<unknown> = {
  null: false,
  float: true,
  bigint: (value: bigint): unknown => (BigInt.asIntN(64, value) === value ? value : String(value)),
  date: (value: Date): unknown => (dateLiteral(value) ? value : value.toISOString()),
  dateOnly: (text: string): unknown => (/^\d/.test(text) ? readDate(text, 'local-date') : text),
  other: (value: object): boolean => value instanceof SourceScalar,
};

const shortEscapes: Readonly<Record<string, string>> = {
  '\b': '\\b',
  '\t': '\\t',
  '\n': '\\n',
  '\f': '\\f',
  '\r': '\\r',
  '"': '\\"',
  '\\': '\\\\',
};

function escapeOf(character: string): string {
  return shortEscapes[character] ?? `\\u${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
}

/** A string on one line. Single quotes spare it escapes where they can, as in a Windows path or a pattern. */
export function oneLineString(text: string, prefersLiteral: boolean = /["\\]/.test(text)): string {
  const isLiteral = prefersLiteral && !/['\p{Cc}]/u.test(text);
  return isLiteral ? `'${text}'` : `"${text.replace(/["\\\p{Cc}]/gu, escapeOf)}"`;
}

export function multilineString(text: string): string {
  // A quote needs its escape only where it could join others to end the string.
  return `"""\n${text.replace(/"(?="|$)|\\|[^\P{Cc}\n]/gu, escapeOf)}"""`;
}

export function keyLiteral(key: string): string {
  return /^[\w-]+$/.test(key) ? key : oneLineString(key);
}

export function numberLiteral(value: number): string {
  if (Number.isNaN(value)) return 'nan';
  if (!Number.isFinite(value)) return value > 0 ? 'inf' : '-inf';
  if (Object.is(value, -0)) return '-0.0';
  return textOfDouble(value);
}

/** A number as a float, even if it is whole. */
export function floatLiteral(value: number): string {
  const text = numberLiteral(value);
  return /^-?\d+$/.test(text) ? `${text}.0` : text;
}

/** The text of a kept number or time, where its value alone would be written as another type or with other digits. */
export function keptSpelling({ value, readings }: SourceScalar): string | undefined {
  if (readings.nativeType === TIME_TYPE) return value as string;
  const text = readings.source ?? readings.string ?? '';
  const isFloat = /^-?(0|[1-9]\d*)(?=[.e])(\.\d+)?(e[+-]?\d+)?$/i.test(text) && Number(text) === value;
  if (isFloat) return text;
  return readings.nativeType === 'float' ? floatLiteral(value as number) : undefined;
}
