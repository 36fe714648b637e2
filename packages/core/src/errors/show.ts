import { isDate, isMap } from '../data/built-ins.js';
import { isObject, isPlain } from '../data/record.js';
import { SourceScalar } from '../data/source-scalar.js';
import { quote, shorten } from './issue.js';

export function nameOf(owner: { readonly name: string } | undefined): string {
  return owner?.name || 'an unnamed class';
}

/** A value in a few words, for a message. */
export function show(value: unknown): string {
  if (value instanceof SourceScalar) {
    const text = value.readings.string;
    return text && typeof value.value !== 'string' ? shorten(text, 48) : show(value.value);
  }
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'function') return 'a function';
  if (!isObject(value)) return shorten(String(value), 48);
  if (Array.isArray(value)) return 'a list';
  if (isPlain(value)) return 'an object';
  if (isMap(value)) return 'a map';
  if (isDate(value)) return Number.isNaN(+value) ? 'an invalid Date' : `the Date ${value.toJSON()}`;
  return `an instance of ${nameOf(Object.getPrototypeOf(value)?.constructor)}`;
}

/** Joins choices as `a, b or c`, and cuts a long list short. */
export function anyOf(choices: Iterable<string>): string {
  const all = [...new Set(choices)];
  if (all.length > 12) all.splice(11, all.length, `${all.length - 11} more`);
  return all.length > 1 ? `${all.slice(0, -1).join(', ')} or ${all.at(-1)}` : (all[0] ?? 'nothing');
}
