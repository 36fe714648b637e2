// The ways to write a date beside RFC 3339. Each is taken apart into the same named parts, from which one function
// works out the time. `parseDate` checks the calendar and the clock.

import type { Width } from '../step/wider-readings.js';
import { MS_PER_HOUR, MS_PER_MINUTE, MS_PER_SECOND, parseDate } from './parse-date.js';

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const WEEKDAYS = ['sun', 'mon', 'tue', 'wed', 'thu', 'fri', 'sat'];

/**
 * The hours by which the zones that mail may name are ahead of UTC. RFC 5322, section 4.3, fixes them for its layout.
 * In any other, the same letters may stand for China, Cuba or the Philippines.
 */
const MAIL_ZONES: Record<string, number> = { EST: -5, EDT: -4, CST: -6, CDT: -5, MST: -7, MDT: -6, PST: -8, PDT: -7 };

/** No date is longer, even with a zone's name. It bounds the time that the patterns take. */
const MAX_LENGTH = 200;

// ISO 8601 spells a minus with U+2212. Python, Java and Postgres print the seconds of a historical offset.
const OFFSET = /^(?:GMT|UTC)?([+\u2212-])(\d\d)(?::?(\d\d)(?::?(\d\d))?)?$/i;
const UTC = /^(?:Z|UTC?|GMT)$/i;

const ZONE = String.raw`(?<zone>[a-z]*[+\u2212-][\d:]+|[a-z]+)`;
const FRACTION = String.raw`(?:[.,](?<fraction>\d+))?`;
const CLOCK = String.raw`(?<hour>\d\d):(?<minute>\d\d)(?::(?<second>\d\d)${FRACTION})?`;
const WEEKDAY = '(?<weekday>[a-z]{3})(?:(?:s|nes|rs|ur)?day)?';
const MONTH = String.raw`(?<month>[a-z]{3,9})\.?`;
const DAY = String.raw`(?<day>\d\d?)(?:st|nd|rd|th)?`;
const COMMENT = String.raw`(?: +\([^()]*\))?`;

const layout = (pattern: string): RegExp => new RegExp(`^${pattern}$`, 'i');

/** ISO 8601, extended or basic, with the suffixes of RFC 9557: `2030-05-17T09:30+02:00[Europe/Paris]`. */
const ISO = /* @__PURE__ */ layout(
  String.raw`(?<year>\d{4}|[+-]\d{4,6})(?<dash>-?)(?<month>\d\d)\k<dash>(?<day>\d\d)` +
    String.raw`(?:(?:T| (?=\d\d:))(?<hour>\d\d)(?:(?<colon>:?)(?<minute>\d\d)(?:\k<colon>(?<second>\d\d))?)?${FRACTION}` +
    String.raw`(?:${ZONE}(?<suffixes>(?:\[!?[\w/+:=.-]+\])*))?)?`,
);

/** Ruby's `2030-05-17 09:30:00 +0200`. Go adds the zone's name and a monotonic clock, and Postgres may add an era. */
const PRINTED = /* @__PURE__ */ layout(
  String.raw`(?<year>\d{4,6})-(?<month>\d\d)-(?<day>\d\d) ${CLOCK} ?${ZONE}` +
    String.raw`(?:(?<era> BC)|(?<=[+-]\d{4}) (?:[a-z]{3,5}|[+-]\d+)(?: m=[+-][\d.]+)?)?`,
);

/** Mail and HTTP: `Fri, 17 May 2030 09:30:00 GMT`. Cookies and RFC 850 have dashes in the day. */
const MAIL = /* @__PURE__ */ layout(
  String.raw`(?:${WEEKDAY}, *)?(?<day>\d\d?)(?: +|-)${MONTH}(?: +|-)(?<year>\d\d|\d{4}) +${CLOCK} +${ZONE}${COMMENT}`,
);

/** C's asctime, which HTTP allows. Java's Date and the command `date` put a zone before the year. */
const ASCTIME = /* @__PURE__ */ layout(
  String.raw`${WEEKDAY} (?<month>[a-z]{3})  ?(?<day>\d\d?) ${CLOCK}(?: ${ZONE})? (?<year>\d{4})`,
);

