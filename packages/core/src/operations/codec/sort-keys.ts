import { isPlain, type PlainObject } from '@objmap/internal/plain-object';
import { isTaggedValue, withValue } from '@objmap/internal/tagged-value';
import { isMap } from '../../kernel/data/built-ins.js';
import { keyText } from '../../kernel/data/text.js';

/** True sorts by UTF-16 code units. */
export type KeyOrder = boolean | ((a: string, b: string) => number);

const byCodeUnits = (a: string, b: string): number => Number(a > b) - Number(a < b);

/** The same data, with the keys of each object and Map in order. */
export function sortKeys(root: unknown, order: KeyOrder): unknown {
  if (!order) return root;
  const compare = typeof order === 'function' ? order : byCodeUnits;
  const sorted = <MapKey>(entries: [MapKey, unknown][]): [MapKey, unknown][] =>
    entries.sort(([a], [b]) => compare(keyText(a) ?? '', keyText(b) ?? '')).map(([key, value]) => [key, sort(value)]);

  const sortRecord = (record: PlainObject): PlainObject => {
    const entries = sorted(Object.entries(record));
    const keys = entries.map(([key]) => key);
    const hasKeysInOrder = (object: object): boolean => Object.keys(object).every((key, index) => key === keys[index]);
    // What a format's carrier returned may be an object that the format knows by its identity.
    if (hasKeysInOrder(record) && entries.every(([key, value]) => Object.is(value, record[key]))) return record;
    const copy = Object.fromEntries(entries);
    // An object lists integer-like keys first, whatever their order of insertion. Only a Proxy can say otherwise.
    return hasKeysInOrder(copy) ? copy : new Proxy(copy, { ownKeys: () => keys });
  };
  const sort = (data: unknown): unknown => {
    if (Array.isArray(data)) return data.map(sort);
    if (isMap(data)) return new Map(sorted([...data]));
    if (isTaggedValue(data)) return withValue(data, sort(data.value));
    return isPlain(data) ? sortRecord(data) : data;
  };
  return sort(root);
}
