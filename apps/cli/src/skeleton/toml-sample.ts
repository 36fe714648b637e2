// TOML tells a date from a string that looks like one, and a model must write each back as what it was.

import { type Codec, SourceScalar } from '@objmap/core/codec';
import { mapValues, type PlainObject } from '@objmap/internal/plain-object';

/** An offset date-time that a Date holds without loss. */
const INSTANT = /T[\d:]+(\.\d{1,3}0*)?(Z|[+-][\d:]+)$/;

/** Stands for a value that only `t.unknown` writes back as it was. */
class Inexact {}

/** A document that `toml` has read as `exactData`, with each scalar replaced by one that `Skeleton` gives the right type. */
export function asTomlSample(data: unknown, toml: Codec): unknown {
  // Only a whole float has more to tell than its value. TOML would write a `t.decimal` as a string.
  if (data instanceof SourceScalar)
    return data.readings.nativeType === 'float' && Number.isInteger(data.value) ? data : data.value;
  if (typeof data === 'string') return /^\d{4}-/.test(data) ? ` ${data}` : data;
  if (typeof data !== 'object' || data === null) return data;
  if (Array.isArray(data)) return data.map((item) => asTomlSample(item, toml));
  if (!(data instanceof Date)) {
    return mapValues(data as PlainObject, (value) => asTomlSample(value, toml));
  }
  // An untyped date is written as it was spelled.
  const spelling = String(toml.encode({ date: data }))
    .slice('date = '.length)
    .trim();
  if (!spelling.includes('T')) return spelling;
  return INSTANT.test(spelling) ? data : new Inexact();
}
