// Building a plain object of a map's entries.

export type PlainObject = Record<string, unknown>;

/** The highest key that an engine takes for an array index. */
const TOP_INDEX = 2 ** 32 - 2;

/** A key that starts with a digit may be an array index. An object lists those first, wherever they were added. */
export function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}

/**
 * Prepares an object for keys that are array indexes. V8 would reserve 12 kB for a lone key such as "999". Once an
 * object has held the highest index, V8 stores only the indexes that it has.
 */
export function makeSparse(record: PlainObject): void {
  record[TOP_INDEX] = 0;
  delete record[TOP_INDEX];
}

/** Sets a key, so that `__proto__` is a key like any other. */
export function setKey(record: PlainObject, key: string, value: unknown): void {
  if (key !== '__proto__') record[key] = value;
  else Object.defineProperty(record, key, { value, enumerable: true, writable: true, configurable: true });
}
