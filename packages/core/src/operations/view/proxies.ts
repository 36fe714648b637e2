import type { PlainObject } from '@objmap/internal/plain-object';
import { isInheritedKey } from '@objmap/internal/plain-object';
import { VIEW } from '../../kernel/plan/view-support.js';
import { readOnly } from './position.js';

const noChanges = { set: readOnly, defineProperty: readOnly, deleteProperty: readOnly, setPrototypeOf: readOnly };

/** A list or record with the keys of `data`, whose values `convert` makes when they are first asked for. */
export function lazyCollection(target: object, data: object, convert: (key: string | number) => unknown): object {
  const length = Array.isArray(data) ? data.length : undefined;
  const values = new Map<string, unknown>();
  const holds = (key: string | symbol): key is string =>
    typeof key === 'string' &&
    (length === undefined ? Object.hasOwn(data, key) : /^(0|[1-9]\d*)$/.test(key) && Number(key) < length);
  const get = (key: string): unknown => {
    if (!values.has(key)) values.set(key, convert(length === undefined ? key : Number(key)));
    return values.get(key);
  };
  return new Proxy(target, {
    ...noChanges,
    get: (_, key, receiver) => (holds(key) ? get(key) : Reflect.get(target, key, receiver)),
    has: (_, key) => holds(key) || key in target,
    ownKeys: () =>
      length === undefined ? Object.keys(data) : [...Array.from({ length }, (_, index) => String(index)), 'length'],
    // A getter, so that listing the keys converts nothing.
    getOwnPropertyDescriptor: (_, key) =>
      holds(key)
        ? { get: () => get(key), enumerable: true, configurable: true }
        : Reflect.getOwnPropertyDescriptor(target, key),
  });
}

/** Stands in for an object that can only be built whole, and builds it at the first access. */
export function standIn(target: object, whole: () => object): object {
  return new Proxy(target, {
    ...noChanges,
    get(_, key) {
      if (key === VIEW || key === 'constructor') return Reflect.get(target, key);
      const value = (whole() as PlainObject)[key as string];
      const isFromObject = isInheritedKey(key as string) && value === Reflect.get(Object.prototype, key);
      // A method may use private members, which only the object itself has.
      return typeof value === 'function' && !isFromObject ? value.bind(whole()) : value;
    },
    has: (_, key) => key === VIEW || key in whole(),
    ownKeys: () => Reflect.ownKeys(whole()),
    getOwnPropertyDescriptor(_, key) {
      const descriptor = Reflect.getOwnPropertyDescriptor(whole(), key);
      return descriptor && { ...descriptor, configurable: true };
    },
  });
}
