import { isMap } from '../data/built-ins.js';
import { isObject, isPlain } from '../data/record.js';
import { SourceScalar } from '../data/source-scalar.js';
import { keyText } from '../data/text.js';
import { FAIL } from '../run/fault.js';
import { exact, type Run, type Step } from '../run/run.js';
import { mapItems } from './lists.js';
import { mapEntries } from './map.js';
import { mapRecord, toRecord } from './record.js';
import { doubted } from './scalar.js';

const isScalar = (key: unknown): boolean => key instanceof SourceScalar;
const readKey: Step = (key, run, depth) => (isScalar(key) ? keyText(key) : readUnknown(key, run, depth));

function copyContainer(data: object, read: Step, run: Run, depth: number): unknown {
  if (Array.isArray(data)) return mapItems(data, read, run, depth);
  if (isPlain(data)) return mapRecord(data, read, true, run, depth);
  if (!isMap(data)) {
    if (run.settings.immutable) run.rare.borrowed = (run.rare.borrowed ?? new Set()).add(data);
    return data;
  }
  const keys = [...data.keys()];
  if (!keys.some(isScalar) || !keys.every((key) => isScalar(key) || typeof key === 'string')) {
    return mapEntries(data, [readKey, read], (key) => key, run, depth);
  }
  const record = toRecord(data, run);
  return record === FAIL ? FAIL : mapRecord(record, read, true, run, depth);
}

export function meaningOf(scalar: SourceScalar, run: Run): unknown {
  return scalar.value === undefined ? doubted(scalar, run) : scalar.value;
}

/** Reads data without a type: a copy, in which each scalar has its own meaning. */
export function readUnknown(data: unknown, run: Run, depth: number): unknown {
  const given = exact(data, run);
  if (!isObject(given)) return given;
  const { copying } = run.rare;
  if (given instanceof SourceScalar) {
    if (copying) copying.settled = true;
    return meaningOf(given, run);
  }
  const copy = copyContainer(given, readUnknown, run, depth);
  copying?.originals.set(copy, given);
  return copy;
}

/** The same for data that only a format will see again: scalars keep their source text, to be written as they were. */
export function readVerbatim(data: unknown, run: Run, depth: number): unknown {
  const given = exact(data, run);
  if (given instanceof SourceScalar) return given.readings.string === undefined ? meaningOf(given, run) : given;
  return isObject(given) ? copyContainer(given, readVerbatim, run, depth) : given;
}
