import { isMap } from '../data/built-ins.js';
import { isPlain } from '../data/record.js';
import { keyText } from '../data/text.js';

/** True sorts by UTF-16 code units. */
export type KeyOrder = boolean | ((a: string, b: string) => number);

const byCodeUnits = (a: string, b: string): number => Number(a > b) - Number(a < b);

/** The same data, with the keys of each object and Map in order. */
export function sortKeys(root: unknown, order: KeyOrder): unknown {
  if (!order) return root;
  const compare = typeof order === 'function' ? order : byCodeUnits;
  const sorted = <Key>(entries: [Key, unknown][]): [Key, unknown][] =>
    entries.sort(([a], [b]) => compare(keyText(a) ?? '', keyText(b) ?? '')).map(([key, value]) => [key, sort(value)]);
  const sort = (data: unknown): unknown => {
    if (Array.isArray(data)) return data.map(sort);
    if (isMap(data)) return new Map(sorted([...data]));
    if (!isPlain(data)) return data;
    const entries = sorted(Object.entries(data));
    const keys = entries.map(([key]) => key);
    const record = Object.fromEntries(entries);
    // An object lists integer-like keys first, whatever their order of insertion. Only a Proxy can say otherwise.
    return Object.keys(record).every((key, at) => key === keys[at])
      ? record
      : new Proxy(record, { ownKeys: () => keys });
  };
  return sort(root);
}
