// A `FormData` has flat names, such as `address.city` and `items[0].name`. This nests them.

import { addToGroup } from '@objmap/internal/maps';
import { getKey, isPlain, type PlainObject, setKey } from '@objmap/internal/plain-object';
import { builtInName } from '../../../kernel/data/collections.js';

/** The records that were made of a `FormData`, in which an absent key is a box that was not ticked. */
export const submittedRecords = new WeakSet<object>();

export function newSubmittedRecord(): PlainObject {
  const record = {};
  submittedRecords.add(record);
  return record;
}

/** Puts a value under a name. Where another name is in its way, the name stays whole, and so is an unknown key. */
function place(root: PlainObject, name: string, value: unknown): void {
  const keys = name.replace(/\[([^[\]]+)\]/g, '.$1').split('.');
  const last = keys.pop() as string;
  let record: unknown = root;
  for (const key of keys) {
    if (!isPlain(record)) break;
    if (getKey(record, key) === undefined) setKey(record, key, newSubmittedRecord());
    record = getKey(record, key);
  }
  if (isPlain(record) && getKey(record, last) === undefined) setKey(record, last, value);
  else setKey(root, getKey(root, name) === undefined ? name : `${name}.`, value);
}

/** React adds such names to the `FormData` of a server action. */
const REACT_NAME = /^\$ACTION_/;

/**
 * A `FormData` or a `URLSearchParams` as nested records, in which a repeated name has a list. Any other input is
 * returned as it is.
 */
export function nestedIfFormData(input: unknown): unknown {
  if (!['FormData', 'URLSearchParams'].includes(builtInName(input) as string)) return input;
  const valuesByName = new Map<string, unknown[]>();
  for (const [name, value] of input as Iterable<[string, unknown]>) {
    if (!REACT_NAME.test(name)) addToGroup(valuesByName, name, value);
  }
  const root = newSubmittedRecord();
  for (const [name, values] of valuesByName)
    place(root, name.replace(/\[\]$/, ''), values.length === 1 ? values[0] : values);
  return root;
}

/** A submitted record whose keys are 0, 1 and so on, as a list. Any other data is returned as it is. */
export function listIfIndexed(data: unknown): unknown {
  const isIndexed =
    submittedRecords.has(data as object) && Object.keys(data as object).every((key) => /^\d+$/.test(key));
  // A form that has removed a row may leave a gap in the indexes.
  return isIndexed ? Object.values(data as object) : data;
}
