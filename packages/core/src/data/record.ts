/** An object of the plain structure. */
export type Fields = Record<string, unknown>;

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** True for any object that is a bag of properties: not a list, a Map, a Date or the like. */
export function isRecord(value: unknown): value is Fields {
  return (
    isObject(value) && (value.constructor === Object || Object.prototype.toString.call(value) === '[object Object]')
  );
}

/** True for a record that is no instance of a class. It may come from another realm. */
export function isPlain(value: unknown): value is Fields {
  if (!isRecord(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype);
}

/** Reads a key, so that `constructor` and `toString` are keys like any other. */
export function getKey(record: Fields, key: string): unknown {
  return key in Object.prototype && !Object.hasOwn(record, key) ? undefined : record[key];
}

/** Writes a key, so that `__proto__` is a key like any other. */
export function setKey(record: Fields, key: string, value: unknown): void {
  if (key !== '__proto__') record[key] = value;
  else Object.defineProperty(record, key, { value, enumerable: true, writable: true, configurable: true });
}

/**
 * A record to fill with keys that are data, of which this is the first. For a key such as `"999"`, V8 would set aside
 * room for 1,500 values; once an object has held the highest index, it stores only those that it has.
 */
export function emptyRecord(firstKey = ''): Fields {
  const record: Fields = {};
  const start = firstKey.charCodeAt(0);
  if (start >= 48 && start <= 57) {
    record[2 ** 32 - 2] = 0;
    delete record[2 ** 32 - 2];
  }
  return record;
}

/** A record with the same keys, and each value changed. */
export function mapValues(record: Fields, change: (value: unknown, key: string) => unknown): Fields {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value, key)]));
}
