// `toISOString` takes several times as long as this, and is most of the work for a document with many dates.

import { COLON, DASH, DIGIT_ZERO, DOT, UPPER_T, UPPER_Z } from '@objmap/internal/characters';
import { MS_PER_DAY, MS_PER_HOUR, MS_PER_MINUTE, MS_PER_SECOND } from './parse-date.js';

/** The character code of the digit that is worth `place`. */
const digit = (number: number, place: number): number => DIGIT_ZERO + (Math.floor(number / place) % 10);

/** What `toISOString` gives for a valid date. */
export function formatDate(date: Date): string {
  const year = date.getUTCFullYear();
  // A subclass may write itself in its own way, and other years have six digits.
  if (date.constructor !== Date || year < 0 || year > 9999) return date.toISOString();
  const month = date.getUTCMonth() + 1;
  const day = date.getUTCDate();
  const time = date.getTime() - Math.floor(date.getTime() / MS_PER_DAY) * MS_PER_DAY;
  const seconds = Math.floor(time / MS_PER_SECOND) % 60;
  const minutes = Math.floor(time / MS_PER_MINUTE) % 60;
  const hours = Math.floor(time / MS_PER_HOUR);
  // biome-ignore format: one line for each part of the text
  return String.fromCharCode(
    digit(year, 1000), digit(year, 100), digit(year, 10), digit(year, 1), DASH,
    digit(month, 10), digit(month, 1), DASH,
    digit(day, 10), digit(day, 1), UPPER_T,
    digit(hours, 10), digit(hours, 1), COLON,
    digit(minutes, 10), digit(minutes, 1), COLON,
    digit(seconds, 10), digit(seconds, 1), DOT,
    digit(time, 100), digit(time, 10), digit(time, 1), UPPER_Z,
  );
}
