// `Date.parse` will not do: it guesses at wrong dates, and reads some in the machine's time zone.

import { DIGIT_ZERO } from '@objmap/internal/characters';

export const MS_PER_SECOND = 1000;
export const MS_PER_MINUTE = 60_000;
export const MS_PER_HOUR = 3_600_000;
export const MS_PER_DAY = 86_400_000;

/** RFC 3339 and its everyday variants. Six-digit years are how JavaScript writes those outside 0 to 9999. */
const RFC_3339 = /^(?:\d{4}|[+-]\d{6})-\d\d-\d\d(?:[T ]\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d:\d\d)?)?$/i;

const DAYS_IN_MONTH = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
/** For each month from January on, the days since the latest 1 March. */
const DAYS_SINCE_MARCH = [306, 337, 0, 31, 61, 92, 122, 153, 184, 214, 245, 275];

const digitAt = (text: string, index: number): number => text.charCodeAt(index) - DIGIT_ZERO;
const twoDigitsAt = (text: string, index: number): number => digitAt(text, index) * 10 + digitAt(text, index + 1);

/** The days since 1 March of the year 0. Counted from March, a year ends with its leap day. */
function dayNumber(year: number, month: number, day: number): number {
  const years = month > 2 ? year : year - 1;
  const leapDays = Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400);
  return years * 365 + leapDays + (DAYS_SINCE_MARCH[month - 1] as number) + day - 1;
}

const EPOCH_DAY = dayNumber(1970, 1, 1);

function midnightOf(year: number, month: number, day: number): number {
  const isLeapYear = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const lastDay = month === 2 && isLeapYear ? 29 : (DAYS_IN_MONTH[month - 1] ?? 0);
  return day >= 1 && day <= lastDay ? (dayNumber(year, month, day) - EPOCH_DAY) * MS_PER_DAY : Number.NaN;
}

/** The milliseconds that `hh:mm` stands for. */
function hoursAndMinutesAt(text: string, start: number): number {
  const hours = twoDigitsAt(text, start);
  const minutes = twoDigitsAt(text, start + 'hh:'.length);
  return hours < 24 && minutes < 60 ? (hours * 60 + minutes) * MS_PER_MINUTE : Number.NaN;
}

/** The milliseconds that `ss` or `ss.fff` stands for. Further digits are dropped. */
function secondsAt(text: string, start: number): number {
  const seconds = twoDigitsAt(text, start);
  let time = seconds < 60 ? seconds * MS_PER_SECOND : Number.NaN;
  if (text[start + 'ss'.length] !== '.') return time;
  for (let index = start + 'ss.'.length, worth = 100; worth >= 1; index++, worth /= 10) {
    const digit = digitAt(text, index);
    if (!(digit >= 0 && digit <= 9)) break;
    time += digit * worth;
  }
  return time;
}

function offsetOf(text: string): number {
  const start = text.length - '+hh:mm'.length;
  if (text[start] === '+') return hoursAndMinutesAt(text, start + 1);
  return text[start] === '-' ? -hoursAndMinutesAt(text, start + 1) : 0;
}

/** Milliseconds since 1970, or NaN. */
export function parseDate(text: string): number {
  if (!RFC_3339.test(text)) return Number.NaN;
  const hasShortYear = text['yyyy'.length] === '-';
  const yearEnd = hasShortYear ? 'yyyy'.length : '+yyyyyy'.length;
  const year = hasShortYear ? twoDigitsAt(text, 0) * 100 + twoDigitsAt(text, 2) : Number(text.slice(0, yearEnd));
  const midnight = midnightOf(year, twoDigitsAt(text, yearEnd + 1), twoDigitsAt(text, yearEnd + '-mm-'.length));
  const timeStart = yearEnd + '-mm-ddT'.length;
  if (text.length < timeStart) return midnight;
  return midnight + hoursAndMinutesAt(text, timeStart) + secondsAt(text, timeStart + 'hh:mm:'.length) - offsetOf(text);
}
