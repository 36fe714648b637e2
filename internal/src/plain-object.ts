import { isDigit } from './characters.js';

/** An object of plain data: string keys, and values of any kind. */
export type PlainObject = Record<string, unknown>;

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** True for a plain object or an instance of a user's class, and false for a list, a Map, a Date or the like. */
export function isRecord(value: unknown): value is PlainObject {
  if (!isObject(value)) return false;
  return value.constructor === Object || Object.prototype.toString.call(value) === '[object Object]';
}

/** True for a record that is not an instance of a class. It may come from another realm. */
export function isPlain(value: unknown): value is PlainObject {
  if (!isRecord(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype);
}

/** True for an object that a literal of this realm could have made. */
export function isOrdinaryRecord(value: unknown): value is PlainObject {
  return isObject(value) && Object.getPrototypeOf(value) === Object.prototype;
}

/**
 * For `for...in` loops, in which V8 finds each value by its place and not by its name. It drops a check that calls this
 * function, but not one that calls `Object.hasOwn`.
 */
export const hasOwnKey = Object.prototype.hasOwnProperty;

/** True for a key such as `constructor` or `__proto__`, which every object seems to have. */
export function isInheritedKey(key: string): boolean {
  return key in Object.prototype;
}

/** Reads a key, so that `constructor` and `toString` are keys like any other. */
export function getKey(record: PlainObject, key: string): unknown {
  return key in Object.prototype && !Object.hasOwn(record, key) ? undefined : record[key];
}

function defineKey(record: PlainObject, key: string, value: unknown): void {
  Object.defineProperty(record, key, { value, enumerable: true, writable: true, configurable: true });
}

/** Writes a key, so that `__proto__` and `toString` are keys like any other. It suits an object that the user may watch. */
export function assignKey(record: PlainObject, key: string, value: unknown): void {
  if (key === '__proto__') {
    defineKey(record, key, value);
    return;
  }
  try {
    record[key] = value;
  } catch {
    // Where `Object.prototype` is frozen, its keys cannot be assigned on any object.
    defineKey(record, key, value);
  }
}

/** The highest key that JavaScript counts as an array index. */
const MAX_INDEX = 2 ** 32 - 2;

/** V8 sets no room aside for an index above 1,024, which has four digits. */
const MOST_DIGITS_OF_SMALL_INDEX = 4;

/**
 * Lets an object take keys such as `"999"` in little memory. V8 would set aside room for 1,500 values for that one key.
 * Once an object has held the highest index, V8 stores only the values that it has.
 */
function makeSparse(record: PlainObject): void {
  if (MAX_INDEX in record) return;
  record[MAX_INDEX] = 0;
  delete record[MAX_INDEX];
}

/**
 * Stores a value in a new object, under a key that comes from a document. `__proto__` and `toString` are keys like any
 * other, and a key such as `"999"` takes little memory.
 */
export function setKey(record: PlainObject, key: string, value: unknown): void {
  if (key.length <= MOST_DIGITS_OF_SMALL_INDEX && isDigit(key.charCodeAt(0))) makeSparse(record);
  assignKey(record, key, value);
}

/** From this many keys on, `JSON.parse` too makes an object a hash table. */
const MANY_KEYS = 128;

/**
 * An object to fill with `size` keys, and then to pass to `finishRecord`. Without a prototype it is a hash table from
 * the start, which takes many keys several times as quickly.
 */
export function startRecord(size: number): PlainObject {
  return size < MANY_KEYS ? {} : Object.create(null);
}

export function finishRecord(record: PlainObject, size: number): PlainObject {
  return size < MANY_KEYS ? record : Object.setPrototypeOf(record, Object.prototype);
}

/** An object with the same keys, and each value changed. */
export function mapValues(record: PlainObject, change: (value: unknown, key: string) => unknown): PlainObject {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value, key)]));
}

/**
 * As `{ ...base, ...more }`. Where a spread adds keys, V8 gives every result a hidden class of its own, which is slow to
 * make, and slow in all code that reads such objects.
 */
export function extended<Base extends object, More extends object>(
  base: Base,
  more: More,
): Omit<Base, keyof More> & More {
  return Object.assign({}, base, more);
}
