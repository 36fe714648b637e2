// In a format such as XML the order of an object's parts can matter, so a kept key goes back to where it stood.

import { isImplied } from '../../data/implied.js';
import { type PlainObject, setKey } from '../../data/plain-object.js';

/** For each object of kept keys: all keys of the record that they were read from, in its order. */
const orders = new WeakMap<PlainObject, readonly string[]>();

export function noteKeptOrder(kept: PlainObject, record: PlainObject): void {
  orders.set(
    kept,
    Object.keys(record).filter((key) => !isImplied(record[key])),
  );
}

/** `data` ends with the kept keys. Moves each before the key of the field that followed it in the document. */
export function placeKeptKeys(kept: PlainObject, data: PlainObject): void {
  const keysBefore = new Map<string, string[]>();
  let waiting: string[] = [];
  for (const key of orders.get(kept) ?? []) {
    if (!Object.hasOwn(data, key)) continue;
    if (Object.hasOwn(kept, key)) waiting.push(key);
    else if (waiting.length > 0) {
      keysBefore.set(key, waiting);
      waiting = [];
    }
  }
  if (keysBefore.size === 0) return;
  for (const key of new Set(Object.keys(data).flatMap((key) => [...(keysBefore.get(key) ?? []), key]))) {
    const value = data[key];
    delete data[key];
    setKey(data, key, value);
  }
}
