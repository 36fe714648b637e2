import { sameItems } from '@objmap/internal/lists';
import { isPlain } from '@objmap/internal/plain-object';
import { isBytes, isDate, isMap } from './built-ins.js';
import { WholeFloat } from './source-scalar.js';

/** True for two pieces of data that are written alike, with their keys in the same order. */
export function isSameData(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (Array.isArray(a)) return Array.isArray(b) && sameItems(a, b, isSameData);
  if (isPlain(a)) return isPlain(b) && sameItems(Object.entries(a), Object.entries(b), isSameData);
  if (isMap(a)) return isMap(b) && sameItems([...a], [...b], isSameData);
  if (a instanceof WholeFloat) return b instanceof WholeFloat && a.value === b.value;
  if (isBytes(a)) return isBytes(b) && sameItems(a, b);
  return isDate(a) && isDate(b) && a.getTime() === b.getTime();
}
