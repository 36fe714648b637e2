import { getOrCreate } from '@objmap/internal/maps';
import { isObject, isPlain, type PlainObject } from '@objmap/internal/plain-object';
import type { NativeTypes } from '../data/native.js';
import { ExactNumber, SourceScalar } from '../data/source-scalar.js';
import { show } from '../errors/show.js';
import { FAIL, fail, wrongType } from '../step/fault.js';
import type { Run } from '../step/run.js';
import type { Writer } from '../step/step.js';
import { withDigits, writeExactNumber } from './decimal.js';
import { mapItems } from './lists.js';
import { isSafeNumber } from './numbers.js';
import { mapRecord } from './record.js';
import { toNative } from './to-native.js';
import { meaningOf } from './untyped-reading.js';

/** For each writer of plain data that passes scalars on as they are: what picks its writer for an object. */
export const objectWriterFinders = new WeakMap<Writer, (value: object) => Writer>();

/**
 * Writes plain data as it is. `writerFor` gives the writer for whatever else is found: bigints, instances, and scalars
 * whose `typeof` is among `hookedScalars`. For instances it is asked once for each class.
 */
export function plainDataWriter(
  native: NativeTypes,
  writerFor: (value: unknown) => Writer,
  hookedScalars: readonly string[] = [],
): Writer {
  const writeList: Writer = (list, run, depth) => mapItems(list as unknown[], write, run, depth);
  const writeRecord: Writer = (record, run, depth) => mapRecord(record as PlainObject, write, true, run, depth);
  const writeKeptScalar: Writer = (scalar, run, depth) => {
    if (native.float && (scalar as SourceScalar).readings.nativeType === 'float') return scalar;
    const exact = scalar instanceof ExactNumber ? scalar : withDigits(scalar, run, undefined, undefined);
    if (native.decimal && exact instanceof ExactNumber) return writeExactNumber(exact, native, run);
    const meaning = meaningOf(scalar as SourceScalar, run);
    return meaning === FAIL ? FAIL : write(meaning, run, depth);
  };

  const chooseWriter = (value: object): Writer => {
    if (Array.isArray(value)) return writeList;
    if (isPlain(value)) return writeRecord;
    if (native.other?.(value)) return passOn;
    if (value instanceof SourceScalar) return writeKeptScalar;
    return value instanceof Promise ? unwritable : writerFor(value);
  };
  const writersByPrototype = new WeakMap<object, Writer>();
  const writerOf = (value: object): Writer => {
    const prototype: object = Object.getPrototypeOf(value) ?? Object.prototype;
    return writersByPrototype.get(prototype) ?? getOrCreate(writersByPrototype, prototype, () => chooseWriter(value));
  };

  const write: Writer = (value, run, depth) => {
    if (isObject(value)) return writerOf(value)(value, run, depth);
    const isHooked = hookedScalars.length > 0 && hookedScalars.includes(typeof value);
    if (isHooked || typeof value === 'bigint') return writerFor(value)(value, run, depth);
    if (typeof value === 'number') return isSafeNumber(value) ? value : toNative(native.number, value, run);
    return typeof value === 'string' || typeof value === 'boolean' || value === null ? value : unwritable(value, run);
  };
  if (hookedScalars.length === 0) objectWriterFinders.set(write, writerOf);
  return write;
}

const passOn: Writer = (value) => value;

function unwritable(value: unknown, run: Run): typeof FAIL {
  if (value === undefined) return wrongType(run, 'a value', value);
  return fail(run, { code: 'unsupported', value, message: `${show(value)} cannot be written` });
}
