// Objects that behave as a Map or a Set and are none, such as those of MobX and Immutable.js.

import { isObject } from '@objmap/internal/plain-object';
import { isMap, isSet } from './built-ins.js';

interface Collection extends Iterable<unknown> {
  readonly size: number;
  readonly has: unknown;
  readonly get?: unknown;
  readonly add?: unknown;
}

function isCollection(value: unknown): value is Collection {
  if (!isObject(value) || !(Symbol.iterator in value)) return false;
  const { size, has } = value as Collection;
  return typeof size === 'number' && typeof has === 'function';
}

export function behavesAsSet(value: unknown): value is ReadonlySet<unknown> {
  // Immutable.js gives its sets a `get` too.
  return isSet(value) || (isCollection(value) && (value.get === undefined || value.add !== undefined));
}

export function behavesAsMap(value: unknown): value is ReadonlyMap<unknown, unknown> {
  if (isMap(value)) return true;
  const isEntry = (entry: unknown): boolean => Array.isArray(entry) && entry.length === 2;
  return isCollection(value) && !behavesAsSet(value) && [...value].every(isEntry);
}

/** The name by which an object of a built-in class, or one that stands in for it, describes itself. */
export function builtInName(value: unknown): unknown {
  return isObject(value) ? Reflect.get(value, Symbol.toStringTag) : undefined;
}