/** JavaScript's `Fri May 17 2030 09:30:00 GMT+0200 (Central European Summer Time)`. */
const JAVASCRIPT = /* @__PURE__ */ layout(
  String.raw`${WEEKDAY} (?<month>[a-z]{3}) (?<day>\d\d) (?<year>\d{4}) ${CLOCK} ${ZONE}${COMMENT}`,
);

/** `2030/05/17`, with or without a time. No country puts the day second after the year. */
const YEAR_FIRST = /* @__PURE__ */ layout(
  String.raw`(?<year>\d{4})(?<mark>[/.])(?<month>\d\d?)\k<mark>(?<day>\d\d?)(?: ${CLOCK}(?: ?${ZONE})?)?`,
);

/** `17 May 2030` and `17-May-2030`. The month's name and the whole year leave no doubt about the order. */
const DAY_FIRST = /* @__PURE__ */ layout(String.raw`(?:${WEEKDAY},? )?${DAY}[ /-]${MONTH},?[ /-](?<year>\d{4})`);

/** `May 17, 2030`, and JavaScript's `Fri May 17 2030`. */
const MONTH_FIRST = /* @__PURE__ */ layout(String.raw`(?:${WEEKDAY},? )?${MONTH} ${DAY},? (?<year>\d{4})`);

const LAYOUTS = [ISO, PRINTED, MAIL, ASCTIME, JAVASCRIPT, YEAR_FIRST, DAY_FIRST, MONTH_FIRST];

/** What a layout's named groups hold. */
type Parts = Record<'year' | 'month' | 'day', string> &
  Partial<Record<'weekday' | 'hour' | 'minute' | 'second' | 'fraction' | 'zone' | 'suffixes' | 'era', string>>;

/** What a date's text says, in milliseconds since 1970. */
export interface WrittenDate {
  /** NaN if the text is no date, or has several meanings. */
  readonly time: number;
  /** Midnight UTC of the day that the text names, which an offset does not move. */
  readonly day: number;
}

function partsOf(text: string): [parts: Parts, layout: RegExp] | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  for (const candidate of LAYOUTS) {
    const parts = candidate.exec(text)?.groups;
    if (parts) return [parts as Parts, candidate];
  }
  return undefined;
}

/** The number of a month's English name or its usual abbreviation, or 0. */
function numberOfMonth(given: string): number {
  const name = given.toLowerCase();
  return MONTHS.findIndex((month) => month === name || month.slice(0, 3) === name.replace(/^sept$/, 'sep')) + 1;
}

function midnightIn(year: number, { month, day, weekday }: Parts): number {
  const monthNumber = Number(month) || numberOfMonth(month);
  const pad = (number: number | string, digits: number): string => String(number).padStart(digits, '0');
  const midnight = parseDate(`${year < 0 ? '-' : '+'}${pad(Math.abs(year), 6)}-${pad(monthNumber, 2)}-${pad(day, 2)}`);
  const hasWrongWeekday = weekday !== undefined && WEEKDAYS[new Date(midnight).getUTCDay()] !== weekday.toLowerCase();
  return hasWrongWeekday ? Number.NaN : midnight;
}

function midnightOf(parts: Parts): number {
  const year = Number(parts.year);
  // The year before 1 is 1 BC, and 0 in ISO 8601.
  if (parts.era) return midnightIn(1 - year, parts);
  if (parts.year.length > 2) return midnightIn(year, parts);
  // A day falls on different weekdays in the two centuries. Without a weekday, RFC 5322 divides them at 50.
  const candidates = (year < 50 ? [2000, 1900] : [1900, 2000]).map((century) => midnightIn(century + year, parts));
  return (parts.weekday ? candidates.find(Number.isFinite) : candidates[0]) ?? Number.NaN;
}

function timeOfDay({ hour = '00', minute, second, fraction = '0' }: Partial<Parts>): number {
  // A fraction is one of the last unit that is given. Nine digits keep the product exact.
  const unit = second ? MS_PER_SECOND : minute ? MS_PER_MINUTE : MS_PER_HOUR;
  const rest = Math.floor((Number(fraction.padEnd(9, '0').slice(0, 9)) * unit) / 1e9);
  return parseDate(`1970-01-01T${hour}:${minute ?? '00'}:${second ?? '00'}`) + rest;
}

