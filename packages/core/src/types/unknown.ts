import type { Scope } from '../build/scope.js';
import { isBytes, isMap, isSet } from '../data/built-ins.js';
import { isObject, isPlain } from '../data/record.js';
import { show } from '../errors/show.js';
import { type FAIL, fail } from '../run/fault.js';
import type { Run } from '../run/run.js';
import { ABSENT, ANY_VALUE, type Kind, NULL } from './kind.js';
import { bigint } from './numbers.js';
import { readUnknown } from './untyped-reading.js';
import { dataWriter } from './untyped-writing.js';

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
function needsType(value: unknown, scope: Scope, run: Run): typeof FAIL {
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
