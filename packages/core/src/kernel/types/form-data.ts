import { addToGroup } from '@objmap/internal/maps';
import { isObject, type PlainObject, setKey } from '@objmap/internal/plain-object';
import { builtInName } from '../data/collections.js';
import { SourceScalar, untypedValue } from '../data/source-scalar.js';
import { FAIL } from '../step/fault.js';
import { type Run, statePart } from '../step/run.js';
import type { Reader } from '../step/step.js';
import { mayWiden } from '../step/wider-readings.js';
import type { Builder } from './builder.js';
import type { ResolvedType } from './resolved-type.js';

/**
 * A `URLSearchParams` or a `FormData` as a record, in which a repeated key has a list. That is a wider reading.
 * Undefined for any other data.
 */
export function recordOfForm(data: unknown, run: Run): PlainObject | undefined {
  const name = builtInName(data);
  const isForm = name === 'URLSearchParams' || name === 'FormData';
  if (!isForm || !mayWiden(run)) return undefined;
  const valuesByKey = new Map<string, unknown[]>();
  for (const [key, value] of data as Iterable<[string, unknown]>) addToGroup(valuesByKey, key, value);
  const record: PlainObject = {};
  for (const [key, values] of valuesByKey) setKey(record, key, values.length === 1 ? values[0] : values);
  return record;
}

/** True where a type is read under coercion, by the call's option or by a `t.coerce` around it. */
export function isCoercedIn(type: ResolvedType, { coerce }: Pick<Builder, 'coerce'>): boolean {
  return coerce || type.isCoerced;
}

/** A form sends `''` for a box that was left blank. Where `read` refuses that, it is a missing key, as a wider reading. */
export function emptyAsMissing(read: Reader): Reader {
  return (data, run, depth, parent, key) => {
    const value = read(data, run, depth, parent, key);
    return value === FAIL && untypedValue(data) === '' && mayWiden(run) ? undefined : value;
  };
}

/** A list of one is never put in another, or a list type that holds itself would wrap a scalar for ever. */
const listsOfOne = statePart((): { isInside: boolean } => ({ isInside: false }));

/** Under coercion one scalar is a list of one, as a wider reading. `''` is not, since it stands for no value. */
export function orListOfOne(readList: Reader, readItem: Reader, { coerce }: Builder): Reader {
  if (!coerce) return readList;
  return (data, run, depth, parent, key) => {
    const value = untypedValue(data);
    const isScalar = data instanceof SourceScalar || (data !== undefined && !isObject(data));
    const isWrapped = isScalar && value !== null && value !== '' && !listsOfOne(run).isInside && mayWiden(run);
    if (!isWrapped) return readList(data, run, depth, parent, key);
    const state = listsOfOne(run);
    state.isInside = true;
    try {
      // The input has no list here, so the item stands at the same depth.
      const item = readItem(data, run, depth, parent, key);
      return item === FAIL ? FAIL : [item];
    } finally {
      state.isInside = false;
    }
  };
}
