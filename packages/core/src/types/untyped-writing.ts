import type { Scope } from '../build/scope.js';
import { type Fields, isObject, isPlain } from '../data/record.js';
import { SourceScalar } from '../data/source-scalar.js';
import { show } from '../errors/show.js';
import { FAIL, fail, mismatch } from '../run/fault.js';
import type { Run, Step } from '../run/run.js';
import { mapItems } from './lists.js';
import { isSafe } from './numbers.js';
import { mapRecord } from './record.js';
import { carry } from './scalar.js';
import { meaningOf } from './untyped-reading.js';

/**
 * Writes plain data as it is. For whatever else it finds, and for the scalars that are `hooked`, `stepFor` gives the
 * step. It is asked once for each class.
 */
export function dataWriter(scope: Scope, stepFor: (value: unknown) => Step, hooked: readonly string[] = []): Step {
  const { number, other: isNative } = scope.native;
  const byPrototype = new WeakMap<object, Step>();
  const writeList: Step = (list, run, depth) => mapItems(list as unknown[], write, run, depth);
  const writeRecord: Step = (record, run, depth) => mapRecord(record as Fields, write, true, run, depth);
  const writeKept: Step = (scalar, run, depth) => {
    const meaning = meaningOf(scalar as SourceScalar, run);
    return meaning === FAIL ? FAIL : write(meaning, run, depth);
  };

  const choose = (value: object): Step => {
    if (Array.isArray(value)) return writeList;
    if (isPlain(value)) return writeRecord;
    if (isNative?.(value)) return (native) => native;
    return value instanceof SourceScalar ? writeKept : value instanceof Promise ? unwritable : stepFor(value);
  };
  const stepOf = (value: object): Step => {
    const prototype: object = Object.getPrototypeOf(value) ?? Object.prototype;
    const step = byPrototype.get(prototype);
    return step ?? (byPrototype.set(prototype, choose(value)).get(prototype) as Step);
  };
  const write: Step = (value, run, depth) => {
    if (isObject(value)) return stepOf(value)(value, run, depth);
    if (typeof value === 'bigint' || (hooked.length && hooked.includes(typeof value)))
      return stepFor(value)(value, run, depth);
    if (typeof value === 'number') return isSafe(value) ? value : carry(number, value, run);
    return typeof value === 'string' || typeof value === 'boolean' || value === null ? value : unwritable(value, run);
  };
  return write;
}

function unwritable(value: unknown, run: Run): typeof FAIL {
  if (value === undefined) return mismatch(run, 'a value', value);
  return fail(run, { code: 'unsupported', say: `${show(value)} cannot be written` });
}
