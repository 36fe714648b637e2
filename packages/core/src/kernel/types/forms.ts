// A form is the outer shape of a piece of data. Each is one bit, so that a number can hold a set of them.
// A union picks among its members by them.

import { isObject } from '@objmap/internal/plain-object';
import { isTaggedValue } from '@objmap/internal/tagged-value';
import { isBytes, isDate } from '../data/built-ins.js';

export const STRING = 1 << 0;
export const NUMBER = 1 << 1;
export const BOOLEAN = 1 << 2;
export const BIGINT = 1 << 3;
export const DATE = 1 << 4;
export const BYTES = 1 << 5;
export const LIST = 1 << 6;
export const RECORD = 1 << 7;
export const NULL = 1 << 8;
export const ABSENT = 1 << 9;
export const TAGGED = 1 << 10;

export const ANY_VALUE = STRING | NUMBER | BOOLEAN | BIGINT | DATE | BYTES | LIST | RECORD | TAGGED;

const scalarForms: Record<string, number> = { string: STRING, number: NUMBER, boolean: BOOLEAN, bigint: BIGINT };

export function formOf(data: unknown): number {
  if (data === null) return NULL;
  if (!isObject(data)) return scalarForms[typeof data] ?? 0;
  if (Array.isArray(data)) return LIST;
  if (isDate(data)) return DATE;
  if (isTaggedValue(data)) return TAGGED;
  return isBytes(data) ? BYTES : RECORD;
}

/** True when two sets of forms have one in common. */
export function overlap(forms: number, others: number): boolean {
  return (forms & others) !== 0;
}
