// In a format such as XML the order of an object's parts can matter, so an object with kept keys keeps the document's.

import { type PlainObject, setKey } from '@objmap/internal/plain-object';
import { IMPLIED_TEXT, isImplied } from '../../../kernel/data/implied.js';

/** For each object of kept keys: the keys of the record that they were read from, in its order. */
const orders = new WeakMap<PlainObject, readonly string[]>();

/**
 * False for a key such as `@id` or `#text`, and for one that the document lacks. A path such as `b/#text` has the place
 * of its first step, even if the text there is empty.
 */
function hasPlace(key: string, data: unknown): boolean {
  return !/^[@#]/.test(key) && (data === IMPLIED_TEXT || !isImplied(data));
}

export function noteKeptOrder(kept: PlainObject, record: PlainObject): void {
  orders.set(
    kept,
    Object.keys(record).filter((key) => hasPlace(key, record[key])),
  );
}

/**
 * `data` has the fields in their declared order, and then the kept keys. Puts the keys that the document had in its
 * order. A new one goes before the next field that the document had, or else at the end.
 */
export function placeKeptKeys(kept: PlainObject, data: PlainObject): void {
  const old = new Set(orders.get(kept)?.filter((key) => Object.hasOwn(data, key)));
  const newBefore = new Map<string, string[]>();
  let waiting: string[] = [];
  for (const key of Object.keys(data)) {
    if (!old.has(key)) waiting.push(key);
    else if (!Object.hasOwn(kept, key)) {
      newBefore.set(key, waiting);
      waiting = [];
    }
  }
  for (const key of [...[...old].flatMap((key) => [...(newBefore.get(key) ?? []), key]), ...waiting]) {
    const value = data[key];
    delete data[key];
    setKey(data, key, value);
  }
}
