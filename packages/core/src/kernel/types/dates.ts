import { isDate } from '../data/built-ins.js';
import type { NativeTypes } from '../data/native.js';
import { sourceOf, untypedValue, valueAs } from '../data/source-scalar.js';
import { type FAIL, wrongType, wrongValue } from '../step/fault.js';
import type { Run } from '../step/run.js';
import type { Reader, Writer } from '../step/step.js';
import { mayWiden, widthIn } from '../step/wider-readings.js';
import type { Builder } from './builder.js';
import { formatDate } from './format-date.js';
import { DATE, STRING } from './forms.js';
import { ambiguityOfDate, parseAnyDate, parseAnyDay, widthOfDate } from './other-dates.js';
import { MS_PER_DAY, parseDate } from './parse-date.js';
import { ResolvedType } from './resolved-type.js';
import { toNative } from './to-native.js';

/** How a type reads dates. Each function gives milliseconds since 1970, or NaN. */
interface DateReadings {
  readonly expected: string;
  /** Reads RFC 3339. */
  fromStrictText(text: string): number;
  /** The wider reading. */
  fromAnyText(text: string): number;
  /** Takes a format's own date, and its source text if the format has kept that. */
  fromDate(date: Date, source: string | undefined): number;
}

const instants: DateReadings = {
  expected: 'a date such as 2030-05-17T09:30:00Z',
  fromStrictText: parseDate,
  fromAnyText: (text) => parseAnyDate(text).time,
  fromDate: (date) => date.getTime(),
};

/** Captures the day of the month in RFC 3339, and in the timestamps of YAML and TOML. */
const DAY_OF_MONTH = /^[+-]?\d+-\d\d?-(\d\d?)/;

/** A time is a day if it is midnight in UTC, unless an offset has carried it there from the day that its text names. */
function asDay(time: number, text = ''): number {
  const namedDay = DAY_OF_MONTH.exec(text)?.[1];
  const isAnotherDay = namedDay !== undefined && Number(namedDay) !== new Date(time).getUTCDate();
  return time % MS_PER_DAY === 0 && !isAnotherDay ? time : Number.NaN;
}

const days: DateReadings = {
  expected: 'a day such as 2030-05-17',
  // Text with no time has no offset either.
  fromStrictText: (text) => (text.length === 'yyyy-mm-dd'.length ? parseDate(text) : asDay(parseDate(text), text)),
  fromAnyText: parseAnyDay,
  fromDate: (date, source) => asDay(date.getTime(), source),
};

const isValid = (date: Date): boolean => !Number.isNaN(date.getTime());

function dateReader({ expected, fromStrictText, fromAnyText, fromDate }: DateReadings): Reader {
  function readText(text: string, data: unknown, run: Run): unknown {
    const strict = new Date(fromStrictText(text));
    if (isValid(strict)) return strict;
    const wider = new Date(fromAnyText(text));
    // Outside a union or a hook every width is allowed, and the text need not be taken apart again.
    const isAllowed = isValid(wider) && (widthIn(run) === 2 || mayWiden(run, widthOfDate(text)));
    return isAllowed ? wider : wrongValue(run, expected, data, () => ambiguityOfDate(text));
  }

  return (data, run) => {
    if (typeof data === 'string') return readText(data, data, run);
    const native = untypedValue(data);
    if (isDate(native)) {
      const copy = new Date(fromDate(native, sourceOf(data)));
      return isValid(copy) ? copy : wrongValue(run, expected, data);
    }
    const text = valueAs(data, 'string');
    return typeof text === 'string' ? readText(text, data, run) : wrongType(run, expected, data);
  };
}

function wrongDate(run: Run, expected: string, value: unknown): typeof FAIL {
  return isDate(value) ? wrongValue(run, expected, value) : wrongType(run, expected, value);
}

export class DateType extends ResolvedType {
  readonly kind = 'date';
  override readonly class = Date;
  readonly expected = 'a date';

  forms(native: NativeTypes): number {
    return native.date ? DATE : DATE | STRING;
  }

  holds(value: unknown): value is Date {
    return isDate(value) && isValid(value);
  }

  reader(): Reader {
    return dateReader(instants);
  }

  writer({ native }: Builder): Writer {
    return (value, run) => {
      if (!this.holds(value)) return wrongDate(run, 'a valid Date', value);
      if (!native.date) return formatDate(value);
      // A format's library knows only this realm's Date.
      return toNative(native.date, value instanceof Date ? value : new Date(value), run);
    };
  }
}

export class DateOnlyType extends ResolvedType {
  readonly kind = 'dateOnly';
  readonly expected = 'a day';

  forms(native: NativeTypes): number {
    return native.dateOnly ? DATE : STRING;
  }

  holds(value: unknown): value is Date {
    return isDate(value) && value.getTime() % MS_PER_DAY === 0;
  }

  reader(): Reader {
    return dateReader(days);
  }

  writer({ native }: Builder): Writer {
    return (value, run) =>
      this.holds(value)
        ? toNative(native.dateOnly, formatDate(value).slice(0, -'T00:00:00.000Z'.length), run)
        : wrongDate(run, 'a Date at midnight UTC', value);
  }
}
