import { isBytes, isDate, isMap } from './built-ins.js';
import { isPlain } from './plain-object.js';

function sameItems(a: ArrayLike<unknown>, b: ArrayLike<unknown>): boolean {
  return a.length === b.length && Array.from(a).every((item, index) => isSameData(item, b[index]));
}

/** True for two pieces of data that are written alike, with their keys in the same order. */
export function isSameData(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (Array.isArray(a)) return Array.isArray(b) && sameItems(a, b);
  if (isPlain(a)) return isPlain(b) && sameItems(Object.entries(a), Object.entries(b));
  if (isMap(a)) return isMap(b) && sameItems([...a], [...b]);
  if (isBytes(a)) return isBytes(b) && sameItems(a, b);
  return isDate(a) && isDate(b) && a.getTime() === b.getTime();
}
