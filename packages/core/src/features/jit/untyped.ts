// Untyped values. Most are nothing but what JSON can say, which neither direction changes, so they need only a copy.

import { hasOwnKey, isObject, isOrdinaryRecord, type PlainObject, setKey } from '@objmap/internal/plain-object';
import type { Reader, Step } from '../../kernel/step/step.js';
import { isSafeNumber } from '../../kernel/types/numbers.js';

const NOT_SIMPLE = Symbol('NOT_SIMPLE');

export function isSimpleScalar(value: unknown): boolean {
  return typeof value === 'string' || typeof value === 'boolean' || value === null || isSafeNumber(value);
}

const isOrdinaryList = (value: object): value is unknown[] => Array.isArray(value) && value.constructor === Array;

/** True for simple scalars, and for lists and records of simple data that nest at most `levels` deep. */
function isSimple(value: unknown, levels: number): boolean {
  if (!isObject(value)) return isSimpleScalar(value);
  if (levels <= 0 || 'toJSON' in value) return false;
  if (isOrdinaryList(value)) {
    // Not by index: where one place indexes lists of both doubles and objects, V8 boxes the doubles of each it meets.
    for (let index = 0; index < value.length; index++) if (!isSimple(value.at(index), levels - 1)) return false;
    return true;
  }
  if (!isOrdinaryRecord(value)) return false;
  for (const key in value) if (!isSimple(value[key], levels - 1)) return false;
  return true;
}

/** A copy of simple data, or else `NOT_SIMPLE`. */
function copyIfSimple(value: unknown, levels: number): unknown {
  if (!isObject(value)) return isSimpleScalar(value) ? value : NOT_SIMPLE;
  if (levels <= 0) return NOT_SIMPLE;
  if (isOrdinaryList(value)) return copyListIfSimple(value, levels - 1);
  if (!isOrdinaryRecord(value)) return NOT_SIMPLE;
  const record: PlainObject = {};
  for (const key in value) {
    if (!hasOwnKey.call(value, key)) continue;
    const copy = copyIfSimple(value[key], levels - 1);
    if (copy === NOT_SIMPLE) return NOT_SIMPLE;
    setKey(record, key, copy);
  }
  return record;
}

function copyListIfSimple(list: readonly unknown[], levels: number): unknown {
  const items = list.slice();
  for (let index = 0; index < items.length; index++) {
    const item = items.at(index);
    const copy = copyIfSimple(item, levels);
    if (copy === NOT_SIMPLE) return NOT_SIMPLE;
    if (copy !== item) items[index] = copy;
  }
  return items;
}

/** Puts the way for simple data before a step that reads or writes untyped values. */
export function withSimpleData(reference: Reader): Step {
  return (input, run, depth, parent, key, mayShare) => {
    const levels = run.cycleCheckDepth - depth;
    if (mayShare && isSimple(input, levels)) return input;
    // Inside the input of a hook, the reference notes what each copy was made of.
    const copy = mayShare || run.around.inputCopy ? NOT_SIMPLE : copyIfSimple(input, levels);
    return copy === NOT_SIMPLE ? reference(input, run, depth, parent, key) : copy;
  };
}
