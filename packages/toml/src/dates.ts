// TOML tells a day from a local time and an instant, and keeps offsets and microseconds. A Date does none of this, so
// the text of each date that is read is remembered, and written again for as long as the Date is unchanged.
import { SourceScalar } from '@objmap/core/codec';

const spellings = new WeakMap<Date, { readonly time: number; readonly text: string }>();

/** The text in TOML 1.0's form: with a capital `T` and `Z`, and with the seconds that 1.1 may leave out. */
function normalize(text: string): string {
  return text
    .toUpperCase()
    .replace(' ', 'T')
    .replace(/^((?:[\d-]+T)?\d\d:\d\d)(?!:)/, '$1:00');
}

/** The `nativeType` of a time that no Date can hold. Its value is its text. */
export const TIME_TYPE = 'toml time';

export function readTime(source: string): SourceScalar {
  return new SourceScalar(normalize(source), { nativeType: TIME_TYPE });
}

/** Reads a valid TOML date, with or without a time. One without an offset is in UTC, on every machine. */
export function readDate(source: string, kind: 'offset-date-time' | 'local-date-time' | 'local-date'): unknown {
  // The commonest form needs no changes, and is written again as it is.
  const isUsual = /^[\d-]{10}T[\d:]{6}[0-5]\d(\.(?!000)\d{3})?Z$/.test(source);
  if (isUsual) return new SourceScalar(new Date(source), { string: source });

  const text = normalize(source);
  // Engines need not parse more than three digits of a fraction.
  const inMilliseconds = text.replace(/\.(\d+)/, (_, digits: string) => `.${digits.padEnd(3, '0').slice(0, 3)}`);
  const time = Date.parse(kind === 'local-date-time' ? `${inMilliseconds}Z` : inMilliseconds);
  // No Date stands for a leap second.
  if (Number.isNaN(time)) return readTime(text);
  const date = new Date(time);
  spellings.set(date, { time, text });
  return new SourceScalar(date, { string: text });
}

/** True for a Date that was read with a spelling of its own, and has not been changed. */
export function hasSpelling(date: Date): boolean {
  return spellings.get(date)?.time === date.getTime();
}

/** The date as a TOML value, or undefined if its year does not have four digits. */
export function dateLiteral(date: Date): string | undefined {
  if (hasSpelling(date)) return spellings.get(date)?.text;
  const text = date.toISOString();
  return /^\d/.test(text) ? text.replace('.000Z', 'Z') : undefined;
}
