import type { Scope } from '../build/scope.js';
import { isBytes, isMap, isSet } from '../data/built-ins.js';
import { type Fields, isObject, isPlain } from '../data/record.js';
import { SourceScalar } from '../data/source-scalar.js';
import { keyText } from '../data/text.js';
import { show } from '../errors/show.js';
import { FAIL, fail, mismatch } from '../run/fault.js';
import { exact, type Run, type Step } from '../run/run.js';
import { ABSENT, ANY_VALUE, type Kind, NULL } from './kind.js';
import { mapItems } from './lists.js';
import { mapEntries } from './map.js';
import { bigint, isSafe } from './numbers.js';
import { mapRecord, toRecord } from './record.js';
import { carry, doubted } from './scalar.js';

const isScalar = (key: unknown): boolean => key instanceof SourceScalar;
const readKey: Step = (key, run, depth) => (isScalar(key) ? keyText(key) : readUnknown(key, run, depth));

function copyContainer(data: object, read: Step, run: Run, depth: number): unknown {
  if (Array.isArray(data)) return mapItems(data, read, run, depth);
  if (isPlain(data)) return mapRecord(data, read, true, run, depth);
  if (!isMap(data)) return data;
  const keys = [...data.keys()];
  if (!keys.some(isScalar) || !keys.every((key) => isScalar(key) || typeof key === 'string')) {
    return mapEntries(data, [readKey, read], (key) => key, run, depth);
  }
  const record = toRecord(data, run);
  return record === FAIL ? FAIL : mapRecord(record, read, true, run, depth);
}

function meaningOf(scalar: SourceScalar, run: Run): unknown {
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

export const unknown: Kind = {
  expected: 'a value',
  forms: ANY_VALUE | NULL | ABSENT,
  holds: () => true,
  reader: () => readUnknown,
  writer: (_, scope) => scope.hookless.dynamic,
};

/** The type to declare for a value. */
function typeFor(value: unknown): string {
  if (isMap(value)) return 't.map(K, V)';
  if (isSet(value)) return 't.set(T)';
  return isBytes(value) ? 'Uint8Array' : Object.getPrototypeOf(value).constructor.name;
}

/** Fails for an unmarked field whose value needs a type. */
export function needsType(value: unknown, scope: Scope, run: Run): typeof FAIL {
  const mend = `give ${scope.site.field?.property} a type, such as @field(${typeFor(value)})`;
  return fail(run, { code: 'unsupported', say: `${show(value)} would not read back as itself; ${mend}` });
}

/** The type of an unmarked field that gives no hint. It holds only what reads back as itself. */
export const plain: Kind = {
  ...unknown,
  reader(_, scope) {
    const { initial } = scope.site;
    // Plain data in place of an instance would break the promise of the field's static type.
    const isInstance = isObject(initial) && !isPlain(initial) && !Array.isArray(initial);
    return isInstance ? (_, run) => needsType(initial, scope, run) : readUnknown;
  },
  writer(type, scope) {
    const writeBigint = bigint.writer(type, scope);
    return dataWriter(scope, () => (value, run, depth) => {
      const large = typeof value === 'bigint' && !Number.isSafeInteger(Number(value));
      return large && scope.native.bigint ? writeBigint(value, run, depth) : needsType(value, scope, run);
    });
  },
};
