import { isDate } from '../data/built-ins.js';
import type { NativeTypes } from '../data/native.js';
import { untypedValue, valueAs } from '../data/source-scalar.js';
import { type FAIL, wrongType, wrongValue } from '../step/fault.js';
import type { Run } from '../step/run.js';
import type { Reader, Writer } from '../step/step.js';
import type { Builder } from './builder.js';
import { DATE, STRING } from './forms.js';
import { MS_PER_DAY, parseDate } from './parse-date.js';
import { ResolvedType } from './resolved-type.js';
import { toNative } from './to-native.js';

function dateReader(type: ResolvedType, expected: string): Reader {
  return (data, run) => {
    const isNative = typeof data !== 'string' && isDate(untypedValue(data));
    const given = isNative ? untypedValue(data) : valueAs(data, 'string');
    if (typeof given !== 'string' && !isDate(given)) return wrongType(run, expected, data);
    const value = new Date(typeof given === 'string' ? parseDate(given) : given.getTime());
    return type.holds(value) ? value : wrongValue(run, expected, data);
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
    return isDate(value) && !Number.isNaN(value.getTime());
  }

  reader(): Reader {
    return dateReader(this, 'a date such as 2030-05-17T09:30:00Z');
  }

  writer({ native }: Builder): Writer {
    return (value, run) => {
      if (!this.holds(value)) return wrongDate(run, 'a valid Date', value);
      if (!native.date) return value.toISOString();
      // A format's library knows only this realm's Date.
      return toNative(native.date, value instanceof Date ? value : new Date(value), run);
    };
  }
}

export class DateOnlyType extends ResolvedType {
  readonly kind = 'dateOnly';
  readonly expected = 'a day';

  forms(): number {
    return STRING;
  }

  holds(value: unknown): value is Date {
    return isDate(value) && value.getTime() % MS_PER_DAY === 0;
  }

  reader(): Reader {
    return dateReader(this, 'a day such as 2030-05-17');
  }

  writer(): Writer {
    return (value, run) =>
      this.holds(value)
        ? value.toISOString().slice(0, -'T00:00:00.000Z'.length)
        : wrongDate(run, 'a Date at midnight UTC', value);
  }
}
