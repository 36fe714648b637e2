import { isMap } from '../data/built-ins.js';
import { emptyRecord, type Fields, isPlain, isRecord, setKey } from '../data/record.js';
import { keyText } from '../data/text.js';
import { type Branch, enter, FAIL, fail, isFull, type Leaf, mismatch, note } from '../run/fault.js';
import { type Run, type Step, stepAt } from '../run/run.js';
import { type Kind, RECORD } from './kind.js';

export const repeatedKey: Leaf = { code: 'duplicate', say: 'two keys stand for this one' };

/** Data as a record. A format hands over a Map where some key is no plain string; each key is then its text. */
export function toRecord(data: unknown, run: Run): Fields | typeof FAIL {
  if (isRecord(data)) return data;
  if (!isMap(data)) return mismatch(run, 'an object', data);
  const record = emptyRecord('0');
  for (const [key, value] of data) {
    const text = keyText(key);
    if (text === undefined) return mismatch(run, 'keys that are text', key);
    if (Object.hasOwn(record, text)) return fail(run, note(undefined, run, text, repeatedKey));
    setKey(record, text, value);
  }
  return record;
}

/** Converts each value. Keys whose value is or becomes undefined are left out, if they are `optional`. */
export function mapRecord(record: Fields, step: Step, optional: boolean, run: Run, depth: number): unknown {
  if (depth >= run.watch && !enter(run, record, depth)) return FAIL;
  const keys = Object.keys(record);
  const results = emptyRecord(keys[0]);
  let faults: Branch | undefined;
  for (const key of keys) {
    const input = record[key];
    const result = optional && input === undefined ? input : stepAt(step, input, record, key, run, depth + 1);
    if (result === FAIL) {
      faults = note(faults, run, key);
      if (isFull(faults, run)) break;
    } else if (result !== undefined) setKey(results, key, result);
  }
  return faults ? fail(run, faults) : results;
}

export const record: Kind = {
  expected: 'an object',
  forms: RECORD,
  holds: (value, type, refined) =>
    isPlain(value) && Object.values(value).every((item) => type.inner.holds(item, refined)),
  reader(type, scope) {
    const item = scope.reader(type.inner);
    const { optional } = type.inner;
    return (data, run, depth) => {
      const given = toRecord(data, run);
      return given === FAIL ? FAIL : mapRecord(given, item, optional, run, depth);
    };
  },
  writer(type, scope) {
    const item = scope.writer(type.inner);
    const { optional } = type.inner;
    return (value, run, depth) =>
      isPlain(value) ? mapRecord(value, item, optional, run, depth) : mismatch(run, 'a plain object', value);
  },
};
