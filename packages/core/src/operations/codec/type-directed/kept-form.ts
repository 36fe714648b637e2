// In a format such as XML, more than its keys can matter to an object. So with its kept keys it keeps the document's
// order, and whatever else the format asks for.

import { type PlainObject, setKey } from '@objmap/internal/plain-object';
import { IMPLIED_TEXT, isImplied } from '../../../kernel/data/implied.js';

/** A property of the kept keys, so that it goes into the copy that a patch makes of them. */
const FORM: unique symbol = Symbol('objmap.keptForm');

interface KeptKeys extends PlainObject {
  [FORM]?: {
    /** The keys of the record that they were read from, in its order. */
    readonly order: readonly string[];
    readonly details: unknown;
  };
}

/** A node's `keptDetails`: by the record that it was read as, and by the data that its object is written as. */
const detailsByData = new WeakMap<object, unknown>();

export function noteKeptDetails(record: PlainObject, details: unknown): void {
  if (details !== undefined) detailsByData.set(record, details);
}

export function keptDetailsOf(data: object): unknown {
  return detailsByData.get(data);
}

/**
 * False for a key such as `@id` or `#text`, and for one that the document lacks. A path such as `b/#text` has the place
 * of its first step, even if the text there is empty.
 */
function hasPlace(key: string, data: unknown): boolean {
  return !/^[@#]/.test(key) && (data === IMPLIED_TEXT || !isImplied(data));
}

export function withKeptForm(kept: PlainObject | undefined, record: PlainObject): KeptKeys | undefined {
  const details = keptDetailsOf(record);
  if (!kept && details === undefined) return undefined;
  const order = Object.keys(record).filter((key) => hasPlace(key, record[key]));
  return Object.assign(kept ?? {}, { [FORM]: { order, details } });
}

/**
 * `data` has the fields in their declared order, and then the kept keys. Puts the keys that the document had in its
 * order. A new one goes before the next field that the document had, or else at the end.
 */
export function placeKeptKeys(kept: KeptKeys, data: PlainObject): void {
  noteKeptDetails(data, kept[FORM]?.details);
  const old = new Set(kept[FORM]?.order.filter((key) => Object.hasOwn(data, key)));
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
