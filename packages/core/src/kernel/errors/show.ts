import { classOf } from '@objmap/internal/classes';
import { isObject, isPlain } from '@objmap/internal/plain-object';
import { DESCRIPTION } from '@objmap/internal/symbols';
import { quote, shorten } from '@objmap/internal/wording';
import { isDate, isMap } from '../data/built-ins.js';
import { SourceScalar } from '../data/source-scalar.js';

export function nameOf(owner: { readonly name: string } | undefined): string {
  return owner?.name || 'an unnamed class';
}

/** How a value of a format's own class describes itself, as in "a value with the YAML tag !Ref". */
export function ownDescription(value: object): string | undefined {
  return (value as { readonly [DESCRIPTION]?: string })[DESCRIPTION];
}

/** A value in a few words, for a message. */
export function show(value: unknown): string {
  if (value instanceof SourceScalar) {
    const text = value.readings.string;
    return text && typeof value.value !== 'string' ? shorten(text) : show(value.value);
  }
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'function') return 'a function';
  if (!isObject(value)) return shorten(String(value));
  if (Array.isArray(value)) return 'a list';
  if (isPlain(value)) return 'an object';
  if (isMap(value)) return ownDescription(value) ?? 'a map';
  if (isDate(value)) return Number.isNaN(+value) ? 'an invalid Date' : `the Date ${value.toJSON()}`;
  return ownDescription(value) ?? `an instance of ${nameOf(classOf(value))}`;
}

/** A longer list of choices would bury the rest of the message. */
const MAX_CHOICES = 12;

/** Joins choices as `a, b or c`, and cuts a long list short. */
export function anyOf(choices: Iterable<string>): string {
  const all = [...new Set(choices)];
  if (all.length > MAX_CHOICES) {
    const rest = all.splice(MAX_CHOICES - 1);
    all.push(`${rest.length} more`);
  }
  return all.length > 1 ? `${all.slice(0, -1).join(', ')} or ${all.at(-1)}` : (all[0] ?? 'nothing');
}
