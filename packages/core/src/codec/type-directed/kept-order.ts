// In a format such as XML the order of an object's parts can matter, so a kept key goes back to where it stood.

import { isImplied } from '../../data/implied.js';
import { type PlainObject, setKey } from '../../data/plain-object.js';

/** For each object of kept keys: the keys of the record that they were read from, in its order. */
const orders = new WeakMap<PlainObject, readonly string[]>();

/** A key such as `@id` or `#text` has no place among the others. */
const UNORDERED = /(^|\/)[@#]/;

export function noteKeptOrder(kept: PlainObject, record: PlainObject): void {
  const hasPlace = (key: string): boolean => !UNORDERED.test(key) && !isImplied(record[key]);
  orders.set(kept, Object.keys(record).filter(hasPlace));
}

/**
 * `data` ends with the kept keys. Moves each before the field that followed it in the document. Those that no field
 * followed go after the last field that the document had, and so before any that is new.
 */
export function placeKeptKeys(kept: PlainObject, data: PlainObject): void {
  const keptBefore = new Map<string, string[]>();
  let trailing: string[] = [];
  for (const key of orders.get(kept) ?? []) {
    if (!Object.hasOwn(data, key)) continue;
    if (Object.hasOwn(kept, key)) trailing.push(key);
    else {
      keptBefore.set(key, trailing);
      trailing = [];
    }
  }
  const keys = Object.keys(data);
  const newStart = keys.map((key) => keptBefore.has(key)).lastIndexOf(true) + 1;
  const older = keys.slice(0, newStart).flatMap((key) => [...(keptBefore.get(key) ?? []), key]);
  for (const key of new Set([...older, ...trailing, ...keys.slice(newStart)])) {
    const value = data[key];
    delete data[key];
    setKey(data, key, value);
  }
}