/** The milliseconds by which a zone is ahead of UTC, or NaN. */
function offsetOf(zone = 'Z'): number {
  if (UTC.test(zone)) return 0;
  const [, sign, hour, minute = '00', second = '00'] = OFFSET.exec(zone) ?? [];
  if (hour === undefined) return Number.NaN;
  return timeOfDay({ hour, minute, second }) * (sign === '+' ? 1 : -1);
}

/** The offset that a named time zone has at a time, or NaN if the engine does not know the zone. */
function offsetAt(time: number, timeZone: string): number {
  try {
    const printed = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' }).format(time);
    return offsetOf(printed.slice(printed.indexOf('GMT')));
  } catch {
    return offsetOf(timeZone);
  }
}

/** RFC 9557 lets a reader ignore a suffix, unless it is marked critical with `!`. Then it must be known, and agree. */
function suffixesAgree({ suffixes = '', zone = '' }: Parts, time: number): boolean {
  return [...suffixes.matchAll(/\[!(.*?)\]/g)].every(([, suffix = '']) => {
    // A calendar changes how a time is shown, and not which time it is.
    if (suffix.includes('=')) return suffix.startsWith('u-ca=');
    const offset = offsetAt(time, suffix);
    return UTC.test(zone) ? Number.isFinite(offset) : offset === offsetOf(zone);
  });
}

/** Reads a date in any of the layouts. They include RFC 3339, which `parseDate` reads much faster. */
export function parseAnyDate(text: string): WrittenDate {
  const [parts, matched] = partsOf(text) ?? [];
  if (!parts) return { time: Number.NaN, day: Number.NaN };
  const mailZone = matched === MAIL ? MAIL_ZONES[parts.zone?.toUpperCase() ?? ''] : undefined;
  const day = midnightOf(parts);
  const time = day + timeOfDay(parts) - (mailZone ? mailZone * MS_PER_HOUR : offsetOf(parts.zone));
  return { time: suffixesAgree(parts, time) ? time : Number.NaN, day };
}

/** The width of the reading of a date that is not RFC 3339. */
export function widthOfDate(text: string): Width {
  const [parts, matched] = partsOf(text) ?? [];
  if (matched === MAIL)
    return /^(?:C[SD]|PS)T$/i.test(parts?.zone ?? '') || /[a-z]{4}|\./i.test(parts?.month ?? '') ? 2 : 1;
  return matched === YEAR_FIRST || matched === DAY_FIRST || matched === MONTH_FIRST ? 2 : 1;
}

/** A day with the zone that XML Schema and Java may add to it, or with the era that Postgres may add. */
const MARKED_DAY = /^(?<year>\d{4})-(?<month>\d\d)-(?<day>\d\d)(?:(?<era> BC)|(?<zone>Z|[+-]\d\d:\d\d))$/;

/** Reads a day, as its midnight in UTC. A time is read only if it is that midnight. NaN for any other text. */
export function parseAnyDay(text: string): number {
  const marked = MARKED_DAY.exec(text)?.groups as Parts | undefined;
  if (marked) return Number.isFinite(offsetOf(marked.zone)) ? midnightOf(marked) : Number.NaN;
  const { time, day } = parseAnyDate(text);
  return time === day ? day : Number.NaN;
}

/** What to add to the issue of a text that could be several dates. */
export function ambiguityOfDate(text: string): string {
  const [, first, second] = (/^(\d\d?)[/.-](\d\d?)[/.-](?:\d\d){1,2}\b/.exec(text) ?? []).map(Number);
  const isMonth = (number = 0): boolean => number >= 1 && number <= MONTHS.length;
  if (isMonth(first) && isMonth(second) && first !== second) {
    return `, which could be day ${first} of month ${second} or day ${second} of month ${first}`;
  }
  const [parts] = partsOf(text) ?? [];
  const hasWrongWeekday =
    parts && Number.isNaN(midnightOf(parts)) && !Number.isNaN(midnightOf({ ...parts, weekday: undefined }));
  if (hasWrongWeekday) return '; that day is on another day of the week';
  const zone = parts?.zone ?? '';
  const isAbbreviation = /^[A-Z]{3,5}$/.test(zone) && !UTC.test(zone);
  return isAbbreviation ? `; an abbreviation such as ${zone} can stand for several zones, so give the offset` : '';
}
