import { isBytes, isDate, isMap, isSet } from '../data/built-ins.js';
import { isObject, isPlain, mapValues } from '../data/record.js';
import { DeclarationError } from '../errors/errors.js';
import { show } from '../errors/show.js';
import { synchronous } from '../run/fault.js';
import type { Resolved } from '../types/kind.js';

/** A deep copy. An instance cannot be copied, and is shared only if nobody can change it. */
function copy(value: unknown): unknown {
  if (!isObject(value)) return value;
  if (Array.isArray(value)) return value.map(copy);
  if (isPlain(value)) return mapValues(value, copy);
  if (isSet(value)) return new Set([...value].map(copy));
  if (isMap(value)) return new Map(copy([...value]) as [unknown, unknown][]);
  if (isDate(value)) return new Date(value);
  if (value instanceof URL) return new URL(value);
  if (isBytes(value)) return new Uint8Array(value);
  if (Object.isFrozen(value)) return value;
  throw new DeclarationError([
    `the default holds ${show(value)}, which all objects would share; write default: () => ...`,
  ]);
}

export function misfitDefault(what: string, value: unknown, type: Resolved): string {
  const parts = /^(array|set|record|map|tuple)$/.test(type.bare.kind) ? type.bare.of.map((part) => part.expected) : [];
  const single = type.bare.kind === 'class' ? `an instance of ${type.bare.class.name}` : type.expected;
  const wanted = parts.length ? `${type.expected} (of ${parts.join(', ')})` : single;
  return `${what}, ${show(value)}, is not ${wanted}; change it${value === null ? ', or write t.nullable(T)' : ' or the type'}`;
}

/** Makes a field's default anew for each object. */
export function defaultMaker(given: unknown, type: Resolved, place: string): () => unknown {
  if (typeof given !== 'function') {
    if (!type.holds(copy(given))) throw new DeclarationError([misfitDefault('the default', given, type)]);
    return () => copy(given);
  }
  return () => {
    const value: unknown = synchronous(given());
    if (type.holds(value)) return value;
    throw new DeclarationError([`${place}: ${misfitDefault('the default', value, type)}`]);
  };
}
