// Two objects that are made at once agree on the present time, and on all that is computed from it. So only its looks
// can tell that a default came from the clock.

import { isDate } from '../data/built-ins.js';
import { childrenOf } from '../data/walk.js';
import { MS_PER_DAY, MS_PER_SECOND } from '../types/parse-date.js';

/** How far from now a time may be that was computed from it, as the end of a licence is. */
const NEAR_YEARS = 10;

const isWithin = (span: number, time: number): boolean => Math.abs(time - Date.now()) < span;
const isNear = (time: number): boolean => isWithin((NEAR_YEARS + 1) * 365 * MS_PER_DAY, time);

function timeOf(data: unknown): number {
  if (isDate(data)) return data.getTime();
  if (typeof data === 'string') return /^\d{4}-/.test(data) ? Date.parse(data) : Number.NaN;
  return typeof data === 'number' ? data : Number.NaN;
}

/** True for data that holds the present time or day, or a time that nobody would write down. */
export function isFromClock(data: unknown): boolean {
  const time = timeOf(data);
  const isNow = isWithin(2 * MS_PER_DAY, time) || isWithin(2 * MS_PER_SECOND, time * MS_PER_SECOND);
  const isOddTime = isNear(time) && time % MS_PER_SECOND !== 0;
  return isNow || isOddTime || childrenOf(data).some(([, child]) => isFromClock(child));
}

/** A year alone, at the start of a date with no separators, or in two digits at the end of a date. */
const YEARS = /(?<!\d)(\d{4})(?=(?:\d\d){0,5}(?!\d))|\d\d?[./-]\d\d?[./-](\d\d)(?!\d)/g;

/** True also for data that holds a time or a year near the present one, in any usual spelling or unit. */
export function mayBeFromClock(data: unknown): boolean {
  const thisYear = new Date().getFullYear();
  const text = typeof data === 'string' || typeof data === 'number' ? String(data) : '';
  const years = [...text.matchAll(YEARS)].map(([, whole, short]) => Number(whole ?? `20${short}`));
  // A bare number is more often a size or a port, such as 2048, so it has to be this year or the next.
  const reach = /^\d{4}$/.test(text) ? 1 : NEAR_YEARS;
  const time = timeOf(data);
  return (
    years.some((year) => Math.abs(year - thisYear) <= reach) ||
    isNear(time) ||
    isNear(time * MS_PER_SECOND) ||
    isWithin(400 * MS_PER_DAY, time * MS_PER_DAY) ||
    childrenOf(data).some(([, child]) => mayBeFromClock(child))
  );
}
