import { isDate } from '../data/built-ins.js';
import { settle } from '../data/source-scalar.js';
import { mismatch, refuse } from '../run/fault.js';
import type { Run, Step } from '../run/run.js';
import { DATE, type Kind, STRING } from './kind.js';
import { carry } from './scalar.js';

const DAY = 86_400_000;
/** RFC 3339 and its everyday variants. Six-digit years are how JavaScript writes those outside 0 to 9999. */
const RFC_3339 = /^(?:\d{4}|[+-]\d{6})-\d\d-\d\d(?:[T ]\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d:\d\d)?)?$/i;

/** The number that two digits spell. */
const pair = (text: string, at: number): number => text.charCodeAt(at) * 10 + text.charCodeAt(at + 1) - 528;

/** Milliseconds since 1970, or NaN. `Date.parse` will not do: it guesses, and reads the machine's time zone. */
function parseTime(text: string): number {
  if (!RFC_3339.test(text)) return Number.NaN;
  const at = text[4] === '-' ? 4 : 7;
  const year = at === 4 ? pair(text, 0) * 100 + pair(text, 2) : Number(text.slice(0, at));
  const month = pair(text, at + 1);
  const day = pair(text, at + 4);
  const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const days = month === 2 ? 28 + Number(leap) : 30 + ((month + (month >> 3)) & 1);
  if (month < 1 || month > 12 || day < 1 || day > days) return Number.NaN;

  // Counted from March, a year ends with its leap day.
  const years = month > 2 ? year : year - 1;
  const leapDays = Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400);
  const midnight = (years * 365 + leapDays + Math.floor((153 * ((month + 9) % 12) + 2) / 5) + day - 719_469) * DAY;
  return text.length > at + 6 ? midnight + timeOfDay(text, at + 7) : midnight;
}

function timeOfDay(text: string, at: number): number {
  const clock = (from: number): number => {
    const minutes = pair(text, from + 3);
    return pair(text, from) < 24 && minutes < 60 ? (pair(text, from) * 60 + minutes) * 60_000 : Number.NaN;
  };
  const seconds = pair(text, at + 6);
  let time = clock(at) + (seconds < 60 ? seconds * 1000 : Number.NaN);
  for (let digit = at + 9, worth = 100; text[at + 8] === '.' && worth >= 1; digit++, worth /= 10) {
    const value = text.charCodeAt(digit) - 48;
    if (!(value >= 0 && value <= 9)) break;
    time += value * worth;
  }
  const sign = text[text.length - 6];
  return sign === '+' ? time - clock(text.length - 5) : sign === '-' ? time + clock(text.length - 5) : time;
}

const isInstant = (value: unknown): value is Date => isDate(value) && !Number.isNaN(value.getTime());
const isDay = (value: unknown): value is Date => isDate(value) && value.getTime() % DAY === 0;

function dateReader(expected: string, holds: (value: unknown) => boolean): Step {
  return (data, run) => {
    const given = typeof data === 'string' || isDate(settle(data)) ? settle(data) : settle(data, 'string');
    if (typeof given !== 'string' && !isDate(given)) return mismatch(run, expected, data);
    const value = new Date(typeof given === 'string' ? parseTime(given) : given.getTime());
    return holds(value) ? value : refuse(run, expected, data);
  };
}

function notDate(run: Run, expected: string, value: unknown): unknown {
  return (isDate(value) ? refuse : mismatch)(run, expected, value);
}

export const date: Kind = {
  expected: 'a date',
  forms: (_, native) => DATE | (native.date ? 0 : STRING),
  holds: isInstant,
  reader: () => dateReader('a date such as 2030-05-17T09:30:00Z', isInstant),
  writer: (_, scope) => (value, run) => {
    if (!isInstant(value)) return notDate(run, 'a valid Date', value);
    // A format's library knows only this realm's Date.
    return scope.native.date
      ? carry(scope.native.date, value instanceof Date ? value : new Date(value), run)
      : value.toISOString();
  },
};

export const dateOnly: Kind = {
  expected: 'a day',
  forms: STRING,
  holds: isDay,
  reader: () => dateReader('a day such as 2030-05-17', isDay),
  writer: () => (value, run) =>
    isDay(value) ? value.toISOString().slice(0, -14) : notDate(run, 'a Date at midnight UTC', value),
};
