import { isObject, isPlain } from '@objmap/internal/plain-object';
import { isTaggedValue, withValue } from '@objmap/internal/tagged-value';
import { isMap } from '../data/built-ins.js';
import { ExactNumber, hasParts, SourceScalar } from '../data/source-scalar.js';
import { keyText } from '../data/text.js';
import { exactValue } from '../step/exact-numbers.js';
import { FAIL } from '../step/fault.js';
import { type Run, statePart } from '../step/run.js';
import type { Reader, Step } from '../step/step.js';
import { withDigits } from './decimal.js';
import { mapItems } from './lists.js';
import { mapEntries } from './map.js';
import { failIfAmbiguous } from './readings.js';
import { mapRecord, readRecord } from './record.js';

const isSourceScalar = (key: unknown): boolean => key instanceof SourceScalar;

const readKey: Step = (key, run, depth) => (isSourceScalar(key) ? keyText(key) : readUnknown(key, run, depth));

/** The objects of the input that are in the result uncopied, and so must not be frozen. */
export const borrowedObjects = statePart(() => new Set<unknown>());

/** True for a Map that a format made only because some keys, such as an unquoted `1`, have several readings. */
function standsForRecord(map: Map<unknown, unknown>): boolean {
  const keys = [...map.keys()];
  return keys.some(isSourceScalar) && keys.every((key) => isSourceScalar(key) || typeof key === 'string');
}

function copyContainer(data: object, readValue: Reader, run: Run, depth: number): unknown {
  if (Array.isArray(data)) return mapItems(data, readValue, run, depth);
  if (isPlain(data)) return mapRecord(data, readValue, true, run, depth);
  if (isMap(data)) {
    if (standsForRecord(data)) return readRecord(data, readValue, true, run, depth);
    return mapEntries(data, { key: readKey, value: readValue }, run, depth);
  }
  if (isTaggedValue(data)) {
    const value = readValue(data.value, run, depth, data, 'value');
    return value === FAIL ? FAIL : withValue(data, value);
  }
  if (run.settings.immutable) borrowedObjects(run).add(data);
  return data;
}

/** What a scalar means without a type. Fails if the format could not tell. */
export function meaningOf(scalar: SourceScalar, run: Run): unknown {
  return scalar.value === undefined ? failIfAmbiguous(scalar, run) : scalar.value;
}

/** Reads data without a type: a copy, in which each scalar has its own meaning. */
export const readUnknown: Step = (given, run, depth, parent, key) => {
  const data = exactValue(given, run, parent, key);
  if (!isObject(data)) return data;
  const { inputCopy } = run.around;
  // A Map's keys may be source scalars too.
  if (inputCopy && (data instanceof SourceScalar || isMap(data))) inputCopy.lostSourceText = true;
  if (data instanceof SourceScalar) return meaningOf(data, run);
  const copy = copyContainer(data, readUnknown, run, depth);
  inputCopy?.originals.set(copy, data);
  return copy;
};

/** The same for data that only a format will see again: a number keeps its digits, and a float stays one. */
export const readExact: Reader = (given, run, depth, parent, key) => {
  if (given instanceof SourceScalar && given.readings.nativeType) return given;
  const data = withDigits(exactValue(given, run, parent, key), run, parent, key);
  if (data instanceof SourceScalar) return data instanceof ExactNumber ? data : meaningOf(data, run);
  return isObject(data) ? copyContainer(data, readExact, run, depth) : data;
};

/** The same for kept keys: any scalar keeps its source text, to be written to its own format as it was. */
export const readVerbatim: Reader = (data, run, depth, parent, key) => {
  if (data instanceof SourceScalar && data.readings.string !== undefined) return data;
  return hasParts(data) ? copyContainer(data, readVerbatim, run, depth) : readExact(data, run, depth, parent, key);
};
