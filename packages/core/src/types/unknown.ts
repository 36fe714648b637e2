import type { Scope } from '../build/scope.js';
import { isObject, isPlain } from '../data/record.js';
import { SourceScalar } from '../data/source-scalar.js';
import { keyText } from '../data/text.js';
import { show } from '../errors/show.js';
import { FAIL, fail, mismatch } from '../run/fault.js';
import { exact, type Run, type Step } from '../run/run.js';
import { ABSENT, ANY_VALUE, type Kind, NULL } from './kind.js';
import { mapItems } from './lists.js';
import { mapEntries } from './map.js';
import { bigint, isOrdinary } from './numbers.js';
import { mapRecord, toRecord } from './record.js';
import { carry, doubted } from './scalar.js';

/** Reads data without a type: a copy, in which each scalar has its own meaning. */
export function readUnknown(data: unknown, run: Run, depth: number): unknown {
  const given = exact(data, run);
  if (!isObject(given)) return given;
  const { copying } = run.rare;
  if (given instanceof SourceScalar) {
    if (copying) copying.settled = true;
    return given.value === undefined ? doubted(given, run) : given.value;
  }
  const copy = copyContainer(given, run, depth);
  copying?.originals.set(copy, given);
  return copy;
}

const readKey: Step = (key, run, depth) => (key instanceof SourceScalar ? keyText(key) : readUnknown(key, run, depth));

function copyContainer(data: object, run: Run, depth: number): unknown {
  if (Array.isArray(data)) return mapItems(data, readUnknown, run, depth);
  if (isPlain(data)) return mapRecord(data, readUnknown, true, run, depth);
  if (!(data instanceof Map)) return data;
  const keys = [...data.keys()];
  const isScalar = (key: unknown): boolean => key instanceof SourceScalar;
  if (!keys.some(isScalar) || !keys.every((key) => isScalar(key) || typeof key === 'string')) {
    return mapEntries(data, [readKey, readUnknown], (key) => key, run, depth);
  }
  const record = toRecord(data, run);
  return record === FAIL ? FAIL : mapRecord(record, readUnknown, true, run, depth);
}

/** Writes plain data as it is, and leaves to `other` whatever else it finds, and the scalars that are `hooked`. */
export function dataWriter(scope: Scope, other: Step, hooked: readonly string[] = []): Step {
  const { number, other: isNative } = scope.native;
  const write: Step = (value, run, depth) => {
    if (hooked.length && hooked.includes(typeof value)) return other(value, run, depth);
    if (typeof value === 'string' || typeof value === 'boolean' || value === null) return value;
    if (typeof value === 'number') {
      return isOrdinary(value) && Math.abs(value) <= Number.MAX_SAFE_INTEGER ? value : carry(number, value, run);
    }
    if (Array.isArray(value)) return mapItems(value, write, run, depth);
    if (isPlain(value)) return mapRecord(value, write, true, run, depth);
    if (isObject(value) && isNative?.(value)) return value;
    if ((isObject(value) && !(value instanceof Promise)) || typeof value === 'bigint') return other(value, run, depth);
    if (value === undefined) return mismatch(run, 'a value', value);
    return fail(run, { code: 'unsupported', say: `${show(value)} cannot be written` });
  };
  return write;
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
  if (value instanceof Map) return 't.map(K, V)';
  if (value instanceof Set) return 't.set(T)';
  return value instanceof Uint8Array ? 'Uint8Array' : Object.getPrototypeOf(value).constructor.name;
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
    return dataWriter(scope, (value, run, depth) => {
      const large = typeof value === 'bigint' && !Number.isSafeInteger(Number(value));
      return large && scope.native.bigint ? writeBigint(value, run, depth) : needsType(value, scope, run);
    });
  },
};
